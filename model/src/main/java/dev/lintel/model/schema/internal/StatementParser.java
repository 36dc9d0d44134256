package dev.lintel.model.schema.internal;

import java.util.ArrayList;
import java.util.List;

/** Parses the bodies of functions, procedures and global rules. */
final class StatementParser {
    private static final Statement NOTHING = new Statement.Block(List.of());

    private final Tokens tokens;
    private final ExpressionParser expressions;

    StatementParser(Tokens tokens, ExpressionParser expressions) {
        this.tokens = tokens;
        this.expressions = expressions;
    }

    /** Statements up to the keyword that ends their block, which is left unread. */
    Statement block() {
        List<Statement> statements = new ArrayList<>();
        while (!(tokens.at("END")
                || tokens.at("ELSE")
                || tokens.at("WHERE")
                || tokens.key().startsWith("END_"))) {
            statements.add(statement());
        }
        return statements.size() == 1 ? statements.get(0) : new Statement.Block(statements);
    }

    private Statement statement() {
        if (tokens.accept(";")) {
            return NOTHING;
        }
        tokens.descend();
        String word = tokens.upperName();
        Statement statement =
                switch (word) {
                    case "IF" -> conditional();
                    case "CASE" -> selection();
                    case "REPEAT" -> repeat();
                    case "BEGIN" -> blockUpTo("END");
                    case "ALIAS" -> alias();
                    case "ESCAPE", "SKIP" -> Statement.Jump.valueOf(word);
                    case "RETURN" ->
                        new Statement.Return(
                                tokens.at(";") ? Expression.Constant.INDETERMINATE : expressions.expression());
                    default -> assignmentOrCall(word);
                };
        tokens.expect(";");
        tokens.ascend(1);
        return statement;
    }

    private Statement blockUpTo(String end) {
        Statement block = block();
        tokens.expect(end);
        return block;
    }

    private Statement conditional() {
        Expression condition = expressions.expression();
        tokens.expect("THEN");
        Statement then = block();
        Statement otherwise = tokens.accept("ELSE") ? block() : NOTHING;
        tokens.expect("END_IF");
        return new Statement.If(condition, then, otherwise);
    }

    private Statement selection() {
        Expression selector = expressions.expression();
        tokens.expect("OF");
        List<Statement.Action> actions = new ArrayList<>();
        while (!tokens.at("OTHERWISE") && !tokens.at("END_CASE")) {
            List<Expression> labels = tokens.commaList(expressions::expression);
            tokens.expect(":");
            actions.add(new Statement.Action(labels, statement()));
        }
        Statement otherwise = NOTHING;
        if (tokens.accept("OTHERWISE")) {
            tokens.expect(":");
            otherwise = statement();
        }
        tokens.expect("END_CASE");
        return new Statement.Case(selector, actions, otherwise);
    }

    private Statement repeat() {
        Statement.Increment increment = null;
        if (!tokens.at("WHILE") && !tokens.at("UNTIL") && !tokens.at(";")) {
            String variable = tokens.upperName();
            tokens.expect(":=");
            Expression from = expressions.expression();
            tokens.expect("TO");
            Expression to = expressions.expression();
            Expression step = tokens.accept("BY") ? expressions.expression() : new Expression.IntegerLiteral(1);
            increment = new Statement.Increment(variable, from, to, step);
        }
        Expression whileTrue = tokens.accept("WHILE") ? expressions.expression() : null;
        Expression until = tokens.accept("UNTIL") ? expressions.expression() : null;
        tokens.expect(";");
        return new Statement.Repeat(increment, whileTrue, until, blockUpTo("END_REPEAT"));
    }

    private Statement alias() {
        String name = tokens.upperName();
        tokens.expect("FOR");
        Expression target = expressions.expression();
        tokens.expect(";");
        return new Statement.Alias(name, target, blockUpTo("END_ALIAS"));
    }

    private Statement assignmentOrCall(String name) {
        if (tokens.at("(") || tokens.at(";")) {
            return new Statement.ProcedureCall(name, tokens.at("(") ? expressions.arguments() : List.of());
        }
        Expression target = expressions.qualified(new Expression.Name(name));
        tokens.expect(":=");
        return new Statement.Assignment(target, expressions.expression());
    }
}
