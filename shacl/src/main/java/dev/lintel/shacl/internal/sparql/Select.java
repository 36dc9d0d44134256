package dev.lintel.shacl.internal.sparql;

import java.util.ArrayList;
import java.util.List;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.aggregate.AggCountVarDistinct;
import org.apache.jena.sparql.syntax.ElementGroup;
import org.apache.jena.sparql.syntax.ElementUnion;

/**
 * The query of a SHACL-SPARQL constraint, which returns {@code $this} if that violates it. It counts at its top
 * level only: engines disagree about {@code $this} inside a nested SELECT.
 */
public final class Select {
    private final Query query = new Query();
    private final List<GraphPattern> counted = new ArrayList<>();

    public Select() {
        query.setQuerySelectType();
        query.addResultVar(Variables.THIS);
    }

    /** The number of values that a variable takes in a pattern. */
    Expr count(GraphPattern pattern, Var variable) {
        counted.add(pattern);
        return query.allocAggregate(new AggCountVarDistinct(new ExprVar(variable)));
    }

    /** The query that returns {@code $this} if the condition holds. */
    public Query where(Condition violated) {
        if (counted.isEmpty()) {
            query.setQueryPattern(GraphPattern.EMPTY.where(violated).toElement());
            return query;
        }
        // The first branch makes one group, even if there is nothing to count.
        ElementUnion union = new ElementUnion(GraphPattern.of(Variables.THIS, Paths.TYPE, Var.alloc("thisType"))
                .toElement());
        counted.forEach(pattern -> union.addElement(pattern.toElement()));
        ElementGroup group = new ElementGroup();
        group.addElement(union);
        return grouped(group, List.of(), violated.toExpr());
    }

    /** The query that returns {@code $this} if some group of solutions that agree in the keys passes a test. */
    Query grouped(ElementGroup pattern, List<Expr> keys, Expr having) {
        query.setQueryPattern(pattern);
        query.addGroupBy(Variables.THIS);
        keys.forEach(query::addGroupBy);
        query.addHavingCondition(having);
        return query;
    }

    Query query() {
        return query;
    }
}
