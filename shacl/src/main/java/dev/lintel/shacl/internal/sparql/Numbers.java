package dev.lintel.shacl.internal.sparql;

import dev.lintel.model.schema.Type;
import dev.lintel.model.schema.internal.Operator;
import dev.lintel.shacl.internal.sparql.Symbol.Scalar;
import org.apache.jena.sparql.expr.E_Add;
import org.apache.jena.sparql.expr.E_Divide;
import org.apache.jena.sparql.expr.E_Multiply;
import org.apache.jena.sparql.expr.E_NumAbs;
import org.apache.jena.sparql.expr.E_NumFloor;
import org.apache.jena.sparql.expr.E_Subtract;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprLib;
import org.apache.jena.sparql.expr.NodeValue;

/** Compiles arithmetic. */
final class Numbers {
    private static final Expr ZERO = NodeValue.makeInteger(0);

    private final Navigation navigation;
    private final Comparisons comparisons;

    Numbers(Navigation navigation, Comparisons comparisons) {
        this.navigation = navigation;
        this.comparisons = comparisons;
    }

    /** Jena and RDF4J put -0 below 0, and adding zero makes them one. */
    static Expr withoutNegativeZero(Expr real) {
        return new E_Add(real, ZERO);
    }

    /** Only the result of a calculation needs its zero made positive. */
    static Expr bare(Expr number) {
        return number instanceof E_Add sum && sum.getArg2().equals(ZERO) ? sum.getArg1() : number;
    }

    Operand abs(Operand operand) {
        return scalars(operand).flatMap(value -> Operand.of(new Scalar(new E_NumAbs(bare(valueOf(value))), false)));
    }

    Operand apply(Operator operator, Operand left, Operand right) {
        Operand rights = scalars(right);
        return scalars(left)
                .flatMap(a -> rights.flatMap(b -> {
                    Expr x = bare(valueOf(a));
                    Expr y = bare(valueOf(b));
                    Expr result = apply(operator, x, y);
                    boolean real = x != valueOf(a) || y != valueOf(b);
                    return Operand.of(new Scalar(real ? withoutNegativeZero(result) : result, false));
                }));
    }

    private Operand scalars(Operand operand) {
        return operand.flatMap(symbol -> {
            if (symbol instanceof Symbol.Resource resource
                    && resource.type().base() instanceof Type.Simple simple
                    && simple.primitive() == Type.Primitive.STRING) {
                throw new Unsupported("an operation on strings");
            }
            return symbol instanceof Symbol.Size size
                    ? comparisons.eachSize(size.members())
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
