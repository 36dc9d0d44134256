package dev.lintel.library;

import dev.lintel.library.internal.bsdd.IfcForm;
import dev.lintel.library.internal.extract.LibraryExtraction;
import dev.lintel.model.library.Definition;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import java.util.Comparator;
import java.util.List;

/** A library that was extracted from models, with warnings about the inconsistencies in those models. */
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

    /**
     * A writer for this format. IFC and bSDD have no place for annotations, so there the counts go into the descriptions. In bSDD
     * each description also says how models hold the property.
     */
    public LibraryWriter writerFor(LibraryFormat format) {
        if (format == LibraryFormat.IDS) {
            return LibraryWriter.of(library.toBuilder()
                    .sets(library.sets().stream()
                            .map(set -> set.toBuilder()
                                    .properties(set.properties().stream()
                                            .map(ExtractedLibrary::withOneTypeOrNone)
                                            .toList())
                                    .build())
                            .toList())
                    .build());
        }
        if (format != LibraryFormat.IFC && format != LibraryFormat.BSDD) {
            return LibraryWriter.of(library);
        }
        return LibraryWriter.of(library.toBuilder()
                .sets(library.sets().stream()
                        .map(set -> counted(set, set.toBuilder(), "")
                                .properties(counted(set.properties(), format == LibraryFormat.BSDD))
                                .build())
                        .toList())
                .build());
    }

    /** An IDS would demand the usual type of a family, and reject the others that the models use. */
    private static PropertyTemplate withOneTypeOrNone(PropertyTemplate property) {
        return property.typeFamily().isEmpty()
                ? property
                : property.toBuilder().measureType(null).build();
    }

    private static List<PropertyTemplate> counted(List<PropertyTemplate> properties, boolean forBsdd) {
        return properties.stream()
                // bSDD lists the members of a complex property among the others, and keeps the first of each name.
                .sorted(Comparator.comparing(
                        each -> forBsdd && !each.properties().isEmpty()))
                .map(each -> counted(each, each.toBuilder(), forBsdd ? "\n" + IfcForm.line(each) : "")
                        .properties(counted(each.properties(), forBsdd))
                        .build())
                .toList();
    }

    private static <B extends Definition.Builder<B>> B counted(Definition term, B builder, String ending) {
        String count = LibraryExtraction.OCCURRENCES + ": " + term.details().get(LibraryExtraction.OCCURRENCES);
        return builder.annotation(LibraryExtraction.OCCURRENCES, null)
                .description(term.description().map(text -> text + "\n").orElse("") + count + ending);
    }
}
