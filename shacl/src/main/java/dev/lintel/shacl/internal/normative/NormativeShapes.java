package dev.lintel.shacl.internal.normative;

import dev.lintel.model.FindingKind;
import dev.lintel.model.Model;
import dev.lintel.model.Severity;
import dev.lintel.model.schema.Schema;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.rules.internal.interpreter.Rulebook;
import dev.lintel.rules.internal.normative.Clause;
import dev.lintel.rules.internal.normative.NormativeCheck;
import dev.lintel.rules.internal.normative.NormativeRule;
import dev.lintel.rules.internal.normative.Supplement;
import dev.lintel.rules.internal.schema.Constraint;
import dev.lintel.shacl.internal.shapes.ApplicableShapes;
import dev.lintel.shacl.internal.shapes.ShapeGraph;
import dev.lintel.shacl.internal.sparql.RuleQueries;
import dev.lintel.shacl.internal.sparql.Unsupported;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.jspecify.annotations.Nullable;

/** Expresses each clause of the normative rules as a portable shape, where SPARQL can. */
public final class NormativeShapes {
    private final ShapeGraph shapes;
    private final Map<Node, Clause> said = new HashMap<>();
    private final Set<String> leftOut = new TreeSet<>();

    public NormativeShapes(IfcOwl names, List<Clause> clauses) {
        Schema schema = names.schema();
        this.shapes = new ShapeGraph(names, Constraint.namespace(schema));
        NormativeCheck.codedRules().stream()
                .filter(code -> NormativeRule.of(code).appliesTo(schema))
                .forEach(leftOut::add);
        Rulebook rules = Supplement.of(schema).rules();
        for (Clause clause : clauses) {
            try {
                if (clause.rule().modelView().isPresent()) {
                    leftOut.add(clause.rule().code());
                } else {
                    add(clause, new RuleQueries(rules, names).of(clause.asRule()));
                }
            } catch (Unsupported construct) {
                leftOut.add(clause.rule().code());
            }
        }
        leftOut.forEach(shapes::leaveOut);
    }

    /** The shapes of all clauses for a schema, or of those that can apply to a model. */
    public static NormativeShapes of(IfcOwl names, @Nullable Model model) {
        return new NormativeShapes(
                names,
                Supplement.of(names.schema()).clauses().stream()
                        .filter(clause -> clause.isGlobal() || ApplicableShapes.mayHave(model, clause.targets()))
                        .toList());
    }

    private void add(Clause clause, Query query) {
        NormativeRule rule = clause.rule();
        ShapeGraph.Shape shape = shapes.named(clause.label()).sparql(query).targets(clause.targets());
        if (clause.isGlobal()) {
            shape.targetsModel(clause.owner());
        }
        shape.rule(rule.code(), FindingKind.NORMATIVE)
                .add(SHACL.severity, rule.severity() == Severity.WARNING ? SHACL.Warning : SHACL.Violation)
                .add(SHACL.message, ShapeGraph.text(rule.summary() + "."));
        said.put(shape.node(), clause);
    }

    public Graph graph() {
        return shapes.graph();
    }

    /** The clause that each shape checks. */
    Map<Node, Clause> clauses() {
        return said;
    }

    /** The codes of the rules that the shapes do not check, or not in full. */
    public List<String> leftOut() {
        return List.copyOf(leftOut);
    }
}
