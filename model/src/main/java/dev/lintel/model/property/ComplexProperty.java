package dev.lintel.model.property;

import java.util.List;
import java.util.Optional;

/** An IfcComplexProperty: properties that belong together. */
public record ComplexProperty(String name, Optional<String> description, String usageName, List<Property> properties)
        implements Property {
    public ComplexProperty {
        properties = List.copyOf(properties);
        if (properties.stream().anyMatch(Property::isQuantity)) {
            throw new IllegalArgumentException("the complex property '" + name + "' cannot hold quantities");
        }
    }

    public static ComplexProperty of(String name, String usageName, Property... properties) {
        return new ComplexProperty(name, Optional.empty(), usageName, List.of(properties));
    }

    public ComplexProperty withDescription(String text) {
        return new ComplexProperty(name, Optional.of(text), usageName, properties);
    }

    @Override
    public boolean hasValue() {
        return !properties.isEmpty();
    }
}
