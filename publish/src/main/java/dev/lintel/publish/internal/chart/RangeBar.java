package dev.lintel.publish.internal.chart;

import dev.lintel.model.library.Limit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** An interval as a bar. Where a bound is missing the bar runs to the edge, and an excluded bound is hollow. */
public final class RangeBar {
    private static final double EDGE = 1;
    private static final double LEFT = 14;
    private static final double RIGHT = 86;
    private static final double BAR = 32;

    private RangeBar() {}

    /**
     * Empty if there is no bound.
     *
     * @param unit what follows each number, with its space
     */
    public static Optional<Figure> of(
            Optional<Limit> lower, Optional<Limit> upper, Optional<BigDecimal> setPoint, String unit, String summary) {
        List<BigDecimal> numbers = Stream.of(lower.map(Limit::value), upper.map(Limit::value), setPoint)
                .flatMap(Optional::stream)
                .toList();
        if ((lower.isEmpty() && upper.isEmpty()) || !numbers.stream().allMatch(Axis::canShow)) {
            return Optional.empty();
        }
        double least = Collections.min(numbers).doubleValue();
        double greatest = Collections.max(numbers).doubleValue();
        Axis axis = new Axis(least, greatest, false, List.of());
        Function<BigDecimal, Double> place =
                number -> least == greatest ? 50 : axis.place(number.doubleValue(), LEFT, RIGHT);
        double from = lower.map(Limit::value).map(place).orElse(EDGE);
        double to = upper.map(Limit::value).map(place).orElse(100 - EDGE);
        List<Mark> marks = new ArrayList<>();
        marks.add(new Mark.Stroke(EDGE, BAR, 100 - EDGE, BAR, "track"));
        marks.add(new Mark.Stroke(from, BAR, to, BAR, "span"));
        for (Limit bound : Stream.concat(lower.stream(), upper.stream()).toList()) {
            double x = place.apply(bound.value());
            marks.add(new Mark.Dot(x, BAR, 7, bound.inclusive() ? "point" : "point excluded"));
            marks.add(new Mark.Label(x, BAR - 16, "middle", NumberText.plain(bound.value()) + unit, "figure"));
        }
        setPoint.ifPresent(number -> {
            marks.add(new Mark.Dot(place.apply(number), BAR, 8, "set-point"));
            marks.add(new Mark.Label(
                    place.apply(number), BAR + 26, "middle", "Set point " + NumberText.plain(number) + unit, null));
        });
        return Optional.of(new Figure(setPoint.isPresent() ? 66 : 46, summary, marks));
    }
}
