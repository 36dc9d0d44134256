package dev.lintel.rules.internal.proposition;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.Value;
import dev.lintel.model.property.internal.Proposition;
import dev.lintel.model.property.internal.unit.Product;
import dev.lintel.model.property.internal.unit.UnitReader;
import dev.lintel.model.property.internal.unit.UnitTypes;
import dev.lintel.model.schema.Attribute;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Checks that the UnitType of a property's own unit goes with the measure type of its value. */
public final class UnitFit {
    /** An entity's unit attribute, and the attributes that give its measure type. */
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

    /** The unit types that can go with a measure type; empty if that cannot be determined. */
    public static Set<String> fitting(String measureType) {
        return UnitTypes.of(measureType).map(UnitTypes::fitting).orElse(Set.of());
    }

    /** Whether a unit of this UnitType is judged at all: a user-defined or logarithmic one is not. */
    private static boolean isJudged(String unitType) {
        return !UnitTypes.fitting(unitType).isEmpty();
    }

    static void check(Model model, List<Diagnostic> found) {
        // A conversion factor is a bare number whatever its type, and exporters use all sorts of types for it.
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

    /** Whether an attribute holds the name of a measure type, and not a value of one. */
    private static boolean namesType(String attribute) {
        return attribute.endsWith("MeasureType");
    }

    private static Optional<String> misfit(Instance holder, Place place, Instance unit) {
        String type = UnitReader.unitType(unit).orElse(UnitTypes.USER_DEFINED);
        return place.values.stream()
                .flatMap(attribute -> measureType(holder, attribute).stream())
                .filter(measure -> isJudged(type)
                        && !fitting(measure).isEmpty()
                        && !fitting(measure).contains(type))
                .findFirst()
                .map(measure ->
                        "the unit " + UnitReader.read(unit).map(Product::symbol).orElse(unit.toString()) + " (" + type
                                + ") does not fit an " + measure);
    }

    private static Optional<String> measureType(Instance holder, String attribute) {
        if (namesType(attribute)) {
            return holder.text(attribute).map(String::strip);
        }
        Value value = holder.get(attribute);
        Value first = value instanceof Value.Aggregate list && !list.members().isEmpty()
                ? list.members().get(0)
                : value;
        return first instanceof Value.Typed typed ? Optional.of(typed.type().name()) : Optional.empty();
    }
}
