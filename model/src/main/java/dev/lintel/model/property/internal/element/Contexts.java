package dev.lintel.model.property.internal.element;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Finds the project or project library that each thing is in, which decides the units of its values. */
final class Contexts {
    private final ElementFacts elements;
    private final Map<Instance, UnitScope> ofContexts = new LinkedHashMap<>();
    private final Map<Instance, UnitScope> ofOthers = new ConcurrentHashMap<>();
    private final UnitScope fallback;
    private final boolean uniform;

    Contexts(Model model, ElementFacts elements) {
        this.elements = elements;
        List<Instance> projects = model.instances("IfcProject");
        List<Instance> libraries = model.instances("IfcProjectLibrary");
        projects.forEach(project -> ofContexts.put(project, UnitScope.assignedBy(project)));
        UnitScope ofProjects = UnitScope.anyOf(List.copyOf(ofContexts.values()));
        for (Instance library : libraries) {
            List<Instance> lineage = ElementFacts.reachable(library, this::above);
            UnitScope scope = lineage.stream().anyMatch(projects::contains) ? UnitScope.anyOf(List.of()) : ofProjects;
            for (int i = lineage.size() - 1; i >= 0; i--) {
                scope = UnitScope.assignedBy(lineage.get(i)).within(scope);
            }
            ofContexts.put(library, scope);
        }
        fallback = ofProjects.isEmpty() ? UnitScope.anyOf(new HashSet<>(ofContexts.values())) : ofProjects;
        uniform = ofContexts.values().stream().allMatch(fallback::equals);
    }

    /** The units of whatever no context declares or contains: the project's, or without any, the libraries'. */
    UnitScope fallback() {
        return fallback;
    }

    /** Whether the same units hold everywhere, as they do in nearly every model. */
    boolean isUniform() {
        return uniform;
    }

    UnitScope of(Instance owner) {
        return uniform ? fallback : ofOthers.computeIfAbsent(owner, this::find);
    }

    /** Follows every path upwards until it reaches a context or ends. */
    private UnitScope find(Instance owner) {
        List<UnitScope> found =
                ElementFacts.reachable(owner, each -> ofContexts.containsKey(each) ? List.of() : above(each)).stream()
                        .map(ofContexts::get)
                        .filter(Objects::nonNull)
                        .distinct()
                        .toList();
        return found.isEmpty() ? fallback : UnitScope.anyOf(found);
    }

    /** What declares or contains a definition. A set is where its holders are, and a resource where its users are. */
    private List<Instance> above(Instance instance) {
        List<Instance> declaring = elements.related(instance, Relationship.CONTEXT);
        if (!declaring.isEmpty()) {
            return declaring;
        }
        if (instance.isA("IfcObjectDefinition")) {
            return elements.whole(instance)
                    .map(List::of)
                    .orElseGet(() -> instance.isA("IfcTypeObject")
                            ? elements.occurrences(instance)
                            : elements.related(instance, Relationship.CONTROL));
        }
        List<Instance> holders = elements.holders(instance);
        return holders.isEmpty() ? users(instance) : holders;
    }

    private static List<Instance> users(Instance resource) {
        return resource.uses().stream()
                .map(Instance.Use::referrer)
                .flatMap(user ->
                        user.isA("IfcRelationship") ? user.instances("RelatedObjects").stream() : Stream.of(user))
                .toList();
    }
}
