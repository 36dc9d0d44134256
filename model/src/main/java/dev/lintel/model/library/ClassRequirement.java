package dev.lintel.model.library;

import java.util.List;

/**
 * What a class requires of one property of its elements.
 *
 * @param sets the names of the library's sets in which a model may hold the property. There are two if the class names
 *     no set: the one named after the class, and bSDD's {@code undefined_set}
 * @param template all that holds for the property in this class
 */
public record ClassRequirement(List<String> sets, PropertyTemplate template) {
    public ClassRequirement {
        sets = List.copyOf(sets);
    }
}
