package dev.lintel.cli;

import dev.lintel.model.LintelException;
import dev.lintel.rdf.JsonLdLayout;
import dev.lintel.rdf.RdfFormat;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code export} that reshape JSON-LD. */
final class LayoutOptions {
    @Option(names = "--context", paramLabel = "FILE", description = "Compact JSON-LD with this context.")
    private @Nullable Path context;

    @Option(names = "--frame", paramLabel = "FILE", description = "Select and nest the nodes of JSON-LD by this frame.")
    private @Nullable Path frame;

    boolean isGiven() {
        return context != null || frame != null;
    }

    /** Null if neither option is given. */
    @Nullable
    JsonLdLayout read(@Nullable RdfFormat format) {
        if (context != null && frame != null) {
            throw new LintelException("give --context or --frame, not both: a frame holds its own context");
        }
        if (isGiven() && format != RdfFormat.JSON_LD) {
            throw new LintelException("--context and --frame apply only to JSON-LD, so the format must be jsonld");
        }
        return context != null ? JsonLdLayout.context(context) : frame != null ? JsonLdLayout.frame(frame) : null;
    }
}
