package dev.lintel.publish.internal.chart;

import java.math.BigDecimal;
import java.util.Locale;

/** Numbers as pages show them. */
public final class NumberText {
    /** Past this many zeros, an exponent is easier to read, and 1E999999999 does not become a gigabyte. */
    private static final int MOST_ZEROS = 9;

    private NumberText() {}

    public static String count(int count) {
        return count < 1000 ? Integer.toString(count) : String.format(Locale.ROOT, "%,d", count);
    }

    /** "1 property", "2 properties". */
    public static String count(int count, String one, String many) {
        return count(count) + " " + (count == 1 ? one : many);
    }

    public static String plain(BigDecimal number) {
        BigDecimal stripped = number.stripTrailingZeros();
        boolean extreme = stripped.scale() < -MOST_ZEROS || stripped.scale() - stripped.precision() > MOST_ZEROS;
        return extreme ? stripped.toString() : stripped.toPlainString();
    }
}
