package dev.lintel.cli;

import static java.util.Objects.requireNonNull;

import dev.lintel.model.LintelException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the inputs in a folder. */
final class Folders {
    private static final Pattern MODEL =
            Pattern.compile("(?i)[^.].*\\.(ifc|ifcxml|ifczip|ttl|nt|nq|trig|jsonld|rdf)(\\.gz)?");

    private Folders() {}

    /** The input itself or, if it is a folder, the IFC and RDF files in and below it. */
    static List<Path> models(Path input) {
        if (!Files.isDirectory(input)) {
            return List.of(input);
        }
        List<Path> models = files(input).stream()
                .filter(file ->
                        MODEL.matcher(String.valueOf(file.getFileName())).matches())
                .toList();
        if (models.isEmpty()) {
            throw LintelException.at(input.toString(), 0, "the folder holds no IFC or RDF file");
        }
        return models;
    }

    /** All files in and below a folder, in order. */
    static List<Path> files(Path folder) {
        // The full stop makes the walk enter a folder that is named by a link.
        try (Stream<Path> all = Files.walk(folder.resolve("."))) {
            return all.filter(Files::isRegularFile)
                    .map(file -> folder.resolve(folder.resolve(".").relativize(file)))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw LintelException.io(folder.toString(), e);
        } catch (UncheckedIOException e) {
            throw LintelException.io(folder.toString(), requireNonNull(e.getCause()));
        }
    }
}
