package dev.lintel.rules.internal.interpreter;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.Value;
import dev.lintel.model.internal.work.RecentCache;
import dev.lintel.model.internal.work.Workers;
import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.InverseAttribute;
import dev.lintel.model.schema.Type;
import dev.lintel.rules.internal.interpreter.Datum.Truth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates a schema's rules on a model. For one thread, which needs a deep stack. Only FALSE violates a rule; a rule
 * with no result at all throws {@link NotEvaluable}.
 */
public final class Interpreter {
    private static final int MAX_DEPTH = 10_000;
    private static final int MAX_STEPS = 100_000_000;

    /** Is told each value that a rule reads, and answers whether that value is itself faulty. */
    public interface Observer {
        boolean read(Instance instance, Attribute attribute, Value value);

        boolean readInverse(Instance instance, InverseAttribute inverse, List<Instance> referrers);

        /** A derived attribute with a simple value, written as STEP would. */
        void derived(Instance instance, String name, Value value);
    }

    private record Decoded(Value value, Datum datum) {}

    private final Rulebook rules;
    private final Model model;
    private final @Nullable Observer observer;
    private final Operators operators;
    private final RecentCache<Decoded> collections = RecentCache.brief();
    private final RecentCache<Datum> derivations = RecentCache.brief();
    private final Map<Entity, Datum> populations = new HashMap<>();
    private final Map<String, Optional<InverseAttribute>> roles = new HashMap<>();
    private int depth;
    private int steps;

    /** The number of faulty values that the result so far depends on. */
    int doubts;

    /** An interpreter with an observer remembers no derived value, so that the observer sees all that goes into each. */
    public Interpreter(Rulebook rules, Model model, @Nullable Observer observer) {
        this.rules = rules;
        this.model = model;
        this.observer = observer;
        this.operators = new Operators(this, rules);
    }

    /** Whether an instance, or a value of the rule's type, violates the rule. */
    public boolean violates(Rule.Where rule, Value value) {
        return violates(rule, Data.of(rule.owner(), value));
    }

    /** Whether an instance would violate the rule if one of its sets held just this member. */
    public boolean violatesWithOnly(Rule.Where rule, Instance instance, String set, Instance member) {
        return violates(rule, withMember(new Datum.Stored(instance), Rulebook.upper(set), set(List.of(member))));
    }

    /** The derived attribute Dim of a geometric item. */
    public Optional<Long> dimension(Instance item) {
        start();
        return member(new Datum.Stored(item), "DIM").plain() instanceof Datum.Int count
                ? Optional.of(count.value())
                : Optional.empty();
    }

    private boolean violates(Rule.Where rule, Datum self) {
        Program program = rule.program;
        if (program == null) {
            program = Program.of(rules, rule.owner(), rule.condition());
            rule.program = program;
        }
        start();
        return Truth.of(program.run(this, self)) == Truth.FALSE;
    }

    public boolean violates(Rule.Global rule) {
        Routine routine = new Routine(rules, rule.asFunction());
        start();
        return Truth.of(routine.call(new Locals(this, Datum.NONE, 0), new Code[0])) == Truth.FALSE;
    }

    /** What a UNIQUE clause compares of an instance; empty if some of that is unset. */
    public Optional<List<Datum>> key(Rule.Unique rule, Instance instance) {
        start();
        List<Datum> key = new ArrayList<>(rule.attributes().size());
        for (String attribute : rule.attributes()) {
            key.add(Aggregate.key(member(new Datum.Stored(instance), Rulebook.upper(attribute))));
        }
        return key.contains(Datum.NONE) ? Optional.empty() : Optional.of(key);
    }

    /** Whether the last result depends on a value that the observer called faulty. */
    public boolean isInDoubt() {
        return doubts > 0;
    }

    void start() {
        depth = 0;
        steps = 0;
        doubts = 0;
    }

    Rulebook rules() {
        return rules;
    }

    Operators operators() {
        return operators;
    }

    void enter() {
        tick();
        if (++depth > MAX_DEPTH) {
            throw new NotEvaluable("its values refer to each other in a circle, or more than " + MAX_DEPTH + " deep");
        }
    }

    void leave() {
        depth--;
    }

    void tick() {
        if (++steps > MAX_STEPS) {
            throw new NotEvaluable("it takes more than " + MAX_STEPS + " steps");
        }
        if ((steps & 0xFFFF) == 0) {
            Workers.checkpoint();
        }
    }

    static @Nullable Entity entityOf(Datum value) {
        if (value instanceof Datum.Stored stored) {
            return stored.instance().entity();
        }
        return value instanceof Datum.Constructed constructed ? constructed.entity() : null;
    }

    /** An attribute of any sort, found by the instance's own entity; indeterminate if that has none of this name. */
    Datum member(Datum target, String name) {
        Entity entity = entityOf(target);
        Member member = entity == null ? null : rules.member(entity, name);
        if (member instanceof Member.Explicit explicit) {
            return explicit(target, explicit.attribute());
        }
        if (member instanceof Member.Derived derived) {
            return derived(target, derived);
        }
        return member instanceof Member.Inverse inverse ? inverse(target, inverse.inverse()) : Datum.NONE;
    }

    Datum explicit(Datum target, Attribute attribute) {
        if (target instanceof Datum.Constructed constructed) {
            return constructed.get(attribute.position());
        }
        Instance instance = ((Datum.Stored) target).instance();
        long key = (long) instance.index() << 8 | attribute.position();
        Decoded decoded = attribute.type() instanceof Type.Aggregate ? collections.get(key) : null;
        if (decoded == null) {
            Value value = instance.get(attribute);
            decoded = new Decoded(value, Data.of(attribute.type(), value));
            if (value instanceof Value.Aggregate) {
                collections.put(key, decoded, value.members().size());
            }
        }
        if (observer != null && observer.read(instance, attribute, decoded.value)) {
            doubts++;
        }
        return decoded.datum;
    }

    private Datum derived(Datum target, Member.Derived derived) {
        Program program = derived.program;
        if (program == null) {
            program = Program.of(rules, derived.owner(), derived.value());
            derived.program = program;
        }
        Instance instance = target instanceof Datum.Stored stored ? stored.instance() : null;
        long key = instance == null ? -1 : (long) instance.index() << 20 | derived.number();
        Datum value = key < 0 || observer != null ? null : derivations.get(key);
        if (value == null) {
            enter();
            value = program.run(this, target);
            leave();
            derivations.put(key, value, value instanceof Aggregate aggregate ? aggregate.size() : 1);
        }
        if (observer != null && instance != null && value.plain() instanceof Datum.Int number) {
            observer.derived(instance, derived.name(), new Value.Int(number.value()));
        }
        return value;
    }

    private Datum inverse(Datum target, InverseAttribute inverse) {
        List<Instance> referrers = List.of();
        if (target instanceof Datum.Stored stored) {
            referrers = stored.instance().referrers(inverse.source(), inverse.attribute());
            if (observer != null && observer.readInverse(stored.instance(), inverse, referrers)) {
                doubts++;
            }
        }
        return inverse.single() ? set(referrers).at(1) : set(referrers);
    }

    Datum usedIn(Datum target, String role) {
        if (!(target instanceof Datum.Stored stored)) {
            return target == Datum.NONE ? target : set(List.of());
        }
        if (role.isEmpty()) {
            return set(stored.instance().uses().stream()
                    .map(Instance.Use::referrer)
                    .toList());
        }
        Optional<InverseAttribute> inverse = roles.computeIfAbsent(role, rules::role);
        return inverse.isPresent() ? inverse(target, inverse.get()) : set(List.of());
    }

    Datum population(Entity entity) {
        return populations.computeIfAbsent(entity, key -> set(model.instances(entity)));
    }

    /** A copy of an instance that differs in one attribute. */
    Datum withMember(Datum target, String name, Datum value) {
        Entity entity = entityOf(target);
        if (entity == null || !(rules.member(entity, name) instanceof Member.Explicit member)) {
            return target;
        }
        Datum[] values = new Datum[entity.attributes().size()];
        for (Attribute attribute : entity.attributes()) {
            values[attribute.position()] = attribute == member.attribute() ? value : explicit(target, attribute);
        }
        return new Datum.Constructed(entity, values);
    }

    private static Aggregate set(List<Instance> instances) {
        List<Datum> members = new ArrayList<>(instances.size());
        for (Instance instance : instances) {
            members.add(new Datum.Stored(instance));
        }
        return new Aggregate(Type.Aggregation.SET, 1, members);
    }
}
