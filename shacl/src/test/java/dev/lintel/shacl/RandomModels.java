package dev.lintel.shacl;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.ModelBuilder;
import dev.lintel.model.Value;
import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.EnumerationType;
import dev.lintel.model.schema.InverseAttribute;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.Schema;
import dev.lintel.model.schema.SelectType;
import dev.lintel.model.schema.Type;
import dev.lintel.rules.internal.schema.Admitted;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Seeded models for comparing the engines. Values are of the declared types and come from small pools, so that rules
 * are about as likely to fail as to hold.
 */
final class RandomModels {
    private static final List<String> TEXTS =
            List.of("A", "B", "by layer", "Curve2D", "Brep", "Vertex", "BMP", "normal");
    private static final List<String> REALS = List.of("-1.", "-0.", "0.", "0.5", "1.", "1.E0", "2.", "7.", "400.");
    private static final List<Long> INTEGERS = List.of(-1L, 0L, 1L, 2L, 3L, 4L, 31L, 70L, 2_000_000L);
    private static final int DEPTH = 3;

    private final Schema schema;
    private final Random random;
    private final ModelBuilder builder;

    /** The names and strings of one rule, which the model then favours; empty to favour nothing. */
    private final RuleWords words;

    private final Map<Entity, List<Value>> made = new LinkedHashMap<>();
    private final Map<Type, List<NamedType>> admitted = new HashMap<>();
    private long nextId = 1;

    RandomModels(Schema schema, long seed) {
        this(schema, seed, RuleWords.NONE);
    }

    RandomModels(Schema schema, long seed, RuleWords words) {
        this.words = words;
        this.schema = schema;
        this.random = new Random(seed);
        this.builder = Model.builder(schema, "random-" + seed);
    }

    /** Some instances of every entity, with what they refer to. */
    Model generate(int each) {
        for (Entity entity : schema.entities()) {
            for (int i = 0; i < each && !entity.isAbstract(); i++) {
                Value instance = instance(entity, 0, null, null);
                for (InverseAttribute inverse : entity.inverses()) {
                    if (random.nextInt(inverse.maxSize() == 1 ? 3 : 12) == 0) {
                        instance(concrete(inverse.source()), DEPTH - 1, inverse.attribute(), instance);
                    }
                }
            }
        }
        return builder.build();
    }

    /** Some instances of an entity, of which the first is #1, with little beyond what the rule reads. */
    Model around(Entity entity, int count) {
        for (int i = 0; i < count; i++) {
            instance(concrete(entity), 0, null, null);
        }
        return builder.build();
    }

    /** The instances of several models as one model. Each model's numbers continue after those of the one before. */
    static Model merge(List<Model> models) {
        ModelBuilder merged = Model.builder(models.get(0).schema(), "merged");
        long offset = 0;
        for (Model model : models) {
            long start = offset;
            for (Instance instance : model.instances()) {
                merged.add(
                        start + instance.id(),
                        0,
                        instance.entity(),
                        instance.values().stream()
                                .map(value -> moved(value, start))
                                .toList());
                offset = Math.max(offset, start + instance.id());
            }
        }
        return merged.build();
    }

    private static Value moved(Value value, long offset) {
        if (value instanceof Instance instance) {
            return new Value.Reference(instance.id() + offset);
        }
        if (value instanceof Value.Typed typed) {
            return new Value.Typed(typed.type(), moved(typed.value(), offset));
        }
        return value instanceof Value.Aggregate
                ? new Value.Aggregate(value.members().stream()
                        .map(member -> moved(member, offset))
                        .toList())
                : value;
    }

    /** A copy of a model in which some instances have an attribute unset, swapped, retyped or repeated. */
    static Model mutate(Model model, long seed, double share) {
        RandomModels models = new RandomModels(model.schema(), seed);
        for (Instance instance : model.instances()) {
            List<Value> values = new ArrayList<>(instance.values());
            if (!values.isEmpty() && models.random.nextDouble() < share) {
                models.mutate(values, model);
            }
            models.builder.add(instance.id(), instance.line(), instance.entity(), values);
        }
        return models.builder.build();
    }

    private void mutate(List<Value> values, Model model) {
        int at = random.nextInt(values.size());
        switch (random.nextInt(4)) {
            case 0 -> values.set(at, Value.Absent.UNSET);
            case 1 -> Collections.swap(values, at, random.nextInt(values.size()));
            case 2 -> values.set(at, retype(values.get(at), model));
            default -> {
                List<Value> members = new ArrayList<>(values.get(at).members());
                members.add(members.isEmpty() ? values.get(at) : pick(members));
                values.set(at, new Value.Aggregate(members));
            }
        }
    }

    private Value retype(Value value, Model model) {
        if (value instanceof Value.Aggregate && !value.members().isEmpty()) {
            List<Value> members = new ArrayList<>(value.members());
            int at = random.nextInt(members.size());
            members.set(at, retype(members.get(at), model));
            return new Value.Aggregate(members);
        }
        return value instanceof Instance
                ? pick(model.instances())
                : value(schema.type("IfcValue").orElseThrow(), DEPTH);
    }

    private Value instance(Entity entity, int depth, @Nullable Attribute fixed, @Nullable Value target) {
        Value.Reference reference = new Value.Reference(nextId++);
        made.computeIfAbsent(entity, key -> new ArrayList<>()).add(reference);
        List<Value> values = new ArrayList<>();
        for (Attribute attribute : entity.attributes()) {
            if (entity.derives(attribute)) {
                values.add(Value.Absent.DERIVED);
            } else if (attribute.equals(fixed)) {
                values.add(attribute.type() instanceof Type.Aggregate ? new Value.Aggregate(List.of(target)) : target);
            } else {
                boolean wanted = words == RuleWords.NONE ? depth <= DEPTH : words.reads(attribute, schema);
                boolean skipped = attribute.optional() && (random.nextBoolean() || !wanted || depth > 2 * DEPTH);
                values.add(skipped ? Value.Absent.UNSET : value(attribute.type(), depth + 1));
            }
        }
        builder.add(reference.id(), 0, entity, values);
        for (InverseAttribute inverse : depth < DEPTH ? words.inverses(entity, schema) : List.<InverseAttribute>of()) {
            for (int i = random.nextInt(depth == 0 ? 4 : 2); i > 0; i--) {
                instance(concrete(inverse.source()), depth + 1, inverse.attribute(), reference);
            }
        }
        return reference;
    }

    private Value value(Type type, int depth) {
        if (type instanceof Entity declared) {
            List<Entity> earlier = words == RuleWords.NONE || random.nextInt(4) > 0
                    ? List.of()
                    : made.keySet().stream().filter(each -> each.isA(declared)).toList();
            if (!earlier.isEmpty()) {
                return pick(made.get(pick(earlier)));
            }
            Entity entity = concrete(declared);
            boolean reuse = made.containsKey(entity)
                    && (depth > DEPTH || random.nextInt(4) > (words == RuleWords.NONE ? 0 : 2));
            return reuse ? pick(made.get(entity)) : instance(entity, depth, null, null);
        }
        if (type instanceof SelectType) {
            List<NamedType> all = admitted.computeIfAbsent(type, key -> Admitted.by(key, schema));
            NamedType chosen =
                    favour(random.nextBoolean() ? all : all.subList(0, Math.min(2, all.size())), all, words::names);
            return chosen instanceof Entity ? value(chosen, depth) : new Value.Typed(chosen, value(chosen, depth));
        }
        if (type instanceof EnumerationType enumeration) {
            List<String> items = List.copyOf(enumeration.items());
            boolean userDefined = enumeration.items().contains("USERDEFINED") && random.nextBoolean();
            return new Value.Item(userDefined ? "USERDEFINED" : favour(items, items, words::has));
        }
        if (type.base() instanceof Type.Aggregate aggregate) {
            int size = Math.min(aggregate.maxSize(), aggregate.minSize() + random.nextInt(3));
            Stream<Value> members =
                    Stream.generate(() -> value(aggregate.member(), depth)).limit(size);
            return new Value.Aggregate((aggregate.isSet() ? members.distinct() : members).toList());
        }
        return simple((Type.Simple) type.base());
    }

    private Value simple(Type.Simple type) {
        return switch (type.primitive()) {
            case STRING ->
                new Value.Text(
                        type.fixed()
                                ? "%022d".formatted(random.nextInt(words.has("GlobalId") ? 4 : 100_000))
                                : favour(TEXTS, words.strings(), text -> true));
            case REAL, NUMBER -> new Value.Real(pick(REALS));
            case INTEGER -> new Value.Int(pick(INTEGERS));
            case BOOLEAN -> Value.Logical.of(random.nextBoolean());
            case LOGICAL -> pick(List.of(Value.Logical.values()));
            case BINARY -> new Value.Binary(pick(List.of("0FF", "0A", "0ABCD")));
        };
    }

    private Entity concrete(Entity entity) {
        List<Entity> concrete = entity.withSubtypes().stream()
                .filter(each -> !each.isAbstract())
                .toList();
        return concrete.isEmpty() ? entity : favour(concrete, concrete, words::names);
    }

    /** Half of the time one of the choices that the rule names, if there is any. */
    private <T> T favour(List<T> usual, List<T> all, Predicate<T> named) {
        List<T> favoured =
                words == RuleWords.NONE ? List.of() : all.stream().filter(named).toList();
        return pick(favoured.isEmpty() || random.nextBoolean() ? usual : favoured);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
