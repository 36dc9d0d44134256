package dev.lintel.model.property;

/** An IfcMeasureWithUnit. */
public record Measure(TypedValue value, Unit unit) {}
