package dev.lintel.shacl.internal.user;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.core.VarExprList;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprAggregator;
import org.apache.jena.sparql.expr.ExprFunction;
import org.apache.jena.sparql.expr.ExprFunctionOp;
import org.apache.jena.sparql.syntax.ElementBind;
import org.apache.jena.sparql.syntax.ElementData;
import org.apache.jena.sparql.syntax.ElementFilter;
import org.apache.jena.sparql.syntax.ElementMinus;
import org.apache.jena.sparql.syntax.ElementSubQuery;
import org.apache.jena.sparql.syntax.ElementVisitorBase;
import org.apache.jena.sparql.syntax.ElementWalker;
import org.apache.jena.system.G;

/**
 * Finds what appendix A of SHACL forbids in a query, because its meaning changes when $this is filled in beforehand.
 * jena-shacl runs such a query, and reports nodes that are valid.
 */
final class PreBinding extends ElementVisitorBase {
    /** These may not be assigned either, but a sub-query need not return them. */
    private static final Set<String> OPTIONAL = Set.of("shapesGraph", "currentShape");

    private static final String USES_VALUES = "uses VALUES, which SHACL does not allow; use FILTER with IN";

    private final Set<String> preBound = new LinkedHashSet<>(List.of("this"));
    private final List<String> faults = new ArrayList<>();

    private PreBinding() {}

    /** @param holder the constraint or validator that has the query */
    static Optional<String> fault(Graph shapes, Node holder, Query query) {
        PreBinding check = new PreBinding();
        if (query.isAskType()) {
            check.preBound.add("value");
        }
        for (Node role : List.of(SHACL.validator, SHACL.nodeValidator, SHACL.propertyValidator)) {
            G.listPO(shapes, role, holder).stream()
                    .flatMap(component -> G.listSP(shapes, component, SHACL.parameter).stream())
                    .flatMap(parameter -> G.listSP(shapes, parameter, SHACL.path).stream())
                    .filter(Node::isURI)
                    .forEach(path -> check.preBound.add(path.getLocalName()));
        }
        check.query(query);
        return check.faults.stream().findFirst();
    }

    private void query(Query query) {
        if (query.hasValues()) {
            faults.add(USES_VALUES);
        }
        for (VarExprList assigned : List.of(query.getProject(), query.getGroupBy())) {
            assigned.getExprs().forEach(this::assignment);
        }
        query.getHavingExprs().forEach(this::expression);
        if (query.hasOrderBy()) {
            query.getOrderBy().forEach(key -> expression(key.getExpression()));
        }
        ElementWalker.walk(query.getQueryPattern(), this);
    }

    private void assignment(Var variable, Expr value) {
        if (preBound.contains(variable.getName()) || OPTIONAL.contains(variable.getName())) {
            faults.add("assigns $" + variable.getName() + " with AS, which SHACL does not allow");
        }
        expression(value);
    }

    private void expression(Expr expression) {
        if (expression instanceof ExprFunctionOp exists) {
            ElementWalker.walk(exists.getElement(), this);
        } else if (expression instanceof ExprFunction call) {
            call.getArgs().forEach(this::expression);
        } else if (expression instanceof ExprAggregator aggregate
                && aggregate.getAggregator().getExprList() != null) {
            aggregate.getAggregator().getExprList().forEach(this::expression);
        }
    }

    @Override
    public void visit(ElementMinus minus) {
        faults.add("uses MINUS, which SHACL does not allow; use FILTER NOT EXISTS");
    }

    @Override
    public void visit(ElementData values) {
        faults.add(USES_VALUES);
    }

    @Override
    public void visit(ElementBind bind) {
        assignment(bind.getVar(), bind.getExpr());
    }

    @Override
    public void visit(ElementFilter filter) {
        expression(filter.getExpr());
    }

    @Override
    public void visit(ElementSubQuery nested) {
        preBound.stream()
                .filter(name -> !nested.getQuery().getResultVars().contains(name))
                .forEach(name -> faults.add("has a sub-query that does not return $" + name + ", as SHACL requires"));
        query(nested.getQuery());
    }
}
