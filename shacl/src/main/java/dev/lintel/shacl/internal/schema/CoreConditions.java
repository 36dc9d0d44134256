package dev.lintel.shacl.internal.schema;

import static java.util.Objects.requireNonNull;

import dev.lintel.model.schema.Type;
import dev.lintel.shacl.internal.shapes.ShapeGraph;
import dev.lintel.shacl.internal.shapes.ShapeGraph.Shape;
import dev.lintel.shacl.internal.sparql.Condition;
import dev.lintel.shacl.internal.sparql.Condition.Exists;
import dev.lintel.shacl.internal.sparql.Paths;
import dev.lintel.shacl.internal.sparql.Variables;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.sparql.core.TriplePath;
import org.apache.jena.sparql.path.Path;
import org.apache.jena.sparql.path.PathFactory;
import org.jspecify.annotations.Nullable;

/**
 * Expresses a nested condition in SHACL Core. That can be done if it only asks which values there are, of which
 * class or item and in which range, along paths of a fixed length. Engines run such a shape many times faster than a query.
 */
final class CoreConditions {
    /** A path from the focus, and what is asked of a node at its end. */
    private record Step(Path path, Node end, Condition test, boolean single) {}

    private final ShapeGraph shapes;
    private final Variables variables;

    CoreConditions(ShapeGraph shapes, Variables variables) {
        this.shapes = shapes;
        this.variables = variables;
    }

    static boolean canSay(Condition condition) {
        return canSay(condition, Variables.THIS);
    }

    static boolean canSay(Condition condition, Node focus) {
        return isTree(condition, List.of(Variables.THIS, focus));
    }

    /** Whether a condition looks only away from the last of these nodes. */
    private static boolean isTree(Condition condition, List<Node> way) {
        Node focus = way.get(way.size() - 1);
        if (condition instanceof Condition.OneOf listed) {
            return listed.variable().equals(focus);
        }
        if (condition instanceof Condition.Bound bound) {
            return bound.variable().equals(focus);
        }
        if (condition instanceof Condition.Several several) {
            return several.one() instanceof Exists one
                    && one.pattern().touches(List.of(several.counted()))
                    && isTree(one, way);
        }
        if (condition instanceof Exists exists) {
            TriplePath triple = exists.pattern().triples().get(0);
            Node end = end(triple, focus);
            return triple.isTriple()
                    && exists.pattern().touches(List.of(focus))
                    && !way.contains(end)
                    && isTree(
                            exists.pattern().filter(),
                            Stream.concat(way.stream(), Stream.of(end)).toList());
        }
        return !(condition instanceof Condition.Test)
                && condition.parts().stream().allMatch(part -> isTree(part, way));
    }

    private static Node end(TriplePath triple, Node focus) {
        return triple.getSubject().equals(focus) ? triple.getObject() : triple.getSubject();
    }

    /** Makes the shape require that a condition holds of a node. It becomes a property shape if one path says all. */
    Shape say(Shape shape, Condition holds, Node focus) {
        return isAboutValues(holds) ? along(shape, holds, focus) : require(shape, holds, focus);
    }

    /** Adds constraints on a shape's value nodes. None is an sh:property, which would be the source of its own results. */
    private Shape require(Shape shape, Condition holds, Node focus) {
        Shape properties = shapes.blank();
        for (Condition part : holds.withNotInside().conjuncts()) {
            Condition positive = part instanceof Condition.Not ? part.not() : part;
            if (isAboutValues(part)) {
                properties.property(along(shapes.blank(), part, focus));
            } else if (!part.withNotInside().equals(part)) {
                require(shape, part, focus);
            } else if (positive instanceof Condition.Bound bound) {
                bound(shape, bound, positive == part);
            } else if (positive != part || part.equals(Condition.FALSE)) {
                shape.not(require(shapes.blank(), part.not(), focus));
            } else if (part instanceof Condition.OneOf listed) {
                shape.in(listed.values());
            } else if (part instanceof Exists) {
                shape.add(SHACL.class_, requireNonNull(onlyClass(part)));
            } else {
                shape.anyOf(part.parts().stream()
                        .map(each -> say(shapes.blank(), each, focus))
                        .toList());
            }
        }
        return properties.isNew() ? shape : shape.conformsTo(properties);
    }

    private void bound(Shape shape, Condition.Bound bound, boolean holds) {
        double limit = bound.limit();
        switch (bound.operator()) {
            case LESS -> shape.bound(holds ? SHACL.maxExclusive : SHACL.minInclusive, limit);
            case LESS_OR_EQUAL -> shape.bound(holds ? SHACL.maxInclusive : SHACL.minExclusive, limit);
            case GREATER -> shape.bound(holds ? SHACL.minExclusive : SHACL.maxInclusive, limit);
            case GREATER_OR_EQUAL -> shape.bound(holds ? SHACL.minInclusive : SHACL.maxExclusive, limit);
            default -> {
                if (holds) {
                    shape.bound(SHACL.minInclusive, limit).bound(SHACL.maxInclusive, limit);
                } else {
                    shape.anyOf(List.of(
                            shapes.blank().bound(SHACL.minExclusive, limit),
                            shapes.blank().bound(SHACL.maxExclusive, limit)));
                }
            }
        }
    }

    private static boolean isAboutValues(Condition condition) {
        Condition positive = condition instanceof Condition.Not not ? not.operand() : condition;
        return positive instanceof Condition.Several || (positive instanceof Exists && onlyClass(positive) == null);
    }

    /** The class, if the condition is that the focus is of one. */
    private static @Nullable Node onlyClass(Condition condition) {
        return condition instanceof Exists exists
                        && exists.pattern().triples().get(0).getPath().equals(Paths.TYPE)
                        && exists.pattern().filter() instanceof Condition.OneOf listed
                        && listed.values().size() == 1
                ? listed.values().get(0)
                : null;
    }

    private Shape along(Shape shape, Condition holds, Node focus) {
        boolean forbidden = holds instanceof Condition.Not;
        Condition positive = forbidden ? holds.not() : holds;
        int count = positive instanceof Condition.Several several ? several.count() : 1;
        Step step = positive instanceof Condition.Several several
                ? step((Exists) several.one(), focus)
                : chain((Exists) positive, focus);
        int min = forbidden ? 0 : count;
        int max = forbidden ? count - 1 : Type.UNBOUNDED;
        shape.path(step.path);
        if (step.test.equals(Condition.TRUE)) {
            return shape.count(min, max);
        }
        if (max == 0) {
            return requireOfValues(shape, step.test.not(), step.end);
        }
        if (min == 1
                && step.test instanceof Condition.OneOf listed
                && listed.values().size() == 1) {
            return shape.add(SHACL.hasValue, listed.values().get(0));
        }
        return min == 1 && step.single
                ? requireOfValues(shape.count(min, max), step.test, step.end)
                : shape.qualifiedCount(qualified(step), min, max);
    }

    /**
     * Adds constraints on the values of a property shape, which other focus nodes may share. shacl-engine lets a value
     * pass a nested property shape the second time, unless a node shape in between remembers the verdict.
     */
    private Shape requireOfValues(Shape shape, Condition holds, Node value) {
        if (!goesFurther(holds)) {
            return require(shape, holds, value);
        }
        Shape inner = require(shapes.blank(), holds, value);
        return hasChoice(holds) ? shape.notNot(inner) : shape.conformsTo(inner);
    }

    private static boolean goesFurther(Condition condition) {
        return isAboutValues(condition) || condition.parts().stream().anyMatch(CoreConditions::goesFurther);
    }

    /** Whether the shape has an sh:or with a property shape in it, before its next step. */
    private static boolean hasChoice(Condition holds) {
        return holds.withNotInside().conjuncts().stream()
                .anyMatch(part -> part.withNotInside() instanceof Condition.Any && goesFurther(part));
    }

    /** The shape of the values to count. Within another property shape, shacl-engine tests sh:class on the outer value. */
    private Shape qualified(Step step) {
        return step.test instanceof Condition.Not not && onlyClass(not.operand()) != null
                ? along(shapes.blank(), step.test, step.end)
                : require(shapes.blank(), step.test, step.end);
    }

    /** As many steps as follow each other with no other test between them. */
    private Step chain(Exists exists, Node focus) {
        Step first = step(exists, focus);
        if (!(first.test instanceof Exists next)) {
            return first;
        }
        Step rest = chain(next, first.end);
        return new Step(Paths.sequence(first.path, rest.path), rest.end, rest.test, first.single && rest.single);
    }

    private Step step(Exists exists, Node focus) {
        TriplePath triple = exists.pattern().triples().get(0);
        Path path = triple.getSubject().equals(focus) ? triple.getPath() : PathFactory.pathInverse(triple.getPath());
        Node end = end(triple, focus);
        return end.isVariable()
                ? new Step(path, end, exists.pattern().filter(), variables.isSingle(end))
                : new Step(path, Variables.VALUE, Condition.oneOf(Variables.VALUE, List.of(end)), false);
    }
}
