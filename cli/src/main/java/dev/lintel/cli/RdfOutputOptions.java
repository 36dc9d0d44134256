package dev.lintel.cli;

import dev.lintel.rdf.RdfFormat;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that write nothing but RDF about a schema or library. */
final class RdfOutputOptions {
    @Mixin
    private OutputOption output;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "ttl, nt, nq, trig, jsonld or rdfxml. Default: by the output's extension, else ttl.")
    private @Nullable String format;

    RdfFormat syntax() {
        return Formats.rdf(format, output.file());
    }

    @Nullable
    Path file() {
        return output.file();
    }
}
