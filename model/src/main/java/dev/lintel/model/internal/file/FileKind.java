package dev.lintel.model.internal.file;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The kinds of file that a command picks from a folder, by extension. A file that is named directly is recognised by
 * its content instead.
 */
public enum FileKind {
    IFC("ifc", "ifcxml", "ifczip"),
    RDF("ttl", "nt", "nq", "trig", "jsonld", "rdf"),
    /** The formats that hold a property library and never a model. */
    LIBRARY("xml", "json", "txt", "csv", "tsv", "xlsx", "xlsm", "ids");

    private final List<String> extensions;

    FileKind(String... extensions) {
        this.extensions = List.of(extensions);
    }

    /** Whether the file has the extension of one of these kinds, in any letter case and with or without ".gz". */
    public static boolean isAny(Path file, FileKind... kinds) {
        return Stream.of(kinds).anyMatch(kind -> kind.includes(file.toString()));
    }

    public boolean includes(String fileName) {
        return extensions.contains(FileNames.extension(fileName));
    }
}
