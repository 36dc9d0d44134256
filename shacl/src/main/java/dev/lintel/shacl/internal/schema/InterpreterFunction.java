package dev.lintel.shacl.internal.schema;

import static java.util.Objects.requireNonNull;

import dev.lintel.model.Instance;
import dev.lintel.model.LintelException;
import dev.lintel.model.internal.work.JobLocal;
import dev.lintel.rdf.internal.graph.ModelGraph;
import dev.lintel.rules.internal.interpreter.Rule;
import dev.lintel.rules.internal.interpreter.Rulebook;
import dev.lintel.rules.internal.schema.AttributeCheck;
import dev.lintel.rules.internal.schema.Constraint;
import dev.lintel.rules.internal.schema.DirectEngine;
import dev.lintel.rules.internal.schema.Failure;
import dev.lintel.shacl.internal.sparql.RuleQueries;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.function.FunctionBase2;
import org.apache.jena.sparql.function.FunctionRegistry;

/**
 * {@code lintel:violates(focus, "Rule.Id")}, which asks the interpreter about the rules that no shape can express.
 * Queries run in the global context, so the function is registered there and finds its model through the thread.
 */
final class InterpreterFunction extends FunctionBase2 {
    private static final JobLocal<Session> SESSION = JobLocal.create();

    static {
        FunctionRegistry.get().put(RuleQueries.VIOLATES, iri -> new InterpreterFunction());
    }

    /** What one thread validates. */
    static final class Session {
        private final ModelGraph graph;
        private final Map<String, Constraint> constraints;
        private final Consumer<Failure> obstacles;
        private final Set<Failure> failures = new HashSet<>();
        private final Map<String, Set<Failure>> ofModel = new HashMap<>();
        private final DirectEngine engine;

        /** A rule that cannot be evaluated is neither true nor false, and goes to {@code obstacles}. */
        Session(Rulebook rules, ModelGraph graph, Map<String, Constraint> constraints, Consumer<Failure> obstacles) {
            this.graph = graph;
            this.constraints = constraints;
            this.obstacles = obstacles;
            this.engine = new DirectEngine(
                    rules,
                    graph.view().model(),
                    failure -> (failure.obstacle() == null ? (Consumer<Failure>) failures::add : obstacles)
                            .accept(failure));
        }

        private boolean violates(Node focus, String id) {
            ModelGraph.Place place = graph.locate(focus);
            Instance instance = place == null ? null : place.instance();
            Constraint constraint = constraints.get(id);
            if (constraint instanceof Constraint.OfAttribute of && instance != null) {
                return AttributeCheck.check(of.attribute(), instance.get(of.attribute())) != null;
            }
            if (!(constraint instanceof Constraint.OfRule of)) {
                throw new LintelException(
                        "a shape calls lintel:violates for " + id + ", which is not a rule of the schema");
            }
            failures.clear();
            if (of.rule() instanceof Rule.Where where) {
                engine.check(where, requireNonNull(instance));
                return !failures.isEmpty();
            }
            return ofModel.computeIfAbsent(id, key -> {
                        engine.checkModel(of.rule());
                        return Set.copyOf(failures);
                    })
                    .contains(new Failure(constraint, instance));
        }
    }

    /** Serves the calls on this worker until its work ends. */
    static void serve(Session session) {
        SESSION.set(session);
    }

    @Override
    public NodeValue exec(NodeValue focus, NodeValue id) {
        Session session = SESSION.get();
        if (session == null) {
            throw new LintelException(
                    "lintel:violates is only for the schema's own shapes, which validate applies by itself");
        }
        return NodeValue.booleanReturn(session.violates(focus.asNode(), id.asString()));
    }
}
