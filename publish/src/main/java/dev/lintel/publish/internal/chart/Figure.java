package dev.lintel.publish.internal.chart;

import java.util.List;

/** A drawing that chart.jte turns into SVG, for the site and the workbench. The summary is for those who cannot see it. */
public record Figure(int height, String summary, List<Mark> marks) {}
