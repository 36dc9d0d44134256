package dev.lintel.shacl.internal.schema;

import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.Type;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.shacl.internal.shapes.ShapeGraph;
import dev.lintel.shacl.internal.shapes.ShapeGraph.Shape;
import dev.lintel.shacl.internal.sparql.Paths;
import dev.lintel.shacl.internal.sparql.TypeConditions;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.sparql.path.Path;
import org.apache.jena.sparql.path.PathFactory;

/**
 * Core shapes for a list of limited length. Each cell has a property shape that holds the shape of the next cell, so an
 * engine stops where the list ends.
 */
final class ShortLists {
    /** The most cells of a list that a Core shape spells out. */
    static final int SHORT = 4;

    /** The same in a rule, and for the points of a polyline or a face, of which models have thousands. */
    private static final int LONG = 16;

    private final ShapeGraph shapes;
    private final boolean shared;

    /** If {@code shared}, the shapes have names and are made once; else each use gets a copy without a name. */
    ShortLists(ShapeGraph shapes, boolean shared) {
        this.shapes = shapes;
        this.shared = shared;
    }

    static boolean holdsPoints(Type type) {
        return type instanceof Type.Aggregate list
                && !list.isSet()
                && list.member() instanceof Entity point
                && point.name().equals("IfcCartesianPoint");
    }

    /** The head of a list that is not too long, each of whose cells has all of these shapes. */
    Shape of(String name, List<Consumer<Shape>> cell) {
        return named(name, head -> cells(head, name, 0, LONG, position -> parts(name, cell)));
    }

    /** Requires the head of a short list of a type. Each cell must have all of these shapes. */
    Shape ofType(Shape head, String name, Type.Aggregate list, List<Consumer<Shape>> cell) {
        boolean unique = list.unique()
                && TypeConditions.holdsOnlyInstances(list, shapes.names().schema());
        int max = Math.min(list.maxSize(), holdsPoints(list) ? LONG : SHORT);
        return cells(
                head,
                name,
                list.minSize(),
                max,
                position -> Stream.concat(
                        parts(name, cell),
                        IntStream.range(1, unique ? position : 1).mapToObj(this::differsFromEarlier)));
    }

    private Shape cells(Shape head, String name, int min, int max, IntFunction<Stream<Shape>> parts) {
        Shape cell = head;
        for (int position = 1; position <= max; position++) {
            for (Shape part : parts.apply(position).toList()) {
                cell = part.isPropertyShape() ? cell.property(part) : cell.conformsTo(part);
            }
            Shape next = (position < max ? shape(name + "-cell-" + (position + 1)) : shapes.blank())
                    .path(Paths.NEXT)
                    .count(position < min ? 1 : 0, position < max ? 1 : 0);
            cell.property(next);
            cell = next;
        }
        return head;
    }

    private Stream<Shape> parts(String name, List<Consumer<Shape>> parts) {
        return IntStream.range(0, parts.size()).mapToObj(i -> named(name + "-each-" + (i + 1), parts.get(i)));
    }

    private Shape differsFromEarlier(int distance) {
        Path back = Paths.sequence(Collections.nCopies(distance, PathFactory.pathInverse(Paths.NEXT))
                .toArray(Path[]::new));
        return named(
                "not-as-" + distance + "-before",
                cell -> cell.path(Paths.sequence(back, Paths.CONTENTS)).add(SHACL.disjoint, Terms.HAS_CONTENTS.node()));
    }

    private Shape named(String name, Consumer<Shape> definition) {
        Shape shape = shape(name);
        if (shape.isNew()) {
            definition.accept(shape);
        }
        return shape;
    }

    private Shape shape(String name) {
        return shared ? shapes.named(name) : shapes.blank();
    }
}
