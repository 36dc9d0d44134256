package dev.lintel.rdf;

import dev.lintel.model.internal.file.OutputFile;
import dev.lintel.rdf.internal.reshape.Reshaping;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/**
 * A user's JSON-LD context or frame, with which {@link RdfExport} reshapes its JSON-LD. Immutable.
 *
 * <p>Reshaping holds the document in memory, so it is refused past 32 MiB of plain JSON-LD. A context that the file
 * refers to is not fetched.
 */
public final class JsonLdLayout {
    private final Reshaping reshaping;

    private JsonLdLayout(Reshaping reshaping) {
        this.reshaping = reshaping;
    }

    /** Compacts with the context in this file: the same triples under other keys. */
    public static JsonLdLayout context(Path file) {
        return new JsonLdLayout(Reshaping.read(file, false));
    }

    /** Selects and nests nodes by the frame in this file. A frame without a context uses the export's context. */
    public static JsonLdLayout frame(Path file) {
        return new JsonLdLayout(Reshaping.read(file, true));
    }

    void write(OutputFile.Content plain, OutputStream out) throws IOException {
        reshaping.write(plain, out);
    }
}
