package dev.lintel.model.schema;

/**
 * The instances of {@code source} that refer to an instance through {@code attribute}.
 *
 * @param single whether it is declared as one instance and not as a collection
 */
public record InverseAttribute(
        Entity owner, String name, Entity source, Attribute attribute, int minSize, int maxSize, boolean single) {
    /** {@code DeclaringEntity.Inverse}. */
    @Override
    public String toString() {
        return owner.name() + "." + name;
    }
}
