package dev.lintel.shacl.internal.schema;

import static dev.lintel.shacl.internal.schema.ShortLists.SHORT;

import dev.lintel.model.schema.DefinedType;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.EnumerationType;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.SelectType;
import dev.lintel.model.schema.Type;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.rules.internal.interpreter.Rulebook;
import dev.lintel.rules.internal.schema.Admitted;
import dev.lintel.shacl.internal.shapes.ShapeGraph;
import dev.lintel.shacl.internal.shapes.ShapeGraph.Shape;
import dev.lintel.shacl.internal.sparql.Paths;
import dev.lintel.shacl.internal.sparql.RuleQueries;
import dev.lintel.shacl.internal.sparql.TypeConditions;
import dev.lintel.shacl.internal.sparql.Unsupported;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.jena.query.Query;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.vocabulary.RDF;

/**
 * For each type, the shape that its values conform to. Classes are listed with {@code sh:in}, because a bare export has
 * no class hierarchy for {@code sh:class} to follow.
 */
final class TypeShapes {
    private final Rulebook rules;
    private final ShapeGraph shapes;
    private final IfcOwl names;
    private final boolean shared;

    /** If {@code shared}, each type has one named shape; else each use gets a copy without a name. */
    TypeShapes(Rulebook rules, ShapeGraph shapes, boolean shared) {
        this.shared = shared;
        this.rules = rules;
        this.shapes = shapes;
        this.names = shapes.names();
    }

    /** The tier of a type's shape. Ask this first: it throws before any part of an impossible shape is in the graph. */
    Tier tier(Type declared) {
        Tier tier = Tier.CORE;
        for (Type type : Stream.concat(Stream.of(declared), Admitted.within(declared, names.schema()).stream())
                .toList()) {
            while (type instanceof Type.Aggregate || type instanceof DefinedType) {
                if (type instanceof Type.Aggregate list
                        && Admitted.within(list, names.schema()).stream().anyMatch(each -> each.base() == list)) {
                    throw new Unsupported("a type that holds itself");
                }
                if (type instanceof Type.Aggregate list && !list.isSet() && list.maxSize() > SHORT) {
                    new RuleQueries(rules, names).violated(List.of(list));
                    tier = Tier.SPARQL;
                }
                type = type instanceof Type.Aggregate list ? list.member() : ((DefinedType) type).underlying();
            }
            if (type instanceof Type.Simple simple && countsBits(simple)) {
                throw new Unsupported("a width in bits");
            }
        }
        return tier;
    }

    /** Whether it is a binary with a width that the length of whole bytes cannot settle. */
    private static boolean countsBits(Type.Simple type) {
        return type.primitive() == Type.Primitive.BINARY
                && type.width() != Type.UNBOUNDED
                && (type.fixed() || type.width() % Byte.SIZE != 0);
    }

    Shape of(Type type) {
        return named(name(type), shape -> constrain(shape, List.of(type)));
    }

    /** Writes the named shapes of a type and its members even if no other shape refers to them, because users' may. */
    void keep(Type type) {
        if (type.base() instanceof Type.Aggregate list) {
            keep(list.member());
        }
        if (type instanceof SelectType select) {
            select.alternatives().stream()
                    .filter(each -> each instanceof SelectType || each.base() instanceof Type.Aggregate)
                    .forEach(this::keep);
        }
        if (!(type instanceof Type.Aggregate set && set.isSet())) {
            of(type);
        }
    }

    private Shape named(String name, Consumer<Shape> definition) {
        Shape shape = shared ? shapes.named(name) : shapes.blank();
        if (shape.isNew()) {
            definition.accept(shape.add(RDF.Nodes.type, SHACL.NodeShape));
        }
        return shape;
    }

    /** {@code IfcLabel}, {@code LIST_1_3_IfcLengthMeasure}, {@code STRING_255}. */
    private static String name(Type type) {
        return type.toString()
                .replace("?", "n")
                .replace(" OF ", " ")
                .replaceAll("\\W+", "_")
                .replaceAll("_$", "");
    }

    /** Requires a value of one of these types, which are all entities or share their base. */
    private Shape constrain(Shape shape, List<Type> types) {
        Type base = types.get(0).base();
        if (base instanceof Entity entity && types.get(0) == entity) {
            return shape.property(hasClass(types.size() == 1 ? entity.withSubtypes() : types));
        }
        if (base instanceof NamedType && types.get(0) != base) {
            return shape.conformsTo(of(base));
        }
        if (base instanceof EnumerationType enumeration) {
            return shape.in(enumeration.items().stream()
                    .map(item -> names.item(item).node())
                    .toList());
        }
        if (base instanceof SelectType select) {
            return shape.anyOf(TypeConditions.alternatives(select, names.schema()).stream()
                    .map(group -> group.size() == 1 ? of(group.get(0)) : constrain(shapes.blank(), group))
                    .toList());
        }
        if (base instanceof Type.Simple simple) {
            return shape.property(hasClass(types)).property(literal(simple));
        }
        Type.Aggregate aggregate = (Type.Aggregate) base;
        return aggregate.isSet()
                ? shape.property(hasClass(types))
                        .property(members(shapes.along(Paths.of(Terms.HAS_SET)), aggregate, aggregate.minSize()))
                : list(shape, types, aggregate);
    }

    /** A query checks a list of any length. The Core shape in front of it spares most lists that query. */
    private Shape list(Shape shape, List<Type> types, Type.Aggregate list) {
        List<Shape> ways = new ArrayList<>();
        boolean isShort = list.maxSize() <= SHORT;
        if (list.minSize() == 0) {
            ways.add(shapes.along(Paths.TYPE)
                    .count(1, 1)
                    .in(types.stream()
                            .map(type -> names.emptyClassOf(type).node())
                            .toList()));
        }
        Type member = list.member().base();
        if (isShort || (list.minSize() <= SHORT && (member instanceof Entity || member instanceof Type.Simple))) {
            List<Consumer<Shape>> cell = List.of(each -> hasClass(each, types), each -> contents(each, list));
            Shape head = isShort && ways.isEmpty() ? shape : shapes.blank();
            ways.add(new ShortLists(shapes, shared).ofType(head, name(types.get(0)), list, cell));
        }
        if (isShort) {
            return ways.size() == 1 ? shape : shape.anyOf(ways);
        }
        RuleQueries queries = new RuleQueries(rules, names);
        Query query = queries.query(queries.violated(types));
        return ways.isEmpty() ? shape.innerSparql(query) : shape.unless(ways, query);
    }

    /** A simple member's constraints stand in the shape itself, because Jena makes a report for each sh:and. */
    private Shape contents(Shape shape, Type.Aggregate list) {
        shape.path(Paths.CONTENTS).count(list.sparse() ? 0 : 1, 1);
        return list.member().base() instanceof Type.Simple
                ? constrain(shape, List.of(list.member()))
                : value(shape, list.member());
    }

    /** Makes a property shape the shape of a SET. */
    Shape members(Shape shape, Type.Aggregate set, int minSize) {
        return value(shape.count(minSize, set.maxSize()), set.member());
    }

    /** Requires the values of a property shape to be of a type. */
    Shape value(Shape shape, Type type) {
        if (type instanceof Entity entity && entity.withSubtypes().size() == 1) {
            return shape.add(SHACL.class_, names.classOf(entity).node());
        }
        // Below sh:node, RDF4J takes quadratic time for an sh:maxCount. Below sh:and it plans in another way.
        return type.base() instanceof NamedType ? shape.conformsTo(of(type)) : shape.also(of(type));
    }

    private Shape hasClass(List<? extends Type> types) {
        return hasClass(shapes.blank(), types);
    }

    private Shape hasClass(Shape shape, List<? extends Type> types) {
        return shape.path(Paths.TYPE)
                .count(1, Type.UNBOUNDED)
                .in(types.stream().map(type -> names.classOf(type).node()).toList());
    }

    private Shape literal(Type.Simple type) {
        Shape shape =
                shapes.along(Paths.of(Terms.valueProperty(type.primitive()))).count(1, 1);
        if (type.primitive() == Type.Primitive.LOGICAL) {
            return shape.in(List.of(Terms.TRUE.node(), Terms.FALSE.node(), Terms.UNKNOWN.node()));
        }
        shape.add(SHACL.datatype, TypeConditions.datatype(type.primitive()));
        if (type.width() == Type.UNBOUNDED) {
            return shape;
        }
        shape.add(SHACL.maxLength, TypeConditions.length(type));
        return type.fixed() ? shape.add(SHACL.minLength, TypeConditions.length(type)) : shape;
    }
}
