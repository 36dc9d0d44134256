package dev.lintel.publish;

import java.util.List;

/** A triple store that graphs can be loaded into. */
public sealed interface Destination extends AutoCloseable permits Store, Endpoint {
    /**
     * Loads the graphs of one model or library, replacing those that it had before, and returns the result for each.
     */
    List<LoadResult> load(NamedGraphs graphs);

    @Override
    void close();
}
