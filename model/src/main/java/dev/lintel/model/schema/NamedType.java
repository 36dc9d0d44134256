package dev.lintel.model.schema;

/** An entity or a TYPE of a schema. Each exists once in its schema, so they compare by identity. */
public abstract sealed class NamedType implements Type permits Entity, DefinedType, EnumerationType, SelectType {
    private final String name;
    private final int index;

    NamedType(String name, int index) {
        this.name = name;
        this.index = index;
    }

    /** The name as the schema spells it. */
    public final String name() {
        return name;
    }

    /** The position in {@link Schema#types()}. */
    public final int index() {
        return index;
    }

    @Override
    public final String toString() {
        return name;
    }
}
