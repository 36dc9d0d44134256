package dev.lintel.shacl.internal.sparql;

import dev.lintel.model.schema.Type;
import dev.lintel.shacl.internal.sparql.Symbol.Resource;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_LessThan;
import org.apache.jena.sparql.expr.E_NotEquals;
import org.apache.jena.sparql.expr.E_Str;
import org.apache.jena.sparql.expr.ExprLib;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.path.P_Link;
import org.apache.jena.sparql.path.Path;

/** The members of an aggregate, as patterns that find them. */
sealed interface Members {
    int MAX_SPELLED = 3;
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

    /** The fewest members that valid data can have, as far as is known. */
    default int minSize() {
        return 0;
    }

    default Operand at(long index) {
        throw new Unsupported("an index into the result of a query");
    }

    default Operand last() {
        throw new Unsupported("the last member of something that is not a list");
    }

    default Condition atLeast(long count) {
        if (count > MAX_SPELLED + 1) {
            throw new Unsupported("a count of more than " + MAX_SPELLED);
        }
        Condition spelled = distinct(count, List.of());
        if (count < 2 || spelled.equals(Condition.FALSE)) {
            return spelled;
        }
        Each each = each();
        return new Condition.Several((int) count, each.identity, each.pattern.exists(), spelled);
    }

    /** The largest size that {@link #atLeast} can tell from the next. */
    default int maxSpelled() {
        return MAX_SPELLED;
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
        static final int MAX_STEPS = 16;

        @Override
        public Each each() {
            Var cell = navigation.variables().fresh("cell");
            Var member = navigation.variables().after(cell, "contents", "member");
            GraphPattern pattern = GraphPattern.of(head, Paths.CELLS, cell).then(cell, Paths.CONTENTS, member);
            return new Each(pattern, cell, navigation.resource(member, type.member()));
        }

        @Override
        public int maxSize() {
            return type.maxSize();
        }

        @Override
        public int minSize() {
            return type.minSize();
        }

        @Override
        public int maxSpelled() {
            return MAX_STEPS;
        }

        @Override
        public Operand at(long index) {
            long position = index - type.firstIndex();
            return position < 0
                    ? Operand.NONE
                    : cell(position)
                            .flatMap(
                                    cell -> contents(Navigation.asResource(cell).node()));
        }

        private Operand contents(Node cell) {
            Var member = navigation.variables().after(cell, "contents", "item");
            return Operand.of(
                    GraphPattern.of(cell, Paths.CONTENTS, member), navigation.resource(member, type.member()));
        }

        /** The cell at a position from 0. */
        private Operand cell(long position) {
            if (position > MAX_STEPS) {
                throw new Unsupported("an index above " + MAX_STEPS);
            }
            GraphPattern pattern = GraphPattern.EMPTY;
            Node cell = head;
            for (int i = 1; i <= position; i++) {
                Var next = navigation
                        .variables()
                        .after(cell, "next", i == 1 ? "second" : i == 2 ? "third" : "cell" + (i + 1));
                pattern = pattern.then(cell, Paths.NEXT, next);
                cell = next;
            }
            return Operand.of(pattern, navigation.resource(cell, type));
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
            // An empty list is one node too, so only the contents tell whether there is a first member.
            return count <= 0 ? Condition.TRUE : (count == 1 ? contents(head) : cell(count - 1)).exists();
        }

        /** Each member but the last as {@code Before}, with the member that follows it as {@code After}. */
        Members neighbours() {
            return new Found(() -> {
                Var cell = navigation.variables().fresh("cell");
                Var next = navigation.variables().after(cell, "next", "next");
                Symbol pair = new Symbol.Constructed(null, Map.of("BEFORE", contents(cell), "AFTER", contents(next)));
                return new Each(GraphPattern.of(head, Paths.CELLS, cell).then(cell, Paths.NEXT, next), cell, pair);
            });
        }
    }

    /** Any number of members, which a pattern finds. */
    record Found(Supplier<Each> search) implements Members {
        @Override
        public Each each() {
            return search.get();
        }

        @Override
        public int maxSize() {
            return Type.UNBOUNDED;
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

        /** Whether a SET attribute holds an instance twice. The graph links to it only once, and adds a marker. */
        Condition repeats() {
            Var set = navigation.variables().fresh("set");
            return GraphPattern.of(from, Paths.REPEATING_SET, set)
                    .has(Condition.oneOf(set, List.of(((P_Link) path).getNode())));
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

    /** Members for which a simple condition tells whether there are {@code any}. */
    record Witnessed(Members all, Condition any) implements Members {
        @Override
        public Each each() {
            return all.each();
        }

        @Override
        public int maxSize() {
            return all.maxSize();
        }

        @Override
        public Operand at(long index) {
            return all.at(index);
        }

        @Override
        public Condition atLeast(long count) {
            return count == 1 ? any : all.atLeast(count);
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
