package dev.lintel.model.property;

import dev.lintel.model.Instance;

/**
 * A property that holds for an element.
 *
 * @param set the instance of the set that has it, for {@code PropertyLibrary.templateOf}
 * @param holder what the set is on: the element, its type, or one of its materials or profiles
 */
public record EffectiveProperty(
        String setName, Property property, PropertySource source, Instance set, Instance holder) {}
