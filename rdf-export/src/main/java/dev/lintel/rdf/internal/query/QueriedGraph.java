package dev.lintel.rdf.internal.query;

import dev.lintel.model.internal.work.Workers;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.apache.jena.vocabulary.RDFS;

/** A graph as one query sees it: with the class hierarchy where it asks for that, and only until it is cancelled. */
public final class QueriedGraph extends GraphBase {
    private final Graph data;
    private final Graph hierarchy;
    private final AtomicBoolean cancelled;

    public QueriedGraph(Graph data, Graph hierarchy, AtomicBoolean cancelled) {
        this.data = data;
        this.hierarchy = hierarchy;
        this.cancelled = cancelled;
    }

    @Override
    protected ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
        Workers.checkpoint();
        // Jena itself does not look at its signal while it follows a path.
        if (cancelled.get()) {
            throw new QueryCancelledException();
        }
        return pattern.getPredicate().equals(RDFS.Nodes.subClassOf)
                ? hierarchy.find(pattern).andThen(data.find(pattern).filterDrop(hierarchy::contains))
                : data.find(pattern);
    }
}
