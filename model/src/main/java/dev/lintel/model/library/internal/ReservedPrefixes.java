package dev.lintel.model.library.internal;

import dev.lintel.model.library.PropertyLibrary;
import java.util.List;

/** The beginnings of names that the standard keeps for its own sets. */
public final class ReservedPrefixes {
    public static final List<String> ALL = List.of("Pset_", "Qto_");

    private ReservedPrefixes() {}

    public static boolean begin(String setName) {
        return ALL.stream().anyMatch(setName::startsWith);
    }

    /** Those that a library's own sets have. A model may not give them to other sets. */
    public static List<String> keptBy(PropertyLibrary library) {
        return ALL.stream()
                .filter(prefix ->
                        library.ownSets().stream().anyMatch(set -> set.name().startsWith(prefix)))
                .toList();
    }
}
