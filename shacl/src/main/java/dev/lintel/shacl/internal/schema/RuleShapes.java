package dev.lintel.shacl.internal.schema;

import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.Type;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.rules.internal.interpreter.Rule;
import dev.lintel.rules.internal.interpreter.Rulebook;
import dev.lintel.shacl.internal.shapes.ShapeGraph;
import dev.lintel.shacl.internal.shapes.ShapeGraph.Shape;
import dev.lintel.shacl.internal.sparql.Condition;
import dev.lintel.shacl.internal.sparql.Paths;
import dev.lintel.shacl.internal.sparql.RuleQueries;
import dev.lintel.shacl.internal.sparql.Unsupported;
import dev.lintel.shacl.internal.sparql.Variables;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.TriplePath;
import org.apache.jena.sparql.path.Path;
import org.apache.jena.sparql.path.PathFactory;
import org.jspecify.annotations.Nullable;

/** Expresses one WHERE, UNIQUE or global rule in SHACL Core if possible, and otherwise as a query. */
final class RuleShapes {
    private static final int MANY_CASES = 10;

    private final Rulebook rules;
    private final ShapeGraph shapes;
    private final IfcOwl names;
    private final RuleQueries queries;
    private final boolean exact;
    private @Nullable Node needed;

    /** If {@code exact}, a rule that needs a restatement is unsupported. */
    RuleShapes(Rulebook rules, ShapeGraph shapes, boolean exact) {
        this.exact = exact;
        this.rules = rules;
        this.shapes = shapes;
        this.names = shapes.names();
        this.queries = new RuleQueries(rules, names);
    }

    boolean isRestated() {
        return queries.isRestated();
    }

    /** An optional property that an instance must have to violate the rule. Only its subjects need the query. */
    Optional<Node> neededProperty() {
        return Optional.ofNullable(needed);
    }

    Tier say(Rule rule, Shape shape) {
        if (rule instanceof Rule.Unique unique && uniqueText(unique, shape)) {
            return Tier.CORE;
        }
        if (rule instanceof Rule.Where where && CoreRules.say(rules, shapes, where, shape)) {
            return Tier.CORE;
        }
        Condition violated = queries.violated(rule);
        if (exact && isRestated()) {
            throw new Unsupported("a restated function");
        }
        Optional<Condition> nested = queries.nested(violated);
        if (rule instanceof Rule.Where && nested.filter(CoreConditions::canSay).isPresent()) {
            new CoreConditions(shapes, queries.variables())
                    .say(shape, nested.orElseThrow().not(), Variables.THIS);
            return Tier.CORE;
        }
        if (!(rule instanceof Rule.Where where && where.owner() instanceof Entity owner)) {
            shape.sparql(queries.query(violated));
            return Tier.SPARQL;
        }
        UsualCases usual = new UsualCases(rules, shapes, where, owner);
        if (nested.isPresent() && byCases(nested.orElseThrow(), usual, shape)) {
            return Tier.SPARQL;
        }
        Attribute only = nested.flatMap(queries::onlyAttribute).orElse(null);
        if (!usual.guard(shape, only)) {
            shape.sparql(queries.query(violated));
        }
        if (!shape.isPropertyShape()) {
            needed = nested.orElse(violated).conjuncts().stream()
                    .flatMap(part -> part instanceof Condition.Exists exists
                            ? exists.pattern().triples().stream()
                            : Stream.empty())
                    .filter(step -> step.isTriple() && step.getSubject().equals(Variables.THIS))
                    .map(TriplePath::getPredicate)
                    .filter(property -> names.attribute(property.getURI())
                            .filter(attribute -> attribute.optional() && attribute.owner() == owner)
                            .isPresent())
                    .findFirst()
                    .orElse(null);
        }
        return Tier.SPARQL;
    }

    /**
     * Handles a rule with many cases, most of which SHACL Core can express, such as the rule on each
     * RepresentationType. Each other case gets its own query, which runs only if the Core part of that case holds.
     */
    private boolean byCases(Condition violated, UsualCases usual, Shape shape) {
        List<Condition> hard = violated.conjuncts().stream()
                .filter(part -> !CoreConditions.canSay(part))
                .toList();
        List<Condition> cases = hard.size() == 1 ? hard.get(0).disjuncts() : List.of();
        if (cases.size() < MANY_CASES
                || cases.stream().filter(CoreConditions::canSay).count() * 3 < cases.size() * 2L) {
            return false;
        }
        Shape noCase = shapes.blank();
        for (Condition each : cases) {
            Optional<Shape> query = CoreConditions.canSay(each)
                    ? Optional.empty()
                    : Optional.of(shapes.blank().innerSparql(queries.query(each)));
            noCase.anyOf(Stream.concat(waysOut(each), query.stream()).toList());
        }
        shape.anyOf(Stream.of(usual.written(null), waysOut(violated), Stream.of(noCase))
                .flatMap(ways -> ways)
                .toList());
        return true;
    }

    /** For each part of a violation that Core can express, the shape of its opposite. */
    private Stream<Shape> waysOut(Condition violated) {
        CoreConditions core = new CoreConditions(shapes, queries.variables());
        return violated.conjuncts().stream()
                .filter(CoreConditions::canSay)
                .map(part -> core.say(shapes.blank(), part.not(), Variables.THIS));
    }

    /** The way from an instance to its text and back must lead to that instance alone. */
    private boolean uniqueText(Rule.Unique rule, Shape shape) {
        Attribute attribute = rule.owner().attribute(rule.attributes().get(0)).orElse(null);
        if (rule.attributes().size() > 1
                || attribute == null
                || attribute.owner() != rule.owner()
                || !(attribute.type().base() instanceof Type.Simple simple
                        && simple.primitive() == Type.Primitive.STRING)) {
            return false;
        }
        Path link = Paths.of(names.property(attribute));
        Path text = Paths.of(Terms.HAS_STRING);
        shape.path(Paths.sequence(link, text, PathFactory.pathInverse(text), PathFactory.pathInverse(link)))
                .count(0, 1);
        return true;
    }
}
