package dev.lintel.model.library.internal;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.library.Metadata;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.SetTemplate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Merges the libraries of several files into one. */
public final class LibraryMerging {
    private LibraryMerging() {}

    /** Merges libraries whose files are not known. Messages call them "library 1", "library 2" and so on. */
    public static PropertyLibrary merge(List<PropertyLibrary> libraries, Consumer<Diagnostic> report) {
        List<Placed<PropertyLibrary>> parts = new ArrayList<>();
        for (PropertyLibrary library : libraries) {
            parts.add(new Placed<>(library, new Place("library " + (parts.size() + 1), "", 0, report)));
        }
        return merge(parts);
    }

    /** The facts about the whole come from the first file that has them, since each file may have its own title. */
    public static PropertyLibrary merge(List<Placed<PropertyLibrary>> parts) {
        if (parts.size() == 1) {
            return parts.get(0).value();
        }
        List<PropertyLibrary> libraries = parts.stream().map(Placed::value).toList();
        PropertyLibrary.Builder merged = PropertyLibrary.builder()
                .title(first(libraries, PropertyLibrary::title))
                .code(first(libraries, PropertyLibrary::code))
                .description(first(libraries, PropertyLibrary::description))
                .version(first(libraries, PropertyLibrary::version))
                .iri(first(libraries, PropertyLibrary::iri))
                .schemaName(first(libraries, PropertyLibrary::schemaName))
                .publisher(Merging.first(parts, PropertyLibrary::publisher, "publisher"))
                .licence(Merging.first(parts, PropertyLibrary::licence, "licence"))
                .language(Merging.first(parts, PropertyLibrary::language, "language"));
        Map<String, String> annotations = new HashMap<>();
        List<Placed<SetTemplate>> sets = new ArrayList<>();
        for (Placed<PropertyLibrary> part : parts) {
            part.value().details().forEach(annotations::putIfAbsent);
            part.value().ownSets().forEach(set -> sets.add(part.with(set)));
            part.value().unusedEnumerations().forEach(merged::add);
        }
        annotations.forEach(merged::annotation);
        merged.metadata(libraries.stream().map(PropertyLibrary::metadata).reduce(Metadata.NONE, Metadata::orElse));
        DictionaryMerging.merge(parts, Optional.ofNullable(first(libraries, PropertyLibrary::title)), merged);
        libraries.stream().distinct().forEach(library -> {
            library.examples().forEach(merged::add);
            library.appliedValues().forEach(merged::add);
        });
        return merged.sets(Merging.sets(sets)).build();
    }

    private static @Nullable String first(
            List<PropertyLibrary> libraries, Function<PropertyLibrary, Optional<String>> field) {
        return libraries.stream()
                .flatMap(library -> field.apply(library).stream())
                .findFirst()
                .orElse(null);
    }
}
