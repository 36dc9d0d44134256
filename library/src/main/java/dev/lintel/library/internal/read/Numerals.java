package dev.lintel.library.internal.read;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads numbers with either decimal mark, and with or without marks between thousands. The constants differ only on a
 * numeral such as {@code 1,250} or {@code 1.250}, which could have either.
 */
public enum Numerals {
    /** The decimal mark is a point. */
    POINT,
    /** The decimal mark is a comma. */
    COMMA,
    /** Decimal commas are to be expected, but a point is still taken as decimal. */
    EITHER,
    /** A point is taken as decimal, and a comma cannot be judged. */
    UNKNOWN;

    private static final int MAX_LENGTH = 100;
    private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern FULL_WIDTH = Pattern.compile("[＋-９]");
    private static final Pattern SPACED = Pattern.compile("(?<=\\d)[\\p{Z}'’](?=\\d{3}(?!\\d))");
    private static final Pattern WITH_POINT =
            Pattern.compile("[+-]?((\\d+|[1-9]\\d{0,2}(,\\d{3})+)(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d{1,3})?");

    /** The mark that the unambiguous ones among these texts agree on, or else this one's. */
    public Numerals judgingBy(Stream<String> texts) {
        Set<Numerals> seen = new HashSet<>();
        texts.map(Numerals::tidy).forEach(text -> {
            boolean point = read(text, '.').isPresent();
            if (point != read(text, ',').isPresent()) {
                seen.add(point ? POINT : COMMA);
            }
        });
        return seen.isEmpty() ? this : seen.size() == 1 ? seen.iterator().next() : UNKNOWN;
    }

    /** Whether the text is one number with a decimal point, and another with a decimal comma. */
    public static boolean isAmbiguous(String text) {
        return AMBIGUOUS.matcher(tidy(text)).matches();
    }

    /** Empty if the text is not a number, or if its decimal mark is ambiguous. */
    public Optional<BigDecimal> parse(String text) {
        String numeral = tidy(text);
        if (!isAmbiguous(numeral)) {
            return read(numeral, '.').or(() -> read(numeral, ','));
        }
        return switch (this) {
            case POINT -> read(numeral, '.');
            case COMMA -> read(numeral, ',');
            case EITHER -> read(numeral.replace(',', '.'), '.');
            case UNKNOWN -> numeral.contains(",") ? Optional.empty() : read(numeral, '.');
        };
    }

    private static String tidy(String text) {
        String narrow = FULL_WIDTH
                .matcher(text.strip())
                .replaceAll(wide -> Normalizer.normalize(wide.group(), Normalizer.Form.NFKC));
        return SPACED.matcher(narrow.replace('−', '-')).replaceAll("");
    }

    private static Optional<BigDecimal> read(String numeral, char decimalMark) {
        String pointed = decimalMark == '.'
                ? numeral
                : numeral.replace('.', '\0').replace(',', '.').replace('\0', ',');
        return pointed.length() <= MAX_LENGTH && WITH_POINT.matcher(pointed).matches()
                ? Optional.of(new BigDecimal(pointed.replace(",", "")))
                : Optional.empty();
    }
}
