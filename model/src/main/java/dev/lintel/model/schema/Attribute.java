package dev.lintel.model.schema;

import org.jspecify.annotations.Nullable;

/**
 * An explicit attribute.
 *
 * @param owner the entity that declares it
 * @param position its place among the attributes of the owner and of every subtype, from 0
 */
public record Attribute(Entity owner, String name, int position, Type type, boolean optional) {
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Attribute that && owner == that.owner && position == that.position;
    }

    @Override
    public int hashCode() {
        return owner.index() * 31 + position;
    }

    /** {@code DeclaringEntity.Attribute}, which is also the id of the rule that the attribute's type states. */
    @Override
    public String toString() {
        return owner.name() + "." + name;
    }
}
