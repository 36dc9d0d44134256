package dev.lintel.publish;

import dev.lintel.model.ErrorCode;
import dev.lintel.model.LintelException;
import dev.lintel.model.schema.Schema;
import dev.lintel.publish.internal.store.Catalogue;
import dev.lintel.publish.internal.store.StoreFolder;
import dev.lintel.publish.internal.store.StoredGraphs;
import dev.lintel.publish.internal.store.ViewGraph;
import dev.lintel.rdf.RdfView;
import dev.lintel.rdf.Sparql;
import dev.lintel.rdf.internal.query.Inputs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.jena.atlas.RuntimeIOException;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.shared.JenaException;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.tdb2.DatabaseMgr;

/**
 * Many models in one folder, as a Jena TDB2 database. One process at a time may have it open. Within
 * that process it may be opened several times, and each handle works until it is closed.
 *
 * <p>TDB2 keeps the value of a number and not its digits: {@code 2500.} comes back as {@code 2500.0e0}.
 */
public final class Store implements Destination {
    private final Path folder;
    private final DatasetGraph database;
    private final Catalogue catalogue;
    private final AtomicBoolean closed = new AtomicBoolean();

    private Store(Path folder, DatasetGraph database) {
        this.folder = folder;
        this.database = database;
        this.catalogue = new Catalogue(database);
    }

    /** @throws LintelException if there is no store, it is in use, or it has a format that this version does not know */
    public static Store open(Path folder) {
        return new Store(folder, StoreFolder.open(folder));
    }

    /** Makes a store if the folder is empty or not there. */
    public static Store openOrCreate(Path folder) {
        return new Store(folder, StoreFolder.openOrCreate(folder));
    }

    /** Loads in one transaction, so the store is unchanged if loading fails or the process is killed. */
    @Override
    public List<LoadResult> load(NamedGraphs graphs) {
        try {
            return database().calculateWrite(() -> replace(graphs));
        } catch (JenaException | RuntimeIOException e) {
            throw LintelException.in(
                    ErrorCode.IO, folder.toString(), graphs.name() + " could not be stored: " + e.getMessage(), e);
        }
    }

    private List<LoadResult> replace(NamedGraphs graphs) {
        Optional<Catalogue.Entry> before = catalogue.entry(graphs.base());
        before.ifPresent(
                entry -> entry.graphs().keySet().forEach(name -> database.removeGraph(NodeFactory.createURI(name))));
        String other = before.map(Catalogue.Entry::name)
                .filter(name -> !name.equals(graphs.name()))
                .map(name -> ", in place of " + name)
                .orElse("");
        List<LoadResult> results = new ArrayList<>();
        List<ViewGraph> views = graphs.graphs();
        for (ViewGraph view : views) {
            Inputs.Input input = view.input();
            Node name = NodeFactory.createURI(input.name());
            long count = 0;
            for (Iterator<Triple> triples = input.graph().find(); triples.hasNext(); count++) {
                Triple triple = triples.next();
                database.add(name, triple.getSubject(), triple.getPredicate(), triple.getObject());
            }
            boolean replaced = before.isPresent() && before.get().graphs().containsKey(input.name());
            results.add(new LoadResult(
                    input.name(),
                    replaced ? LoadResult.Outcome.REPLACED : LoadResult.Outcome.ADDED,
                    String.format(Locale.ROOT, "%,d triples%s", count, other)));
        }
        catalogue.put(graphs.base(), graphs.name(), graphs.kind(), views);
        return results;
    }

    /** Queries the graphs that the store has now. */
    public Sparql sparql() {
        return Sparql.over(dataset(Set.of(RdfView.values())), schemas());
    }

    /** Queries the graphs of one view. Libraries, and RDF that is not ifcOWL, count as the properties view. */
    public Sparql sparql(RdfView view) {
        return sparql(Set.of(view));
    }

    /** Queries the graphs of these views. */
    public Sparql sparql(Set<RdfView> views) {
        return Sparql.over(dataset(views), schemas());
    }

    /**
     * Frees the disk space of graphs that have been replaced. While it runs, it needs room for a second copy of the
     * store.
     */
    public void compact() {
        DatabaseMgr.compact(database(), true);
    }

    DatasetGraph dataset(Set<RdfView> views) {
        return new StoredGraphs(database, entries(), views);
    }

    Map<String, Schema> schemas() {
        return database().calculateRead(catalogue::schemas);
    }

    List<Catalogue.Entry> entries() {
        return database().calculateRead(catalogue::entries);
    }

    private DatasetGraph database() {
        if (closed.get()) {
            throw LintelException.at(ErrorCode.INVALID_ARGUMENT, folder.toString(), 0, "the store has been closed");
        }
        return database;
    }

    @Override
    public void close() {
        if (!closed.getAndSet(true)) {
            StoreFolder.release(database);
        }
    }
}
