package dev.lintel.publish.internal.server;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.lintel.model.Model;
import dev.lintel.rules.internal.check.NearestProducts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Tells on which elements the findings about a property, a type or a piece of geometry are shown. */
final class FindingOwners {
    private static final Pattern NUMBER = Pattern.compile("\\d{1,18}");

    private FindingOwners() {}

    /** Groups the instances with these numbers by the GlobalIds of the elements that they belong to. */
    static ArrayNode of(Model model, String numbers, Supervisor.Job job) {
        NearestProducts products = new NearestProducts(model);
        ArrayNode groups = JsonNodeFactory.instance.arrayNode();
        Map<List<String>, ArrayNode> byOwners = new HashMap<>();
        NUMBER.matcher(numbers)
                .results()
                .flatMap(match -> model.instance(Long.parseLong(match.group())).stream())
                .forEach(instance -> {
                    job.checkpoint();
                    byOwners.computeIfAbsent(products.of(instance), owners -> {
                                ObjectNode group = groups.addObject();
                                owners.forEach(group.putArray("globalIds")::add);
                                return group.putArray("instances");
                            })
                            .add(instance.id());
                });
        return groups;
    }
}
