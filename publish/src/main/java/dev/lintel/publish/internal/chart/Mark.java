package dev.lintel.publish.internal.chart;

import org.jspecify.annotations.Nullable;

/**
 * A graphic element of a chart. Every x is a percentage of the chart's width, and every y is in pixels from its top.
 */
public sealed interface Mark {
    record Stroke(double x1, double y1, double x2, double y2, String cssClass) implements Mark {}

    record Dot(double x, double y, int radius, String cssClass) implements Mark {}

    /** @param anchor start, middle or end */
    record Label(
            double x,
            double y,
            String anchor,
            String words,
            @Nullable String cssClass) implements Mark {}

    static String percent(double x) {
        return pixels(x) + "%";
    }

    static String pixels(double y) {
        return Double.toString(Math.round(y * 10) / 10.0);
    }
}
