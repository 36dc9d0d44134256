package dev.lintel.library;

import dev.lintel.library.internal.extract.LibraryExtraction;
import dev.lintel.model.library.Definition;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import java.util.List;

/** A library that was made from models, with what is inconsistent in them. */
public final class ExtractedLibrary {
    private final PropertyLibrary library;
    private final List<String> warnings;

    ExtractedLibrary(PropertyLibrary library, List<String> warnings) {
        this.library = library;
        this.warnings = List.copyOf(warnings);
    }

    /** Each set and property has the annotation {@code Occurrences}, which says how many things it is on. */
    public PropertyLibrary library() {
        return library;
    }

    /** The near-duplicate names, and the properties with conflicting kinds or types. */
    public List<String> warnings() {
        return warnings;
    }

    /** A writer for this format. IFC and bSDD have no place for annotations, so there the counts end the descriptions. */
    public LibraryWriter writerFor(LibraryFormat format) {
        if (format != LibraryFormat.IFC && format != LibraryFormat.BSDD) {
            return LibraryWriter.of(library);
        }
        return LibraryWriter.of(library.toBuilder()
                .sets(library.sets().stream()
                        .map(set -> described(set, set.toBuilder())
                                .properties(described(set.properties()))
                                .build())
                        .toList())
                .build());
    }

    private static List<PropertyTemplate> described(List<PropertyTemplate> properties) {
        return properties.stream()
                .map(each -> described(each, each.toBuilder())
                        .properties(described(each.properties()))
                        .build())
                .toList();
    }

    private static <B extends Definition.Builder<B>> B described(Definition term, B builder) {
        return builder.annotation(LibraryExtraction.OCCURRENCES, null)
                .description(term.description().map(text -> text + "\n").orElse("") + LibraryExtraction.OCCURRENCES
                        + ": " + term.annotations().get(LibraryExtraction.OCCURRENCES));
    }
}
