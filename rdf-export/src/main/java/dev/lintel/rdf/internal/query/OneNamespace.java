package dev.lintel.rdf.internal.query;

import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.apache.jena.util.iterator.WrappedIterator;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;

/** Shows the terms of several IFC versions in the first one's namespace, so that {@code ifc:IfcWall} finds all walls. */
final class OneNamespace extends GraphBase {
    private final Graph graph;
    private final List<String> namespaces;
    private final String shown;

    OneNamespace(Graph graph, List<String> namespaces) {
        this.graph = graph;
        this.namespaces = namespaces;
        this.shown = namespaces.get(0);
    }

    @Override
    protected ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
        Iterator<Triple> patterns = namespaces.stream()
                .map(namespace -> move(pattern, shown, namespace))
                .distinct()
                .iterator();
        ExtendedIterator<Triple> found = WrappedIterator.createNoRemove(Iter.flatMap(patterns, graph::find))
                .mapWith(this::show);
        // The hierarchy says the same thing in several versions, and so may the classes of a linked element.
        Set<Triple> seen = new HashSet<>();
        return found.filterKeep(triple ->
                !(triple.getPredicate().equals(RDFS.Nodes.subClassOf) || hasTwoClasses(triple)) || seen.add(triple));
    }

    private boolean hasTwoClasses(Triple shownTriple) {
        return shownTriple.getPredicate().equals(RDF.Nodes.type)
                && namespaces.stream()
                                .map(namespace -> move(shownTriple, shown, namespace))
                                .distinct()
                                .filter(graph::contains)
                                .count()
                        > 1;
    }

    private Triple show(Triple triple) {
        Triple moved = triple;
        for (String namespace : namespaces.subList(1, namespaces.size())) {
            moved = move(moved, namespace, shown);
        }
        return moved;
    }

    private static Triple move(Triple triple, String from, String to) {
        return Triple.create(
                move(triple.getSubject(), from, to),
                move(triple.getPredicate(), from, to),
                move(triple.getObject(), from, to));
    }

    private static Node move(Node node, String from, String to) {
        return node.isURI() && node.getURI().startsWith(from)
                ? NodeFactory.createURI(to + node.getURI().substring(from.length()))
                : node;
    }
}
