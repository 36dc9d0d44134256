package dev.lintel.model.library;

import dev.lintel.model.property.Unit;
import dev.lintel.model.property.internal.unit.UnitTypes;
import dev.lintel.model.schema.DefinedType;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.Type;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The IFC types that an everyday word such as "text" or "number" stands for. A source that uses such a word, as a
 * spreadsheet or bSDD does, has not chosen between IfcLabel and IfcText, so a model may use either.
 */
public enum TypeFamily {
    /** IfcLabel, IfcText, IfcIdentifier and every other string that is not a date or a time. */
    TEXT("any text"),
    /** A plain number, or a measure that the property's unit fits. Without a unit, every measure. */
    NUMBER("any number"),
    /** An integer or a count, or a measure that the property's unit fits. */
    INTEGER("any whole number"),
    /** IfcBoolean and IfcLogical. */
    BOOLEAN("any truth value"),
    /** IfcDate, IfcDateTime and IfcTimeStamp. */
    DATE("any date"),
    /** The dates, IfcTime and IfcDuration. */
    TIME("any date or time");

    private static final Set<String> DATES = Set.of("IfcDate", "IfcDateTime", "IfcTimeStamp");
    private static final Set<String> TIMES = Set.of("IfcTime", "IfcDuration");

    /** The measures for which IFC does not agree on one SI unit, with the units that its releases give them. */
    private static final Map<String, List<Unit>> UNSETTLED = Map.of(
            "IfcHeatingValueMeasure", List.of(Unit.parse("J/kg"), Unit.parse("J/m³")),
            "IfcMoistureDiffusivityMeasure", List.of(Unit.parse("m²/s"), Unit.parse("m³/s")),
            "IfcSoundPowerMeasure", List.of(Unit.parse("W")),
            "IfcSoundPressureMeasure", List.of(Unit.parse("Pa")));

    private static final Unit PERCENT = Unit.parse("%");

    private final String words;

    TypeFamily(String words) {
        this.words = words;
    }

    /** The family that these {@link #words()} stand for, in any letter case. */
    public static Optional<TypeFamily> of(String words) {
        return Arrays.stream(values())
                .filter(family -> family.words.equalsIgnoreCase(words))
                .findFirst();
    }

    /** The family for people, such as "any text". */
    public String words() {
        return words;
    }

    boolean includes(NamedType type, Optional<Unit> unit) {
        if (!(type instanceof DefinedType && type.base() instanceof Type.Simple simple)) {
            return false;
        }
        String name = type.name();
        if (DATES.contains(name) || TIMES.contains(name)) {
            return this == TIME || (this == DATE && DATES.contains(name));
        }
        return switch (simple.primitive()) {
            case STRING -> this == TEXT;
            case BOOLEAN, LOGICAL -> this == BOOLEAN;
            case INTEGER, REAL, NUMBER -> includesNumber(name, simple.primitive() == Type.Primitive.INTEGER, unit);
            default -> false;
        };
    }

    private boolean includesNumber(String type, boolean isWhole, Optional<Unit> unit) {
        boolean whole = isWhole || type.equals("IfcCountMeasure");
        boolean isOfFamily = this == NUMBER
                || (this == INTEGER
                        && (whole
                                || (UnitTypes.of(type).isPresent()
                                        && unit.flatMap(Unit::si).isPresent())));
        return isOfFamily && unit.map(each -> fits(each, type)).orElse(true);
    }

    private static boolean fits(Unit unit, String type) {
        if (unit.si().isEmpty() && unit.currencyCode().isEmpty()) {
            // Nothing is known of a unit such as dB or pcs.
            return true;
        }
        if (type.endsWith("RatioMeasure") || type.equals("IfcCountMeasure")) {
            return measuresTheSame(unit, PERCENT);
        }
        if (UnitTypes.of(type).isEmpty()) {
            return true;
        }
        return UnitTypes.of(type).flatMap(UnitTypes::si).isPresent() || type.equals("IfcMonetaryMeasure")
                ? unit.fits(type)
                : UNSETTLED.getOrDefault(type, List.of()).stream().anyMatch(other -> measuresTheSame(unit, other));
    }

    private static boolean measuresTheSame(Unit unit, Unit other) {
        return unit.convert(BigDecimal.ONE, other).isPresent();
    }
}
