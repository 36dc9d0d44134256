package dev.lintel.publish.internal.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** A scale with round ends that covers some numbers. */
record Axis(double low, double high, boolean logarithmic, List<Double> ticks) {
    private static final int MOST_STEPS = 5;
    private static final MathContext TICK_DIGITS = new MathContext(12);

    /** Logarithmic if asked and every number is positive. */
    static Axis covering(List<Double> numbers, boolean logarithmic) {
        double least = Collections.min(numbers);
        double greatest = Collections.max(numbers);
        return logarithmic && least > 0 ? decades(least, greatest) : linear(least, greatest);
    }

    private static Axis linear(double least, double greatest) {
        double size = Math.max(Math.abs(least), Math.abs(greatest));
        double margin = greatest - least > size * 1e-9 ? 0 : size == 0 ? 1 : size / 10;
        double step = roundStep((greatest - least + 2 * margin) / MOST_STEPS);
        double first = Math.floor((least - margin) / step + 1e-9);
        double last = Math.ceil((greatest + margin) / step - 1e-9);
        List<Double> ticks = IntStream.rangeClosed(0, (int) (last - first))
                .mapToObj(i -> (first + i) * step)
                .toList();
        return new Axis(first * step, last * step, false, ticks);
    }

    private static Axis decades(double least, double greatest) {
        int first = (int) Math.floor(Math.log10(least));
        int last = Math.max(first + 1, (int) Math.ceil(Math.log10(greatest)));
        int stride = (last - first + MOST_STEPS - 1) / MOST_STEPS;
        List<Double> ticks = IntStream.iterate(first, power -> power <= last, power -> power + stride)
                .mapToObj(power -> Math.pow(10, power))
                .toList();
        return new Axis(Math.pow(10, first), Math.pow(10, last), true, ticks);
    }

    /** The least of 1, 2, 5, 10, 20 and so on that is at least this. */
    private static double roundStep(double rough) {
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double digit = rough / power - 1e-9;
        return power * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
    }

    /** Whether a number is of a size that the arithmetic here can take without overflow. */
    static boolean canShow(BigDecimal number) {
        double size = Math.abs(number.doubleValue());
        return number.signum() == 0 || (size > 1e-100 && size < 1e100);
    }

    /** The unlabelled lines that show a scale to be logarithmic: 2 to 9 times each power of ten. */
    List<Double> minorTicks() {
        boolean everyDecade = logarithmic && Math.round(Math.log10(high / low)) == ticks.size() - 1;
        return ticks.stream()
                .limit(everyDecade ? ticks.size() - 1 : 0)
                .flatMap(power -> IntStream.rangeClosed(2, 9).mapToObj(times -> times * power))
                .toList();
    }

    static String label(double tick) {
        return NumberText.plain(new BigDecimal(tick, TICK_DIGITS));
    }

    /** Where a number falls, if the axis is drawn from one coordinate to another. */
    double place(double number, double from, double to) {
        double share = logarithmic ? Math.log(number / low) / Math.log(high / low) : (number - low) / (high - low);
        return from + share * (to - from);
    }
}
