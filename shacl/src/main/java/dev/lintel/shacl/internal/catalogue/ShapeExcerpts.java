package dev.lintel.shacl.internal.catalogue;

import dev.lintel.shacl.internal.shapes.ShapeGraph;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.shacl.vocabulary.SHACL;

/** Cuts the shapes of one rule out of a shapes graph. */
public final class ShapeExcerpts {
    private ShapeExcerpts() {}

    /** The rule's shapes, all that they refer to, and the shapes that give them their targets. */
    public static Graph of(String id, Graph shapes) {
        Graph excerpt = GraphMemFactory.createDefaultGraph();
        excerpt.getPrefixMapping().setNsPrefixes(shapes.getPrefixMapping());
        Set<Node> seen = new HashSet<>(shapes.find(Node.ANY, ShapeGraph.RULE, ShapeGraph.text(id))
                .mapWith(Triple::getSubject)
                .toList());
        Deque<Node> pending = new ArrayDeque<>(seen);
        Set<Node> holders = new HashSet<>();
        for (Node shape : seen) {
            shapes.find(Node.ANY, SHACL.property, shape).forEach(link -> {
                excerpt.add(link);
                holders.add(link.getSubject());
            });
        }
        for (Node holder : holders) {
            shapes.find(holder, Node.ANY, Node.ANY)
                    .filterDrop(triple -> triple.getObject().isBlank() || triple.predicateMatches(SHACL.property))
                    .forEach(excerpt::add);
        }
        while (!pending.isEmpty()) {
            shapes.find(pending.pop(), Node.ANY, Node.ANY).forEach(triple -> {
                excerpt.add(triple);
                if (seen.add(triple.getObject())) {
                    pending.add(triple.getObject());
                }
            });
        }
        return excerpt;
    }
}
