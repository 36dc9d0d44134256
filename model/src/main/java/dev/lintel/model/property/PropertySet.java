package dev.lintel.model.property;

import java.util.List;
import java.util.Optional;

/**
 * Named properties or quantities that belong together: an IfcPropertySet, an IfcElementQuantity, the properties of a
 * material or profile, or the attributes of a predefined set such as IfcDoorLiningProperties.
 */
public record PropertySet(
        String name, Optional<String> description, Optional<String> globalId, List<Property> properties) {
    public PropertySet {
        properties = List.copyOf(properties);
    }

    public static PropertySet of(String name, Property... properties) {
        return of(name, List.of(properties));
    }

    public static PropertySet of(String name, List<? extends Property> properties) {
        return new PropertySet(name, Optional.empty(), Optional.empty(), List.copyOf(properties));
    }

    public PropertySet withDescription(String text) {
        return new PropertySet(name, Optional.of(text), globalId, properties);
    }

    public PropertySet withGlobalId(String id) {
        return new PropertySet(name, description, Optional.of(id), properties);
    }

    public boolean isQuantitySet() {
        return !properties.isEmpty() && properties.stream().allMatch(Property::isQuantity);
    }

    /** The first property of this name. */
    public Optional<Property> property(String propertyName) {
        return properties.stream()
                .filter(each -> each.name().equals(propertyName))
                .findFirst();
    }
}
