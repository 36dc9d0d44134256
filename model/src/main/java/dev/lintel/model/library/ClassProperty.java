package dev.lintel.model.library;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A class's use of a property, as the source states it. {@link DataDictionary#requirements} adds what the shared
 * property or the set says.
 *
 * @param set the name of the set in which models hold the property, if the source gives one
 * @param template the property's name, and only what this class says about it
 */
public record ClassProperty(Optional<String> set, PropertyTemplate template) {
    public ClassProperty {
        set = set.flatMap(Definition::text);
    }

    public static ClassProperty of(@Nullable String set, PropertyTemplate template) {
        return new ClassProperty(Optional.ofNullable(set), template);
    }
}
