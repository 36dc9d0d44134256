package dev.lintel.model.schema.internal;

import dev.lintel.model.schema.internal.Expression.Constant;
import dev.lintel.model.schema.internal.Expression.Operation;
import java.util.List;

/** Parses expressions by precedence climbing. */
final class ExpressionParser {
    private static final int SIMPLE_EXPRESSION = 1;

    private final Tokens tokens;

    ExpressionParser(Tokens tokens) {
        this.tokens = tokens;
    }

    Expression expression() {
        return operation(0);
    }

    List<Expression> arguments() {
        tokens.expect("(");
        List<Expression> arguments = tokens.at(")") ? List.of() : tokens.commaList(this::expression);
        tokens.expect(")");
        return arguments;
    }

    private Expression operation(int level) {
        Expression left = unary();
        int chained = 0;
        for (Operator op = Operator.of(tokens.key());
                op != null && op.level() >= level;
                op = Operator.of(tokens.key())) {
            tokens.take();
            tokens.descend();
            chained++;
            left = new Operation(op, left, operation(op.level() + 1));
        }
        tokens.ascend(chained);
        return left;
    }

    private Expression unary() {
        tokens.descend();
        Expression result;
        if (tokens.accept("NOT")) {
            result = new Expression.Not(unary());
        } else if (tokens.accept("-")) {
            result = new Expression.Negation(unary());
        } else if (tokens.accept("+")) {
            result = unary();
        } else {
            result = qualified(primary());
        }
        tokens.ascend(1);
        return result;
    }

    /** A primary followed by any number of attribute, group and index qualifiers. */
    Expression qualified(Expression primary) {
        Expression result = primary;
        for (int chained = 0; ; chained++) {
            if (tokens.accept(".")) {
                result = new Expression.Dot(result, tokens.upperName());
            } else if (tokens.accept("\\")) {
                result = new Expression.Group(result, tokens.upperName());
            } else if (tokens.accept("[")) {
                Expression index = expression();
                result = tokens.accept(":")
                        ? new Expression.Slice(result, index, expression())
                        : new Expression.Index(result, index);
                tokens.expect("]");
            } else {
                tokens.ascend(chained);
                return result;
            }
            tokens.descend();
        }
    }

    private Expression primary() {
        return switch (tokens.kind()) {
            case INTEGER -> integer();
            case REAL -> new Expression.RealLiteral(Double.parseDouble(tokens.take()));
            case STRING -> new Expression.StringLiteral(tokens.take());
            case BINARY -> new Expression.BinaryLiteral(tokens.take());
            case WORD -> word();
            case SYMBOL, END -> bracketed();
        };
    }

    private Expression integer() {
        try {
            return new Expression.IntegerLiteral(Long.parseLong(tokens.take()));
        } catch (NumberFormatException e) {
            throw tokens.error("this integer does not fit in 64 bits");
        }
    }

    private Expression word() {
        String name = tokens.upperName();
        return switch (name) {
            case "TRUE", "FALSE", "UNKNOWN", "SELF" -> Constant.valueOf(name);
            case "PI" -> new Expression.RealLiteral(Math.PI);
            case "CONST_E" -> new Expression.RealLiteral(Math.E);
            case "QUERY" -> query();
            default -> tokens.at("(") ? new Expression.Call(name, arguments()) : new Expression.Name(name);
        };
    }

    private Expression query() {
        tokens.expect("(");
        String variable = tokens.upperName();
        tokens.expect("<*");
        Expression source = expression();
        tokens.expect("|");
        Expression condition = expression();
        tokens.expect(")");
        return new Expression.Query(variable, source, condition);
    }

    private Expression bracketed() {
        if (tokens.accept("?")) {
            return Constant.INDETERMINATE;
        }
        if (tokens.accept("(")) {
            Expression inner = expression();
            tokens.expect(")");
            return inner;
        }
        if (tokens.accept("[")) {
            List<Expression.Element> elements = tokens.at("]") ? List.of() : tokens.commaList(this::element);
            tokens.expect("]");
            return new Expression.Initializer(elements);
        }
        if (tokens.accept("{")) {
            return interval();
        }
        throw tokens.unexpected("an expression");
    }

    private Expression.Element element() {
        Expression value = expression();
        return new Expression.Element(value, tokens.accept(":") ? expression() : null);
    }

    /** Clause 12.2.4 defines an interval as the conjunction of its two comparisons. */
    private Expression interval() {
        Expression low = operation(SIMPLE_EXPRESSION);
        Operator first = intervalOperator();
        Expression item = operation(SIMPLE_EXPRESSION);
        Operator second = intervalOperator();
        Expression high = operation(SIMPLE_EXPRESSION);
        tokens.expect("}");
        return new Operation(Operator.AND, new Operation(first, low, item), new Operation(second, item, high));
    }

    private Operator intervalOperator() {
        if (tokens.accept("<")) {
            return Operator.LESS;
        }
        tokens.expect("<=");
        return Operator.LESS_OR_EQUAL;
    }
}
