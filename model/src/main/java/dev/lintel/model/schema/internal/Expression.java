package dev.lintel.model.schema.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An EXPRESS expression (ISO 10303-11, clause 12). Names are in upper case, as the language ignores case. */
public sealed interface Expression {
    record IntegerLiteral(long value) implements Expression {}

    record RealLiteral(double value) implements Expression {}

    record StringLiteral(String value) implements Expression {}

    record BinaryLiteral(String bits) implements Expression {}

    enum Constant implements Expression {
        TRUE,
        FALSE,
        UNKNOWN,
        INDETERMINATE,
        SELF
    }

    /** A variable, attribute, constant, enumeration item or entity population. */
    record Name(String name) implements Expression {}

    /** A call of a function or of an entity's constructor. */
    record Call(String name, List<Expression> arguments) implements Expression {}

    /** {@code target.name}: an attribute, or an item of an enumeration. */
    record Dot(Expression target, String name) implements Expression {}

    /** {@code target\entity}. */
    record Group(Expression target, String entity) implements Expression {}

    /** {@code target[index]}. */
    record Index(Expression target, Expression index) implements Expression {}

    /** {@code target[from:to]}, of a string or binary. */
    record Slice(Expression target, Expression from, Expression to) implements Expression {}

    record Not(Expression operand) implements Expression {}

    record Negation(Expression operand) implements Expression {}

    record Operation(Operator operator, Expression left, Expression right) implements Expression {}

    /** {@code QUERY(variable <* source | condition)}. */
    record Query(String variable, Expression source, Expression condition) implements Expression {}

    /** {@code [a, b : 3]}. */
    record Initializer(List<Element> elements) implements Expression {}

    record Element(Expression value, @Nullable Expression repetitions) {}
}
