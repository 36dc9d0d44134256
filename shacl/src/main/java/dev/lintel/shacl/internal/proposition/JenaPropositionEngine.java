package dev.lintel.shacl.internal.proposition;

import static java.util.Objects.requireNonNull;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.Instance;
import dev.lintel.model.property.internal.Proposition;
import dev.lintel.rdf.internal.graph.ModelGraph;
import dev.lintel.rdf.internal.mapping.View;
import dev.lintel.rules.internal.schema.Constraint;
import dev.lintel.shacl.internal.jena.Verdicts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.shacl.Shapes;
import org.apache.jena.shacl.parser.Shape;
import org.apache.jena.shacl.validation.VLib;

/**
 * Runs the propositions' shapes with jena-shacl. Where a proposition has a shape, the shape alone decides which
 * instances fail, and the direct check only supplies the message. A proposition that has no shape keeps the findings of
 * the direct check.
 */
final class JenaPropositionEngine {
    private JenaPropositionEngine() {}

    static List<Diagnostic> check(Graph shapesGraph, View view, List<Diagnostic> direct) {
        ModelGraph graph = new ModelGraph(view);
        Shapes shapes = Shapes.parse(shapesGraph);
        Verdicts verdicts = new Verdicts(shapes, graph);
        String namespace = Constraint.namespace(graph.view().model().schema());
        List<Diagnostic> found = new ArrayList<>();
        for (Proposition proposition : Proposition.values()) {
            List<Diagnostic> own = direct.stream()
                    .filter(each -> each.rule().equals(proposition.rule()))
                    .toList();
            Shape shape = shapes.getShape(NodeFactory.createURI(namespace + proposition.rule()));
            if (shape == null) {
                found.addAll(own);
                continue;
            }
            Map<Long, List<Diagnostic>> words = own.stream()
                    .collect(Collectors.groupingBy(each -> each.instance().orElseThrow()));
            for (Node focus : VLib.focusNodes(graph, shape)) {
                if (!verdicts.conforms(focus, shape)) {
                    Instance instance = requireNonNull(graph.locate(focus)).instance();
                    Diagnostic plain = proposition.at(instance, "it does not follow " + proposition.rule());
                    found.addAll(words.getOrDefault(instance.id(), List.of(plain)));
                }
            }
        }
        return found;
    }
}
