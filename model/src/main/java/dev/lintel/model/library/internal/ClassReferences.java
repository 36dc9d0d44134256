package dev.lintel.model.library.internal;

import dev.lintel.model.library.ClassDefinition;
import dev.lintel.model.library.DataDictionary;
import dev.lintel.model.property.internal.element.Classified;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the class of a library that a model's classification reference names. */
public final class ClassReferences {
    private ClassReferences() {}

    public static Optional<ClassDefinition> classOf(DataDictionary dictionary, Classified classified) {
        String uri = classified.reference().text("Location").orElse(null);
        String code = code(classified).orElse(null);
        return dictionary
                .classOf(uri, null, null)
                .or(() -> systems(classified)
                        .flatMap(system -> dictionary.classOf(null, system, code).stream())
                        .findFirst());
    }

    /** Whether the reference is into the library's own system, whatever its code. */
    public static boolean isInto(DataDictionary dictionary, Classified classified) {
        return systems(classified).anyMatch(dictionary::isSystem);
    }

    public static Optional<String> code(Classified classified) {
        return classified
                .reference()
                .text("Identification")
                .or(() -> classified.reference().text("ItemReference"));
    }

    /** IFC4X3 calls a classification's address Specification, and IFC2X3 has only Source for it. */
    private static Stream<String> systems(Classified classified) {
        return classified.system().stream()
                .flatMap(system -> Stream.of("Name", "Location", "Specification", "Source")
                        .flatMap(
                                attribute -> system
                                        .text(attribute)
                                        .filter(text -> attribute.equals("Name") || text.contains("://"))
                                        .stream()));
    }
}
