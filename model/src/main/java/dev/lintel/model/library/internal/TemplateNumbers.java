package dev.lintel.model.library.internal;

import dev.lintel.model.property.Unit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;

/** Brings a model's numbers into the unit of a template, to compare them with its limits and allowed values. */
public final class TemplateNumbers {
    /** Converted numbers are rounded. No file holds π/2 exactly, but it must not count as more than 90°. */
    private static final MathContext CONVERTED = new MathContext(12);

    private TemplateNumbers() {}

    /** The unit of a value for which the model gives none. IFC writes 25 % as the ratio 0.25, so a ratio's unit is 1. */
    public static Optional<Unit> impliedUnit(String measureType, Optional<Unit> wanted) {
        return wanted.filter(unit -> measureType.endsWith("RatioMeasure"))
                .map(unit -> Unit.parse("1"))
                .filter(one -> one.convert(BigDecimal.ONE, wanted.orElseThrow()).isPresent());
    }

    /** Empty if the units measure different things. */
    public static Optional<BigDecimal> convert(BigDecimal number, Unit given, Unit wanted) {
        // A file's degree is the same unit as the template's degree, however the file rounds the factor.
        boolean same = given.equals(wanted)
                || (given.qudt().isPresent() && given.qudt().equals(wanted.qudt()));
        return same ? Optional.of(number) : given.convert(number, wanted).map(exact -> exact.round(CONVERTED));
    }
}
