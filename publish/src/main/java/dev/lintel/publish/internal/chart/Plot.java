package dev.lintel.publish.internal.chart;

import dev.lintel.model.property.Interpolation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rows of a table value as points joined by lines. */
public final class Plot {
    private static final int HEIGHT = 280;
    private static final double LEFT = 12;
    private static final double RIGHT = 96;
    private static final double TOP = 34;
    private static final double BOTTOM = HEIGHT - 48;

    /** A column of the table, with what its axis is called. */
    private record Series(String title, List<BigDecimal> numbers, boolean logarithmic) {}

    private Plot() {}

    /** Empty unless the columns are equally long, with two rows or more. */
    public static Optional<Figure> of(
            String definingTitle,
            List<BigDecimal> defining,
            String definedTitle,
            List<BigDecimal> defined,
            Interpolation curve) {
        return of(
                new Series(
                        definingTitle, defining, curve == Interpolation.LOG_LINEAR || curve == Interpolation.LOG_LOG),
                new Series(definedTitle, defined, curve == Interpolation.LOG_LOG),
                curve != Interpolation.NOTDEFINED);
    }

    /** "Sound pressure (Pa)" for a column of IfcSoundPressureMeasure. */
    public static String columnTitle(String measureType, Optional<String> symbol) {
        String type = measureType.replaceAll("^Ifc(Positive|NonNegative|Numeric|Real$|Integer$)?|Measure$", "");
        String words = type.isEmpty()
                ? "Value"
                : type.charAt(0)
                        + type.substring(1)
                                .replaceAll("(?<=[a-z])(?=[A-Z])", " ")
                                .toLowerCase(Locale.ROOT);
        return words + symbol.map(each -> " (" + each + ")").orElse("");
    }

    /** @param joined whether the table says anything about the values between its rows */
    private static Optional<Figure> of(Series defining, Series defined, boolean joined) {
        int rows = defining.numbers().size();
        boolean sound = Stream.of(defining, defined)
                .flatMap(each -> each.numbers().stream())
                .allMatch(Axis::canShow);
        if (rows < 2 || rows != defined.numbers().size() || !sound) {
            return Optional.empty();
        }
        List<Double> xs =
                defining.numbers().stream().map(BigDecimal::doubleValue).toList();
        List<Double> ys =
                defined.numbers().stream().map(BigDecimal::doubleValue).toList();
        Axis across = Axis.covering(xs, defining.logarithmic());
        Axis up = Axis.covering(ys, defined.logarithmic());
        List<Mark> marks = grid(across, up);
        marks.add(new Mark.Label(0, 14, "start", title(defined, up), "figure"));
        marks.add(new Mark.Label(RIGHT, HEIGHT - 6, "end", title(defining, across), "figure"));
        List<Mark.Dot> points = IntStream.range(0, rows)
                .mapToObj(i -> new Mark.Dot(
                        across.place(xs.get(i), LEFT, RIGHT), up.place(ys.get(i), BOTTOM, TOP), 3, "point"))
                .sorted(Comparator.comparingDouble(Mark.Dot::x))
                .toList();
        for (int i = 1; joined && i < rows; i++) {
            Mark.Dot from = points.get(i - 1);
            marks.add(new Mark.Stroke(
                    from.x(), from.y(), points.get(i).x(), points.get(i).y(), "curve"));
        }
        marks.addAll(points);
        return Optional.of(new Figure(HEIGHT, defined.title() + " against " + defining.title(), marks));
    }

    private static String title(Series series, Axis axis) {
        return series.title() + (axis.logarithmic() ? ", logarithmic" : "");
    }

    private static List<Mark> grid(Axis across, Axis up) {
        List<Mark> marks = new ArrayList<>();
        up.minorTicks().stream()
                .map(tick -> up.place(tick, BOTTOM, TOP))
                .forEach(y -> marks.add(new Mark.Stroke(LEFT, y, RIGHT, y, "grid minor")));
        across.minorTicks().stream()
                .map(tick -> across.place(tick, LEFT, RIGHT))
                .forEach(x -> marks.add(new Mark.Stroke(x, TOP, x, BOTTOM, "grid minor")));
        for (double tick : up.ticks()) {
            double y = up.place(tick, BOTTOM, TOP);
            marks.add(new Mark.Stroke(LEFT, y, RIGHT, y, "grid"));
            marks.add(new Mark.Label(LEFT - 2, y + 4, "end", Axis.label(tick), null));
        }
        for (double tick : across.ticks()) {
            double x = across.place(tick, LEFT, RIGHT);
            marks.add(new Mark.Stroke(x, TOP, x, BOTTOM + 5, "grid"));
            marks.add(new Mark.Label(x, BOTTOM + 20, "middle", Axis.label(tick), null));
        }
        return marks;
    }
}
