package dev.lintel.model.property;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** An IfcPropertyEnumeratedValue: one or several choices, and the enumeration that they are from. */
public record EnumeratedValue(
        String name, Optional<String> description, List<TypedValue> values, Optional<Enumeration> enumeration)
        implements Property {

    /** An IfcPropertyEnumeration, as a property refers to it. */
    public record Enumeration(String name, List<TypedValue> values, Optional<Unit> unit) {
        public Enumeration {
            values = List.copyOf(values);
        }

        public static Enumeration ofLabels(String name, String... labels) {
            return new Enumeration(
                    name, Stream.of(labels).map(TypedValue::label).toList(), Optional.empty());
        }

        public boolean contains(TypedValue value) {
            return values.stream().anyMatch(value::sameValue);
        }
    }

    public EnumeratedValue {
        values = List.copyOf(values);
    }

    public static EnumeratedValue of(String name, TypedValue... choices) {
        return new EnumeratedValue(name, Optional.empty(), List.of(choices), Optional.empty());
    }

    public EnumeratedValue withDescription(String text) {
        return new EnumeratedValue(name, Optional.of(text), values, enumeration);
    }

    public EnumeratedValue withEnumeration(Enumeration from) {
        return new EnumeratedValue(name, description, values, Optional.of(from));
    }

    /** The enumeration's unit: the property has none of its own. */
    public Optional<Unit> unit() {
        return enumeration.flatMap(Enumeration::unit);
    }

    @Override
    public boolean hasValue() {
        return !values.isEmpty();
    }
}
