package dev.lintel.model.property;

import dev.lintel.model.Instance;
import dev.lintel.model.LintelException;
import dev.lintel.model.ModelBuilder;
import dev.lintel.model.Value;
import dev.lintel.model.schema.Attribute;
import java.util.HashMap;
import java.util.Map;

/** Copies instances of other models, with all that they refer to, into a model that is being built. */
final class InstanceCopier {
    private static final int MAX_DEPTH = 200;

    private final ModelBuilder builder;
    private final Map<Instance, Value.Reference> copies = new HashMap<>();

    InstanceCopier(ModelBuilder builder) {
        this.builder = builder;
    }

    Value copy(Value value) {
        return copy(value, 0);
    }

    private Value copy(Value value, int depth) {
        if (value instanceof Value.Aggregate aggregate) {
            return new Value.Aggregate(
                    aggregate.members().stream().map(each -> copy(each, depth)).toList());
        }
        if (!(value instanceof Instance instance)) {
            return value;
        }
        if (depth > MAX_DEPTH) {
            throw LintelException.at(
                    instance.model().source(),
                    instance.line(),
                    instance + " refers to itself, or through more than " + MAX_DEPTH
                            + " others, and cannot be copied");
        }
        Value.Reference copy = copies.get(instance);
        if (copy == null) {
            Map<String, Value> values = new HashMap<>();
            for (Attribute attribute : instance.entity().attributes()) {
                Value original = instance.get(attribute);
                if (!(original instanceof Value.Absent || original instanceof Value.Reference)) {
                    values.put(attribute.name(), copy(original, depth + 1));
                }
            }
            copy = builder.add(instance.entity().name(), values);
            copies.put(instance, copy);
        }
        return copy;
    }
}
