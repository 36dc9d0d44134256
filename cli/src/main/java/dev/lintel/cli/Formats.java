package dev.lintel.cli;

import dev.lintel.model.LintelException;
import dev.lintel.model.internal.file.FileNames;
import dev.lintel.rdf.RdfFormat;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Chooses the format of a result. */
final class Formats {
    private Formats() {}

    /** The format that {@code --format} names, else the one that the file's extension does, else the first choice. */
    static <F> F choose(
            @Nullable String option, @Nullable Path file, Function<String, Optional<F>> named, String... choices) {
        String extension = file == null ? "" : FileNames.extension(file.toString());
        String name = option != null ? option : extension.isEmpty() ? choices[0] : extension;
        Optional<F> format = named.apply(name.toLowerCase(Locale.ROOT));
        if (format.isEmpty()) {
            String cause = option != null
                    ? "unknown format '" + option + "'"
                    : "the name " + file + " does not end in the extension of a known format";
            throw new LintelException(cause + ": give --format with one of " + String.join(", ", choices));
        }
        return format.get();
    }

    static RdfFormat rdf(@Nullable String option, @Nullable Path file) {
        return choose(option, file, RdfFormat::named, rdfAnd());
    }

    /** The names of the RDF syntaxes, Turtle first, and then these. */
    static String[] rdfAnd(String... others) {
        List<String> names = new ArrayList<>(List.of("ttl", "nt", "nq", "trig", "jsonld", "rdfxml"));
        names.addAll(List.of(others));
        return names.toArray(new String[0]);
    }
}
