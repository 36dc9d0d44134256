package dev.lintel.model.internal.eval;

import dev.lintel.model.internal.express.Expression;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.NamedType;

/** An expression about SELF, with the number of variables that its queries need. */
record Program(Code code, int slots) {
    static Program of(Rulebook rules, NamedType owner, Expression expression) {
        Scope scope = new Scope(owner instanceof Entity entity ? entity : null);
        Code code = new ExpressionCompiler(rules, scope).compile(expression);
        return new Program(code, scope.size());
    }

    Datum run(Interpreter interpreter, Datum self) {
        return code.run(new Frame(interpreter, self, slots));
    }
}
