package dev.lintel.shacl.internal.schema.explain;

import dev.lintel.model.Instance;
import dev.lintel.model.Value;
import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.InverseAttribute;
import dev.lintel.rules.internal.check.Words;
import dev.lintel.rules.internal.interpreter.Interpreter;
import dev.lintel.rules.internal.interpreter.Rule;
import dev.lintel.rules.internal.interpreter.Rulebook;
import dev.lintel.rules.internal.schema.AttributeCheck;
import dev.lintel.rules.internal.schema.DirectEngine;
import dev.lintel.shacl.internal.schema.Tier;
import dev.lintel.shacl.internal.schema.Tiers;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Watches one evaluation of a rule, and notes the values that it reads. */
final class Reading implements Interpreter.Observer {
    private static final int MAX_NOTES = 8;

    private final Rulebook rules;
    private final Soundness soundness;
    private final Map<Rule, Tier> tiers = new IdentityHashMap<>();
    private final Map<String, String> notes = new LinkedHashMap<>();
    private @Nullable Instance subject;
    private boolean more;

    /** SPARQL sees an instance in a SET once, so only the interpreter's rules can judge a SET that repeats one. */
    private BooleanSupplier seesRepeats = () -> false;

    Reading(Rulebook rules, Soundness soundness) {
        this.rules = rules;
        this.soundness = soundness;
    }

    /** Starts on a rule about this instance, whose attributes need no instance number. */
    void begin(Rule rule, @Nullable Instance instance) {
        seesRepeats = () -> tiers.computeIfAbsent(rule, key -> Tiers.of(rules, rule)) == Tier.INTERPRETER;
        subject = instance;
        notes.clear();
        more = false;
    }

    /** "Depth is 2., Width is not set"; empty if the rule read nothing. */
    String notes() {
        return notes.entrySet().stream()
                        .map(note -> note.getKey() + " is " + note.getValue())
                        .collect(Collectors.joining(", "))
                + (more ? ", …" : "");
    }

    @Override
    public boolean read(Instance instance, Attribute attribute, Value value) {
        note(instance, attribute.name(), () -> describe(value));
        boolean repeats = soundness
                .problem(instance, attribute)
                .filter(problem -> problem.sort() == AttributeCheck.Sort.REPEATED_INSTANCE)
                .isPresent();
        return repeats ? !seesRepeats.getAsBoolean() : soundness.isFaulty(instance, attribute);
    }

    @Override
    public boolean readInverse(Instance instance, InverseAttribute inverse, List<Instance> referrers) {
        String name = inverse.name().equals("USEDIN") ? "its use in " + inverse.attribute() : inverse.name();
        note(instance, name, () -> describe(Value.Aggregate.of(referrers)));
        return !DirectEngine.fits(inverse, referrers) || soundness.isUncertain(inverse, referrers);
    }

    @Override
    public void derived(Instance instance, String name, Value value) {
        note(instance, name, value::toString);
    }

    private static String describe(Value value) {
        if (value instanceof Value.Aggregate && value.members().isEmpty()) {
            return "empty";
        }
        boolean instances = value instanceof Value.Aggregate && value.members().get(0) instanceof Instance;
        return instances ? "[" + Words.some(value.members(), Words::of) + "]" : Words.of(value);
    }

    private void note(Instance instance, String attribute, Supplier<String> value) {
        String name = instance.equals(subject) ? attribute : instance + "." + attribute;
        if (!notes.containsKey(name)) {
            if (notes.size() < MAX_NOTES) {
                notes.put(name, value.get());
            } else {
                more = true;
            }
        }
    }
}
