package dev.lintel.rules.internal.library;

import dev.lintel.model.Instance;
import dev.lintel.model.library.AllowedValue;
import dev.lintel.model.library.ApplicableEntity;
import dev.lintel.model.library.ClassDefinition;
import dev.lintel.model.library.DataDictionary;
import dev.lintel.model.library.Definition;
import dev.lintel.model.library.PropertyEnumeration;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.internal.ClassReferences;
import dev.lintel.model.library.internal.Texts;
import dev.lintel.model.property.internal.element.Classified;
import dev.lintel.model.property.internal.element.ElementFacts;
import dev.lintel.model.property.internal.element.HeldProperty;
import dev.lintel.model.property.internal.element.UnitScope;
import dev.lintel.model.schema.Schema;
import dev.lintel.rules.internal.check.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Checks each classified object or material against the class that its reference names. Not thread-safe. */
final class ClassCheck {
    /** A requirement, made ready for the model's schema. */
    private record Demand(List<String> sets, Expectation expected) {}

    private record Checked(ClassDefinition owner, Instance property, UnitScope units) {}

    /** Checks one property. The words say where the expectation is from. */
    @FunctionalInterface
    interface PropertyCheck {
        void check(String where, Expectation expected, Instance property, UnitScope units);
    }

    private final PropertyLibrary library;
    private final Schema schema;
    private final ElementFacts elements;
    private final Consumer<Breach> breaches;
    private final List<Breach> found = new ArrayList<>();
    private final PropertyCheck properties;
    private final Map<Instance, Optional<ClassDefinition>> byReference = new HashMap<>();
    private final Map<ClassDefinition, List<Demand>> demands = new HashMap<>();
    private final Map<String, String> hints = new HashMap<>();
    private final Set<Checked> checked = new HashSet<>();

    ClassCheck(
            PropertyLibrary library,
            Schema schema,
            ElementFacts elements,
            Function<Consumer<Breach>, PropertyCheck> properties,
            Consumer<Breach> breaches) {
        this.library = library;
        this.schema = schema;
        this.elements = elements;
        this.breaches = breaches;
        this.properties = properties.apply(found::add);
    }

    void check(Instance element) {
        for (Classified classified : elements.classifications(element)) {
            byReference
                    .computeIfAbsent(classified.reference(), key -> lookUp(classified))
                    .ifPresent(owner -> check(element, owner));
        }
    }

    private Optional<ClassDefinition> lookUp(Classified classified) {
        DataDictionary dictionary = library.dictionary();
        Optional<ClassDefinition> owner = ClassReferences.classOf(dictionary, classified);
        ClassReferences.code(classified)
                .filter(code -> owner.isEmpty() && ClassReferences.isInto(dictionary, classified))
                .ifPresent(code -> report(
                        LibraryRule.UNKNOWN_CLASS,
                        "",
                        classified.reference(),
                        "the library has no class " + Words.quoted(code)
                                + hints.computeIfAbsent(
                                        code,
                                        key -> LibraryCheck.hint(
                                                code,
                                                dictionary.classes().stream()
                                                        .map(Definition::name)
                                                        .toList()))));
        return owner;
    }

    private void check(Instance element, ClassDefinition owner) {
        // The occurrences of a type have its class and its properties, and may complete them.
        boolean mustBeComplete =
                !element.isA("IfcTypeObject") || elements.occurrences(element).isEmpty();
        checkEntity(element, owner);
        List<Demand> all = demands.computeIfAbsent(owner, this::demands);
        List<HeldProperty> held = all.isEmpty() ? List.of() : elements.properties(element);
        for (Demand demand : all) {
            PropertyTemplate template = demand.expected.template();
            List<HeldProperty> matches = held.stream()
                    .filter(each -> !each.isAttribute()
                            && Texts.clean(each.name()).equals(template.name())
                            && demand.sets.contains(Texts.clean(each.setName())))
                    .toList();
            matches.forEach(each -> checkValue(owner, demand, each));
            if (template.required()
                    && mustBeComplete
                    && matches.stream().noneMatch(HeldProperty::hasValue)
                    && !isToldOfSet(element, demand)) {
                report(
                        LibraryRule.REQUIRED,
                        demand.sets.get(0),
                        element,
                        "its class " + Words.quoted(owner.name()) + " requires a value for "
                                + Words.quoted(template.name()) + " in " + String.join(" or ", demand.sets));
            }
        }
    }

    private void checkValue(ClassDefinition owner, Demand demand, HeldProperty held) {
        UnitScope units = elements.units(held.in());
        if (checked.add(new Checked(owner, held.instance(), units))) {
            properties.check(
                    held.setName() + " for the class " + Words.quoted(owner.name()),
                    demand.expected,
                    held.instance(),
                    units);
            found.forEach(
                    breach -> report(breach.rule(), Texts.clean(held.setName()), breach.instance(), breach.message()));
            found.clear();
        }
    }

    /** Whether the element has a set that itself requires the property, so that its lack is reported there. */
    private boolean isToldOfSet(Instance element, Demand demand) {
        return Stream.concat(Stream.of(element), elements.type(element).stream())
                .flatMap(holder -> elements.sets(holder).stream())
                .map(set -> Texts.clean(set.name()))
                .filter(demand.sets::contains)
                .flatMap(name ->
                        library
                                .set(name)
                                .flatMap(set ->
                                        set.property(demand.expected.template().name()))
                                .stream())
                .anyMatch(PropertyTemplate::required);
    }

    /** bSDD names the entities of IFC 4.3, so a model of another schema is judged only if it has them all. */
    private void checkEntity(Instance element, ClassDefinition owner) {
        ApplicableEntity entities = owner.applicableEntity();
        if (!entities.isAny()
                && element.isA("IfcObjectDefinition")
                && entities.unknownIn(schema).isEmpty()
                && !entities.withTypeClasses(schema).appliesTo(element.entity())) {
            report(
                    LibraryRule.CLASS_ENTITY,
                    "",
                    element,
                    "its class " + Words.quoted(owner.name()) + " is for "
                            + Words.some(entities.targets(), Object::toString) + ", but this is "
                            + Words.withArticle(element.entity().name()));
        }
    }

    private List<Demand> demands(ClassDefinition owner) {
        return library.dictionary().requirements(owner).stream()
                .map(requirement -> {
                    PropertyTemplate template = requirement.template();
                    // A fixed value is the only one that is allowed.
                    PropertyTemplate strict = template.fixedValue()
                            .map(value -> template.toBuilder()
                                    .enumeration(PropertyEnumeration.builder(template.name())
                                            .add(AllowedValue.of(value))
                                            .valueType(
                                                    template.measureType().isEmpty() && value.matches("(?i)true|false")
                                                            ? "IfcBoolean"
                                                            : null)
                                            .build())
                                    .build())
                            .orElse(template);
                    return new Demand(requirement.sets(), Expectation.of(strict, schema));
                })
                .toList();
    }

    private void report(LibraryRule rule, String set, Instance instance, String message) {
        breaches.accept(new Breach(rule, set, instance, message, false));
    }
}
