package dev.lintel.shacl.internal.sparql;

import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.Type;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.expr.Expr;
import org.jspecify.annotations.Nullable;

/** What is known about an EXPRESS value while a rule is compiled. */
sealed interface Symbol {
    /** A node of the graph, with its declared type and the named types that it can have. */
    record Resource(Node node, Type type, List<NamedType> candidates) implements Symbol {}

    /** A number, string or enumeration item; {@code mixed} if it comes from a SELECT and may be any of them. */
    record Scalar(Expr value, boolean mixed) implements Symbol {}

    /** A logical value: when it is TRUE, and when it is FALSE. When neither holds it is UNKNOWN. */
    record Logical(Condition yes, Condition no) implements Symbol {
        static final Logical UNKNOWN = new Logical(Condition.FALSE, Condition.FALSE);

        /** A value that is never UNKNOWN. */
        static Logical of(Condition yes) {
            return new Logical(yes, yes.not());
        }

        Logical not() {
            return new Logical(no, yes);
        }

        Logical and(Logical other) {
            return new Logical(yes.and(other.yes), no.or(other.no));
        }

        Logical or(Logical other) {
            return not().and(other.not()).not();
        }

        Logical xor(Logical other) {
            return new Logical(
                    yes.and(other.no).or(no.and(other.yes)), yes.and(other.yes).or(no.and(other.no)));
        }
    }

    record Many(Members members) implements Symbol {}

    /** The number of members, which SPARQL can test against a small constant without counting. */
    record Size(Members members) implements Symbol {}

    /** TYPEOF, which is not indeterminate even when its operand is. */
    record TypeOf(Operand operand) implements Symbol {}

    /** An aggregate initializer of constants. */
    record Constants(List<Expr> values) implements Symbol {}

    /** An instance that a rule constructs, with its attributes by their names in upper case. */
    record Constructed(@Nullable Entity entity, Map<String, Operand> attributes) implements Symbol {
        Operand attribute(String name) {
            return attributes.getOrDefault(name, Operand.NONE);
        }
    }

    /** While {@link Delegation} reads a derived attribute: the same attribute of another instance. */
    record Delegated(Resource to) implements Symbol {}
}
