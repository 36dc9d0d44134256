package dev.lintel.model.library.internal;

import dev.lintel.model.library.ClassDefinition;
import dev.lintel.model.library.ClassProperty;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Merges the classes and shared properties of several files. A file with another title is another dictionary: its
 * classes stay in a system of that name, and its codes mean nothing outside it.
 */
final class DictionaryMerging {
    private DictionaryMerging() {}

    static void merge(List<Placed<PropertyLibrary>> parts, Optional<String> title, PropertyLibrary.Builder merged) {
        List<Placed<ClassDefinition>> classes = new ArrayList<>();
        List<Placed<PropertyTemplate>> properties = new ArrayList<>();
        Map<String, Optional<String>> systemOfName = new HashMap<>();
        for (Placed<PropertyLibrary> part : parts) {
            PropertyLibrary library = part.value();
            Optional<String> system = library.title().filter(own -> !title.equals(Optional.of(own)));
            Map<String, String> names = new HashMap<>();
            for (PropertyTemplate shared : library.dictionary().properties()) {
                boolean isFree = systemOfName
                        .computeIfAbsent(shared.name(), name -> system)
                        .equals(system);
                String name = isFree
                        ? shared.name()
                        : shared.name() + " (" + system.or(() -> title).orElse("") + ")";
                names.put(shared.name(), name);
                properties.add(part.with(shared.toBuilder().name(name).build()));
            }
            library.dictionary().classes().forEach(each -> classes.add(part.with(moved(each, library, system, names))));
        }
        merged.classes(Merging.classes(classes)).properties(Merging.properties(properties, "shared properties"));
    }

    /**
     * The class as it is in the merged library, where its URI can no longer be derived from the facts about its own
     * file.
     */
    private static ClassDefinition moved(
            ClassDefinition given, PropertyLibrary from, Optional<String> system, Map<String, String> names) {
        ClassDefinition.Builder moved = given.toBuilder()
                .properties(given.properties().stream()
                        .map(use -> new ClassProperty(
                                use.set(),
                                use.template().toBuilder()
                                        .sharedProperty(use.template()
                                                .sharedProperty()
                                                .map(name -> names.getOrDefault(name, name))
                                                .orElse(null))
                                        .build()))
                        .toList());
        if (system.isPresent() && given.system().isEmpty()) {
            moved.system(system.get())
                    .iri(given.iri()
                            .or(() -> address(from).map(folder -> folder + given.name()))
                            .orElse(null));
        }
        return moved.build();
    }

    private static Optional<String> address(PropertyLibrary library) {
        return library.publisher()
                .flatMap(publisher -> library.code()
                        .map(code -> "https://identifier.buildingsmart.org/uri/" + publisher + "/" + code + "/"
                                + library.version().orElse("latest") + "/class/"))
                .filter(address -> !address.contains(" "));
    }
}
