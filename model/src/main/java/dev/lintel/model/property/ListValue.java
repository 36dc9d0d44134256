package dev.lintel.model.property;

import java.util.List;
import java.util.Optional;

/** An IfcPropertyListValue: values in order. */
public record ListValue(String name, Optional<String> description, List<TypedValue> values, Optional<Unit> unit)
        implements Property {
    public ListValue {
        values = List.copyOf(values);
    }

    public static ListValue of(String name, TypedValue... values) {
        return new ListValue(name, Optional.empty(), List.of(values), Optional.empty());
    }

    public ListValue withDescription(String text) {
        return new ListValue(name, Optional.of(text), values, unit);
    }

    public ListValue withUnit(Unit own) {
        return new ListValue(name, description, values, Optional.of(own));
    }

    @Override
    public boolean hasValue() {
        return !values.isEmpty();
    }
}
