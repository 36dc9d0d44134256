package dev.lintel.shacl.internal.schema;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.schema.Attribute;
import dev.lintel.rdf.internal.graph.ModelGraph;
import dev.lintel.rdf.internal.mapping.View;
import dev.lintel.rules.internal.check.Batches;
import dev.lintel.rules.internal.interpreter.Rulebook;
import dev.lintel.rules.internal.schema.Constraint;
import dev.lintel.rules.internal.schema.Failure;
import dev.lintel.shacl.internal.jena.Verdicts;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.shacl.Shapes;
import org.apache.jena.shacl.engine.Target;
import org.apache.jena.shacl.engine.TargetType;
import org.apache.jena.shacl.parser.Shape;
import org.apache.jena.vocabulary.RDF;

/**
 * Runs a schema's shapes with jena-shacl, over the graph view of a model. It goes instance by instance and not shape
 * by shape, so that an instance's triples are made once and all cores can work.
 */
public final class JenaEngine {
    private record Check(Shape shape, Constraint constraint) {}

    private final Rulebook rules;
    private final ModelGraph graph;
    private final Shapes shapes;
    private final Map<String, Constraint> constraints = new HashMap<>();
    private final Map<Node, List<Check>> byClass = new HashMap<>();
    private final Map<Check, Node> ofModel = new HashMap<>();

    private JenaEngine(Rulebook rules, Model model) {
        this.rules = rules;
        this.graph = new ModelGraph(View.of(model));
        SchemaShapes made = new SchemaShapes(rules, graph.view().names(), false);
        for (Constraint constraint : Constraint.all(rules)) {
            if (Coverage.canApply(constraint, rules.schema(), model)) {
                made.addExact(constraint);
                constraints.put(constraint.id(), constraint);
            }
        }

        shapes = Shapes.parse(made.shapes().graph());
        for (Shape holder : shapes.getTargetShapes()) {
            for (Shape shape : holder.getPropertyShapes().isEmpty() ? List.of(holder) : holder.getPropertyShapes()) {
                String id = shape.getShapeNode()
                        .getURI()
                        .substring(Constraint.namespace(rules.schema()).length());
                // The others look for an instance that is twice in a SET, which the reader has reported.
                if (constraints.containsKey(id)) {
                    add(holder.getTargets(), new Check(shape, constraints.get(id)));
                }
            }
        }
    }

    private void add(Collection<Target> targets, Check check) {
        for (Target target : targets) {
            if (target.getTargetType() == TargetType.targetNode) {
                ofModel.put(check, target.getObject());
            } else if (target.getTargetType() == TargetType.targetClass) {
                add(target.getObject(), check);
            } else {
                check.constraint
                        .entities(rules.schema())
                        .forEach(entity ->
                                add(graph.view().names().classOf(entity).node(), check));
            }
        }
    }

    private void add(Node type, Check check) {
        byClass.computeIfAbsent(type, key -> new ArrayList<>()).add(check);
    }

    public static List<Failure> check(Rulebook rules, Model model) {
        JenaEngine engine = new JenaEngine(rules, model);
        List<Failure> found = Batches.check("Validating", model.instances(), sink -> engine.new Checker(sink)::check);
        engine.new Checker(found::add).checkModel();
        return found;
    }

    /** The work of one thread. */
    private final class Checker {
        private final Consumer<Failure> failures;
        private final Verdicts verdicts = new Verdicts(shapes, graph);

        Checker(Consumer<Failure> failures) {
            this.failures = failures;
            InterpreterFunction.serve(new InterpreterFunction.Session(rules, graph, constraints, failures));
        }

        void check(Instance instance) {
            check(
                    instance,
                    graph.node(instance),
                    graph.view().names().classOf(instance.entity()).node());
            for (Attribute attribute : instance.entity().attributes()) {
                for (Triple triple : graph.triples(instance, attribute)) {
                    if (triple.getPredicate().equals(RDF.Nodes.type)) {
                        check(instance, triple.getSubject(), triple.getObject());
                    }
                }
            }
        }

        private void check(Instance instance, Node focus, Node type) {
            for (Check check : byClass.getOrDefault(type, List.of())) {
                if (!verdicts.conforms(focus, check.shape)) {
                    failures.accept(new Failure(check.constraint, instance));
                }
            }
        }

        void checkModel() {
            ofModel.forEach((check, focus) -> {
                if (!verdicts.conforms(focus, check.shape)) {
                    failures.accept(new Failure(check.constraint, null));
                }
            });
        }
    }
}
