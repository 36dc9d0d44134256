package dev.lintel.shacl.internal.sparql;

import dev.lintel.model.schema.Type;
import dev.lintel.model.schema.internal.Operator;
import dev.lintel.shacl.internal.sparql.Symbol.Scalar;
import java.util.function.UnaryOperator;
import org.apache.jena.sparql.expr.E_Add;
import org.apache.jena.sparql.expr.E_Divide;
import org.apache.jena.sparql.expr.E_Multiply;
import org.apache.jena.sparql.expr.E_NumFloor;
import org.apache.jena.sparql.expr.E_Subtract;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprLib;
import org.apache.jena.sparql.expr.NodeValue;

/** Compiles arithmetic. */
final class Numbers {
    private Numbers() {}

    static Operand map(Navigation navigation, Operand operand, UnaryOperator<Expr> function) {
        return scalars(navigation, operand)
                .flatMap(value -> Operand.of(new Scalar(function.apply(valueOf(value)), false)));
    }

    static Operand apply(Navigation navigation, Operator operator, Operand left, Operand right) {
        return scalars(navigation, left)
                .flatMap(a -> scalars(navigation, right)
                        .flatMap(b -> Operand.of(new Scalar(apply(operator, valueOf(a), valueOf(b)), false))));
    }

    private static Operand scalars(Navigation navigation, Operand operand) {
        return operand.flatMap(symbol -> {
            if (symbol instanceof Symbol.Resource resource
                    && resource.type().base() instanceof Type.Simple simple
                    && simple.primitive() == Type.Primitive.STRING) {
                throw new Unsupported("an operation on strings");
            }
            return symbol instanceof Symbol.Size size
                    ? Comparisons.eachSize(size.members())
                    : navigation.content(symbol);
        });
    }

    private static Expr valueOf(Symbol symbol) {
        if (symbol instanceof Scalar scalar && !scalar.mixed()) {
            return scalar.value();
        }
        throw new Unsupported("arithmetic on what may not be a number");
    }

    private static Expr apply(Operator operator, Expr left, Expr right) {
        boolean constant = left.isConstant() && right.isConstant();
        if (constant
                && operator == Operator.PLUS
                && left.getConstant().isString()
                && right.getConstant().isString()) {
            return NodeValue.makeString(
                    left.getConstant().getString() + right.getConstant().getString());
        }
        Expr result =
                switch (operator) {
                    case PLUS -> new E_Add(left, right);
                    case MINUS -> new E_Subtract(left, right);
                    case TIMES -> new E_Multiply(left, right);
                    case DIVIDE -> quotient(left, right);
                    case DIV -> new E_NumFloor(quotient(left, right));
                    default -> new E_Subtract(left, new E_Multiply(right, new E_NumFloor(quotient(left, right))));
                };
        return constant ? ExprLib.foldConstants(result) : result;
    }

    /** SPARQL divides by zero to infinity, where EXPRESS has no value. */
    private static Expr quotient(Expr left, Expr right) {
        if (!right.isConstant()
                || !right.getConstant().isNumber()
                || right.getConstant().getDouble() == 0) {
            throw new Unsupported("a division by what may be zero");
        }
        return new E_Divide(left, right);
    }
}
