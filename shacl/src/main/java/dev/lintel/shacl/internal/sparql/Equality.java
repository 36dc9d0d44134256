package dev.lintel.shacl.internal.sparql;

import dev.lintel.model.schema.Schema;
import dev.lintel.model.schema.SelectType;
import dev.lintel.model.schema.Type;
import dev.lintel.ontology.internal.Term;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.rules.internal.schema.Admitted;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_Add;
import org.apache.jena.sparql.expr.E_Equals;
import org.apache.jena.sparql.expr.E_If;
import org.apache.jena.sparql.expr.E_IsNumeric;
import org.apache.jena.sparql.expr.E_SameTerm;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprLib;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.path.Path;

/**
 * Equality as IN and UNIQUE mean it: instances by identity and other values by content, since each value has a node
 * of its own.
 */
final class Equality {
    private static final int MAX_COMPARED_MEMBERS = 4;

    /** A path from a value to one of the literals that make up its content. */
    record Part(Path path, boolean mayBeLogical, boolean ofMember) {
        /** The literal in a form that is the same term for equal values. */
        Expr canonical(Var literal) {
            Expr value = new ExprVar(literal);
            Expr other = value;
            if (mayBeLogical) {
                other = when(value, Terms.TRUE, NodeValue.TRUE, when(value, Terms.FALSE, NodeValue.FALSE, value));
            }
            return new E_If(new E_IsNumeric(value), new E_Add(value, NodeValue.makeDouble(0)), other);
        }

        private static Expr when(Expr value, Term individual, Expr then, Expr otherwise) {
            return new E_If(new E_SameTerm(value, NodeValue.makeNode(individual.node())), then, otherwise);
        }
    }

    private Equality() {}

    /** The path to the literal of a value of any of these types; empty if none is simple. */
    static Optional<Path> literalPath(List<? extends Type> types) {
        Set<Path> properties = new LinkedHashSet<>();
        for (Type type : types) {
            if (type.base() instanceof Type.Simple simple) {
                properties.add(Paths.of(Terms.valueProperty(simple.primitive())));
            }
        }
        return properties.isEmpty() ? Optional.empty() : Optional.of(Paths.anyOf(properties));
    }

    /** The parts that values of this type can have: their own literal, and that of each member of a short list. */
    static List<Part> parts(Type type, Schema schema) {
        List<? extends Type> types = type instanceof SelectType ? Admitted.by(type, schema) : List.of(type);
        List<Part> parts = new ArrayList<>();
        boolean logical = types.stream()
                .anyMatch(each ->
                        each.base() instanceof Type.Simple simple && simple.primitive() == Type.Primitive.LOGICAL);
        literalPath(types).ifPresent(path -> parts.add(new Part(path, logical, false)));
        List<Type> members = new ArrayList<>();
        int longest = 0;
        for (Type each : types) {
            if (each.base() instanceof Type.Aggregate list) {
                if (list.isSet()
                        || list.maxSize() > MAX_COMPARED_MEMBERS
                        || !(list.member().base() instanceof Type.Simple)) {
                    throw new Unsupported("long or nested aggregates compared by value");
                }
                members.add(list.member());
                longest = Math.max(longest, list.maxSize());
            }
        }
        for (int position = 0; position < longest; position++) {
            Path path = Paths.after(
                    position,
                    Paths.sequence(Paths.CONTENTS, literalPath(members).orElseThrow()));
            parts.add(new Part(path, false, true));
        }
        return parts;
    }

    static Condition same(Navigation navigation, Symbol.Resource left, Symbol.Resource right) {
        Schema schema = navigation.rules().schema();
        Set<Part> parts = new LinkedHashSet<>(parts(left.type(), schema));
        parts.addAll(parts(right.type(), schema));
        Condition same =
                Condition.test(new E_Equals(ExprLib.nodeToExpr(left.node()), ExprLib.nodeToExpr(right.node())));
        List<Condition> members = new ArrayList<>();
        for (Part part : parts) {
            Var a = navigation.variables().fresh("left");
            Var b = navigation.variables().fresh("right");
            GraphPattern inLeft = GraphPattern.of(left.node(), part.path, a);
            GraphPattern inRight = GraphPattern.of(right.node(), part.path, b);
            Condition equal =
                    inLeft.then(inRight).has(Condition.test(new E_SameTerm(part.canonical(a), part.canonical(b))));
            if (!part.ofMember) {
                same = same.or(equal);
            } else {
                // Both lists have a first member; a later one may be missing from both.
                members.add(
                        members.isEmpty()
                                ? equal
                                : equal.or(inLeft.exists()
                                        .not()
                                        .and(inRight.exists().not())));
            }
        }
        return same.or(members.stream().reduce(Condition::and).orElse(Condition.FALSE));
    }
}
