package dev.lintel.model.property;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.Value;
import dev.lintel.model.property.internal.AppliedAttributes;
import dev.lintel.model.property.internal.DependencyOrder;
import dev.lintel.model.property.internal.element.ElementFacts;
import dev.lintel.model.property.internal.element.Relationship;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How a model's cost items and applied values depend on each other, and the steps in which they are computed. */
final class CostStructure {
    static final String ALL = "*";

    /** One thing to compute. */
    sealed interface Step {
        Instance subject();
    }

    /** An applied value; with an item, if it draws on the costs nested in that item. */
    record Formula(Instance subject, @Nullable Instance item) implements Step {}

    /** An item's values of one category, times its quantity. */
    record Total(Instance subject, String category) implements Step {}

    /** The totals of one category of the items nested in an item. */
    record Nested(Instance subject, String category) implements Step {}

    private final Map<Instance, List<Instance>> nested = new HashMap<>();
    private final Map<Instance, List<Instance>> associated = new HashMap<>();
    /** For each value, the items with nested items that have it. */
    private final Map<Instance, Set<Instance>> summingItems = new HashMap<>();

    private final ElementFacts elements;
    private final Set<Instance> drawsOnNested = new HashSet<>();

    CostStructure(Model model) {
        elements = ElementFacts.of(model);
        if (model.instances("IfcCostItem").isEmpty()) {
            return;
        }
        for (Instance relation : model.instances("IfcRelNests")) {
            relation.instance("RelatingObject")
                    .filter(CostStructure::isItem)
                    .ifPresent(parent -> relation.instances("RelatedObjects").stream()
                            .filter(CostStructure::isItem)
                            .forEach(child -> nested.computeIfAbsent(parent, key -> new ArrayList<>())
                                    .add(child)));
        }
        for (Instance relation : model.instances("IfcRelAssociatesAppliedValue")) {
            relation.instance("RelatingAppliedValue")
                    .ifPresent(value -> relation.instances("RelatedObjects")
                            .forEach(item -> associated
                                    .computeIfAbsent(item, key -> new ArrayList<>())
                                    .add(value)));
        }
        DependencyOrder<Instance> order =
                new DependencyOrder<>(AppliedAttributes::components, (value, components, onCycle) -> {
                    boolean sums = components.isEmpty()
                            && AppliedAttributes.category(value).isPresent();
                    if (!onCycle && (sums || components.stream().anyMatch(drawsOnNested::contains))) {
                        drawsOnNested.add(value);
                    }
                });
        for (Instance item : nested.keySet()) {
            for (Instance value : values(item)) {
                order.from(value);
                summingItems.computeIfAbsent(value, key -> new HashSet<>()).add(item);
            }
        }
    }

    private static boolean isItem(Instance instance) {
        return instance.isA("IfcCostItem");
    }

    /** CostValues, which IFC2X3 associates through a relationship. */
    List<Instance> values(Instance item) {
        return associated.getOrDefault(item, item.instances("CostValues")).stream()
                .filter(value -> value.isA("IfcAppliedValue"))
                .toList();
    }

    List<Step> dependencies(Step step) {
        Instance subject = step.subject();
        if (step instanceof Nested sum) {
            return nested.getOrDefault(subject, List.of()).stream()
                    .<Step>map(child -> new Total(child, sum.category))
                    .toList();
        }
        if (step instanceof Total total) {
            List<Step> values = values(subject).stream()
                    .filter(value -> total.category.equals(ALL)
                            || AppliedAttributes.category(value).equals(Optional.of(total.category)))
                    .map(value -> formula(value, nested.containsKey(subject) ? subject : rateItem(value, subject)))
                    .toList();
            return values.isEmpty() && nested.containsKey(subject)
                    ? List.of(new Nested(subject, total.category))
                    : values;
        }
        Instance item = ((Formula) step).item;
        List<Instance> components = AppliedAttributes.components(subject);
        return components.isEmpty() && item != null
                ? List.of(new Nested(item, AppliedAttributes.category(subject).orElseThrow()))
                : components.stream().map(component -> formula(component, item)).toList();
    }

    /** A value that is the same in every item is computed once. */
    private Step formula(Instance value, @Nullable Instance item) {
        return new Formula(
                value, item != null && nested.containsKey(item) && drawsOnNested.contains(value) ? item : null);
    }

    /**
     * The item whose nested items a value sums up, for an item that shares the value but has none of its own. That is
     * how IfcOpenShell links a bill's item to a rate. It is the item that controls this one, or else the only candidate.
     */
    private @Nullable Instance rateItem(Instance value, Instance item) {
        Set<Instance> candidates = summingItems.getOrDefault(value, Set.of());
        if (candidates.isEmpty() || value.get("AppliedValue") != Value.Absent.UNSET) {
            return null;
        }
        return elements.related(item, Relationship.CONTROL).stream()
                .filter(candidates::contains)
                .findFirst()
                .or(() -> candidates.size() == 1 ? candidates.stream().findFirst() : Optional.empty())
                .filter(rate ->
                        !elements.ancestors(item, List.of(Relationship.NEST)).contains(rate))
                .orElse(null);
    }
}
