package dev.lintel.rules.internal.normative;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.Value;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.internal.Expression;
import dev.lintel.model.schema.internal.Operator;
import dev.lintel.model.schema.internal.SchemaParser;
import dev.lintel.rules.internal.check.Batches;
import dev.lintel.rules.internal.check.Words;
import dev.lintel.rules.internal.interpreter.Datum;
import dev.lintel.rules.internal.interpreter.Formula;
import dev.lintel.rules.internal.interpreter.Interpreter;
import dev.lintel.rules.internal.interpreter.NotEvaluable;
import dev.lintel.rules.internal.interpreter.Rulebook;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Runs the supplement's clauses with the interpreter, and puts what they find into words. Not thread-safe. */
public final class ClauseCheck {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(.+?)}");

    private final Rulebook rules;
    private final Interpreter interpreter;

    /** By identity, because comparing two syntax trees takes as long as running one. */
    private final Map<Expression, Formula> formulas = new IdentityHashMap<>();

    private final Map<Clause, Map<String, Expression>> placeholders = new IdentityHashMap<>();

    public ClauseCheck(Supplement supplement, Model model) {
        this.rules = supplement.rules();
        this.interpreter = new Interpreter(rules, model, null);
    }

    /** Checks a model against some clauses, on all cores. */
    static List<Departure> check(Supplement supplement, List<Clause> clauses, Model model) {
        Map<Entity, List<Clause>> byEntity = new HashMap<>();
        clauses.forEach(clause -> clause.targets()
                .forEach(entity -> byEntity.computeIfAbsent(entity, key -> new ArrayList<>())
                        .add(clause)));
        List<Departure> found = Batches.check(NormativeCheck.TASK, model.instances(), sink -> {
            ClauseCheck check = new ClauseCheck(supplement, model);
            return instance -> {
                for (Clause clause : byEntity.getOrDefault(instance.entity(), List.of())) {
                    check.check(clause, instance).ifPresent(sink);
                }
            };
        });
        ClauseCheck whole = new ClauseCheck(supplement, model);
        clauses.stream()
                .filter(Clause::isGlobal)
                .forEach(clause -> whole.check(clause, null).ifPresent(found::add));
        return found;
    }

    /** The instance is null for a clause about the whole model. */
    public Optional<Departure> check(Clause clause, @Nullable Instance instance) {
        Trial run = new Trial(clause, instance == null ? Datum.NONE : new Datum.Stored(instance));
        try {
            return run.holds(clause.forbidden())
                    ? Optional.of(new Departure(clause.label(), instance, run.message()))
                    : Optional.empty();
        } catch (NotEvaluable e) {
            return Optional.of(new Departure(
                    clause.label(), instance, "the rule could not be evaluated, because " + e.getMessage()));
        }
    }

    /** One clause on one instance, with the members that its queries have found so far. */
    private final class Trial {
        private final Clause clause;
        private final Datum self;
        private final List<String> variables = new ArrayList<>();
        private final List<Datum> values = new ArrayList<>();

        Trial(Clause clause, Datum self) {
            this.clause = clause;
            this.self = self;
        }

        boolean holds(Expression condition) {
            return evaluate(condition) == Datum.Truth.TRUE;
        }

        String message() {
            bind(clause.forbidden());
            Map<String, Expression> parsed = placeholders.computeIfAbsent(clause, key -> new HashMap<>());
            return PLACEHOLDER
                    .matcher(clause.message())
                    .replaceAll(match -> Matcher.quoteReplacement(words(Formula.toValue(
                            evaluate(parsed.computeIfAbsent(match.group(1), SchemaParser::expression))))));
        }

        /** Gives each variable in {@code Any(QUERY(variable ...))} the first member for which the condition holds. */
        private void bind(Expression condition) {
            if (condition instanceof Expression.Operation both && both.operator() == Operator.AND) {
                bind(both.left());
                bind(both.right());
            } else if (condition instanceof Expression.Call any
                    && any.name().equals("ANY")
                    && any.arguments().get(0) instanceof Expression.Query query) {
                values.add(Formula.members(evaluate(query)).get(0));
                variables.add(query.variable());
                bind(query.condition());
            }
        }

        private Datum evaluate(Expression expression) {
            Formula formula = formulas.get(expression);
            if (formula == null) {
                formula = new Formula(rules, clause.isGlobal() ? null : clause.owner(), variables, expression);
                formulas.put(expression, formula);
            }
            return formula.evaluate(interpreter, self, values);
        }
    }

    private static String words(Value value) {
        if (value instanceof Value.Aggregate) {
            return value.members().isEmpty() ? "none" : Words.some(value.members(), Words::of);
        }
        return value instanceof Value.Item item ? item.name() : Words.of(value);
    }
}
