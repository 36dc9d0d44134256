package dev.lintel.model.schema;

/** The type of an attribute or of a member of an aggregate. */
public sealed interface Type permits NamedType, Type.Simple, Type.Aggregate {
    /** Stands for {@code ?} as an upper bound, and for no limit on a width. */
    int UNBOUNDED = Integer.MAX_VALUE;

    /** The type that remains when all defined types are resolved. It is never a {@link DefinedType}. */
    default Type base() {
        return this;
    }

    enum Primitive {
        REAL,
        INTEGER,
        NUMBER,
        BOOLEAN,
        LOGICAL,
        STRING,
        BINARY
    }

    /** A simple type. A string's width counts characters and a binary's counts bits. */
    record Simple(Primitive primitive, int width, boolean fixed) implements Type {
        @Override
        public String toString() {
            return primitive + (width == UNBOUNDED ? "" : "(" + width + ")") + (fixed ? " FIXED" : "");
        }
    }

    enum Aggregation {
        LIST,
        ARRAY,
        SET,
        BAG
    }

    /**
     * A collection of {@code minSize} to {@code maxSize} members, indexed from {@code firstIndex}.
     *
     * @param unique whether no member may be repeated, as in every SET
     * @param sparse whether members may be unset, as in an ARRAY OF OPTIONAL
     */
    record Aggregate(
            Aggregation kind, int minSize, int maxSize, int firstIndex, boolean unique, boolean sparse, Type member)
            implements Type {
        public boolean isSet() {
            return kind == Aggregation.SET;
        }

        @Override
        public String toString() {
            String bounds = kind == Aggregation.ARRAY
                    ? firstIndex + ":" + (firstIndex + maxSize - 1)
                    : minSize + ":" + (maxSize == UNBOUNDED ? "?" : maxSize);
            return kind + " [" + bounds + "] OF " + (unique && !isSet() ? "UNIQUE " : "") + member;
        }
    }
}
