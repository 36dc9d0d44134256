package dev.lintel.shacl.internal.shapes;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.system.G;
import org.apache.jena.vocabulary.OWL;
import org.apache.jena.vocabulary.RDF;

/** Cuts a shapes graph down to what can apply to some data: the targets that it has, and the shapes behind them. */
public final class ApplicableShapes {
    private static final Set<Node> TARGETS =
            Set.of(SHACL.targetClass, SHACL.targetSubjectsOf, SHACL.targetObjectsOf, SHACL.targetNode);

    private ApplicableShapes() {}

    public static Graph of(Graph shapes, Graph data) {
        Set<Triple> idle = idleTargets(shapes, data);
        Deque<Node> pending = new ArrayDeque<>(G.listPO(shapes, RDF.Nodes.type, OWL.Ontology.asNode()));
        shapes.stream()
                .filter(triple -> TARGETS.contains(triple.getPredicate()) && !idle.contains(triple))
                .forEach(target -> pending.add(target.getSubject()));
        Graph kept = GraphMemFactory.createDefaultGraph();
        kept.getPrefixMapping().setNsPrefixes(shapes.getPrefixMapping());
        Set<Node> seen = new HashSet<>();
        while (!pending.isEmpty()) {
            Node next = pending.remove();
            if (seen.add(next)) {
                shapes.find(next, Node.ANY, Node.ANY).filterDrop(idle::contains).forEach(triple -> {
                    kept.add(triple);
                    pending.add(triple.getObject());
                });
            }
        }
        return kept;
    }

    /** The targets that select nothing. A target node always counts, since a rule about the whole model has one. */
    private static Set<Triple> idleTargets(Graph shapes, Graph data) {
        Set<Node> present = new HashSet<>();
        data.find()
                .forEach(triple -> present.add(
                        triple.predicateMatches(RDF.Nodes.type) ? triple.getObject() : triple.getPredicate()));
        return shapes.stream()
                .filter(triple -> TARGETS.contains(triple.getPredicate()) && !triple.predicateMatches(SHACL.targetNode))
                .filter(target -> !present.contains(target.getObject()))
                .collect(Collectors.toSet());
    }
}
