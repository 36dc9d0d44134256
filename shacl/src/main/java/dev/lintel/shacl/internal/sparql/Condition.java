package dev.lintel.shacl.internal.sparql;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.jena.sparql.expr.E_Exists;
import org.apache.jena.sparql.expr.E_LogicalAnd;
import org.apache.jena.sparql.expr.E_LogicalNot;
import org.apache.jena.sparql.expr.E_LogicalOr;
import org.apache.jena.sparql.expr.E_NotExists;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.NodeValue;

/**
 * A two-valued SPARQL filter. A test reads only variables that the pattern around it binds, so it cannot be in error
 * for want of a value.
 */
public sealed interface Condition {
    Condition TRUE = new All(List.of());
    Condition FALSE = new Any(List.of());

    Expr toExpr();

    /** Whether it reads an aggregate such as COUNT, which no pattern may. */
    boolean counts();

    record Test(Expr toExpr, boolean counts) implements Condition {}

    record Exists(GraphPattern pattern) implements Condition {
        @Override
        public Expr toExpr() {
            return new E_Exists(pattern.toElement());
        }

        @Override
        public boolean counts() {
            return false;
        }
    }

    record Not(Condition operand) implements Condition {
        @Override
        public Expr toExpr() {
            return operand instanceof Exists exists
                    ? new E_NotExists(exists.pattern.toElement())
                    : new E_LogicalNot(operand.toExpr());
        }

        @Override
        public boolean counts() {
            return operand.counts();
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

        @Override
        public boolean counts() {
            return parts.stream().anyMatch(Condition::counts);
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

        @Override
        public boolean counts() {
            return parts.stream().anyMatch(Condition::counts);
        }
    }

    static Condition of(boolean value) {
        return value ? TRUE : FALSE;
    }

    static Condition test(Expr expression) {
        return new Test(expression, false);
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
        Set<Condition> parts = new LinkedHashSet<>(this instanceof Any any ? any.parts : List.of(this));
        parts.addAll(other instanceof Any any ? any.parts : List.of(other));
        if (parts.stream().anyMatch(part -> part.equals(TRUE) || parts.contains(part.not()))) {
            return TRUE;
        }
        return parts.size() == 1 ? parts.iterator().next() : new Any(List.copyOf(parts));
    }

    default List<Condition> conjuncts() {
        return this instanceof All all ? all.parts : List.of(this);
    }
}
