package dev.lintel.model.library;

import dev.lintel.model.property.AppliedValue;
import dev.lintel.model.property.BoundedValue;
import dev.lintel.model.property.ComplexProperty;
import dev.lintel.model.property.ComplexQuantity;
import dev.lintel.model.property.EnumeratedValue;
import dev.lintel.model.property.ListValue;
import dev.lintel.model.property.Property;
import dev.lintel.model.property.PropertySet;
import dev.lintel.model.property.Quantity;
import dev.lintel.model.property.SingleValue;
import dev.lintel.model.property.TableValue;
import dev.lintel.model.property.TypedValue;
import dev.lintel.model.property.Unit;
import dev.lintel.model.property.internal.element.UnitScope;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Copies the project's units onto values that have none, because a library has no project to give a bare number its
 * unit.
 */
final class OwnUnits {
    private final UnitScope project;
    private final Map<Property, Property> properties = new IdentityHashMap<>();
    private final Map<AppliedValue, AppliedValue> appliedValues = new IdentityHashMap<>();

    OwnUnits(UnitScope project) {
        this.project = project;
    }

    PropertySet in(PropertySet set) {
        return new PropertySet(set.name(), set.description(), set.globalId(), in(set.properties()));
    }

    AppliedValue in(AppliedValue value) {
        AppliedValue known = appliedValues.get(value);
        if (known == null) {
            AppliedValue.Builder builder = value.toBuilder()
                    .formula(
                            value.operator().orElse(null),
                            value.components().stream().map(this::in).toList());
            value.value()
                    .ifPresent(stored ->
                            project.unitOf(stored, value.unit()).ifPresent(unit -> builder.value(stored, unit)));
            known = builder.build();
            appliedValues.put(value, known);
        }
        return known;
    }

    private List<Property> in(List<Property> members) {
        List<Property> all = new ArrayList<>();
        for (Property member : members) {
            // Complex properties may share members.
            Property known = properties.containsKey(member) ? properties.get(member) : in(member);
            properties.put(member, known);
            all.add(known);
        }
        return all;
    }

    private Property in(Property property) {
        if (property instanceof SingleValue single) {
            return unit(single.value().stream(), single.unit())
                    .map(single::withUnit)
                    .orElse(single);
        }
        if (property instanceof BoundedValue bounded) {
            Stream<TypedValue> values = bounded.lower().or(bounded::upper).or(bounded::setPoint).stream();
            return unit(values, bounded.unit()).map(bounded::withUnit).orElse(bounded);
        }
        if (property instanceof ListValue list) {
            return unit(list.values().stream(), list.unit()).map(list::withUnit).orElse(list);
        }
        if (property instanceof TableValue table) {
            return table.withUnits(
                    unit(table.definingValues().stream(), table.definingUnit()).orElse(null),
                    unit(table.definedValues().stream(), table.definedUnit()).orElse(null));
        }
        if (property instanceof Quantity quantity) {
            return unit(quantity.value().stream(), quantity.unit())
                    .map(quantity::withUnit)
                    .orElse(quantity);
        }
        if (property instanceof EnumeratedValue chosen) {
            return new EnumeratedValue(
                    chosen.name(),
                    chosen.description(),
                    chosen.values(),
                    chosen.enumeration()
                            .map(all -> new EnumeratedValue.Enumeration(
                                    all.name(), all.values(), unit(all.values().stream(), all.unit()))));
        }
        if (property instanceof ComplexProperty complex) {
            return new ComplexProperty(
                    complex.name(), complex.description(), complex.usageName(), in(complex.properties()));
        }
        if (property instanceof ComplexQuantity complex) {
            return new ComplexQuantity(
                    complex.name(),
                    complex.description(),
                    complex.discrimination(),
                    complex.quality(),
                    complex.usage(),
                    in(complex.quantities()));
        }
        return property;
    }

    private Optional<Unit> unit(Stream<TypedValue> values, Optional<Unit> own) {
        return own.or(() -> values.findFirst().flatMap(value -> project.unitFor(value.type())));
    }
}
