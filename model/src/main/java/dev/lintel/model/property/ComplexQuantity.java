package dev.lintel.model.property;

import java.util.List;
import java.util.Optional;

/** An IfcPhysicalComplexQuantity: the quantities of one part, such as a layer. */
public record ComplexQuantity(
        String name,
        Optional<String> description,
        String discrimination,
        Optional<String> quality,
        Optional<String> usage,
        List<Property> quantities)
        implements Property {
    public ComplexQuantity {
        quantities = List.copyOf(quantities);
        if (!quantities.stream().allMatch(Property::isQuantity)) {
            throw new IllegalArgumentException("the complex quantity '" + name + "' can hold only quantities");
        }
    }

    public static ComplexQuantity of(String name, String discrimination, Property... quantities) {
        return new ComplexQuantity(
                name, Optional.empty(), discrimination, Optional.empty(), Optional.empty(), List.of(quantities));
    }

    public ComplexQuantity withDescription(String text) {
        return new ComplexQuantity(name, Optional.of(text), discrimination, quality, usage, quantities);
    }

    @Override
    public boolean hasValue() {
        return !quantities.isEmpty();
    }
}
