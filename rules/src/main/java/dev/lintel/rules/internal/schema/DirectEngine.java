package dev.lintel.rules.internal.schema;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.Value;
import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.InverseAttribute;
import dev.lintel.rules.internal.check.Batches;
import dev.lintel.rules.internal.interpreter.Interpreter;
import dev.lintel.rules.internal.interpreter.NotEvaluable;
import dev.lintel.rules.internal.interpreter.Rule;
import dev.lintel.rules.internal.interpreter.Rulebook;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Checks a schema's constraints on the model itself, with the interpreter. It loads nothing of Jena. */
public final class DirectEngine {
    /** What there is to check of an entity beside its attributes. */
    private record Checklist(List<InverseAttribute> inverses, List<Rule.Where> rules) {}

    private final Rulebook rules;
    private final Model model;
    private final Consumer<Failure> failures;
    private final Interpreter interpreter;
    private final TypeRules typeRules;
    private final @Nullable Checklist[] checklists;

    /** A checker for one thread. */
    public DirectEngine(Rulebook rules, Model model, Consumer<Failure> failures) {
        this.rules = rules;
        this.model = model;
        this.failures = failures;
        this.interpreter = new Interpreter(rules, model, null);
        this.typeRules = new TypeRules(rules);
        this.checklists = new Checklist[rules.schema().types().size()];
    }

    public static List<Failure> check(Rulebook rules, Model model) {
        List<Failure> found =
                Batches.check("Validating", model.instances(), sink -> new DirectEngine(rules, model, sink)::check);
        DirectEngine whole = new DirectEngine(rules, model, found::add);
        for (Rule rule : rules.rules()) {
            if (!(rule instanceof Rule.Where)) {
                whole.checkModel(rule);
            }
        }
        return found;
    }

    /** Checks a UNIQUE clause or a global rule. */
    public void checkModel(Rule rule) {
        try {
            if (rule instanceof Rule.Unique unique) {
                for (List<Instance> clash : Uniqueness.clashes(unique, model, interpreter)) {
                    clash.forEach(instance -> failures.accept(new Failure(new Constraint.OfRule(rule), instance)));
                }
            } else if (interpreter.violates((Rule.Global) rule)) {
                failures.accept(new Failure(new Constraint.OfRule(rule), null));
            }
        } catch (NotEvaluable e) {
            failures.accept(new Failure(new Constraint.OfRule(rule), null, e.getMessage()));
        }
    }

    private void check(Instance instance) {
        Entity entity = instance.entity();
        if (entity.isAbstract()) {
            failures.accept(new Failure(new Constraint.NotAbstract(), instance));
        }
        List<Value> values = instance.values();
        BiConsumer<Rule.Where, Value> typeRule = (rule, value) -> check(rule, instance, value);
        for (int i = 0; i < values.size(); i++) {
            Attribute attribute = entity.attributes().get(i);
            if (AttributeCheck.check(attribute, values.get(i)) != null) {
                failures.accept(new Failure(new Constraint.OfAttribute(attribute), instance));
            }
            typeRules.forEach(attribute.type(), values.get(i), typeRule);
        }
        Checklist checklist = checklist(entity);
        for (InverseAttribute inverse : checklist.inverses) {
            if (!fits(inverse, instance.referrers(inverse.source(), inverse.attribute()))) {
                failures.accept(new Failure(new Constraint.OfInverse(inverse), instance));
            }
        }
        for (Rule.Where rule : checklist.rules) {
            check(rule, instance, instance);
        }
    }

    public static boolean fits(InverseAttribute inverse, List<Instance> referrers) {
        return referrers.size() >= inverse.minSize() && referrers.size() <= inverse.maxSize();
    }

    /** Checks one WHERE rule of an instance, or of the values that it holds. */
    public void check(Rule.Where rule, Instance instance) {
        if (rule.owner() instanceof Entity) {
            check(rule, instance, instance);
            return;
        }
        for (Attribute attribute : instance.entity().attributes()) {
            typeRules.forEach(attribute.type(), instance.get(attribute), (each, value) -> {
                if (each == rule) {
                    check(rule, instance, value);
                }
            });
        }
    }

    private void check(Rule.Where rule, Instance instance, Value value) {
        try {
            if (interpreter.violates(rule, value)) {
                failures.accept(new Failure(new Constraint.OfRule(rule), instance));
            }
        } catch (NotEvaluable e) {
            failures.accept(new Failure(new Constraint.OfRule(rule), instance, e.getMessage()));
        }
    }

    private Checklist checklist(Entity entity) {
        Checklist known = checklists[entity.index()];
        if (known == null) {
            List<InverseAttribute> bounded = new ArrayList<>(entity.inverses());
            bounded.removeIf(inverse -> !Constraint.OfInverse.isBounded(inverse));
            known = new Checklist(bounded, rules.whereRules(entity));
            checklists[entity.index()] = known;
        }
        return known;
    }
}
