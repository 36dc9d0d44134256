package dev.lintel.model.library;

import dev.lintel.model.library.internal.GlobalIds;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * Finds the properties that are really the same property: those that name the same property of the dictionary, and
 * those in different sets that have the same IRI or GlobalId. Having the same name is not enough.
 */
final class SharedProperties {
    private final Map<String, SharedProperty> byKey = new LinkedHashMap<>();

    SharedProperties(
            List<PropertyTemplate> declared,
            List<SetTemplate> sets,
            Map<ClassDefinition, List<ClassRequirement>> classes) {
        Map<String, List<SetTemplate>> inSets = new HashMap<>();
        Map<String, List<PropertyTemplate>> templates = new LinkedHashMap<>();
        for (SetTemplate set : sets) {
            for (PropertyTemplate property : set.allProperties()) {
                keys(property).forEach(key -> {
                    inSets.computeIfAbsent(key, any -> new ArrayList<>()).add(set);
                    templates.computeIfAbsent(key, any -> new ArrayList<>()).add(property);
                });
            }
        }
        Map<String, Set<ClassDefinition>> inClasses = new HashMap<>();
        classes.forEach((owner, requirements) -> requirements.stream()
                .flatMap(each -> keys(each.template()))
                .forEach(key -> inClasses
                        .computeIfAbsent(key, any -> new LinkedHashSet<>())
                        .add(owner)));
        BiConsumer<String, PropertyTemplate> add = (key, definition) -> byKey.putIfAbsent(
                key,
                new SharedProperty(
                        definition,
                        inSets.getOrDefault(key, List.of()).stream().distinct().toList(),
                        List.copyOf(inClasses.getOrDefault(key, Set.of()))));
        declared.forEach(property -> add.accept("code " + property.name(), property));
        templates.forEach((key, same) -> {
            // Two properties of one set are always different, so an address that both have does not identify either.
            boolean oncePerSet = Set.copyOf(inSets.getOrDefault(key, List.of())).size() == same.size();
            if (same.size() > 1 && oncePerSet && same.stream().allMatch(each -> of(each).isEmpty())) {
                add.accept(key, Widening.of(same).required(false).build());
            }
        });
    }

    private static Stream<String> keys(PropertyTemplate property) {
        return property.sharedProperty()
                .map(code -> Stream.of("code " + code))
                .orElseGet(() -> Stream.concat(
                        property.iri().map(iri -> "IRI " + iri).stream(),
                        property.globalId().flatMap(GlobalIds::parse).map(id -> "GlobalId " + id).stream()));
    }

    List<SharedProperty> all() {
        return List.copyOf(byKey.values());
    }

    Optional<SharedProperty> of(PropertyTemplate property) {
        return keys(property).map(byKey::get).filter(Objects::nonNull).findFirst();
    }
}
