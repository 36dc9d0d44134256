package dev.lintel.shacl.internal.schema;

import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.EnumerationType;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.SelectType;
import dev.lintel.model.schema.Type;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.rules.internal.schema.Admitted;
import dev.lintel.shacl.internal.shapes.ShapeGraph;
import dev.lintel.shacl.internal.shapes.ShapeGraph.Shape;
import dev.lintel.shacl.internal.sparql.Paths;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.XSD;

/**
 * For each type, the shape that its values conform to. Classes are listed with {@code sh:in}, because
 * {@code sh:class} would need the ontology in the data graph.
 */
final class TypeShapes {
    private final ShapeGraph shapes;
    private final IfcOwl names;

    TypeShapes(ShapeGraph shapes) {
        this.shapes = shapes;
        this.names = shapes.names();
    }

    Shape of(Type type) {
        Shape shape = shapes.named(name(type));
        if (!shape.isNew()) {
            return shape;
        }
        shape.add(RDF.Nodes.type, SHACL.NodeShape);
        if (type instanceof Entity entity) {
            return shape.property(hasClass(entity.withSubtypes()));
        }
        if (type instanceof EnumerationType enumeration) {
            return shape.in(enumeration.items().stream()
                    .map(item -> names.item(item).node())
                    .toList());
        }
        if (type instanceof SelectType select) {
            return shape.anyOf(alternatives(select));
        }
        return type.base() instanceof NamedType named ? shape.conformsTo(of(named)) : values(shape, List.of(type));
    }

    /** {@code IfcLabel}, {@code LIST_1_3_IfcLengthMeasure}, {@code STRING_255}. */
    private static String name(Type type) {
        return type.toString()
                .replace("?", "n")
                .replace(" OF ", " ")
                .replaceAll("\\W+", "_")
                .replaceAll("_$", "");
    }

    /** One alternative for all entities, and one for all types with the same base: IfcValue has ten, not a hundred. */
    private List<Shape> alternatives(SelectType select) {
        List<NamedType> admitted = Admitted.by(select, names.schema());
        List<Shape> alternatives = new ArrayList<>();
        List<NamedType> entities =
                admitted.stream().filter(Entity.class::isInstance).toList();
        if (!entities.isEmpty()) {
            alternatives.add(shapes.blank().property(hasClass(entities)));
        }
        Map<Type, List<Type>> byBase = new LinkedHashMap<>();
        admitted.stream()
                .filter(type -> !(type instanceof Entity))
                .forEach(type -> byBase.computeIfAbsent(type.base(), base -> new ArrayList<>())
                        .add(type));
        // Engines stop at the first that fits, and most values are reals or labels.
        byBase.entrySet().stream()
                .sorted(Comparator.comparing(group -> !(group.getKey() instanceof Type.Simple simple
                        && (simple.primitive() == Type.Primitive.REAL || simple.primitive() == Type.Primitive.STRING))))
                .forEach(group -> alternatives.add(
                        group.getKey() instanceof NamedType
                                ? of(group.getKey())
                                : values(shapes.blank(), group.getValue())));
        return alternatives;
    }

    /** Requires a node of one of these types, which share a simple or aggregate base. */
    private Shape values(Shape shape, List<Type> types) {
        Type base = types.get(0).base();
        if (base instanceof Type.Simple simple) {
            return shape.property(hasClass(types)).property(literal(simple));
        }
        Type.Aggregate aggregate = (Type.Aggregate) base;
        if (aggregate.isSet()) {
            return shape.property(hasClass(types))
                    .property(members(shapes.along(Paths.of(Terms.HAS_SET)), aggregate, aggregate.minSize()));
        }
        Shape cells = shapes.along(Paths.CELLS)
                .count(aggregate.minSize(), aggregate.maxSize())
                .property(hasClass(types))
                .property(shapes.along(Paths.NEXT).count(0, 1))
                .property(shapes.along(Paths.CONTENTS)
                        .count(aggregate.sparse() ? 0 : 1, 1)
                        .conformsTo(of(aggregate.member())));
        if (aggregate.minSize() > 0) {
            return shape.property(cells);
        }
        List<Node> empty =
                types.stream().map(type -> names.emptyClassOf(type).node()).toList();
        return shape.anyOf(List.of(shapes.along(Paths.TYPE).count(1, 1).in(empty), cells));
    }

    /** Makes a property shape the shape of a SET. */
    Shape members(Shape shape, Type.Aggregate set, int minSize) {
        return shape.count(minSize, set.maxSize()).conformsTo(of(set.member()));
    }

    Shape hasClass(List<? extends Type> types) {
        return shapes.along(Paths.TYPE)
                .count(1, Type.UNBOUNDED)
                .in(types.stream().map(type -> names.classOf(type).node()).toList());
    }

    private Shape literal(Type.Simple type) {
        Shape shape =
                shapes.along(Paths.of(Terms.valueProperty(type.primitive()))).count(1, 1);
        switch (type.primitive()) {
            case LOGICAL -> shape.in(List.of(Terms.TRUE.node(), Terms.FALSE.node(), Terms.UNKNOWN.node()));
            case REAL, NUMBER -> shape.add(SHACL.datatype, XSD.xdouble.asNode());
            case INTEGER -> shape.add(SHACL.datatype, XSD.integer.asNode());
            case BOOLEAN -> shape.add(SHACL.datatype, XSD.xboolean.asNode());
            case STRING -> shape.add(SHACL.datatype, XSD.xstring.asNode());
            case BINARY -> shape.add(SHACL.datatype, XSD.hexBinary.asNode());
        }
        if (type.width() == Type.UNBOUNDED) {
            return shape;
        }
        int length = type.primitive() == Type.Primitive.BINARY ? (type.width() + 7) / 8 * 2 : type.width();
        shape.add(SHACL.maxLength, length);
        return type.fixed() ? shape.add(SHACL.minLength, length) : shape;
    }
}
