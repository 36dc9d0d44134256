package dev.lintel.rules.internal.interpreter;

import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.EnumerationType;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.Type;
import dev.lintel.model.schema.internal.Expression;
import dev.lintel.model.schema.internal.Operator;
import dev.lintel.model.schema.internal.SchemaSyntax;
import dev.lintel.model.schema.internal.Statement;
import dev.lintel.model.schema.internal.TypeSyntax;
import dev.lintel.rules.internal.interpreter.Datum.Truth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Resolves the names in an expression once, so that running it looks nothing up. */
final class ExpressionCompiler {
    private static final int MAX_REPETITIONS = 50_000_000;

    private final Rulebook rules;
    private final Scope scope;

    ExpressionCompiler(Rulebook rules, Scope scope) {
        this.rules = rules;
        this.scope = scope;
    }

    Code compile(Expression expression) {
        if (expression instanceof Expression.Name name) {
            return name(name.name());
        }
        if (expression instanceof Expression.Operation operation) {
            return operation(operation);
        }
        if (expression instanceof Expression.Call call) {
            return call(call);
        }
        if (expression instanceof Expression.Dot dot) {
            return dot(dot);
        }
        if (expression instanceof Expression.Group group) {
            return group(group);
        }
        if (expression instanceof Expression.Index index) {
            Code target = compile(index.target());
            Code at = compile(index.index());
            return frame ->
                    Operators.index(target.run(frame).plain(), at.run(frame).plain());
        }
        if (expression instanceof Expression.Slice slice) {
            Code target = compile(slice.target());
            Code from = compile(slice.from());
            Code to = compile(slice.to());
            return frame -> Operators.slice(
                    target.run(frame).plain(),
                    from.run(frame).plain(),
                    to.run(frame).plain());
        }
        if (expression instanceof Expression.Not not) {
            Code operand = compile(not.operand());
            return frame -> Truth.of(operand.run(frame)).not();
        }
        if (expression instanceof Expression.Negation negation) {
            Code operand = compile(negation.operand());
            return frame -> Arithmetic.apply(
                    Operator.MINUS, new Datum.Int(0), operand.run(frame).plain());
        }
        if (expression instanceof Expression.Query query) {
            return query(query);
        }
        if (expression instanceof Expression.Initializer initializer) {
            return initializer(initializer);
        }
        return expression == Expression.Constant.SELF ? frame -> frame.self : constant(literal(expression));
    }

    private static Datum literal(Expression expression) {
        if (expression instanceof Expression.IntegerLiteral integer) {
            return new Datum.Int(integer.value());
        }
        if (expression instanceof Expression.RealLiteral real) {
            return new Datum.Real(real.value());
        }
        if (expression instanceof Expression.StringLiteral string) {
            return new Datum.Text(string.value());
        }
        if (expression instanceof Expression.BinaryLiteral binary) {
            return new Datum.Bits(binary.bits());
        }
        return expression == Expression.Constant.INDETERMINATE ? Datum.NONE : Truth.valueOf(expression.toString());
    }

    private static Code constant(Datum value) {
        return frame -> value;
    }

    /** A fault in the schema is reported only if a rule actually evaluates that part. */
    static Code failure(String reason) {
        return frame -> {
            throw new NotEvaluable(reason);
        };
    }

    private Code name(String name) {
        Scope.Variable variable = scope.find(name);
        if (variable != null) {
            int slot = variable.slot();
            return frame -> {
                Datum value = frame.slots[slot];
                if (value == frame.unshared) {
                    frame.unshared = null;
                }
                return value;
            };
        }
        if (isAttribute(name)) {
            return frame -> frame.interpreter.member(frame.self, name);
        }
        Expression constant = rules.constant(name);
        if (constant != null) {
            Routine routine = rules.routine(new SchemaSyntax.Algorithm(
                    name, List.of(), new TypeSyntax.Generic(), List.of(), new Statement.Return(constant)));
            return frame -> routine.call(frame, new Code[0]);
        }
        if (rules.function(name) != null) {
            return call(new Expression.Call(name, List.of()));
        }
        if (rules.schema().hasEnumerationItem(name)) {
            return constant(new Datum.Item(name));
        }
        Entity population = rules.schema().entity(name).orElse(null);
        return population == null
                ? failure("the schema does not declare " + name)
                : frame -> frame.interpreter.population(population);
    }

    private boolean isAttribute(String name) {
        Entity entity = scope.entity();
        return entity != null && rules.member(entity, name) != null;
    }

    private Code dot(Expression.Dot dot) {
        String name = dot.name();
        if (dot.target() instanceof Expression.Name type
                && scope.find(type.name()) == null
                && !isAttribute(type.name())
                && rules.schema().type(type.name()).orElse(null) instanceof EnumerationType) {
            return constant(new Datum.Item(name));
        }
        Code target = compile(dot.target());
        return frame -> frame.interpreter.member(target.run(frame), name);
    }

    private Code group(Expression.Group group) {
        Entity entity = rules.schema().entity(group.entity()).orElse(null);
        Code target = compile(group.target());
        return frame -> {
            Datum value = target.run(frame);
            Entity actual = Interpreter.entityOf(value);
            return actual != null && entity != null && actual.isA(entity) ? value : Datum.NONE;
        };
    }

    private Code operation(Expression.Operation operation) {
        Operator operator = operation.operator();
        Code left = compile(operation.left());
        Code right = compile(operation.right());
        if (operator == Operator.AND || operator == Operator.OR) {
            return junction(operator == Operator.AND ? Truth.FALSE : Truth.TRUE, left, right);
        }
        if (operator == Operator.IN && operation.left() instanceof Expression.StringLiteral literal) {
            // The commonest test of all.
            String typeName = rules.typeName(literal.value());
            return frame -> {
                Datum in = right.run(frame).plain();
                return in instanceof Datum.Types types
                        ? Truth.of(types.names().contains(typeName))
                        : frame.interpreter.operators().apply(operator, left.run(frame), in);
            };
        }
        return frame -> frame.interpreter.operators().apply(operator, left.run(frame), right.run(frame));
    }

    /**
     * AND or OR. If one operand decides the result from valid data, it does not matter that the other read faulty data.
     */
    private static Code junction(Truth deciding, Code left, Code right) {
        return frame -> {
            Interpreter interpreter = frame.interpreter;
            int before = interpreter.doubts;
            Truth first = Truth.of(left.run(frame));
            int between = interpreter.doubts;
            if (first == deciding && between == before) {
                return first;
            }
            Truth second = Truth.of(right.run(frame));
            if (second == deciding && interpreter.doubts == between) {
                interpreter.doubts = before;
            }
            return deciding == Truth.FALSE ? first.and(second) : first.or(second);
        };
    }

    private Code call(Expression.Call call) {
        Code[] arguments = new Code[call.arguments().size()];
        Arrays.setAll(arguments, i -> compile(call.arguments().get(i)));
        SchemaSyntax.Algorithm function = rules.function(call.name());
        if (function != null) {
            Routine routine = rules.routine(function);
            return frame -> routine.call(frame, arguments);
        }
        NamedType type = rules.schema().type(call.name()).orElse(null);
        if (type instanceof Entity entity) {
            return constructor(entity, arguments);
        }
        return type != null && arguments.length == 1
                ? frame -> new Datum.Typed(type, arguments[0].run(frame).plain())
                : BuiltIns.compile(call.name(), arguments);
    }

    /** A constructor gives the attributes that its entity declares itself; {@code ||} adds the inherited ones. */
    private static Code constructor(Entity entity, Code[] arguments) {
        int count = entity.attributes().size();
        if (arguments.length > count) {
            return failure("it gives " + entity + " too many values");
        }
        return frame -> {
            Datum[] values = new Datum[count];
            Arrays.fill(values, Datum.NONE);
            for (int i = 0; i < arguments.length; i++) {
                values[count - arguments.length + i] = arguments[i].run(frame);
            }
            return new Datum.Constructed(entity, values);
        };
    }

    private Code query(Expression.Query query) {
        Code source = compile(query.source());
        int slot = scope.declare(query.variable());
        Code condition = compile(query.condition());
        scope.leave();
        return frame -> {
            if (!(Operators.collection(source.run(frame)) instanceof Aggregate aggregate)) {
                return Datum.NONE;
            }
            List<Datum> kept = new ArrayList<>();
            for (int i = 0; i < aggregate.size(); i++) {
                frame.slots[slot] = aggregate.member(i);
                if (Truth.of(condition.run(frame)) == Truth.TRUE) {
                    kept.add(aggregate.member(i));
                }
            }
            return new Aggregate(aggregate.isOrdered() ? Type.Aggregation.LIST : aggregate.kind(), 1, kept);
        };
    }

    private Code initializer(Expression.Initializer initializer) {
        List<Expression.Element> elements = initializer.elements();
        Code[] values = new Code[elements.size()];
        Code[] repetitions = new Code[elements.size()];
        for (int i = 0; i < values.length; i++) {
            Expression count = elements.get(i).repetitions();
            values[i] = compile(elements.get(i).value());
            repetitions[i] = count == null ? constant(new Datum.Int(1)) : compile(count);
        }
        return frame -> {
            List<Datum> members = new ArrayList<>(values.length);
            for (int i = 0; i < values.length; i++) {
                if (!(repetitions[i].run(frame).plain() instanceof Datum.Int count) || count.value() < 0) {
                    return Datum.NONE;
                }
                if (count.value() > MAX_REPETITIONS) {
                    throw new NotEvaluable("it makes an aggregate of more than " + MAX_REPETITIONS + " members");
                }
                Datum value = values[i].run(frame);
                for (long n = 0; n < count.value(); n++) {
                    members.add(value);
                }
            }
            return new Aggregate(Type.Aggregation.LIST, 1, members);
        };
    }
}
