package dev.lintel.model.internal.proposition;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.Value;
import dev.lintel.model.internal.unit.Product;
import dev.lintel.model.internal.unit.UnitReader;
import dev.lintel.model.internal.unit.UnitTypes;
import dev.lintel.model.schema.Attribute;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Checks that the UnitType of a property's own unit goes with the measure type of its value. */
public final class UnitFit {
    /** An entity's unit attribute, and the attributes of which the first that is set gives the measure type. */
    public record Place(String entity, String unit, List<String> values) {}

    /** Quantities are not here, because the schema's rules check their units. */
    public static final List<Place> PLACES = List.of(
            new Place("IfcPropertySingleValue", "Unit", List.of("NominalValue")),
            new Place(
                    "IfcPropertyBoundedValue", "Unit", List.of("UpperBoundValue", "LowerBoundValue", "SetPointValue")),
            new Place("IfcPropertyListValue", "Unit", List.of("ListValues")),
            new Place("IfcPropertyEnumeration", "Unit", List.of("EnumerationValues")),
            new Place("IfcPropertyTableValue", "DefiningUnit", List.of("DefiningValues")),
            new Place("IfcPropertyTableValue", "DefinedUnit", List.of("DefinedValues")),
            new Place("IfcSimplePropertyTemplate", "PrimaryUnit", List.of("PrimaryMeasureType")),
            new Place("IfcSimplePropertyTemplate", "SecondaryUnit", List.of("SecondaryMeasureType")),
            new Place("IfcMeasureWithUnit", "UnitComponent", List.of("ValueComponent")));

    private UnitFit() {}

    /** The unit types that can go with a measure type; empty if there is no telling. */
    public static Set<String> fitting(String measureType) {
        return UnitTypes.of(measureType).map(UnitTypes::fitting).orElse(Set.of());
    }

    /** Whether a unit of this UnitType is judged at all: a user-defined or logarithmic one is not. */
    public static boolean isJudged(String unitType) {
        return !UnitTypes.fitting(unitType).isEmpty();
    }

    static void check(Model model, List<Diagnostic> found) {
        // A conversion factor is a bare number, whatever type it names, and exporters name all sorts.
        Set<Instance> done = model.instances("IfcConversionBasedUnit").stream()
                .flatMap(unit -> unit.instance("ConversionFactor").stream())
                .collect(Collectors.toCollection(HashSet::new));
        for (Place place : PLACES) {
            Attribute attribute = model.schema()
                    .entity(place.entity)
                    .flatMap(entity -> entity.attribute(place.unit))
                    .orElse(null);
            if (attribute == null) {
                continue;
            }
            for (Instance holder : model.instances(place.entity)) {
                if (holder.get(attribute) instanceof Instance unit && !done.contains(holder)) {
                    misfit(holder, place, unit).ifPresent(cause -> {
                        found.add(Proposition.UNIT_MISMATCH.at(holder, cause));
                        done.add(holder);
                    });
                }
            }
        }
    }

    private static Optional<String> misfit(Instance holder, Place place, Instance unit) {
        String measure = measureType(holder, place).orElse("");
        String type = UnitReader.unitType(unit).orElse(UnitTypes.USER_DEFINED);
        Set<String> fitting = fitting(measure);
        if (fitting.isEmpty() || fitting.contains(type) || !isJudged(type)) {
            return Optional.empty();
        }
        String symbol = UnitReader.read(unit).map(Product::symbol).orElse(unit.toString());
        return Optional.of("the unit " + symbol + " (" + type + ") does not fit an " + measure);
    }

    private static Optional<String> measureType(Instance holder, Place place) {
        for (String attribute : place.values) {
            Value value = holder.get(attribute);
            Value first =
                    value instanceof Value.Aggregate list && !list.members().isEmpty()
                            ? list.members().get(0)
                            : value;
            if (first instanceof Value.Typed typed) {
                return Optional.of(typed.type().name());
            }
            if (first instanceof Value.Text name && attribute.endsWith("MeasureType")) {
                return Optional.of(name.value().strip());
            }
        }
        return Optional.empty();
    }
}
