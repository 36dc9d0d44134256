package dev.lintel.model.property;

import dev.lintel.model.Instance;
import dev.lintel.model.Value;
import java.util.Optional;

/**
 * An IfcPropertyReferenceValue.
 *
 * @param reference an {@link Instance} of some model, which a writer copies along with what it refers to, or a
 *     {@link Value.Reference} into the model that is being built
 */
public record ReferenceValue(
        String name, Optional<String> description, Optional<String> usageName, Optional<Value> reference)
        implements Property {
    public ReferenceValue {
        if (reference.isPresent()
                && !(reference.get() instanceof Instance || reference.get() instanceof Value.Reference)) {
            throw new IllegalArgumentException(reference.get() + " is not a reference to an instance");
        }
    }

    public static ReferenceValue of(String name, Value reference) {
        return new ReferenceValue(name, Optional.empty(), Optional.empty(), Optional.of(reference));
    }

    public ReferenceValue withDescription(String text) {
        return new ReferenceValue(name, Optional.of(text), usageName, reference);
    }

    public ReferenceValue withUsageName(String text) {
        return new ReferenceValue(name, description, Optional.of(text), reference);
    }

    @Override
    public boolean hasValue() {
        return reference.isPresent();
    }
}
