package dev.lintel.model.schema.internal;

import java.util.List;
import java.util.function.Supplier;

/** Parses types. */
final class TypeParser {
    private final Tokens tokens;
    private final ExpressionParser expressions;

    TypeParser(Tokens tokens, ExpressionParser expressions) {
        this.tokens = tokens;
        this.expressions = expressions;
    }

    /** What a TYPE declaration stands for. */
    TypeSyntax underlying() {
        if (tokens.accept("ENUMERATION")) {
            tokens.expect("OF");
            return new TypeSyntax.EnumerationOf(parenthesized(tokens::upperName));
        }
        return tokens.accept("SELECT") ? new TypeSyntax.SelectOf(names()) : type();
    }

    TypeSyntax type() {
        return switch (tokens.key()) {
            case "LIST", "SET", "BAG", "ARRAY", "AGGREGATE" -> aggregate();
            case "REAL", "INTEGER", "NUMBER", "BOOLEAN", "LOGICAL", "STRING", "BINARY" -> simple();
            case "GENERIC", "GENERIC_ENTITY" -> {
                tokens.take();
                skipLabel();
                yield new TypeSyntax.Generic();
            }
            default -> named();
        };
    }

    /** {@code (a, b)}. */
    List<TypeSyntax.Named> names() {
        return parenthesized(this::named);
    }

    private <T> List<T> parenthesized(Supplier<T> item) {
        tokens.expect("(");
        List<T> items = tokens.commaList(item);
        tokens.expect(")");
        return items;
    }

    private TypeSyntax.Named named() {
        int line = tokens.line();
        return new TypeSyntax.Named(tokens.name(), line);
    }

    private TypeSyntax simple() {
        String keyword = tokens.upperName();
        Expression width = null;
        if (tokens.accept("(")) {
            width = expressions.expression();
            tokens.expect(")");
        }
        return new TypeSyntax.Simple(keyword, width, tokens.accept("FIXED"));
    }

    private TypeSyntax aggregate() {
        tokens.descend();
        String keyword = tokens.upperName();
        skipLabel();
        Expression lower = new Expression.IntegerLiteral(0);
        Expression upper = Expression.Constant.INDETERMINATE;
        if (tokens.accept("[")) {
            lower = expressions.expression();
            tokens.expect(":");
            upper = expressions.expression();
            tokens.expect("]");
        }
        tokens.expect("OF");
        boolean optional = tokens.accept("OPTIONAL");
        boolean unique = tokens.accept("UNIQUE");
        TypeSyntax member = type();
        tokens.ascend(1);
        return new TypeSyntax.Aggregate(keyword, lower, upper, optional, unique, member);
    }

    private void skipLabel() {
        if (tokens.accept(":")) {
            tokens.name();
        }
    }
}
