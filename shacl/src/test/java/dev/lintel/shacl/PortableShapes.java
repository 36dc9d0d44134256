package dev.lintel.shacl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.internal.work.Workers;
import dev.lintel.model.schema.Schema;
import dev.lintel.rdf.RdfExport;
import dev.lintel.rdf.internal.graph.ModelGraph;
import dev.lintel.rdf.internal.mapping.View;
import dev.lintel.rules.internal.interpreter.Rulebook;
import dev.lintel.rules.internal.schema.Constraint;
import dev.lintel.rules.internal.schema.Failure;
import dev.lintel.shacl.engines.StockEngine;
import dev.lintel.shacl.internal.check.CheckedModel;
import dev.lintel.shacl.internal.schema.explain.Explainer;
import dev.lintel.shacl.internal.shapes.ApplicableShapes;
import dev.lintel.shacl.internal.shapes.ShapeGraph;
import dev.lintel.testing.Fixtures;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.system.G;
import org.jspecify.annotations.Nullable;

/** Compares what a stock engine finds with the portable shapes to what {@code validate} finds, instance by instance. */
final class PortableShapes {
    static final int SEED = Integer.getInteger("lintel.seed", 0);

    private static final Map<Schema, Graph> SHAPES = new ConcurrentHashMap<>();

    private PortableShapes() {}

    /** A model that was written to try the engines. */
    static Model sample(String name) {
        return Model.read(
                Fixtures.ROOT.resolve("shacl/src/test/resources/engines").resolve(name));
    }

    static Graph of(Schema schema) {
        return SHAPES.computeIfAbsent(
                schema, key -> ShapesExport.of(schema).portable().graph());
    }

    /** Returns the findings, each as the rule and the instance. */
    static Set<String> assertAgree(StockEngine engine, Model model) {
        Graph data = GraphMemFactory.createDefaultGraph();
        RdfExport.of(model).graph().find().forEach(data::add);
        Graph shapes = ApplicableShapes.of(of(model.schema()), model);
        Set<String> expected = new TreeSet<>();
        Set<String> undecided = new HashSet<>();
        for (Finding finding : Validator.create().validate(model).findings()) {
            Instance instance = finding.instance().isEmpty()
                    ? null
                    : model.instance(finding.instance().getAsLong()).orElse(null);
            if (of(model.schema()).contains(Node.ANY, ShapeGraph.RULE, ShapeGraph.text(finding.rule()))) {
                expected.add(key(finding.rule(), instance));
            } else if (finding.rule().equals("Lintel.RuleNotEvaluated")) {
                undecided.add(
                        key(finding.message().replaceFirst("(?s).*?(\\S+) could not be evaluated.*", "$1"), instance));
            }
        }
        Set<String> found = findings(engine.validate(shapes, data), shapes, model);
        found.removeAll(undecided);
        if (hasOrientedEdgeOfOrientedEdge(expected)) {
            expected.removeIf(each -> each.matches("Ifc(EdgeLoop|Path)\\.(WR|Is).*") && !found.contains(each));
        }
        assertThat(Stream.concat(
                        found.stream().filter(each -> !expected.contains(each)).map(each -> "false " + each),
                        expected.stream().filter(each -> !found.contains(each)).map(each -> "missed " + each)))
                .as("%s on %s", engine, model.source())
                .isEmpty();
        return found;
    }

    /** An engine also reports what follows from another fault, so its results go through the explainer, as Lintel's do. */
    private static Set<String> findings(List<StockEngine.Hit> hits, Graph shapes, Model model) {
        Rulebook rules = Rulebook.of(model.schema(), false);
        Map<String, Constraint> constraints =
                Constraint.all(rules).stream().collect(Collectors.toMap(Constraint::id, each -> each));
        ModelGraph places = new ModelGraph(View.of(model));
        Set<String> reported = model.diagnostics().stream()
                .map(each -> key(
                        each.rule(), model.instance(each.instance().orElse(-1)).orElse(null)))
                .collect(Collectors.toSet());
        Set<String> found = new TreeSet<>();
        List<Failure> failures = new ArrayList<>();
        for (StockEngine.Hit hit : hits) {
            assertThat(shapes.contains(hit.shape(), ShapeGraph.RULE, Node.ANY))
                    .as(
                            "the shape of %s has a rule: %s",
                            hit, shapes.find(hit.shape(), Node.ANY, Node.ANY).toList())
                    .isTrue();
            String rule = G.getOneSP(shapes, hit.shape(), ShapeGraph.RULE).getLiteralLexicalForm();
            ModelGraph.Place place = places.locate(hit.focus());
            Instance instance = place == null ? null : place.instance();
            if (constraints.containsKey(rule) && !reported.contains(key(rule, instance))) {
                failures.add(new Failure(constraints.get(rule), instance));
            } else {
                found.add(key(rule, instance));
            }
        }
        Workers.call(() -> Explainer.explain(rules, CheckedModel.of(model), failures))
                .forEach(result -> found.add(key(
                        result.rule(),
                        model.instance(result.instance().orElse(-1)).orElse(null))));
        return found;
    }

    /** The shapes do not follow such an edge, which violates a rule of its own. */
    private static boolean hasOrientedEdgeOfOrientedEdge(Set<String> findings) {
        return findings.stream().anyMatch(each -> each.matches("IfcOrientedEdge\\.(WR1|EdgeElementNotOriented) .*"));
    }

    private static String key(String rule, @Nullable Instance instance) {
        return rule + (instance == null ? "" : " " + instance);
    }
}
