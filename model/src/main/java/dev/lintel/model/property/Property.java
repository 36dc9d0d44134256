package dev.lintel.model.property;

import java.util.Optional;

/**
 * A property or a quantity, with its values. The unit in each is its own; {@link ProjectUnits} has those that hold
 * where it names none.
 *
 * <p>A {@link PropertyReader} gets them from a model, and a {@link PropertyWriter} adds them to one.
 */
public sealed interface Property
        permits SingleValue,
                BoundedValue,
                EnumeratedValue,
                ListValue,
                TableValue,
                ReferenceValue,
                ComplexProperty,
                Quantity,
                ComplexQuantity {
    String name();

    /** Description, which IFC 4.3 calls Specification for a property. */
    Optional<String> description();

    /** False for a property that is exchanged with no value assigned yet. */
    boolean hasValue();

    /** Whether it belongs in an IfcElementQuantity, and not in an IfcPropertySet. */
    default boolean isQuantity() {
        return this instanceof Quantity || this instanceof ComplexQuantity;
    }
}
