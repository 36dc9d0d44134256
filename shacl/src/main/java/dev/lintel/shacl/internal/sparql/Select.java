package dev.lintel.shacl.internal.sparql;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.core.TriplePath;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.E_GreaterThan;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprAggregator;
import org.apache.jena.sparql.expr.ExprLib;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprTransform;
import org.apache.jena.sparql.expr.ExprTransformCopy;
import org.apache.jena.sparql.expr.ExprTransformer;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.aggregate.AggCountVarDistinct;
import org.apache.jena.sparql.syntax.ElementGroup;
import org.apache.jena.sparql.syntax.ElementUnion;
import org.apache.jena.vocabulary.XSD;
import org.jspecify.annotations.Nullable;

/**
 * The query of a SHACL-SPARQL constraint, which returns {@code $this} if that violates it. It counts at its top
 * level only: engines disagree about {@code $this} inside a nested SELECT.
 */
final class Select {
    /** Jena's time to bind the focus node doubles with each level of EXISTS, so a deeper query keeps its longer patterns. */
    private static final int MAX_DEPTH = 8;

    private record Count(GraphPattern pattern, Var counted) {}

    private final Variables variables;
    private final Stepwise stepwise;

    /** In a condition, a variable stands for each count. */
    private final Map<Var, Count> counts = new LinkedHashMap<>();

    Select(Variables variables) {
        this.variables = variables;
        this.stepwise = new Stepwise(variables);
    }

    /** The number of members of a collection. */
    Expr count(Members members) {
        Members.Each each = members.each();
        if (isCounting(each.pattern().filter())) {
            throw new Unsupported("a count within a count");
        }
        return count(each.pattern(), each.identity());
    }

    private Expr count(GraphPattern pattern, Var counted) {
        Var count = variables.fresh("count");
        counts.put(count, new Count(pattern, counted));
        return new ExprVar(count);
    }

    boolean isCounting(Condition condition) {
        return condition.mentions(counts.keySet());
    }

    Condition nested(Condition condition) {
        return stepwise.within(GraphPattern.EMPTY.where(condition));
    }

    /** The query that returns {@code $this} if the condition holds. */
    Query where(Condition violated) {
        if (isCounting(violated)) {
            return counting(violated);
        }
        Condition nested = nested(violated);
        Condition tidy = stepwise.tidy(nested);
        if (depth(tidy) > MAX_DEPTH) {
            return start(GraphPattern.EMPTY.where(violated).toElement());
        }
        List<Condition> parts = new ArrayList<>(tidy.conjuncts());
        GraphPattern pattern = GraphPattern.EMPTY;
        if (!parts.isEmpty()
                && parts.get(0) instanceof Condition.Exists first
                && first.pattern().touches(List.of(Variables.THIS))) {
            pattern = first.pattern();
            parts.remove(0);
        }
        // The other parts must not share a variable of the first, unless it can have only one value.
        List<Node> shared = pattern.triples().stream()
                .flatMap(step -> Stream.of(step.getSubject(), step.getObject()))
                .filter(node -> node.isVariable() && !node.equals(Variables.THIS) && !variables.isSingle(node))
                .toList();
        Condition others = Condition.all(parts.stream());
        // A step that only asks whether a set has members would repeat the other parts for each member.
        boolean anyMember = !shared.isEmpty() && pattern.filter().equals(Condition.TRUE);
        pattern = anyMember || others.mentions(shared) ? GraphPattern.EMPTY.where(tidy) : pattern.where(others);
        Query query = start(pattern.toElement());

        Node property = onlyProperty(nested);
        if (property != null) {
            query.addResultVar(Variables.PATH, NodeValue.makeNode(property));
            pattern.triples().stream()
                    .filter(step -> step.getSubject().equals(Variables.THIS) && property.equals(step.getPredicate()))
                    .findFirst()
                    .ifPresent(step -> query.addResultVar(Variables.VALUE, ExprLib.nodeToExpr(step.getObject())));
        }
        return query;
    }

    private static int depth(Condition condition) {
        return condition.parts().stream().mapToInt(Select::depth).max().orElse(0)
                + (condition instanceof Condition.Exists ? 1 : 0);
    }

    /** The property of the focus node that a condition is about, if it reads no other. */
    static @Nullable Node onlyProperty(Condition nested) {
        List<TriplePath> own = nested.triples()
                .filter(step -> step.getSubject().equals(Variables.THIS)
                        || step.getObject().equals(Variables.THIS))
                .filter(step -> !step.getPath().equals(Paths.TYPE))
                .toList();
        boolean one = !own.isEmpty()
                && own.stream()
                        .allMatch(step -> step.getSubject().equals(Variables.THIS)
                                && step.getPath().equals(own.get(0).getPath()));
        return one ? own.get(0).getPredicate() : null;
    }

    /** Makes a group for each match of the patterns around the counts, with one branch of a union for each count. */
    private Query counting(Condition violated) {
        GraphPattern around = GraphPattern.EMPTY;
        Condition having = Condition.TRUE;
        Deque<Condition> pending = new ArrayDeque<>(violated.conjuncts());
        while (!pending.isEmpty()) {
            Condition part = pending.remove();
            if (!isCounting(part)) {
                around = around.where(part);
            } else if (part instanceof Condition.Exists exists) {
                around = around.then(new GraphPattern(exists.pattern().triples(), Condition.TRUE));
                pending.addAll(exists.pattern().filter().conjuncts());
            } else {
                having = having.and(overCounts(part, GraphPattern.EMPTY));
            }
        }
        GraphPattern prefix = around.triples().isEmpty()
                ? GraphPattern.of(Variables.THIS, Paths.TYPE, variables.fresh("thisType"))
                : new GraphPattern(around.triples(), Condition.TRUE);
        // The first branch makes the group even if there is nothing to count.
        ElementUnion union = new ElementUnion(prefix.toElement());
        Map<Var, Expr> aggregates = new HashMap<>();
        for (Map.Entry<Var, Count> count : counts.entrySet()) {
            if (having.mentions(List.of(count.getKey()))) {
                union.addElement(tidy(prefix.then(count.getValue().pattern)).toElement());
                aggregates.put(
                        count.getKey(),
                        new ExprAggregator(
                                count.getKey(), new AggCountVarDistinct(new ExprVar(count.getValue().counted))));
            }
        }
        ElementGroup group = new GraphPattern(List.of(), tidy(around).filter()).toElement();
        group.getElements().add(0, union);
        List<Expr> keys = prefix.triples().stream()
                .flatMap(step -> Stream.of(step.getSubject(), step.getObject()))
                .filter(node -> node.isVariable() && !node.equals(Variables.THIS))
                .distinct()
                .map(ExprLib::nodeToExpr)
                .toList();
        ExprTransform counted = new ExprTransformCopy() {
            @Override
            public Expr transform(ExprVar variable) {
                return aggregates.getOrDefault(variable.asVar(), variable);
            }
        };
        return grouped(group, keys, ExprTransformer.transform(counted, having.toExpr()));
    }

    /**
     * A condition as a test of counts alone, which HAVING can make. Whether a pattern matches becomes a count too.
     *
     * @param way the steps to single values that the condition lies within
     */
    private Condition overCounts(Condition condition, GraphPattern way) {
        if (!isCounting(condition)) {
            Var type = variables.fresh("thisType");
            Expr matches = count(way.then(Variables.THIS, Paths.TYPE, type).where(condition), type);
            return Condition.test(new E_GreaterThan(matches, NodeValue.makeInteger(0)));
        }
        List<Node> within = way.triples().stream().map(TriplePath::getObject).toList();
        boolean isTest = condition.parts().isEmpty();
        if (!within.stream().allMatch(variables::isSingle) || (isTest && condition.mentions(within))) {
            throw new Unsupported("a count for each member of a collection");
        }
        if (condition instanceof Condition.Exists exists) {
            GraphPattern further = way.then(new GraphPattern(exists.pattern().triples(), Condition.TRUE));
            return overCounts(Condition.TRUE, further)
                    .and(overCounts(exists.pattern().filter(), further));
        }
        if (isTest) {
            counts.replaceAll((name, count) ->
                    condition.mentions(List.of(name)) ? new Count(way.then(count.pattern), count.counted) : count);
        }
        return condition.map(part -> overCounts(part, way));
    }

    private GraphPattern tidy(GraphPattern pattern) {
        return new GraphPattern(pattern.triples(), stepwise.tidy(stepwise.within(pattern)));
    }

    /** The query that returns {@code $this} if some group of solutions that agree in the keys passes a test. */
    static Query grouped(ElementGroup pattern, List<Expr> keys, Expr having) {
        Query query = start(pattern);
        query.addGroupBy(Variables.THIS);
        keys.forEach(query::addGroupBy);
        // shacl-engine throws when it tries to put the focus node into GROUP BY, but it does not look below a cast.
        query.addHavingCondition(new E_Function(XSD.xboolean.getURI(), new ExprList(having)));
        return query;
    }

    private static Query start(ElementGroup pattern) {
        Query query = new Query();
        query.setQuerySelectType();
        query.setDistinct(true);
        query.addResultVar(Variables.THIS);
        query.setQueryPattern(pattern);
        return query;
    }
}
