package dev.lintel.publish;

import java.util.List;

/** A triple store that graphs can be loaded into. */
public sealed interface Destination extends AutoCloseable permits Store, Endpoint {
    /** Loads the graphs of one model or library in place of those it had before, and says what became of each. */
    List<LoadResult> load(NamedGraphs graphs);

    @Override
    void close();
}
