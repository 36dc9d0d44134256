package dev.lintel.model.schema.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement of a function, procedure or global rule (ISO 10303-11, clause 13). */
public sealed interface Statement {
    record Assignment(Expression target, Expression value) implements Statement {}

    record If(Expression condition, Statement then, Statement otherwise) implements Statement {}

    record Case(Expression selector, List<Action> actions, Statement otherwise) implements Statement {}

    record Action(List<Expression> labels, Statement body) {}

    record Repeat(
            @Nullable Increment increment,
            @Nullable Expression whileTrue,
            @Nullable Expression until,
            Statement body) implements Statement {}

    record Increment(String variable, Expression from, Expression to, Expression step) {}

    record Return(Expression value) implements Statement {}

    record Block(List<Statement> statements) implements Statement {}

    record Alias(String name, Expression target, Statement body) implements Statement {}

    record ProcedureCall(String name, List<Expression> arguments) implements Statement {}

    enum Jump implements Statement {
        ESCAPE,
        SKIP
    }
}
