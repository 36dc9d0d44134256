package dev.lintel.shacl.internal.sparql;

import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.Type;
import dev.lintel.shacl.internal.sparql.Symbol.Resource;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_LessThan;
import org.apache.jena.sparql.expr.E_NotEquals;
import org.apache.jena.sparql.expr.E_OneOf;
import org.apache.jena.sparql.expr.E_Str;
import org.apache.jena.sparql.expr.ExprLib;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.path.Path;

/** The members of an aggregate, as patterns that find them. */
sealed interface Members {
    /** A pattern that matches once for each member; {@code identity} tells apart members that are equal. */
    record Each(GraphPattern pattern, Var identity, Symbol value) {
        Condition differsFrom(Var other) {
            return Condition.test(new E_NotEquals(new ExprVar(identity), new ExprVar(other)));
        }
    }

    /** With new variables each time. */
    Each each();

    /** The most members that valid data can have. */
    int maxSize();

    default Operand at(long index) {
        throw new Unsupported("an index into the result of a query");
    }

    default Operand last() {
        throw new Unsupported("the last member of what is no list");
    }

    default Condition atLeast(long count) {
        if (count > 3) {
            throw new Unsupported("a count of more than three");
        }
        return distinct(count, List.of());
    }

    /** Nested, so that the search for a further member starts only from one that was found. */
    private Condition distinct(long count, List<Var> found) {
        if (count <= 0) {
            return Condition.TRUE;
        }
        Each next = each();
        GraphPattern pattern = next.pattern;
        for (Var other : found) {
            pattern = pattern.where(next.differsFrom(other));
        }
        List<Var> withNext =
                Stream.concat(found.stream(), Stream.of(next.identity)).toList();
        return pattern.where(distinct(count - 1, withNext)).exists();
    }

    /** A LIST, ARRAY or BAG, from its first cell. */
    record Cells(Navigation navigation, Node head, Type.Aggregate type) implements Members {
        private static final int MAX_STEPS = 16;

        @Override
        public Each each() {
            Var cell = navigation.variables().fresh("cell");
            Var member = navigation.variables().fresh("member");
            GraphPattern pattern = GraphPattern.of(head, Paths.CELLS, cell).then(cell, Paths.CONTENTS, member);
            return new Each(pattern, cell, navigation.resource(member, type.member()));
        }

        @Override
        public int maxSize() {
            return type.maxSize();
        }

        @Override
        public Operand at(long index) {
            long position = index - type.firstIndex();
            if (position > MAX_STEPS) {
                throw new Unsupported("an index above " + MAX_STEPS);
            }
            if (position < 0) {
                return Operand.NONE;
            }
            Var member = navigation.variables().after(head, "[" + index + "]", "item" + (position + 1));
            GraphPattern pattern = GraphPattern.of(head, Paths.after((int) position, Paths.CONTENTS), member);
            return Operand.of(pattern, navigation.resource(member, type.member()));
        }

        @Override
        public Operand last() {
            Each each = each();
            Condition followed = GraphPattern.of(
                            each.identity, Paths.NEXT, navigation.variables().fresh("next"))
                    .exists();
            return Operand.of(each.pattern.where(followed.not()), each.value);
        }

        @Override
        public Condition atLeast(long count) {
            return count <= 0
                    ? Condition.TRUE
                    : at(type.firstIndex() + count - 1).exists();
        }
    }

    /**
     * A SET or an inverse attribute: the nodes at the end of a path.
     *
     * @param reached the type of all that the path leads to, of which only {@code member} counts
     */
    record Links(Navigation navigation, Node from, Path path, Type reached, Type member, int maxSize)
            implements Members {
        @Override
        public Each each() {
            Var node = navigation.variables().fresh("member");
            Resource resource = navigation.resource(node, member);
            GraphPattern pattern = GraphPattern.of(from, path, node);
            if (reached != member) {
                pattern = pattern.where(
                        navigation.hasType(navigation.resource(node, reached), resource.candidates()::contains));
            }
            return new Each(pattern, node, resource);
        }

        /** Sets are indexed in the order of their members' IRIs. */
        @Override
        public Operand at(long index) {
            if (index < 1 || index > maxSize) {
                return Operand.NONE;
            }
            Each each = each();
            if (maxSize == 1) {
                return Operand.of(each.pattern, each.value);
            }
            Members earlier = new Filtered(
                    this,
                    other -> Condition.test(new E_LessThan(
                            new E_Str(ExprLib.nodeToExpr(((Resource) other).node())),
                            new E_Str(new ExprVar(each.identity)))));
            return Operand.of(
                    each.pattern.where(earlier.atLeast(index - 1)
                            .and(earlier.atLeast(index).not())),
                    each.value);
        }
    }

    /** All instances of an entity. */
    record Population(Navigation navigation, Entity entity) implements Members {
        @Override
        public Each each() {
            Var node = navigation.variables().fresh("instance");
            Var type = navigation.variables().fresh("class");
            ExprList classes = new ExprList();
            entity.withSubtypes()
                    .forEach(each -> classes.add(
                            NodeValue.makeNode(navigation.names().classOf(each).node())));
            GraphPattern pattern = classes.size() == 1
                    ? GraphPattern.of(
                            node, Paths.TYPE, navigation.names().classOf(entity).node())
                    : GraphPattern.of(node, Paths.TYPE, type)
                            .where(Condition.test(new E_OneOf(new ExprVar(type), classes)));
            return new Each(pattern, node, navigation.resource(node, entity));
        }

        @Override
        public int maxSize() {
            return Type.UNBOUNDED;
        }
    }

    /** The result of QUERY. */
    record Filtered(Members source, Function<Symbol, Condition> keeps) implements Members {
        @Override
        public Each each() {
            Each each = source.each();
            return new Each(each.pattern.where(keeps.apply(each.value)), each.identity, each.value);
        }

        @Override
        public int maxSize() {
            return source.maxSize();
        }

        Condition keepsAll() {
            return new Filtered(source, value -> keeps.apply(value).not())
                    .atLeast(1)
                    .not();
        }
    }

    /** {@code TYPEOF(value) * [names]}, of which only the size can be asked. */
    record SharedTypes(Navigation navigation, Operand value, Set<String> names) implements Members {
        @Override
        public Each each() {
            throw new Unsupported("the members of a set of type names");
        }

        @Override
        public int maxSize() {
            return names.size();
        }

        @Override
        public Condition atLeast(long count) {
            return count <= 0
                    ? Condition.TRUE
                    : navigation.hasType(value, type -> {
                        Set<String> own = navigation.rules().typeOf(type).names();
                        return names.stream().filter(own::contains).count() >= count;
                    });
        }
    }
}
