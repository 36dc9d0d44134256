package dev.lintel.rules.internal.interpreter;

import dev.lintel.model.schema.internal.SchemaSyntax;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function of the schema, compiled when it is first called, since it may call itself. */
final class Routine {
    private record Compiled(StatementCompiler.Step body, int slots) {}

    private final Rulebook rules;
    private final SchemaSyntax.Algorithm syntax;
    private volatile @Nullable Compiled compiled;

    Routine(Rulebook rules, SchemaSyntax.Algorithm syntax) {
        this.rules = rules;
        this.syntax = syntax;
    }

    Datum call(Locals caller, Code[] arguments) {
        if (arguments.length != syntax.parameters().size()) {
            throw new NotEvaluable("it calls " + syntax.name() + " with " + arguments.length + " arguments");
        }
        Compiled known = compiled;
        if (known == null) {
            known = compile();
            compiled = known;
        }
        Locals frame = new Locals(caller.interpreter, Datum.NONE, known.slots);
        for (int i = 0; i < arguments.length; i++) {
            frame.slots[i] = arguments[i].run(caller);
        }
        frame.interpreter.enter();
        known.body.run(frame);
        frame.interpreter.leave();
        return frame.result;
    }

    private Compiled compile() {
        Scope scope = new Scope(null);
        StatementCompiler statements = new StatementCompiler(scope, new ExpressionCompiler(rules, scope));
        syntax.parameters().forEach(parameter -> scope.declare(parameter.name()));
        List<StatementCompiler.Step> steps = new ArrayList<>();
        syntax.locals().forEach(local -> steps.add(statements.declare(local)));
        steps.add(statements.compile(syntax.body()));
        return new Compiled(StatementCompiler.block(steps.toArray(new StatementCompiler.Step[0])), scope.size());
    }
}
