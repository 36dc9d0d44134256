package dev.lintel.model.library;

import java.util.List;

/**
 * One property that several sets or classes can use.
 *
 * @param sets the sets that have it
 * @param classes the classes that use it
 */
public record SharedProperty(PropertyTemplate definition, List<SetTemplate> sets, List<ClassDefinition> classes) {
    public SharedProperty {
        sets = List.copyOf(sets);
        classes = List.copyOf(classes);
    }
}
