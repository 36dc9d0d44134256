package dev.lintel.rdf.internal.properties;

import java.util.Iterator;
import java.util.function.Supplier;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.apache.jena.util.iterator.WrappedIterator;
import org.jspecify.annotations.Nullable;

/**
 * The properties or linked view for queries. It answers from an {@link Excerpt} for as long as it can, and makes the
 * whole view when it no longer can. Safe to share between threads.
 */
public final class OnDemandGraph extends GraphBase {
    private final Supplier<Graph> makeWhole;
    private @Nullable Excerpt excerpt;
    private volatile @Nullable Graph whole;

    OnDemandGraph(Excerpt excerpt, Supplier<Graph> makeWhole) {
        this.excerpt = excerpt;
        this.makeWhole = makeWhole;
    }

    @Override
    protected ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
        Graph known = whole;
        return known != null ? known.find(pattern) : findInExcerpt(pattern);
    }

    private synchronized ExtendedIterator<Triple> findInExcerpt(Triple pattern) {
        // An excerpt that throws, as it also does when the query is cancelled, may be half made. So it is dropped.
        Excerpt known = excerpt;
        excerpt = null;
        if (known != null) {
            try {
                Iterator<Triple> found = known.find(pattern.getSubject(), pattern.getPredicate(), pattern.getObject());
                excerpt = known;
                return WrappedIterator.createNoRemove(found);
            } catch (WholeViewNeeded needed) {
                return findInExcerpt(pattern);
            }
        }
        if (whole == null) {
            whole = makeWhole.get();
        }
        return whole.find(pattern);
    }
}
