package dev.lintel.rules.internal.interpreter;

import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.internal.Expression;

/** An expression about SELF, with the number of variables that its queries need. */
record Program(Code code, int slots) {
    static Program of(Rulebook rules, NamedType owner, Expression expression) {
        Scope scope = new Scope(owner instanceof Entity entity ? entity : null);
        Code code = new ExpressionCompiler(rules, scope).compile(expression);
        return new Program(code, scope.size());
    }

    Datum run(Interpreter interpreter, Datum self) {
        return code.run(new Locals(interpreter, self, slots));
    }
}
