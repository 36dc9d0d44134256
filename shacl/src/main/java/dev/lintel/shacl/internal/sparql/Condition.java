package dev.lintel.shacl.internal.sparql;

import dev.lintel.model.schema.internal.Operator;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.TriplePath;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_Equals;
import org.apache.jena.sparql.expr.E_Exists;
import org.apache.jena.sparql.expr.E_LogicalAnd;
import org.apache.jena.sparql.expr.E_LogicalNot;
import org.apache.jena.sparql.expr.E_LogicalOr;
import org.apache.jena.sparql.expr.E_NotEquals;
import org.apache.jena.sparql.expr.E_NotExists;
import org.apache.jena.sparql.expr.E_NotOneOf;
import org.apache.jena.sparql.expr.E_OneOf;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.ExprVars;
import org.apache.jena.sparql.expr.NodeValue;

/**
 * A two-valued SPARQL filter. A test reads only variables that the pattern around it binds, so it cannot be in error
 * for want of a value.
 */
public sealed interface Condition {
    Condition TRUE = new All(List.of());
    Condition FALSE = new Any(List.of());

    Expr toExpr();

    /** The conditions that this one is made of. */
    default List<Condition> parts() {
        return List.of();
    }

    record Test(Expr toExpr) implements Condition {}

    /** Whether a variable is one of these IRIs or strings. */
    record OneOf(Var variable, List<Node> values) implements Condition {
        @Override
        public Expr toExpr() {
            return values.size() == 1
                    ? new E_Equals(new ExprVar(variable), NodeValue.makeNode(values.get(0)))
                    : new E_OneOf(
                            new ExprVar(variable),
                            new ExprList(values.stream()
                                    .<Expr>map(NodeValue::makeNode)
                                    .toList()));
        }
    }

    /** A comparison of a number with a constant, which SHACL Core can make too. */
    record Bound(Var variable, Operator operator, double limit, Expr toExpr) implements Condition {}

    record Exists(GraphPattern pattern) implements Condition {
        @Override
        public Expr toExpr() {
            return new E_Exists(pattern.toElement());
        }

        @Override
        public List<Condition> parts() {
            return List.of(pattern.filter());
        }
    }

    /**
     * Whether a pattern matches for at least {@code count} values of a variable. SHACL Core counts the matches of
     * {@code one}, and SPARQL needs it {@code spelled} as a search for one match after another.
     */
    record Several(int count, Var counted, Condition one, Condition spelled) implements Condition {
        @Override
        public Expr toExpr() {
            return spelled.toExpr();
        }

        @Override
        public List<Condition> parts() {
            return List.of(spelled);
        }
    }

    record Not(Condition operand) implements Condition {
        @Override
        public Expr toExpr() {
            Expr positive = operand.toExpr();
            if (positive instanceof E_Exists exists) {
                return new E_NotExists(exists.getElement());
            }
            if (positive instanceof E_Equals equal) {
                return new E_NotEquals(equal.getArg1(), equal.getArg2());
            }
            return positive instanceof E_OneOf listed
                    ? new E_NotOneOf(listed.getLHS(), listed.getRHS())
                    : new E_LogicalNot(positive);
        }

        @Override
        public List<Condition> parts() {
            return List.of(operand);
        }
    }

    record All(List<Condition> parts) implements Condition {
        @Override
        public Expr toExpr() {
            return parts.stream()
                    .map(Condition::toExpr)
                    .reduce(E_LogicalAnd::new)
                    .orElse(NodeValue.TRUE);
        }
    }

    record Any(List<Condition> parts) implements Condition {
        @Override
        public Expr toExpr() {
            return parts.stream()
                    .map(Condition::toExpr)
                    .reduce(E_LogicalOr::new)
                    .orElse(NodeValue.FALSE);
        }
    }

    static Condition of(boolean value) {
        return value ? TRUE : FALSE;
    }

    static Condition test(Expr expression) {
        return new Test(expression);
    }

    static Condition oneOf(Var variable, List<Node> values) {
        return values.isEmpty()
                ? FALSE
                : new OneOf(variable, values.stream().distinct().toList());
    }

    static Condition all(Stream<Condition> conditions) {
        return conditions.reduce(TRUE, Condition::and);
    }

    static Condition any(Stream<Condition> conditions) {
        return conditions.reduce(FALSE, Condition::or);
    }

    default Condition not() {
        if (equals(TRUE) || equals(FALSE)) {
            return of(equals(FALSE));
        }
        return this instanceof Not not ? not.operand : new Not(this);
    }

    default Condition and(Condition other) {
        Set<Condition> parts = new LinkedHashSet<>(conjuncts());
        parts.addAll(other.conjuncts());
        if (parts.stream().anyMatch(part -> part.equals(FALSE) || parts.contains(part.not()))) {
            return FALSE;
        }
        return parts.size() == 1 ? parts.iterator().next() : new All(List.copyOf(parts));
    }

    default Condition or(Condition other) {
        if (this instanceof OneOf a && other instanceof OneOf b && a.variable.equals(b.variable)) {
            return oneOf(
                    a.variable,
                    Stream.concat(a.values.stream(), b.values.stream()).toList());
        }
        Set<Condition> parts = new LinkedHashSet<>(disjuncts());
        parts.addAll(other.disjuncts());
        if (parts.stream().anyMatch(part -> part.equals(TRUE) || parts.contains(part.not()))) {
            return TRUE;
        }
        return parts.size() == 1 ? parts.iterator().next() : new Any(List.copyOf(parts));
    }

    /** An AND, OR or NOT of changed parts. Any other condition stays as it is. */
    default Condition map(UnaryOperator<Condition> change) {
        if (this instanceof Not not) {
            return change.apply(not.operand).not();
        }
        Stream<Condition> changed = parts().stream().map(change);
        return this instanceof All ? all(changed) : this instanceof Any ? any(changed) : this;
    }

    /** The same condition, with a NOT before AND or OR moved inwards. */
    default Condition withNotInside() {
        if (!(this instanceof Not not && (not.operand instanceof All || not.operand instanceof Any))) {
            return this;
        }
        Stream<Condition> negated =
                not.operand.parts().stream().map(part -> part.not().withNotInside());
        return not.operand instanceof All ? any(negated) : all(negated);
    }

    /** The conditions that must all hold for this one to hold. */
    default List<Condition> conjuncts() {
        return this instanceof All all ? all.parts : List.of(this);
    }

    /** The conditions of which one must hold for this one to hold. */
    default List<Condition> disjuncts() {
        return this instanceof Any any ? any.parts : List.of(this);
    }

    /** The triples of every pattern within. */
    default Stream<TriplePath> triples() {
        Stream<TriplePath> inner = parts().stream().flatMap(Condition::triples);
        return this instanceof Exists exists ? Stream.concat(exists.pattern.triples().stream(), inner) : inner;
    }

    /** Whether one of these variables occurs anywhere within. */
    default boolean mentions(Collection<? extends Node> variables) {
        if (this instanceof Test || this instanceof OneOf || this instanceof Bound) {
            return !Collections.disjoint(ExprVars.getVarsMentioned(toExpr()), variables);
        }
        return (this instanceof Exists exists && exists.pattern.touches(variables))
                || parts().stream().anyMatch(part -> part.mentions(variables));
    }
}
