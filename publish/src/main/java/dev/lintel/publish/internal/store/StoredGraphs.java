package dev.lintel.publish.internal.store;

import dev.lintel.rdf.RdfView;
import dev.lintel.rdf.internal.query.Prefixes;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.riot.system.PrefixMap;
import org.apache.jena.riot.system.PrefixMapFactory;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphWrapper;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.apache.jena.util.iterator.WrappedIterator;

/**
 * The graphs of some views of a store, as queries see them. Names and prefixes come from the catalogue: TDB2 would read
 * every quad to list them.
 */
public final class StoredGraphs extends DatasetGraphWrapper {
    private final Set<Node> names = new LinkedHashSet<>();
    private final Map<String, String> prefixes = new LinkedHashMap<>();
    private final boolean isWhole;

    public StoredGraphs(DatasetGraph database, List<Catalogue.Entry> entries, Set<RdfView> views) {
        super(database);
        for (Catalogue.Entry entry : entries) {
            Prefixes.merge(prefixes, entry.prefixes());
            entry.graphs().forEach((name, view) -> {
                if (ViewGraph.isSeen(view, entry.kind().equals(ViewGraph.LIBRARY), views)) {
                    names.add(NodeFactory.createURI(name));
                }
            });
        }
        isWhole = entries.stream()
                .allMatch(entry -> views.containsAll(entry.graphs().values()));
    }

    @Override
    public Iterator<Node> listGraphNodes() {
        return names.iterator();
    }

    @Override
    public PrefixMap prefixes() {
        return PrefixMapFactory.create(prefixes);
    }

    @Override
    public Graph getUnionGraph() {
        return new GraphBase() {
            @Override
            protected ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
                return WrappedIterator.createNoRemove(union(pattern));
            }
        };
    }

    /** Gives each triple once, and unlike Jena's union does not remember those that it has given. */
    private Iterator<Triple> union(Triple pattern) {
        if (isWhole || pattern.getSubject().isConcrete()) {
            // With no graph named, TDB2 uses an index that ends in the graph, so repeats come one after the other.
            return quads(Node.ANY, pattern).map(Quad::asTriple).distinctAdjacent();
        }
        // Graph by graph, so as not to read the other view, which may be many times as large.
        return Iter.iter(names)
                .flatMap(name -> quads(name, pattern))
                .filter(quad -> quads(Node.ANY, quad.asTriple()).toList().get(0).equals(quad))
                .map(Quad::asTriple);
    }

    private Iter<Quad> quads(Node graph, Triple pattern) {
        return Iter.iter(findNG(graph, pattern.getSubject(), pattern.getPredicate(), pattern.getObject()))
                .filter(quad -> names.contains(quad.getGraph()));
    }
}
