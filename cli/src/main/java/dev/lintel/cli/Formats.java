package dev.lintel.cli;

import dev.lintel.model.LintelException;
import dev.lintel.rdf.RdfFormat;
import java.nio.file.Path;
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
        String extension = file == null ? "" : extension(file);
        String name = option != null ? option : extension.isEmpty() ? choices[0] : extension;
        Optional<F> format = named.apply(name.toLowerCase(Locale.ROOT));
        if (format.isEmpty()) {
            String cause = option != null ? "unknown format '" + option + "'" : "the name " + file + " tells no format";
            throw new LintelException(cause + ": give --format with one of " + String.join(", ", choices));
        }
        return format.get();
    }

    static RdfFormat rdf(@Nullable String option, @Nullable Path file) {
        return choose(option, file, RdfFormat::named, "ttl", "nt", "nq", "trig", "jsonld", "rdfxml");
    }

    /** What follows the last full stop of the file's name, leaving aside ".gz"; empty if there is none. */
    static String extension(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        String plain = name.endsWith(".gz") ? name.substring(0, name.length() - 3) : name;
        return plain.contains(".") ? plain.substring(plain.lastIndexOf('.') + 1) : "";
    }
}
