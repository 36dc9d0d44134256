package dev.lintel.rules.internal.check;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.property.internal.Sets;
import dev.lintel.model.property.internal.element.ElementFacts;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the products that a viewer can select for an instance that it cannot show, such as the walls that have a
 * property, a type or a point. Not thread-safe.
 */
public final class NearestProducts {
    /** BCF asks for no more than this in one viewpoint. */
    public static final int MAX_PRODUCTS = 1000;

    private static final int MAX_DISTANCE = 32;

    private final ElementFacts facts;
    private final Map<Instance, List<String>> known = new HashMap<>();

    public NearestProducts(Model model) {
        facts = ElementFacts.of(model);
    }

    /** The GlobalIds of the products that the instance belongs to, or of the project or group if there are none. */
    public List<String> of(Instance instance) {
        return of(instance, 0);
    }

    private List<String> of(Instance instance, int distance) {
        if (instance.isA("IfcObjectDefinition") && !instance.isA("IfcTypeObject")) {
            return instance.text("GlobalId").stream().toList();
        }
        // The empty entry ends a cycle.
        if (distance < MAX_DISTANCE && known.putIfAbsent(instance, List.of()) == null) {
            // The thousands of points of one shape all get the same list, which is not copied.
            Set<List<String>> lists = Collections.newSetFromMap(new IdentityHashMap<>());
            List<List<String>> ofUsers = users(instance)
                    .map(user -> of(user, distance + 1))
                    .filter(ids -> !ids.isEmpty() && lists.add(ids))
                    .limit(MAX_PRODUCTS)
                    .toList();
            known.put(
                    instance,
                    ofUsers.size() == 1
                            ? ofUsers.get(0)
                            : ofUsers.stream()
                                    .flatMap(List::stream)
                                    .distinct()
                                    .limit(MAX_PRODUCTS)
                                    .toList());
        }
        return known.getOrDefault(instance, List.of());
    }

    private Stream<Instance> users(Instance instance) {
        if (instance.isA("IfcTypeObject")) {
            return facts.occurrences(instance).stream();
        }
        if (instance.isA("IfcRelationship")) {
            return instance.entity().attributes().stream()
                    .filter(attribute -> attribute.name().startsWith("Related"))
                    .flatMap(attribute -> instance.instances(attribute.name()).stream());
        }
        return Sets.isSet(instance)
                ? facts.holders(instance).stream()
                : instance.uses().stream().map(Instance.Use::referrer);
    }
}
