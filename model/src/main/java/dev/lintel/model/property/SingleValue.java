package dev.lintel.model.property;

import java.util.Optional;

/** An IfcPropertySingleValue. */
public record SingleValue(String name, Optional<String> description, Optional<TypedValue> value, Optional<Unit> unit)
        implements Property {
    public static SingleValue of(String name, TypedValue value) {
        return new SingleValue(name, Optional.empty(), Optional.of(value), Optional.empty());
    }

    public SingleValue withDescription(String text) {
        return new SingleValue(name, Optional.of(text), value, unit);
    }

    public SingleValue withUnit(Unit own) {
        return new SingleValue(name, description, value, Optional.of(own));
    }

    @Override
    public boolean hasValue() {
        return value.isPresent();
    }
}
