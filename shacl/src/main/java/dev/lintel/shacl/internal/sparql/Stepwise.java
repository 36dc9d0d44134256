package dev.lintel.shacl.internal.sparql;

import dev.lintel.ontology.internal.Terms;
import dev.lintel.shacl.internal.sparql.Condition.Exists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.TriplePath;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.path.P_Inverse;
import org.apache.jena.sparql.path.P_Seq;
import org.apache.jena.sparql.path.Path;

/**
 * Rewrites a condition so that each EXISTS takes one step, from a node that is known outside it.
 *
 * <p>This fixes the order of the steps. Given a longer pattern, shacl-engine reads every triple of each predicate in it,
 * for each focus node, and other engines may start at the wrong end. It also shows which conditions form a tree, and so
 * can be said in SHACL Core.
 */
final class Stepwise {
    /** The variables that are bound, oldest first, and the triples that bound them. */
    private record Scope(List<Node> known, Set<TriplePath> matched) {
        Scope with(TriplePath step, List<Node> bound) {
            Set<TriplePath> all = new HashSet<>(matched);
            all.add(step);
            return new Scope(Stream.concat(known.stream(), bound.stream()).toList(), all);
        }

        /**
         * Steps from older variables come first, then those of any length, then searches for a text, and last those that
         * start from nothing. A search can have many matches, so two in a row would try every pair of them.
         */
        int rank(TriplePath step) {
            int position = Math.max(known.indexOf(step.getSubject()), known.indexOf(step.getObject()));
            if (position < 0) {
                return 3 * known.size();
            }
            boolean search = Terms.HAS_STRING.node().equals(step.getPredicate()) && !known.contains(step.getSubject());
            return (search ? 2 : step.isTriple() ? 0 : 1) * known.size() + position;
        }
    }

    private final Variables variables;

    Stepwise(Variables variables) {
        this.variables = variables;
    }

    /** The filter of a pattern, given that the pattern's triples have matched and that {@code $this} is bound. */
    Condition within(GraphPattern pattern) {
        Scope scope = new Scope(List.of(Variables.THIS), Set.of());
        for (TriplePath step : pattern.triples()) {
            scope = scope.with(step, unbound(step, scope));
        }
        List<Condition> parts = nest(pattern.filter(), scope).conjuncts();
        return Condition.all(parts.stream().filter(part -> !pattern.triples().isEmpty() || !isImplied(part, parts)));
    }

    /** Whether a part only asks if the focus node has some value, and another part goes on from such a value. */
    private static boolean isImplied(Condition part, List<Condition> parts) {
        if (!(part instanceof Exists bare && bare.pattern().filter().equals(Condition.TRUE))) {
            return false;
        }
        TriplePath step = bare.pattern().triples().get(0);
        return step.getSubject().isVariable()
                && step.getObject().isVariable()
                && parts.stream()
                        .filter(other -> !(other instanceof Exists exists
                                && exists.pattern().filter().equals(Condition.TRUE)))
                        .anyMatch(other -> takes(other, step));
    }

    private static boolean takes(Condition condition, TriplePath step) {
        if (condition instanceof Condition.Several several) {
            return takes(several.one(), step);
        }
        if (!(condition instanceof Exists exists)) {
            return false;
        }
        TriplePath own = exists.pattern().triples().get(0);
        boolean forward =
                step.getSubject().equals(Variables.THIS) && own.getSubject().equals(Variables.THIS);
        boolean backward =
                step.getObject().equals(Variables.THIS) && own.getObject().equals(Variables.THIS);
        return (own.getPath().equals(step.getPath()) && (forward || backward))
                || exists.pattern().filter().conjuncts().stream().anyMatch(inner -> takes(inner, step));
    }

    private Condition nest(Condition condition, Scope scope) {
        if (condition instanceof Exists exists) {
            List<TriplePath> steps = exists.pattern().triples().stream()
                    .flatMap(triple -> steps(triple.getSubject(), triple.getPath(), triple.getObject()))
                    .distinct()
                    .filter(step -> !scope.matched.contains(step))
                    .toList();
            return nest(steps, exists.pattern().filter(), scope);
        }
        if (condition instanceof Condition.Several several) {
            Condition one = nest(several.one(), scope);
            return new Condition.Several(several.count(), several.counted(), one, nest(several.spelled(), scope));
        }
        return rebuild(condition, part -> nest(part, scope));
    }

    private Condition nest(List<TriplePath> steps, Condition filter, Scope scope) {
        if (steps.isEmpty()) {
            return nest(filter, scope);
        }
        TriplePath step = Collections.min(steps, Comparator.comparingInt(scope::rank));
        List<Node> bound = unbound(step, scope);
        List<TriplePath> rest = steps.stream().filter(other -> other != step).toList();
        List<Condition> inner = nest(rest, filter, scope.with(step, bound)).conjuncts();
        Condition dependent = Condition.all(inner.stream().filter(part -> part.mentions(bound)));
        Condition independent = Condition.all(inner.stream().filter(part -> !part.mentions(bound)));
        return all(new GraphPattern(List.of(step), dependent).exists().and(independent));
    }

    private static List<Node> unbound(TriplePath step, Scope scope) {
        return Stream.of(step.getSubject(), step.getObject())
                .filter(node -> node.isVariable() && !scope.known.contains(node))
                .toList();
    }

    /** Splits a sequence into its steps, and turns an inverse step around. */
    private Stream<TriplePath> steps(Node subject, Path path, Node object) {
        if (path instanceof P_Seq sequence) {
            Var between = variables.between(new TriplePath(subject, path, object));
            return Stream.concat(
                    steps(subject, sequence.getLeft(), between), steps(between, sequence.getRight(), object));
        }
        if (path instanceof P_Inverse inverse) {
            return steps(object, inverse.getSubPath(), subject);
        }
        return Stream.of(new TriplePath(subject, path, object));
    }

    /** Changes the parts of an AND, OR or NOT, and simplifies the result. */
    private Condition rebuild(Condition condition, UnaryOperator<Condition> change) {
        Condition changed = condition.map(change);
        return changed instanceof Condition.All
                ? all(changed)
                : changed instanceof Condition.Any ? any(changed) : changed;
    }

    /** Takes each step to a single value once, and drops the tests that its outcome settles. */
    private Condition all(Condition conjunction) {
        List<Condition> parts = merge(conjunction.conjuncts(), this::isSingle, (a, b) -> all(a.and(b)));
        for (Condition part : List.copyOf(parts)) {
            if (part instanceof Exists fact && isSingle(fact)) {
                parts.replaceAll(other -> other instanceof Exists ? other : given(fact, other));
            }
        }
        return Condition.all(parts.stream());
    }

    /** Takes out what all alternatives require, and takes each step once. */
    private Condition any(Condition disjunction) {
        List<Condition> parts = disjunction.disjuncts();
        List<Condition> common =
                new ArrayList<>(parts.size() < 2 ? List.of() : parts.get(0).conjuncts());
        parts.forEach(part -> common.retainAll(part.conjuncts()));
        if (common.isEmpty()) {
            return Condition.any(merge(parts, exists -> true, (a, b) -> any(a.or(b))).stream());
        }
        Stream<Condition> rests = parts.stream()
                .map(part -> Condition.all(part.conjuncts().stream().filter(each -> !common.contains(each))));
        return any(Condition.any(rests)).and(Condition.all(common.stream()));
    }

    /** Joins the filters of the parts that take the same step. */
    private static List<Condition> merge(
            List<Condition> parts, Predicate<Exists> mergeable, BinaryOperator<Condition> join) {
        List<Condition> merged = new ArrayList<>();
        Map<List<TriplePath>, Integer> positions = new HashMap<>();
        for (Condition part : parts) {
            if (part instanceof Exists exists && mergeable.test(exists)) {
                List<TriplePath> step = exists.pattern().triples();
                int position = positions.computeIfAbsent(step, key -> merged.size());
                if (position < merged.size() && merged.get(position) instanceof Exists earlier) {
                    Condition filter = join.apply(
                            earlier.pattern().filter(), exists.pattern().filter());
                    merged.set(position, new GraphPattern(step, filter).exists());
                    continue;
                }
            }
            merged.add(part);
        }
        return merged;
    }

    private boolean isSingle(Exists exists) {
        return variables.isSingle(exists.pattern().triples().get(0).getObject());
    }

    private Condition given(Exists fact, Condition condition) {
        if (condition instanceof Exists exists
                && exists.pattern().triples().equals(fact.pattern().triples())) {
            Condition both = fact.pattern().filter().and(exists.pattern().filter());
            return both.equals(fact.pattern().filter()) ? Condition.TRUE : both.equals(Condition.FALSE) ? both : exists;
        }
        return rebuild(condition, part -> given(fact, part));
    }

    /**
     * The last touches for a query: short tests come first, steps that do not depend on each other share a pattern, and a
     * fixed value stands in its triple.
     */
    Condition tidy(Condition nested) {
        if (nested instanceof Condition.Several several) {
            return tidy(several.spelled());
        }
        if (!(nested instanceof Exists exists)) {
            return Condition.all(nested.withNotInside().map(this::tidy).conjuncts().stream()
                    .sorted(Comparator.comparingLong(part -> part.triples().count())));
        }
        TriplePath step = exists.pattern().triples().get(0);
        Condition filter = tidy(exists.pattern().filter());
        if (filter instanceof Condition.OneOf fixed
                && fixed.values().size() == 1
                && fixed.variable().equals(step.getObject())) {
            return GraphPattern.of(
                            step.getSubject(), step.getPath(), fixed.values().get(0))
                    .exists();
        }
        GraphPattern pattern = new GraphPattern(List.of(step), Condition.TRUE);
        boolean beside = filter instanceof Exists inner
                && variables.isSingle(step.getObject())
                && !inner.pattern().touches(List.of(step.getObject()));
        return beside ? pattern.has(filter) : pattern.where(filter).exists();
    }
}
