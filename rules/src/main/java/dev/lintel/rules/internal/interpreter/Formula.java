package dev.lintel.rules.internal.interpreter;

import dev.lintel.model.Value;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.internal.Expression;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression about SELF and some named variables, compiled once. Safe to share between threads. */
public final class Formula {
    private final Code code;
    private final int slots;

    /** The attributes of the entity, if there is one, can be named without SELF. */
    public Formula(Rulebook rules, @Nullable Entity entity, List<String> variables, Expression expression) {
        Scope scope = new Scope(entity);
        variables.forEach(scope::declare);
        this.code = new ExpressionCompiler(rules, scope).compile(expression);
        this.slots = scope.size();
    }

    /** The values are those of the variables, in their order. */
    public Datum evaluate(Interpreter interpreter, Datum self, List<Datum> values) {
        Locals locals = new Locals(interpreter, self, slots);
        for (int i = 0; i < values.size(); i++) {
            locals.slots[i] = values.get(i);
        }
        interpreter.start();
        return code.run(locals);
    }

    /** The members of an aggregate; none for any other value. */
    public static List<Datum> members(Datum value) {
        return value.plain() instanceof Aggregate aggregate ? aggregate.copyOfMembers() : List.of();
    }

    /** A result as the value that a file would hold, without its defined type, for a message. */
    public static Value toValue(Datum datum) {
        if (datum instanceof Datum.Stored stored) {
            return stored.instance();
        }
        if (datum instanceof Datum.Typed typed) {
            return toValue(typed.plain());
        }
        if (datum instanceof Aggregate) {
            return Value.Aggregate.of(
                    members(datum).stream().map(Formula::toValue).toList());
        }
        if (datum instanceof Datum.Int integer) {
            return new Value.Int(integer.value());
        }
        if (datum instanceof Datum.Real real) {
            return Value.Real.of(real.value());
        }
        if (datum instanceof Datum.Text text) {
            return new Value.Text(text.value());
        }
        return datum instanceof Datum.Item item ? new Value.Item(item.name()) : Value.Absent.UNSET;
    }
}
