package dev.lintel.shacl.internal.schema.explain;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.Severity;
import dev.lintel.model.Value;
import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.InverseAttribute;
import dev.lintel.rules.internal.check.Words;
import dev.lintel.rules.internal.interpreter.Interpreter;
import dev.lintel.rules.internal.interpreter.NotEvaluable;
import dev.lintel.rules.internal.interpreter.Rule;
import dev.lintel.rules.internal.interpreter.Rulebook;
import dev.lintel.rules.internal.schema.AttributeCheck;
import dev.lintel.rules.internal.schema.AttributeCheck.Problem;
import dev.lintel.rules.internal.schema.Constraint;
import dev.lintel.rules.internal.schema.Failure;
import dev.lintel.rules.internal.schema.TypeRules;
import dev.lintel.rules.internal.schema.Uniqueness;
import dev.lintel.shacl.internal.check.CheckedModel;
import dev.lintel.shacl.internal.check.Result;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Puts an engine's failures into words, and drops those that are only caused by another fault. It never overrules an
 * engine: where it sees no fault itself, the failure is reported in the words of the schema.
 */
public final class Explainer {
    private final CheckedModel checked;
    private final Model model;
    private final Soundness soundness;
    private final Reading reading;
    private final Interpreter traced;
    private final Interpreter plain;
    private final TypeRules typeRules;
    private final Map<Rule.Unique, Map<Instance, List<Instance>>> clashes = new HashMap<>();
    private final Sentences sentences;
    private final List<Result> results = new ArrayList<>();

    private Explainer(Rulebook rules, CheckedModel checked) {
        this.checked = checked;
        this.model = checked.model();
        this.soundness = new Soundness(model);
        this.reading = new Reading(rules, soundness);
        this.traced = new Interpreter(rules, model, reading);
        this.plain = new Interpreter(rules, model, null);
        this.sentences = new Sentences(new GeometrySentences(plain));
        this.typeRules = new TypeRules(rules);
    }

    public static List<Result> explain(Rulebook rules, CheckedModel checked, List<Failure> failures) {
        if (failures.isEmpty()) {
            return List.of();
        }
        Explainer explainer = new Explainer(rules, checked);
        new LinkedHashSet<>(failures).forEach(explainer::explain);
        return explainer.results;
    }

    private void explain(Failure failure) {
        Constraint constraint = failure.constraint();
        Instance instance = failure.instance();
        if (failure.obstacle() != null) {
            if (!restsOnFault(failure)) {
                String message = constraint.id() + " could not be evaluated: " + failure.obstacle();
                results.add(checked.result(
                        Severity.WARNING, constraint.kind(), "Lintel.RuleNotEvaluated", instance, message));
            }
            return;
        }
        try {
            violation(failure, constraint, instance);
        } catch (NotEvaluable e) {
            // To explain a failure, the rule is run again without its cache and past faulty operands, so this run can
            // fail where the engine's did not.
            if (!traced.isInDoubt()) {
                quote(failure, reading.notes());
            }
        }
    }

    /** Whether a rule had no result because it followed a value that is itself faulty. */
    private boolean restsOnFault(Failure failure) {
        Instance instance = failure.instance();
        if (instance == null
                || !(failure.constraint() instanceof Constraint.OfRule of
                        && of.rule() instanceof Rule.Where rule
                        && rule.owner() instanceof Entity)) {
            return false;
        }
        reading.begin(rule, instance);
        try {
            traced.violates(rule, instance);
            return false;
        } catch (NotEvaluable again) {
            return traced.isInDoubt();
        }
    }

    private void violation(Failure failure, Constraint constraint, @Nullable Instance instance) {
        if (instance == null) {
            global(failure, (Rule.Global) ((Constraint.OfRule) constraint).rule());
        } else if (constraint instanceof Constraint.OfAttribute of) {
            attribute(failure, instance, of.attribute());
        } else if (constraint instanceof Constraint.OfInverse of) {
            inverse(failure, instance, of.inverse());
        } else if (!(constraint instanceof Constraint.OfRule of)) {
            say(failure, instance.entity() + " is abstract: an instance must be of one of its subtypes");
        } else if (of.rule() instanceof Rule.Unique unique) {
            unique(failure, instance, unique);
        } else if (((Rule.Where) of.rule()).owner() instanceof Entity) {
            ofEntity(failure, instance, (Rule.Where) of.rule());
        } else {
            ofType(failure, instance, (Rule.Where) of.rule());
        }
    }

    private void attribute(Failure failure, Instance instance, Attribute attribute) {
        Problem problem = soundness.problem(instance, attribute).orElse(null);
        if (problem == null) {
            quote(failure, attribute.name() + " is " + Words.of(instance.get(attribute)));
        } else if (!problem.message().isEmpty() && problem.sort() != AttributeCheck.Sort.REPORTED) {
            say(
                    failure,
                    (attribute.name() + " " + problem.message())
                            .replaceFirst("^(\\w+) \\[", "$1[")
                            .replace("] [", "]["));
        }
    }

    private void inverse(Failure failure, Instance instance, InverseAttribute inverse) {
        List<Instance> referrers = instance.referrers(inverse.source(), inverse.attribute());
        if (!soundness.isUncertain(inverse, referrers)) {
            List<Instance> sorted = referrers.stream()
                    .sorted(Comparator.comparingLong(Instance::id))
                    .toList();
            String found = referrers.isEmpty()
                    ? "none does"
                    : Words.some(sorted, Instance::toString) + (sorted.size() == 1 ? " does" : " do");
            say(
                    failure,
                    Words.range(
                                    inverse.minSize(),
                                    inverse.maxSize(),
                                    inverse.source().name()) + " " + (inverse.minSize() == 0 ? "may" : "must")
                            + " refer to it by " + inverse.attribute().name() + ", but " + found);
        }
    }

    private void unique(Failure failure, Instance instance, Rule.Unique rule) {
        reading.begin(rule, instance);
        traced.key(rule, instance);
        if (traced.isInDoubt()) {
            return;
        }
        List<Instance> group = clashes.computeIfAbsent(rule, this::clashes).getOrDefault(instance, List.of());
        int own = group.isEmpty() || !group.get(0).equals(instance) ? 0 : 1;
        String others = group.isEmpty()
                ? "another"
                : group.get(own) + (group.size() > 2 ? " and " + (group.size() - 2) + " more" : "");
        say(failure, reading.notes() + ", the same as for " + others + "; it must be unique among all " + rule.owner());
    }

    private Map<Instance, List<Instance>> clashes(Rule.Unique rule) {
        Map<Instance, List<Instance>> groups = new HashMap<>();
        for (List<Instance> group : Uniqueness.clashes(rule, model, plain)) {
            group.sort(Comparator.comparingLong(Instance::id));
            group.forEach(member -> groups.put(member, group));
        }
        return groups;
    }

    private void ofEntity(Failure failure, Instance instance, Rule.Where rule) {
        reading.begin(rule, instance);
        boolean confirmed = traced.violates(rule, instance);
        if (traced.isInDoubt()) {
            return;
        }
        String sentence = confirmed ? sentences.of(rule, instance) : null;
        if (sentence != null) {
            say(failure, sentence);
        } else {
            quote(failure, reading.notes());
        }
    }

    private void ofType(Failure failure, Instance instance, Rule.Where rule) {
        boolean accountedFor = false;
        for (Attribute attribute : instance.entity().attributes()) {
            List<Value> offenders = new ArrayList<>();
            boolean faulty = soundness.isFaulty(instance, attribute);
            typeRules.forEach(attribute.type(), instance.get(attribute), (each, value) -> {
                if (each == rule && !faulty && violates(rule, value)) {
                    offenders.add(value.unwrapped());
                }
            });
            String held = attribute.name() + " holds "
                    + Words.some(offenders.stream().distinct().toList(), Words::of);
            String demand = offenders.isEmpty() ? null : Sentences.ofType(rule);
            if (demand != null) {
                say(failure, held + ", but " + demand);
            } else if (!offenders.isEmpty()) {
                quote(failure, held + ", which is not a valid " + rule.owner());
            }

            accountedFor |= faulty || !offenders.isEmpty();
        }
        if (!accountedFor) {
            quote(failure, "it holds an invalid " + rule.owner());
        }
    }

    /** A value for which the rule has no result has a finding of its own. */
    private boolean violates(Rule.Where rule, Value value) {
        try {
            return plain.violates(rule, value);
        } catch (NotEvaluable e) {
            return false;
        }
    }

    private void global(Failure failure, Rule.Global rule) {
        reading.begin(rule, null);
        traced.violates(rule);
        if (!traced.isInDoubt()) {
            StringJoiner seen = new StringJoiner("; ");
            for (String entity : rule.syntax().entities()) {
                List<Instance> all = model.instances(entity).stream()
                        .sorted(Comparator.comparingLong(Instance::id))
                        .toList();
                seen.add("the model has " + all.size() + " " + entity + ": " + Words.some(all, Instance::toString));
            }
            quote(
                    failure,
                    reading.notes().isEmpty()
                            ? seen.toString()
                            : seen.add(reading.notes()).toString());
        }
    }

    private void say(Failure failure, String sentence) {
        results.add(result(failure, sentence));
    }

    /** Shows what the rule read, and the rule itself. */
    private void quote(Failure failure, String values) {
        results.add(result(failure, values.isEmpty() ? "the rule does not hold" : values)
                .quoting(failure.constraint().text()));
    }

    private Result result(Failure failure, String message) {
        Constraint constraint = failure.constraint();
        return checked.result(Severity.VIOLATION, constraint.kind(), constraint.id(), failure.instance(), message);
    }
}
