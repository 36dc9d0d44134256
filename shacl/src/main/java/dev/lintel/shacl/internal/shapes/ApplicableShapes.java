package dev.lintel.shacl.internal.shapes;

import dev.lintel.model.Model;
import dev.lintel.model.library.internal.ReservedPrefixes;
import dev.lintel.model.schema.Entity;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.rdf.internal.graph.ModelGraph;
import dev.lintel.rdf.internal.mapping.View;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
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
import org.jspecify.annotations.Nullable;

/** Cuts a shapes graph down to what can apply to a model: the targets that it has, and the shapes behind them. */
public final class ApplicableShapes {
    private static final Set<Node> TARGETS =
            Set.of(SHACL.targetClass, SHACL.targetSubjectsOf, SHACL.targetObjectsOf, SHACL.targetNode);

    private ApplicableShapes() {}

    /** Whether a model has a direct instance of one of these entities. Without a model, any may occur. */
    public static boolean mayHave(@Nullable Model model, List<Entity> entities) {
        return model == null
                || entities.stream()
                        .anyMatch(each -> !model.directInstances(each).isEmpty());
    }

    public static Graph of(Graph shapes, Model model) {
        Set<Triple> idle = idleTargets(shapes, new ModelGraph(View.of(model)));
        Deque<Node> pending = new ArrayDeque<>(G.listPO(shapes, RDF.Nodes.type, OWL.Ontology.asNode()));
        pending.addAll(G.listPO(shapes, ShapeGraph.LEFT_OUT, Node.ANY));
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

    /**
     * The targets that select nothing. Terms are compared by their local names, since the shapes may use another
     * namespace. A target node counts if it is a text that the model has, or an IRI, as for a rule about the whole model.
     */
    private static Set<Triple> idleTargets(Graph shapes, Graph data) {
        Set<Node> terms = new HashSet<>();
        data.find()
                .forEach(triple -> terms.add(
                        triple.predicateMatches(RDF.Nodes.type) ? triple.getObject() : triple.getPredicate()));
        Set<String> present = terms.stream().map(Node::getLocalName).collect(Collectors.toSet());
        return shapes.stream()
                .filter(triple -> TARGETS.contains(triple.getPredicate()))
                .filter(target -> target.predicateMatches(SHACL.targetNode)
                        ? isUnusedName(target.getObject(), data)
                        : !present.contains(target.getObject().getLocalName()))
                .collect(Collectors.toSet());
    }

    /** A library's shapes target the name of a set, or a prefix of such names. */
    private static boolean isUnusedName(Node target, Graph data) {
        return target.isLiteral()
                && !ReservedPrefixes.ALL.contains(target.getLiteralLexicalForm())
                && !data.contains(Node.ANY, Terms.HAS_STRING.node(), target);
    }
}
