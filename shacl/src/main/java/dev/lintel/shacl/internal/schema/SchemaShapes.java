package dev.lintel.shacl.internal.schema;

import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.DefinedType;
import dev.lintel.model.schema.InverseAttribute;
import dev.lintel.model.schema.Type;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.ontology.internal.Term;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.rules.internal.interpreter.Rule;
import dev.lintel.rules.internal.interpreter.Rulebook;
import dev.lintel.rules.internal.schema.Admitted;
import dev.lintel.rules.internal.schema.Constraint;
import dev.lintel.shacl.internal.shapes.ShapeGraph;
import dev.lintel.shacl.internal.shapes.ShapeGraph.Shape;
import dev.lintel.shacl.internal.sparql.Paths;
import dev.lintel.shacl.internal.sparql.RuleQueries;
import dev.lintel.shacl.internal.sparql.Unsupported;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.query.Query;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.sparql.path.Path;
import org.apache.jena.sparql.path.PathFactory;
import org.apache.jena.vocabulary.RDF;

/** Says each constraint of a schema as one named shape, in the best tier that can. */
public final class SchemaShapes {
    /** The tier of a constraint and, for the last one, the construct that put it there. */
    public record Placement(Constraint constraint, Tier tier, String reason) {}

    private final Rulebook rules;
    private final IfcOwl names;
    private final ShapeGraph shapes;
    private final TypeShapes types;
    private final boolean portable;

    /** If {@code portable}, constraints that need the interpreter get no shape. */
    public SchemaShapes(Rulebook rules, IfcOwl names, boolean portable) {
        this.rules = rules;
        this.names = names;
        this.shapes = new ShapeGraph(names, Constraint.namespace(rules.schema()));
        this.types = new TypeShapes(shapes);
        this.portable = portable;
    }

    Rulebook rules() {
        return rules;
    }

    public ShapeGraph shapes() {
        return shapes;
    }

    public Placement add(Constraint constraint) {
        Shape shape = shapes.named(constraint.id());
        Placement placement;
        try {
            placement = new Placement(constraint, say(constraint, shape), "");
        } catch (Unsupported construct) {
            placement = new Placement(constraint, Tier.INTERPRETER, String.valueOf(construct.getMessage()));
            if (portable) {
                return placement;
            }
            shape.sparql(RuleQueries.interpreted(constraint.id()));
        }
        target(placement, shape);
        shape.rule(constraint.id(), constraint.kind())
                .add(ShapeGraph.EXPRESS, ShapeGraph.text(constraint.text()))
                .add(SHACL.message, ShapeGraph.text(constraint.id() + " does not hold"));
        return placement;
    }

    private void target(Placement placement, Shape shape) {
        Rule rule = placement.constraint instanceof Constraint.OfRule of ? of.rule() : null;
        if (rule instanceof Rule.Global global) {
            // One focus node, whatever the model holds.
            shape.add(
                    SHACL.targetNode,
                    names.classOf(rules.schema()
                                    .entity(global.syntax().entities().get(0))
                                    .orElseThrow())
                            .node());
        } else if (rule instanceof Rule.Where where
                && where.owner() instanceof DefinedType owner
                && placement.tier != Tier.INTERPRETER) {
            shape.targets(rules.schema().types().stream()
                    .filter(type -> type instanceof DefinedType defined && defined.isA(owner))
                    .toList());
        } else {
            shape.targets(placement.constraint.entities(rules.schema()));
        }
    }

    private Tier say(Constraint constraint, Shape shape) {
        if (constraint instanceof Constraint.OfAttribute of) {
            return attribute(of.attribute(), shape);
        }
        if (constraint instanceof Constraint.OfInverse of) {
            inverse(of.inverse(), shape);
        } else if (constraint instanceof Constraint.OfRule of) {
            if (!(of.rule() instanceof Rule.Where where && CoreRules.say(rules, shapes, where, shape))) {
                shape.sparql(new RuleQueries(rules, names).of(of.rule()));
                return Tier.SPARQL;
            }
        } else {
            shape.not(shapes.blank().add(RDF.Nodes.type, SHACL.NodeShape));
        }
        return Tier.CORE;
    }

    private Tier attribute(Attribute attribute, Shape shape) {
        if (countsBits(attribute.type())) {
            throw new Unsupported("a width in bits");
        }
        Optional<Query> repeats = new RuleQueries(rules, names).repeats(attribute);
        Path link = Paths.of(names.property(attribute));
        Type.Aggregate set = attribute.type() instanceof Type.Aggregate of && of.isSet() ? of : null;
        if (set == null && repeats.isEmpty()) {
            single(attribute, shape.path(link));
            return Tier.CORE;
        }
        if (set == null) {
            shape.conformsTo(single(attribute, shapes.along(link)));
        } else if (attribute.optional() || set.minSize() == 0) {
            set(attribute, set, link, shape);
        } else if (repeats.isEmpty()) {
            types.members(shape.path(link), set, set.minSize());
        } else {
            shape.conformsTo(types.members(shapes.along(link), set, set.minSize()));
        }
        // On a node shape: on a property shape, Jena would run the query once for each value.
        repeats.ifPresent(shape::sparql);
        return repeats.isPresent() ? Tier.SPARQL : Tier.CORE;
    }

    /** Whether a binary within the type has a width that the length of whole bytes cannot settle. */
    private boolean countsBits(Type declared) {
        return Stream.concat(Stream.of(declared), Admitted.within(declared, rules.schema()).stream())
                .anyMatch(SchemaShapes::hasOddWidth);
    }

    private static boolean hasOddWidth(Type type) {
        return type instanceof Type.Aggregate list
                ? hasOddWidth(list.member())
                : type instanceof DefinedType defined
                        ? hasOddWidth(defined.underlying())
                        : type instanceof Type.Simple simple
                                && simple.primitive() == Type.Primitive.BINARY
                                && simple.width() != Type.UNBOUNDED
                                && (simple.fixed() || simple.width() % Byte.SIZE != 0);
    }

    private Shape single(Attribute attribute, Shape shape) {
        return Admitted.isStripped(attribute.type()) && attribute.optional()
                ? shape.count(0, 0)
                : shape.count(attribute.optional() ? 0 : 1, 1).conformsTo(types.of(attribute.type()));
    }

    /** A SET that may have no triples. Whether it is then unset or empty, only a marker can tell. */
    private void set(Attribute attribute, Type.Aggregate set, Path link, Shape shape) {
        Shape members = types.members(shapes.along(link), set, set.minSize() > 1 ? set.minSize() : 0);
        shape.anyOf(set.minSize() > 1 ? List.of(shapes.along(link).count(0, 0), members) : List.of(members));
        if (set.minSize() > 0 || !attribute.optional()) {
            Path marker = Paths.of(attribute.optional() ? Terms.EMPTY_SET : Terms.UNSET_SET);
            shape.conformsTo(shapes.along(marker)
                    .not(shapes.blank().in(List.of(names.property(attribute).node()))));
        }
    }

    private void inverse(InverseAttribute inverse, Shape shape) {
        Attribute attribute = inverse.attribute();
        Path back = Paths.backAlong(names, attribute);
        if (!(attribute.type() instanceof Type.Aggregate list)
                || list.isSet()
                || list.member().base() instanceof Type.Aggregate) {
            count(inverse, shape.path(back));
            return;
        }
        // Walking from each member of a list back to its head takes quadratic time, so first see if the cells settle
        // it.
        Path cells = PathFactory.pathInverse(Paths.CONTENTS);
        List<Shape> ways = new ArrayList<>();
        if (inverse.minSize() == 0) {
            ways.add(shapes.along(cells).count(0, inverse.maxSize()));
        } else if (inverse.minSize() == 1 && inverse.maxSize() == Type.UNBOUNDED && hasItsOwnCells(inverse)) {
            shape.path(Paths.sequence(cells, Paths.TYPE))
                    .add(SHACL.hasValue, names.classOf(list).node());
            return;
        }
        ways.add(count(inverse, shapes.along(back)));
        shape.anyOf(ways);
    }

    /** Whether the class of a cell tells that it belongs to the inverse's attribute. */
    private boolean hasItsOwnCells(InverseAttribute inverse) {
        Term cell = names.classOf(inverse.attribute().type());
        return inverse.source() == inverse.attribute().owner()
                && rules.schema().entities().stream()
                        .flatMap(entity -> entity.attributes().stream())
                        .filter(other -> !other.equals(inverse.attribute()))
                        .noneMatch(other -> hasCells(other.type(), cell));
    }

    private boolean hasCells(Type type, Term cell) {
        return type instanceof Type.Aggregate list
                && ((!list.isSet() && names.classOf(list).equals(cell)) || hasCells(list.member(), cell));
    }

    private Shape count(InverseAttribute inverse, Shape shape) {
        if (inverse.source() == inverse.attribute().owner()) {
            return shape.count(inverse.minSize(), inverse.maxSize());
        }
        shape.add(SHACL.qualifiedValueShape, types.of(inverse.source()).node())
                .add(SHACL.qualifiedMinCount, inverse.minSize());
        return inverse.maxSize() == Type.UNBOUNDED ? shape : shape.add(SHACL.qualifiedMaxCount, inverse.maxSize());
    }
}
