package dev.lintel.model.library;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The classes and shared properties of a library. bSDD and ISO 23386 have these, but IFC's templates do not. A library
 * that has only sets has no classes. Immutable.
 */
public final class DataDictionary {
    private final List<ClassDefinition> classes;
    private final List<PropertyTemplate> properties;
    private final List<SetTemplate> sets;
    private final ClassIndex index;
    private final Map<ClassDefinition, List<ClassRequirement>> requirements = new LinkedHashMap<>();
    private final Map<ClassDefinition, ClassDefinition> parents = new HashMap<>();
    private final Map<ClassDefinition, List<ClassDefinition>> children = new HashMap<>();
    private volatile @Nullable SharedProperties shared;

    DataDictionary(
            List<ClassDefinition> classes,
            List<PropertyTemplate> properties,
            List<SetTemplate> sets,
            RequirementResolver stated,
            ClassIndex index) {
        this.classes = List.copyOf(classes);
        this.properties = List.copyOf(properties);
        this.sets = sets;
        this.index = index;
        classes.forEach(each -> requirements.put(each, stated.of(each)));
        classes.forEach(each ->
                each.parent().flatMap(code -> index.beside(each, code)).ifPresent(parent -> parents.put(each, parent)));
        breakCycles();
        classes.forEach(each -> parent(each)
                .ifPresent(parent -> children.computeIfAbsent(parent, key -> new ArrayList<>())
                        .add(each)));
    }

    /** Walks up from each class until it meets one that it has seen. If that was on the same walk, there is a cycle. */
    private void breakCycles() {
        Map<ClassDefinition, ClassDefinition> walks = new HashMap<>();
        for (ClassDefinition start : requirements.keySet()) {
            ClassDefinition at = start;
            while (at != null && walks.putIfAbsent(at, start) == null) {
                at = parents.get(at);
            }
            if (at != null && start.equals(walks.get(at))) {
                parents.remove(at);
            }
        }
    }

    /** The classes in the source's order. */
    public List<ClassDefinition> classes() {
        return classes;
    }

    /** The class with this code, in any letter case, ignoring classes of other classification systems. */
    public Optional<ClassDefinition> classWithCode(String code) {
        return index.find("", code);
    }

    /**
     * The class that a classification reference names: by its URI, else by its system and code.
     *
     * @param uri the reference's location: a class's own IRI, its bSDD URI in any version of the dictionary, or its
     *     code under the library's IRI
     * @param system the name or address of the reference's classification: the library's title, code or IRI
     */
    public Optional<ClassDefinition> classOf(@Nullable String uri, @Nullable String system, @Nullable String code) {
        return Definition.text(uri)
                .flatMap(index::byUri)
                .or(() -> Definition.text(system)
                        .flatMap(name -> Definition.text(code).flatMap(id -> index.bySystem(name, id))));
    }

    /**
     * Whether a classification with this name or address is the library itself. If so, the library defines all its
     * classes.
     */
    public boolean isSystem(String system) {
        return index.isOwn(system)
                && classes.stream().anyMatch(each -> each.system().isEmpty());
    }

    /** The broader class, if the library has it. Where parents form a cycle, one of its classes has none here. */
    public Optional<ClassDefinition> parent(ClassDefinition child) {
        return Optional.ofNullable(parents.get(child));
    }

    public List<ClassDefinition> children(ClassDefinition parent) {
        return Collections.unmodifiableList(children.getOrDefault(parent, List.of()));
    }

    /** What one of the library's classes asks of its elements: a requirement for each of its properties, in their order. */
    public List<ClassRequirement> requirements(ClassDefinition owner) {
        return requirements.getOrDefault(owner, List.of());
    }

    /** The properties that the source defines apart from any set, which {@link PropertyTemplate#sharedProperty()} names. */
    public List<PropertyTemplate> properties() {
        return properties;
    }

    /** The {@link #properties()}, and then the properties that several sets have under one IRI or GlobalId. */
    public List<SharedProperty> sharedProperties() {
        return shared().all();
    }

    /** The shared property that a property of a set or of a class's requirement is a use of. */
    public Optional<SharedProperty> sharedPropertyOf(PropertyTemplate use) {
        return shared().of(use);
    }

    private SharedProperties shared() {
        SharedProperties known = shared;
        if (known == null) {
            known = new SharedProperties(properties, sets, requirements);
            shared = known;
        }
        return known;
    }

    /** Every template that the source states for a shared property or a class, complex ones with their members. */
    Stream<PropertyTemplate> templates() {
        return Stream.concat(
                        properties.stream(),
                        classes.stream()
                                .flatMap(each -> each.properties().stream())
                                .map(ClassProperty::template))
                .flatMap(PropertyTemplate::withMembers);
    }
}
