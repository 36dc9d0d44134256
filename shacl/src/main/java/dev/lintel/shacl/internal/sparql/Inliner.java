package dev.lintel.shacl.internal.sparql;

import dev.lintel.model.schema.internal.Expression;
import dev.lintel.model.schema.internal.Expression.Call;
import dev.lintel.model.schema.internal.Expression.Name;
import dev.lintel.model.schema.internal.Expression.Operation;
import dev.lintel.model.schema.internal.Operator;
import dev.lintel.model.schema.internal.SchemaSyntax;
import dev.lintel.model.schema.internal.SchemaSyntax.Algorithm;
import dev.lintel.model.schema.internal.Statement;
import dev.lintel.model.schema.internal.TypeSyntax;
import dev.lintel.shacl.internal.sparql.Symbol.Logical;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compiles a call of one of the schema's functions, by following each way through its body. */
final class Inliner {
    private final Translator translator;

    Inliner(Translator translator) {
        this.translator = translator;
    }

    Operand call(Algorithm function, List<Operand> arguments, Environment caller) {
        if (arguments.size() != function.parameters().size()) {
            throw new Unsupported("a call with the wrong number of arguments");
        }
        Environment environment = caller.enter(function.name(), null, Operand.NONE);
        for (int i = 0; i < arguments.size(); i++) {
            environment = environment.with(function.parameters().get(i).name(), arguments.get(i));
        }
        String attribute = distinctAttribute(function);
        if (attribute != null) {
            return Operand.of(arguments.get(0).decide(all -> allDistinct(all, attribute, caller)));
        }
        for (SchemaSyntax.Variable local : function.locals()) {
            environment = environment.with(local.name(), translator.translate(local.initial(), environment));
        }
        return run(List.of(function.body()), environment);
    }

    private Operand run(List<Statement> statements, Environment environment) {
        if (statements.isEmpty()) {
            return Operand.NONE;
        }
        Statement first = statements.get(0);
        List<Statement> rest = statements.subList(1, statements.size());
        if (first instanceof Statement.Return result) {
            return translator.translate(result.value(), environment);
        }
        if (first instanceof Statement.Block block) {
            return run(join(block.statements(), rest), environment);
        }
        if (first instanceof Statement.Assignment assignment && assignment.target() instanceof Name name) {
            return run(rest, environment.with(name.name(), translator.translate(assignment.value(), environment)));
        }
        if (first instanceof Statement.If branch) {
            Condition taken =
                    translator.logical(branch.condition(), environment).yes();
            return branch(taken, branch.then(), rest, environment)
                    .plus(branch(taken.not(), branch.otherwise(), rest, environment));
        }
        if (first instanceof Statement.Case selection) {
            return select(selection, rest, environment);
        }
        if (first instanceof Statement.Repeat) {
            Statement instead =
                    translator.restatements().loop(environment).orElseThrow(() -> new Unsupported("a loop"));
            return run(join(List.of(instead), rest), environment);
        }
        throw new Unsupported("a statement that changes part of a value");
    }

    private Operand branch(Condition taken, Statement body, List<Statement> rest, Environment environment) {
        return taken.equals(Condition.FALSE)
                ? Operand.NONE
                : run(join(List.of(body), rest), environment).when(taken);
    }

    private Operand select(Statement.Case selection, List<Statement> rest, Environment environment) {
        Operand selector = translator.translate(selection.selector(), environment);
        Operand result = Operand.NONE;
        Condition earlier = Condition.FALSE;
        Set<Symbol> labels = new HashSet<>();
        boolean exclusive = true;
        for (Statement.Action action : selection.actions()) {
            Condition taken = Condition.FALSE;
            for (Expression expression : action.labels()) {
                Operand label = translator.translate(expression, environment);
                // Strings and items that differ exclude each other, so there is no need to rule out the earlier ones.
                exclusive &= label.certain() instanceof Symbol.Scalar scalar
                        && scalar.value().isConstant()
                        && !scalar.value().getConstant().isNumber()
                        && labels.add(scalar);
                taken = taken.or(translator
                        .comparisons()
                        .compare(Operator.EQUAL, selector, label)
                        .yes());
            }
            result =
                    result.plus(branch(exclusive ? taken : taken.and(earlier.not()), action.body(), rest, environment));
            earlier = earlier.or(taken);
        }
        return result.plus(branch(earlier.not(), selection.otherwise(), rest, environment));
    }

    private static List<Statement> join(List<Statement> first, List<Statement> rest) {
        return Stream.concat(first.stream(), rest.stream()).toList();
    }

    /**
     * Recognises the one loop that has a SPARQL equivalent, by its form and not by its name: collect an attribute of
     * each member in a set, and return whether that is as large as the members. Gives the attribute.
     */
    private static @Nullable String distinctAttribute(Algorithm function) {
        if (function.parameters().size() != 1
                || function.locals().size() != 1
                || !(function.locals().get(0).type() instanceof TypeSyntax.Aggregate set
                        && set.keyword().equals("SET"))
                || !function.locals().get(0).initial().equals(new Expression.Initializer(List.of()))
                || !(function.body() instanceof Statement.Block block
                        && block.statements().size() == 2)
                || !(block.statements().get(0) instanceof Statement.Repeat loop && loop.increment() != null)
                || !(loop.body() instanceof Statement.Assignment adding
                        && adding.value() instanceof Operation sum
                        && sum.right() instanceof Expression.Dot added)) {
            return null;
        }
        Name members = new Name(function.parameters().get(0).name());
        Name found = new Name(function.locals().get(0).name());
        String counter = loop.increment().variable();
        Expression one = new Expression.IntegerLiteral(1);
        Expression value = new Expression.Dot(new Expression.Index(members, new Name(counter)), added.name());
        List<Statement> expected = List.of(
                new Statement.Repeat(
                        new Statement.Increment(counter, one, new Call("HIINDEX", List.of(members)), one),
                        null,
                        null,
                        new Statement.Assignment(found, new Operation(Operator.PLUS, found, value))),
                new Statement.Return(new Operation(
                        Operator.EQUAL, new Call("SIZEOF", List.of(found)), new Call("SIZEOF", List.of(members)))));
        return block.statements().equals(expected) ? added.name() : null;
    }

    /** Adding an unset value makes the set indeterminate, and so the result unknown. */
    private Logical allDistinct(Symbol all, String attribute, Environment environment) {
        Members members = translator.navigation().members(all);
        Function<Symbol, Operand> value = member -> translator.member(member, attribute, environment);
        Condition known =
                new Members.Filtered(members, member -> value.apply(member).exists()).keepsAll();
        Members.Each first = members.each();
        Members.Each second = members.each();
        Logical equal = translator
                .comparisons()
                .compare(Operator.SAME, value.apply(first.value()), value.apply(second.value()));
        Condition repeated = first.pattern()
                .then(second.pattern())
                .where(first.differsFrom(second.identity()))
                .has(equal.yes());
        return new Logical(repeated.not().and(known), repeated.and(known));
    }
}
