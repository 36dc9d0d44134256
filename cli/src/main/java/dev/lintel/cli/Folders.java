package dev.lintel.cli;

import dev.lintel.model.LintelException;
import dev.lintel.model.internal.file.FileKind;
import dev.lintel.model.internal.file.FileNames;
import dev.lintel.rdf.RdfExport;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Finds the inputs in a folder, and gives each a base. */
final class Folders {
    private Folders() {}

    /** The input itself or, if it is a folder, the IFC and RDF files in and below it. */
    static List<Path> models(Path input) {
        if (!Files.isDirectory(input)) {
            return List.of(input);
        }
        List<Path> models = FileNames.in(input).stream()
                .filter(file -> FileKind.isAny(file, FileKind.IFC, FileKind.RDF))
                .toList();
        if (models.isEmpty()) {
            throw LintelException.at(input.toString(), 0, "the folder holds no IFC or RDF file");
        }
        return models;
    }

    /** Where the instances of a file are: under the root, its folders and its stem. */
    static String base(@Nullable String root, Path place) {
        return RdfExport.baseOf(
                root,
                StreamSupport.stream(place.spliterator(), false)
                        .map(Path::toString)
                        .toList());
    }
}
