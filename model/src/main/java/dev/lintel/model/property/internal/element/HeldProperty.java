package dev.lintel.model.property.internal.element;

import dev.lintel.model.Instance;
import dev.lintel.model.property.internal.Sets;

/**
 * A property or quantity that an element has. Its values are not read until {@link ElementFacts#read} is asked for them.
 *
 * @param instance the property or quantity; for an attribute of a predefined set, that set
 */
public record HeldProperty(AssignedSet in, String setName, String name, Instance instance) implements Overridable {
    /** Whether this is an attribute of a predefined set, such as IfcDoorLiningProperties. */
    public boolean isAttribute() {
        return instance.equals(in.set());
    }

    /** An unset attribute is never listed as a property. */
    @Override
    public boolean hasValue() {
        return isAttribute() || Sets.hasValue(instance);
    }
}
