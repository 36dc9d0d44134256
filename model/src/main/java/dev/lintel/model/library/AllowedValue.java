package dev.lintel.model.library;

import java.util.List;

/**
 * One value of an enumeration. Its {@link #name()} is the value as text: {@code NEW}, {@code 2.5} or {@code true}. The
 * enumeration's {@linkplain PropertyEnumeration#valueType() value type} says how to read it.
 */
public final class AllowedValue extends Definition {
    private AllowedValue(Builder builder) {
        super(builder);
    }

    public static AllowedValue of(String value) {
        return builder(value).build();
    }

    public static Builder builder(String value) {
        return new Builder(value);
    }

    public Builder toBuilder() {
        return new Builder(this);
    }

    @Override
    List<?> ownFields() {
        return List.of();
    }

    public static final class Builder extends Definition.Builder<Builder> {
        private Builder(String value) {
            super(value);
        }

        private Builder(AllowedValue from) {
            super(from);
        }

        @Override
        Builder self() {
            return this;
        }

        public AllowedValue build() {
            return new AllowedValue(this);
        }
    }
}
