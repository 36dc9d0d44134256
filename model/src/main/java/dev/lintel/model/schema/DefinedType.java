package dev.lintel.model.schema;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** A name for a simple or aggregate type, such as IfcLabel. */
public final class DefinedType extends NamedType {
    private @Nullable Type underlying;

    DefinedType(String name, int index) {
        super(name, index);
    }

    void define(Type type) {
        underlying = type;
    }

    public Type underlying() {
        return requireNonNull(underlying);
    }

    @Override
    public Type base() {
        return underlying().base();
    }

    /** Whether this is the other type or is defined, in any number of steps, as that type. */
    public boolean isA(NamedType other) {
        return this == other || (underlying instanceof DefinedType defined && defined.isA(other));
    }
}
