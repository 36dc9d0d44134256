package dev.lintel.model.property;

import java.util.Optional;

/**
 * A property or a quantity, with its values. It holds only the unit that it names itself. If it names none,
 * {@link ProjectUnits} gives the unit that applies.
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

    /** Whether this belongs in an IfcElementQuantity, and not in an IfcPropertySet. */
    default boolean isQuantity() {
        return this instanceof Quantity || this instanceof ComplexQuantity;
    }
}
