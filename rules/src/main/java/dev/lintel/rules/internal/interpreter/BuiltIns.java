package dev.lintel.rules.internal.interpreter;

import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.Type;
import dev.lintel.model.schema.internal.Operator;
import dev.lintel.rules.internal.interpreter.Datum.Truth;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The built-in functions of EXPRESS (ISO 10303-11, clause 15). */
final class BuiltIns {
    private static final Datum.Types NO_TYPES = new Datum.Types(Set.of());

    private BuiltIns() {}

    static Code compile(String name, Code[] arguments) {
        Code code = arguments.length == 1
                ? ofOne(name, arguments[0])
                : arguments.length == 2 ? ofTwo(name, arguments[0], arguments[1]) : null;
        return code != null ? code : ExpressionCompiler.failure("it calls " + name + ", which Lintel does not know");
    }

    private static @Nullable Code ofOne(String name, Code argument) {
        return switch (name) {
            case "EXISTS" -> frame -> Truth.of(argument.run(frame) != Datum.NONE);
            case "TYPEOF" -> frame -> typeOf(frame.interpreter.rules(), argument.run(frame));
            case "SIZEOF" -> frame -> size(argument.run(frame).plain());
            case "HIINDEX" -> ofAggregate(argument, all -> new Datum.Int(all.firstIndex() + all.size() - 1));
            case "LOINDEX" -> ofAggregate(argument, all -> new Datum.Int(all.firstIndex()));
            case "HIBOUND", "LOBOUND" -> frame -> bound(argument.run(frame), name.equals("HIBOUND"));
            case "VALUE_UNIQUE" ->
                frame -> valueUnique(frame.interpreter, argument.run(frame).plain());
            case "ROLESOF" -> frame -> rolesOf(argument.run(frame));
            case "LENGTH", "BLENGTH" -> frame -> length(argument.run(frame).plain());
            case "VALUE" -> frame -> number(argument.run(frame).plain());
            case "ODD" ->
                frame -> argument.run(frame).plain() instanceof Datum.Int integer
                        ? Truth.of(integer.value() % 2 != 0)
                        : Truth.UNKNOWN;
            case "ABS" ->
                frame -> {
                    Datum value = argument.run(frame).plain();
                    return Arithmetic.apply(Operator.TIMES, value, new Datum.Int(Arithmetic.real(value) < 0 ? -1 : 1));
                };
            case "SQRT" -> ofReal(argument, Math::sqrt);
            case "SIN" -> ofReal(argument, StrictMath::sin);
            case "COS" -> ofReal(argument, StrictMath::cos);
            case "TAN" -> ofReal(argument, StrictMath::tan);
            case "ASIN" -> ofReal(argument, StrictMath::asin);
            case "ACOS" -> ofReal(argument, StrictMath::acos);
            case "EXP" -> ofReal(argument, StrictMath::exp);
            case "LOG" -> ofReal(argument, StrictMath::log);
            case "LOG10" -> ofReal(argument, StrictMath::log10);
            case "LOG2" -> ofReal(argument, value -> StrictMath.log(value) / StrictMath.log(2));
            default -> null;
        };
    }

    private static @Nullable Code ofTwo(String name, Code first, Code second) {
        return switch (name) {
            case "NVL" ->
                frame -> {
                    Datum value = first.run(frame);
                    return value != Datum.NONE ? value : second.run(frame);
                };
            case "ATAN" ->
                frame -> Arithmetic.of(
                        StrictMath.atan(Arithmetic.real(first.run(frame).plain())
                                / Arithmetic.real(second.run(frame).plain())));
            case "USEDIN" ->
                frame -> second.run(frame).plain() instanceof Datum.Text role
                        ? frame.interpreter.usedIn(first.run(frame), role.value())
                        : Datum.NONE;
            case "VALUE_IN" ->
                frame -> first.run(frame).plain() instanceof Aggregate all
                        ? valueIn(
                                frame.interpreter,
                                all,
                                all.size(),
                                second.run(frame).plain())
                        : Truth.UNKNOWN;
            default -> null;
        };
    }

    private static Code ofAggregate(Code argument, Function<Aggregate, Datum> function) {
        return frame ->
                Operators.collection(argument.run(frame)) instanceof Aggregate all ? function.apply(all) : Datum.NONE;
    }

    private static Code ofReal(Code argument, DoubleUnaryOperator function) {
        return frame -> Arithmetic.of(
                function.applyAsDouble(Arithmetic.real(argument.run(frame).plain())));
    }

    private static Datum size(Datum value) {
        if (value instanceof Datum.Types types) {
            return new Datum.Int(types.names().size());
        }
        return value instanceof Aggregate aggregate ? new Datum.Int(aggregate.size()) : Datum.NONE;
    }

    private static Datum bound(Datum value, boolean high) {
        if (value.plain() instanceof Aggregate array && array.kind() == Type.Aggregation.ARRAY) {
            return new Datum.Int(array.firstIndex() + (high ? array.size() - 1 : 0));
        }
        if (value instanceof Datum.Typed typed && typed.type().base() instanceof Type.Aggregate declared) {
            int bound = high ? declared.maxSize() : declared.minSize();
            return bound == Type.UNBOUNDED ? Datum.NONE : new Datum.Int(bound);
        }
        if (value == Datum.NONE) {
            return value;
        }
        throw new NotEvaluable("it asks for the declared bounds of an aggregate whose type has no name");
    }

    private static Datum length(Datum value) {
        if (value instanceof Datum.Text text) {
            return new Datum.Int(text.value().codePointCount(0, text.value().length()));
        }
        return value instanceof Datum.Bits bits ? new Datum.Int(bits.value().length()) : Datum.NONE;
    }

    private static Datum number(Datum value) {
        String text = value instanceof Datum.Text string ? string.value().strip() : "";
        if (text.matches("[-+]?[0-9]{1,18}")) {
            return new Datum.Int(Long.parseLong(text));
        }
        return text.matches("[-+]?[0-9]+\\.[0-9]*([eE][-+]?[0-9]+)?")
                ? new Datum.Real(Double.parseDouble(text))
                : Datum.NONE;
    }

    private static Datum typeOf(Rulebook rules, Datum value) {
        NamedType type = value instanceof Datum.Typed typed ? typed.type() : Interpreter.entityOf(value);
        if (type != null) {
            return rules.typeOf(type);
        }
        if (value instanceof Aggregate aggregate) {
            return new Datum.Types(Set.of(aggregate.kind().name()));
        }
        if (value instanceof Truth truth) {
            return Rulebook.typeOf(truth == Truth.UNKNOWN ? Type.Primitive.LOGICAL : Type.Primitive.BOOLEAN);
        }
        if (Arithmetic.isNumber(value)) {
            return Rulebook.typeOf(value instanceof Datum.Int ? Type.Primitive.INTEGER : Type.Primitive.REAL);
        }
        if (value instanceof Datum.Text || value instanceof Datum.Bits) {
            return Rulebook.typeOf(value instanceof Datum.Text ? Type.Primitive.STRING : Type.Primitive.BINARY);
        }
        return NO_TYPES;
    }

    private static Datum rolesOf(Datum value) {
        if (!(value instanceof Datum.Stored stored)) {
            return Datum.NONE;
        }
        return new Datum.Types(stored.instance().uses().stream()
                .map(use -> Rulebook.upper(use.attribute().toString()))
                .collect(Collectors.toSet()));
    }

    /** Whether one of the first {@code count} members is equal to the value. */
    private static Truth valueIn(Interpreter interpreter, Aggregate all, int count, Datum value) {
        Truth found = value == Datum.NONE ? Truth.UNKNOWN : Truth.FALSE;
        for (int i = 0; i < count && found != Truth.TRUE; i++) {
            interpreter.tick();
            found = found.or(interpreter.operators().equal(all.member(i).plain(), value));
        }
        return found;
    }

    private static Truth valueUnique(Interpreter interpreter, Datum value) {
        if (!(value instanceof Aggregate all)) {
            return Truth.UNKNOWN;
        }
        Truth unique = Truth.TRUE;
        for (int i = 0; i < all.size() && unique != Truth.FALSE; i++) {
            unique = unique.and(
                    valueIn(interpreter, all, i, all.member(i).plain()).not());
        }
        return unique;
    }
}
