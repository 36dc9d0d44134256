package dev.lintel.model.library;

import dev.lintel.model.Value;
import dev.lintel.model.library.internal.ValueText;
import dev.lintel.model.property.Unit;
import dev.lintel.model.schema.Schema;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The values that a property may take, in order. The name is not unique, because real libraries reuse names. */
public final class PropertyEnumeration extends Definition {
    private static final String DEFAULT_TYPE = "IfcLabel";

    private final List<AllowedValue> values;
    private final String valueType;
    private final Optional<Unit> unit;

    private PropertyEnumeration(Builder builder) {
        super(builder);
        values = List.copyOf(builder.values);
        valueType = builder.valueType;
        unit = builder.unit;
    }

    /** An enumeration of labels. */
    public static PropertyEnumeration of(String name, String... values) {
        return builder(name)
                .values(Arrays.stream(values).map(AllowedValue::of).toList())
                .build();
    }

    public static Builder builder(String name) {
        return new Builder(name);
    }

    public Builder toBuilder() {
        return new Builder(this);
    }

    public List<AllowedValue> values() {
        return values;
    }

    public Optional<AllowedValue> value(String name) {
        return values.stream().filter(value -> value.name().equals(name)).findFirst();
    }

    /** The IFC type of the values; IfcLabel unless another was given. */
    public String valueType() {
        return valueType;
    }

    public Optional<Unit> unit() {
        return unit;
    }

    /**
     * An allowed value as a model holds it, such as {@code IFCLENGTHMEASURE(2.5)}. Empty if the schema lacks the value
     * type, or the text is not a value of that type.
     */
    public Optional<Value.Typed> typed(AllowedValue value, Schema schema) {
        return ValueText.parse(value.name(), valueType, schema);
    }

    @Override
    List<?> ownFields() {
        return List.of(values, valueType, unit);
    }

    public static final class Builder extends Definition.Builder<Builder> {
        private List<AllowedValue> values = new ArrayList<>();
        private String valueType = DEFAULT_TYPE;
        private Optional<Unit> unit = Optional.empty();

        private Builder(String name) {
            super(name);
        }

        private Builder(PropertyEnumeration from) {
            super(from);
            values.addAll(from.values);
            valueType = from.valueType;
            unit = from.unit;
        }

        @Override
        Builder self() {
            return this;
        }

        public Builder add(AllowedValue value) {
            values.add(value);
            return this;
        }

        /** Replaces the values. */
        public Builder values(List<AllowedValue> newValues) {
            values = new ArrayList<>(newValues);
            return this;
        }

        public Builder valueType(@Nullable String newType) {
            valueType = text(newType).orElse(DEFAULT_TYPE);
            return this;
        }

        public Builder unit(@Nullable Unit newUnit) {
            unit = Optional.ofNullable(newUnit);
            return this;
        }

        public PropertyEnumeration build() {
            return new PropertyEnumeration(this);
        }
    }
}
