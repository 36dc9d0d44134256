package dev.lintel.shacl.internal.sparql;

import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.SelectType;
import dev.lintel.model.schema.Type;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.ontology.internal.Term;
import dev.lintel.ontology.internal.Terms;
import java.util.Collection;
import java.util.stream.Stream;
import org.apache.jena.sparql.path.P_Inverse;
import org.apache.jena.sparql.path.P_Link;
import org.apache.jena.sparql.path.P_Path2;
import org.apache.jena.sparql.path.Path;
import org.apache.jena.sparql.path.PathFactory;

/** The property paths through the ifcOWL view. */
public final class Paths {
    public static final Path TYPE = of(Terms.TYPE);
    public static final Path CONTENTS = of(Terms.HAS_CONTENTS);
    public static final Path NEXT = of(Terms.HAS_NEXT);
    public static final Path CELLS = PathFactory.pathZeroOrMore1(NEXT);

    /** From an instance to the property of each of its SETs that holds an instance twice. */
    public static final Path REPEATING_SET = sequence(of(Terms.REPEAT), of(Terms.IN_SET));

    private Paths() {}

    public static Path of(Term property) {
        return PathFactory.pathLink(property.node());
    }

    public static Path sequence(Path... steps) {
        return Stream.of(steps).reduce(PathFactory::pathSeq).orElseThrow();
    }

    public static Path anyOf(Collection<Path> choices) {
        return choices.stream().reduce(PathFactory::pathAlt).orElseThrow();
    }

    /** From the head of a list, so many cells on and then along a path. */
    public static Path after(int cells, Path last) {
        return cells == 0 ? last : sequence(NEXT, after(cells - 1, last));
    }

    /** From an instance back to those that refer to it through an attribute. */
    public static Path backAlong(IfcOwl names, Attribute attribute) {
        Path link = PathFactory.pathInverse(of(names.property(attribute)));
        Type type = attribute.type() instanceof Type.Aggregate set && set.isSet() ? set.member() : attribute.type();
        return backFromMembers(type, link);
    }

    /** Whether the type is written as cells that hold its members, and these are not aggregates themselves. */
    public static boolean isFlatList(Type type) {
        return type instanceof Type.Aggregate list
                && !list.isSet()
                && !(list.member().base() instanceof Type.Aggregate);
    }

    /** Whether a path has a fixed length, as it must in a Core shape. */
    public static boolean isFixed(Path path) {
        if (path instanceof P_Path2 pair) {
            return isFixed(pair.getLeft()) && isFixed(pair.getRight());
        }
        return path instanceof P_Inverse inverse ? isFixed(inverse.getSubPath()) : path instanceof P_Link;
    }

    private static Path backFromMembers(Type type, Path onward) {
        Path outOfSet = PathFactory.pathInverse(of(Terms.HAS_SET));
        if (type.base() instanceof Type.Aggregate aggregate) {
            Path out = aggregate.isSet()
                    ? outOfSet
                    : sequence(PathFactory.pathInverse(CONTENTS), PathFactory.pathInverse(CELLS));
            return backFromMembers(aggregate.member(), sequence(out, onward));
        }
        boolean holdsSet = type instanceof SelectType select
                && select.alternatives().stream()
                        .anyMatch(each -> each.base() instanceof Type.Aggregate of && of.isSet());
        return holdsSet
                ? sequence(PathFactory.pathInverse(PathFactory.pathZeroOrOne(of(Terms.HAS_SET))), onward)
                : onward;
    }
}
