package dev.lintel.shacl.internal.schema;

import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.DefinedType;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.InverseAttribute;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.Type;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.rules.internal.interpreter.Rule;
import dev.lintel.rules.internal.interpreter.Rulebook;
import dev.lintel.rules.internal.schema.Admitted;
import dev.lintel.rules.internal.schema.Constraint;
import dev.lintel.shacl.internal.shapes.ShapeGraph;
import dev.lintel.shacl.internal.shapes.ShapeGraph.Shape;
import dev.lintel.shacl.internal.sparql.Condition;
import dev.lintel.shacl.internal.sparql.Paths;
import dev.lintel.shacl.internal.sparql.RuleQueries;
import dev.lintel.shacl.internal.sparql.Unsupported;
import dev.lintel.shacl.internal.sparql.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.jena.query.Query;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.sparql.path.Path;
import org.apache.jena.sparql.path.PathFactory;
import org.apache.jena.vocabulary.RDF;
import org.jspecify.annotations.Nullable;

/** Expresses each constraint of a schema as one named shape, in the best tier that can express it. */
public final class SchemaShapes {
    /**
     * The tier of a constraint and, for the last one, the construct that put it there.
     *
     * @param restated whether the shape rests on a hand-written form of a function, and so can differ from the
     *     interpreter in the rare cases that docs/engines.md lists
     */
    public record Placement(Constraint constraint, Tier tier, String reason, boolean restated) {}

    private final Rulebook rules;
    private final IfcOwl names;
    private final ShapeGraph shapes;
    private final TypeShapes types;

    /** For the constraints that need a node shape, whose parts RDF4J must not find in another shape too. */
    private final TypeShapes unshared;

    private final boolean portable;

    /** If {@code portable}, constraints that need the interpreter get no shape. */
    public SchemaShapes(Rulebook rules, IfcOwl names, boolean portable) {
        this.rules = rules;
        this.names = names;
        this.shapes = new ShapeGraph(names, Constraint.namespace(rules.schema()));
        this.types = new TypeShapes(rules, shapes, true);
        this.unshared = new TypeShapes(rules, shapes, false);
        this.portable = portable;
    }

    Rulebook rules() {
        return rules;
    }

    public ShapeGraph shapes() {
        return shapes;
    }

    public Placement add(Constraint constraint) {
        return add(constraint, false);
    }

    /** Adds the shape that gives the interpreter's result on any data: a restated rule calls the interpreter too. */
    Placement addExact(Constraint constraint) {
        return add(constraint, true);
    }

    private Placement add(Constraint constraint, boolean exact) {
        Shape shape = shapes.named(constraint.id());
        RuleShapes ofRule = new RuleShapes(rules, shapes, exact);
        Placement placement;
        try {
            Tier tier =
                    constraint instanceof Constraint.OfRule of ? ofRule.say(of.rule(), shape) : say(constraint, shape);
            placement = new Placement(constraint, tier, "", ofRule.isRestated());
        } catch (Unsupported construct) {
            placement = new Placement(constraint, Tier.INTERPRETER, String.valueOf(construct.getMessage()), false);
            if (portable) {
                return placement;
            }
            shape.sparql(RuleQueries.interpreted(constraint.id()));
        }
        if (ofRule.neededProperty().isPresent()) {
            shape.add(SHACL.targetSubjectsOf, ofRule.neededProperty().orElseThrow());
        } else {
            target(placement, shape);
        }
        describe(constraint, shape, ShapeTexts.of(constraint, rules));
        return placement;
    }

    private static void describe(Constraint constraint, Shape shape, String message) {
        shape.rule(constraint.id(), constraint.kind())
                .describe(ShapeTexts.name(constraint), ShapeTexts.source(constraint), message)
                .add(ShapeGraph.EXPRESS, ShapeGraph.text(constraint.text()));
    }

    private void target(Placement placement, Shape shape) {
        Rule rule = placement.constraint instanceof Constraint.OfRule of ? of.rule() : null;
        if (rule instanceof Rule.Global global) {
            shape.targetsModel(
                    rules.schema().entity(global.syntax().entities().get(0)).orElseThrow());
        } else if (rule instanceof Rule.Where where
                && where.owner() instanceof DefinedType owner
                && placement.tier != Tier.INTERPRETER) {
            target(
                    shape,
                    owner,
                    rules.schema().types().stream()
                            .filter(type -> type instanceof DefinedType defined && defined.isA(owner))
                            .toList());
        } else {
            List<Entity> entities = placement.constraint.entities(rules.schema());
            Entity first = entities.isEmpty() ? null : entities.get(0);
            target(shape, first != null && first.withSubtypes().equals(entities) ? first : null, entities);
        }
    }

    /**
     * A property shape gets its targets from a node shape, which all property shapes of a type share. RDF4J needs that:
     * where a shape has targets of its own, it mixes up the shapes that this one shares with others.
     *
     * @param root the type of which the targets are all the specializations, if there is one
     */
    private void target(Shape shape, @Nullable NamedType root, List<? extends NamedType> targets) {
        if (!shape.isPropertyShape()) {
            shape.targets(targets);
            return;
        }
        String name = root == null
                ? shape.node()
                        .getURI()
                        .substring(Constraint.namespace(rules.schema()).length())
                : root.name();
        shapes.named(name + "-instances")
                .add(RDF.Nodes.type, SHACL.NodeShape)
                .targets(targets)
                .property(shape);
    }

    private Tier say(Constraint constraint, Shape shape) {
        if (constraint instanceof Constraint.OfAttribute of) {
            return attribute(of.attribute(), shape);
        }
        if (constraint instanceof Constraint.OfInverse of) {
            return inverse(of.inverse(), shape);
        }
        shape.not(shapes.blank().add(RDF.Nodes.type, SHACL.NodeShape));
        return Tier.CORE;
    }

    private Tier attribute(Attribute attribute, Shape shape) {
        Tier tier = types.tier(attribute.type());
        types.keep(attribute.type());
        Optional<Query> repeats = new RuleQueries(rules, names).repeats(attribute);
        Path link = Paths.of(names.property(attribute));
        Type.Aggregate set = attribute.type() instanceof Type.Aggregate of && of.isSet() ? of : null;
        if (attribute.type().base() instanceof Type.Aggregate all
                && all.isSet()
                && Admitted.by(all.member(), rules.schema()).stream().anyMatch(Entity.class::isInstance)) {
            repeatedInstance(attribute);
        }
        if (set == null && repeats.isEmpty()) {
            single(attribute, shape.path(link), types);
            return tier;
        }
        if (set == null) {
            shape.conformsTo(single(attribute, shapes.along(link), unshared));
        } else if (attribute.optional() || set.minSize() == 0) {
            set(attribute, set, link, shape);
        } else if (repeats.isEmpty()) {
            types.members(shape.path(link), set, set.minSize());
        } else {
            shape.conformsTo(unshared.members(shapes.along(link), set, set.minSize()));
        }
        // On a node shape: on a property shape, Jena would run the query once for each value.
        repeats.ifPresent(query -> shape.unless(
                set == null ? List.of() : List.of(shapes.along(link).count(0, 1)), query));
        return repeats.isPresent() ? Tier.SPARQL : tier;
    }

    /** One triple cannot show that a SET holds an instance twice, so a second shape of the rule looks for the marker. */
    private void repeatedInstance(Attribute attribute) {
        Shape shape = shapes.named(attribute + "-repeat")
                .add(SHACL.targetSubjectsOf, Terms.REPEAT.node())
                .path(Paths.REPEATING_SET)
                .not(shapes.blank().in(List.of(names.property(attribute).node())));
        describe(new Constraint.OfAttribute(attribute), shape, attribute.name() + " must not hold an instance twice.");
    }

    private static Shape single(Attribute attribute, Shape shape, TypeShapes types) {
        return Admitted.isStripped(attribute.type()) && attribute.optional()
                ? shape.count(0, 0)
                : types.value(shape.count(attribute.optional() ? 0 : 1, 1), attribute.type());
    }

    /** A SET that may have no triples. Whether it is then unset or empty, only a marker can tell. */
    private void set(Attribute attribute, Type.Aggregate set, Path link, Shape shape) {
        Shape members = unshared.members(shapes.along(link), set, set.minSize() > 1 ? set.minSize() : 0);
        shape.anyOf(set.minSize() > 1 ? List.of(shapes.along(link).count(0, 0), members) : List.of(members));
        if (set.minSize() > 0 || !attribute.optional()) {
            Path marker = Paths.of(attribute.optional() ? Terms.EMPTY_SET : Terms.UNSET_SET);
            shape.conformsTo(shapes.along(marker)
                    .not(shapes.blank().in(List.of(names.property(attribute).node()))));
        }
    }

    private Tier inverse(InverseAttribute inverse, Shape shape) {
        Attribute attribute = inverse.attribute();
        Path back = Paths.backAlong(names, attribute);
        if (Paths.isFixed(back)) {
            count(inverse, shape.path(back));
            return Tier.CORE;
        }
        RuleQueries queries = new RuleQueries(rules, names);
        CoreConditions core = new CoreConditions(shapes, queries.variables());
        Condition tooFew = queries.nested(queries.tooFew(inverse)).orElseThrow();
        boolean byCells = Paths.isFlatList(attribute.type()) && CoreConditions.canSay(tooFew);
        if (byCells && inverse.maxSize() == Type.UNBOUNDED) {
            core.say(shape, tooFew.not(), Variables.THIS);
            return Tier.CORE;
        }
        // Walking from each member of a list back to its head takes quadratic time, so first see if the cells settle
        // it.
        List<Shape> usual = new ArrayList<>();
        if (byCells) {
            Shape few = shapes.along(PathFactory.pathInverse(Paths.CONTENTS)).count(0, inverse.maxSize());
            usual.add(
                    inverse.minSize() == 0
                            ? few
                            : shapes.blank()
                                    .property(few)
                                    .conformsTo(core.say(shapes.blank(), tooFew.not(), Variables.THIS)));
        }
        shape.unless(usual, queries.query(queries.violated(inverse)));
        return Tier.SPARQL;
    }

    private Shape count(InverseAttribute inverse, Shape shape) {
        return inverse.source() == inverse.attribute().owner()
                ? shape.count(inverse.minSize(), inverse.maxSize())
                : shape.qualifiedCount(types.of(inverse.source()), inverse.minSize(), inverse.maxSize());
    }
}
