package dev.lintel.rules.internal.interpreter;

import dev.lintel.model.schema.Type;
import dev.lintel.model.schema.internal.Expression;
import dev.lintel.model.schema.internal.Operator;
import dev.lintel.model.schema.internal.SchemaSyntax;
import dev.lintel.model.schema.internal.Statement;
import dev.lintel.model.schema.internal.TypeSyntax;
import dev.lintel.rules.internal.interpreter.Datum.Truth;
import java.util.ArrayList;
import java.util.List;

/** Resolves the names in statements once, so that running them looks nothing up. */
final class StatementCompiler {
    /** Where control goes after a statement. */
    enum Flow {
        NEXT,
        SKIP,
        ESCAPE,
        RETURN
    }

    interface Step {
        Flow run(Locals frame);
    }

    private interface Setter {
        void set(Locals frame, Datum value);
    }

    private final Scope scope;
    private final ExpressionCompiler expressions;

    StatementCompiler(Scope scope, ExpressionCompiler expressions) {
        this.scope = scope;
        this.expressions = expressions;
    }

    Step compile(Statement statement) {
        if (statement instanceof Statement.Block block) {
            return block(block.statements().stream().map(this::compile).toArray(Step[]::new));
        }
        if (statement instanceof Statement.Assignment assignment) {
            return assignment(assignment.target(), expressions.compile(assignment.value()));
        }
        if (statement instanceof Statement.If conditional) {
            Code condition = expressions.compile(conditional.condition());
            Step then = compile(conditional.then());
            Step otherwise = compile(conditional.otherwise());
            return frame -> (Truth.of(condition.run(frame)) == Truth.TRUE ? then : otherwise).run(frame);
        }
        if (statement instanceof Statement.Return result) {
            Code value = expressions.compile(result.value());
            return frame -> {
                frame.result = value.run(frame);
                return Flow.RETURN;
            };
        }
        if (statement instanceof Statement.Case selection) {
            return selection(selection);
        }
        if (statement instanceof Statement.Repeat repeat) {
            return repeat(repeat);
        }
        if (statement instanceof Statement.Alias alias) {
            return alias(alias);
        }
        if (statement instanceof Statement.ProcedureCall call) {
            return procedure(call);
        }
        Flow jump = statement == Statement.Jump.SKIP ? Flow.SKIP : Flow.ESCAPE;
        return frame -> jump;
    }

    /** Declares a local variable and gives it its first value. */
    Step declare(SchemaSyntax.Variable variable) {
        Code initial = expressions.compile(variable.initial());
        scope.declare(variable.name(), variable.type());
        return assignment(new Expression.Name(variable.name()), initial);
    }

    static Step block(Step... steps) {
        return frame -> {
            for (Step step : steps) {
                Flow flow = step.run(frame);
                if (flow != Flow.NEXT) {
                    return flow;
                }
            }
            return Flow.NEXT;
        };
    }

    private Step assignment(Expression target, Code value) {
        Setter setter = setter(target);
        return frame -> {
            setter.set(frame, value.run(frame));
            return Flow.NEXT;
        };
    }

    /** Values are immutable, so setting a part gives the variable a modified copy. */
    private Setter setter(Expression target) {
        if (target instanceof Expression.Group group) {
            return setter(group.target());
        }
        if (target instanceof Expression.Dot dot) {
            Code whole = expressions.compile(dot.target());
            Setter outer = setter(dot.target());
            return (frame, value) ->
                    outer.set(frame, frame.interpreter.withMember(whole.run(frame), dot.name(), value));
        }
        if (target instanceof Expression.Index index) {
            return memberSetter(index);
        }
        Scope.Variable variable = target instanceof Expression.Name name ? scope.find(name.name()) : null;
        if (variable == null) {
            return (frame, value) -> {
                throw new NotEvaluable("it assigns to something that is not a variable");
            };
        }
        int slot = variable.slot();
        if (!(variable.type() instanceof TypeSyntax.Aggregate declared)
                || declared.keyword().equals("AGGREGATE")) {
            return (frame, value) -> frame.slots[slot] = value;
        }
        Type.Aggregation kind = Type.Aggregation.valueOf(declared.keyword());
        Code lower = expressions.compile(
                kind == Type.Aggregation.ARRAY ? declared.lower() : new Expression.IntegerLiteral(1));
        return (frame, value) -> frame.slots[slot] = value.plain() instanceof Aggregate aggregate
                        && lower.run(frame).plain() instanceof Datum.Int first
                ? aggregate.as(kind, first.value())
                : value;
    }

    private Setter memberSetter(Expression.Index target) {
        Code whole = expressions.compile(target.target());
        Code at = expressions.compile(target.index());
        Setter outer = setter(target.target());
        boolean isVariable = target.target() instanceof Expression.Name;
        return (frame, value) -> {
            Datum index = at.run(frame).plain();
            Datum unshared = frame.unshared;
            if (whole.run(frame).plain() instanceof Aggregate aggregate && index instanceof Datum.Int position) {
                Aggregate changed = aggregate.with(position.value(), value, aggregate == unshared);
                outer.set(frame, changed);
                frame.unshared = isVariable ? changed : null;
            }
        };
    }

    private Step selection(Statement.Case selection) {
        Code selector = expressions.compile(selection.selector());
        List<Code> labels = new ArrayList<>();
        List<Step> bodies = new ArrayList<>();
        for (Statement.Action action : selection.actions()) {
            Step body = compile(action.body());
            for (Expression label : action.labels()) {
                labels.add(expressions.compile(label));
                bodies.add(body);
            }
        }
        Step otherwise = compile(selection.otherwise());
        return frame -> {
            Datum value = selector.run(frame);
            for (int i = 0; i < labels.size(); i++) {
                if (frame.interpreter
                                .operators()
                                .apply(Operator.EQUAL, value, labels.get(i).run(frame))
                        == Truth.TRUE) {
                    return bodies.get(i).run(frame);
                }
            }
            return otherwise.run(frame);
        };
    }

    private Step repeat(Statement.Repeat repeat) {
        Statement.Increment increment = repeat.increment() != null
                ? repeat.increment()
                : new Statement.Increment("", integer(1), integer(Long.MAX_VALUE), integer(1));
        Code from = expressions.compile(increment.from());
        Code to = expressions.compile(increment.to());
        Code by = expressions.compile(increment.step());
        int slot = scope.declare(increment.variable());
        Code whileTrue =
                expressions.compile(repeat.whileTrue() != null ? repeat.whileTrue() : Expression.Constant.TRUE);
        Code until = expressions.compile(repeat.until() != null ? repeat.until() : Expression.Constant.FALSE);
        Step body = compile(repeat.body());
        scope.leave();
        return frame -> {
            // Clause 13.9.1: with an indeterminate bound the loop does not run.
            if (!(Aggregate.key(from.run(frame)) instanceof Datum.Int first
                    && Aggregate.key(to.run(frame)) instanceof Datum.Int last
                    && Aggregate.key(by.run(frame)) instanceof Datum.Int step)) {
                return Flow.NEXT;
            }
            for (long i = first.value(); step.value() > 0 ? i <= last.value() : i >= last.value(); i += step.value()) {
                frame.interpreter.tick();
                frame.slots[slot] = new Datum.Int(i);
                Flow flow = Truth.of(whileTrue.run(frame)) == Truth.TRUE ? body.run(frame) : Flow.ESCAPE;
                if (flow == Flow.RETURN) {
                    return flow;
                }
                if (flow == Flow.ESCAPE || Truth.of(until.run(frame)) == Truth.TRUE) {
                    break;
                }
            }
            return Flow.NEXT;
        };
    }

    private Step alias(Statement.Alias alias) {
        Code target = expressions.compile(alias.target());
        Setter writeBack = setter(alias.target());
        int slot = scope.declare(alias.name());
        Step body = compile(alias.body());
        scope.leave();
        return frame -> {
            Datum before = target.run(frame);
            frame.slots[slot] = before;
            Flow flow = body.run(frame);
            if (frame.slots[slot] != before) {
                writeBack.set(frame, frame.slots[slot]);
            }
            return flow;
        };
    }

    /** INSERT and REMOVE. No IFC schema declares a procedure of its own. */
    private Step procedure(Statement.ProcedureCall call) {
        List<Expression> arguments = call.arguments();
        boolean insert = call.name().equals("INSERT") && arguments.size() == 3;
        if (!insert && !(call.name().equals("REMOVE") && arguments.size() == 2)) {
            return frame -> {
                throw new NotEvaluable("it calls the procedure " + call.name() + ", and Lintel runs only functions");
            };
        }
        Code list = expressions.compile(arguments.get(0));
        Code item = expressions.compile(arguments.get(1));
        Code position = expressions.compile(arguments.get(arguments.size() - 1));
        return assignment(arguments.get(0), frame -> {
            if (!(list.run(frame).plain() instanceof Aggregate aggregate
                    && position.run(frame).plain() instanceof Datum.Int at
                    && at.value() >= (insert ? 0 : 1)
                    && at.value() <= aggregate.size())) {
                throw new NotEvaluable(call.name() + " is not given a valid position in a list");
            }
            List<Datum> members = aggregate.copyOfMembers();
            if (insert) {
                members.add((int) at.value(), item.run(frame));
            } else {
                members.remove((int) at.value() - 1);
            }
            return new Aggregate(aggregate.kind(), 1, members);
        });
    }

    private static Expression integer(long value) {
        return new Expression.IntegerLiteral(value);
    }
}
