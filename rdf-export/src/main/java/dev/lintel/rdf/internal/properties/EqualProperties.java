package dev.lintel.rdf.internal.properties;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.Value;
import dev.lintel.model.schema.Entity;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Remembers what has been made of simple properties, by their values and where they occur. Exporters write the same
 * property anew for each element, and comparing its values is much quicker than converting and naming it again.
 *
 * @param <C> where a property occurs
 * @param <R> what is made of it
 */
final class EqualProperties<C, R> {
    /** When the cache reaches this size it is cleared, so that a model without repeats does not fill the memory. */
    private static final int MOST = 1 << 15;

    private record Content(Entity entity, List<Value> values) {}

    private final Map<Content, Instance> firsts = new HashMap<>();
    private final Map<C, Map<Integer, R>> results = new HashMap<>();
    /** By an instance's index: that of an earlier one with the same values, or its own, plus one. */
    private final int[] equalTo;

    private int size;

    EqualProperties(Model model) {
        equalTo = new int[model.size()];
    }

    /** Gives the result for a property in this context: that of an equal property, or else a new one. */
    Function<Instance, R> in(C context, Function<Instance, R> make) {
        if (size + results.size() > MOST) {
            results.clear();
            size = 0;
        }
        Map<Integer, R> known = results.computeIfAbsent(context, key -> new HashMap<>());
        return property -> known.computeIfAbsent(key(property), key -> {
            size++;
            return make.apply(property);
        });
    }

    private int key(Instance property) {
        if (equalTo[property.index()] == 0) {
            if (firsts.size() > MOST) {
                firsts.clear();
            }
            Instance first = firsts.putIfAbsent(new Content(property.entity(), property.values()), property);
            equalTo[property.index()] = (first == null ? property : first).index() + 1;
        }
        return equalTo[property.index()];
    }
}
