package dev.lintel.rules.internal.library;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.internal.text.Spelling;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.library.internal.Applicability;
import dev.lintel.model.library.internal.ReservedPrefixes;
import dev.lintel.model.library.internal.Texts;
import dev.lintel.model.property.internal.Sets;
import dev.lintel.model.property.internal.element.AssignedSet;
import dev.lintel.model.property.internal.element.ElementFacts;
import dev.lintel.model.property.internal.element.UnitScope;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.Schema;
import dev.lintel.rules.internal.check.Batches;
import dev.lintel.rules.internal.check.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks a model's property and quantity sets against a library, on the model itself. Not thread-safe. */
public final class LibraryCheck {
    /** A template, made ready for the model's schema. */
    private record Prepared(
            SetTemplate template,
            boolean isOpen,
            Applicability where,
            Map<Entity, Boolean> always,
            Map<String, Expectation> members) {
        /** If the library describes only part of a set, the set's other properties are not checked. */
        List<Instance> spokenOf(List<Instance> properties) {
            return isOpen
                    ? properties.stream()
                            .filter(each -> members.containsKey(
                                    Texts.clean(each.text("Name").orElse(""))))
                            .toList()
                    : properties;
        }
    }

    private final PropertyLibrary library;
    private final Schema schema;
    private final Consumer<Breach> breaches;
    private final ElementFacts elements;
    private final Presence requirements;
    private final ValueCheck values;
    private final Map<SetTemplate, Prepared> prepared = new IdentityHashMap<>();
    private final Map<String, String> unknownSets = new HashMap<>();
    private final Map<List<String>, String> hints = new HashMap<>();

    private LibraryCheck(PropertyLibrary library, Model model, ElementFacts elements, Consumer<Breach> breaches) {
        this.library = library;
        this.schema = model.schema();
        this.breaches = breaches;
        this.elements = elements;
        this.requirements = new Presence(library, elements);
        this.values = new ValueCheck(breaches);
    }

    public static List<Breach> check(PropertyLibrary library, Model model) {
        ElementFacts elements = ElementFacts.of(model);
        List<Breach> all = new ArrayList<>();
        for (Entity sets : new SetForm(model.schema()).sets()) {
            all.addAll(Batches.<Breach>check(
                    "Checking properties",
                    model.instances(sets),
                    sink -> new LibraryCheck(library, model, elements, sink)::check));
        }
        LibraryCheck check = new LibraryCheck(library, model, elements, all::add);
        library.sets().stream().filter(SetTemplate::required).forEach(set -> check.checkPresence(set, model));
        return withClasses(library, model, elements, all).stream().distinct().toList();
    }

    /**
     * If a class and its set find the same fault, the class's message is kept, because it states the stricter
     * requirement.
     */
    private static List<Breach> withClasses(
            PropertyLibrary library, Model model, ElementFacts elements, List<Breach> ofSets) {
        if (library.dictionary().classes().isEmpty()
                || model.instances("IfcClassificationReference").isEmpty()) {
            return ofSets;
        }
        List<Breach> all = new ArrayList<>();
        ClassCheck classes = new ClassCheck(
                library,
                model.schema(),
                elements,
                sink -> new LibraryCheck(library, model, elements, sink)::checkProperty,
                all::add);
        Stream.of("IfcObjectDefinition", "IfcMaterial")
                .flatMap(entity -> model.instances(entity).stream())
                .forEach(classes::check);
        Function<Breach, List<?>> fault = breach -> List.of(breach.rule(), breach.set(), breach.instance());
        Set<List<?>> told = all.stream().map(fault).collect(Collectors.toSet());
        ofSets.stream().filter(breach -> !told.contains(fault.apply(breach))).forEach(all::add);
        return all;
    }

    private void checkPresence(SetTemplate set, Model model) {
        for (Entity entity : new Applicability(set, schema).requiredOf()) {
            for (Instance holder : model.directInstances(entity)) {
                if (!requirements.hasSet(holder, set.name()) && set.appliesTo(holder)) {
                    breaches.accept(new Breach(
                            LibraryRule.REQUIRED_SET, set.name(), holder, "it lacks the required set " + set.name()));
                }
            }
        }
    }

    private void check(Instance set) {
        SetTemplate template = library.templateOf(set).orElse(null);
        if (template == null) {
            String fault = unknownSets.computeIfAbsent(set.text("Name").orElse(""), this::unknownSet);
            if (!fault.isEmpty()) {
                breaches.accept(new Breach(LibraryRule.UNKNOWN_SET, "", set, fault));
            }
            return;
        }
        Prepared ready = prepared.computeIfAbsent(
                template,
                key -> new Prepared(
                        key,
                        library.isOpen(key),
                        new Applicability(key, schema),
                        new HashMap<>(),
                        Expectation.of(key.properties(), schema)));
        String name = template.name();
        List<Instance> members = Sets.members(set);
        List<Instance> holders = elements.holders(set);
        Set<UnitScope> scopes = new HashSet<>(2);
        for (Instance holder : holders) {
            if (!ready.isOpen) {
                checkHolder(ready, holder);
            }
            AssignedSet assigned = elements.assigned(set, holder);
            UnitScope units = elements.units(assigned);
            scopes.add(units);
            checkMembers(name, ready.members, set, ready.spokenOf(assigned.overriding()), units);
        }
        (scopes.isEmpty() ? Set.of(elements.units(set)) : scopes)
                .forEach(units -> checkMembers(name, ready.members, set, ready.spokenOf(members), units));
        checkRequired(name, ready.members, set, members, holders);
    }

    /** Empty if the name is free to use. */
    private String unknownSet(String name) {
        return ReservedPrefixes.keptBy(library).stream()
                .filter(name::startsWith)
                .findFirst()
                .map(prefix -> "the library has no such set, and the prefix " + prefix
                        + " is reserved for the library's sets"
                        + hint(
                                name,
                                library.sets().stream().map(SetTemplate::name).toList()))
                .orElse("");
    }

    private void checkHolder(Prepared set, Instance holder) {
        String name = set.template.name();
        if (set.always.computeIfAbsent(holder.entity(), set.where::alwaysApplies)) {
            return;
        }
        if (set.where.isWrongLevel(holder.entity())) {
            String level = set.template.type().allowsTypes()
                    ? "types only, and this is an occurrence"
                    : "occurrences only, and this is a type";
            breaches.accept(new Breach(LibraryRule.TYPE_OR_OCCURRENCE, name, holder, name + " is for " + level));
        } else if (!set.template.appliesTo(holder)) {
            String is = holder.entity()
                    + holder.text("PredefinedType").map(type -> "/" + type).orElse("");
            String meant = set.where.applicable().isAny()
                    ? "of type " + set.template.type()
                    : "for " + Words.some(set.where.applicable().targets(), Object::toString);
            breaches.accept(new Breach(
                    LibraryRule.NOT_APPLICABLE,
                    name,
                    holder,
                    name + " does not apply to " + Words.withArticle(is) + "; it is " + meant));
        }
    }

    /** The parent is a set or a complex property. */
    private void checkMembers(
            String set, Map<String, Expectation> expected, Instance parent, List<Instance> members, UnitScope units) {
        for (Instance property : members) {
            String name = property.text("Name").map(Texts::clean).orElse(null);
            Expectation expectation = expected.get(name);
            if (name != null && expectation == null) {
                String within = Sets.isSet(parent)
                        ? ""
                        : " in " + Words.quoted(parent.text("Name").orElse(""));
                String hint = hints.computeIfAbsent(List.of(set, within, name), key -> hint(name, expected.keySet()));
                breaches.accept(new Breach(
                        LibraryRule.UNDECLARED, set, property, set + " declares no such property" + within + hint));
            } else if (expectation != null) {
                checkProperty(set, expectation, property, units);
            }
        }
    }

    /** A required property may be in another set on the same holder. A complex property has no holders of its own. */
    private void checkRequired(
            String set,
            Map<String, Expectation> expected,
            Instance parent,
            List<Instance> members,
            List<Instance> holders) {
        for (Expectation expectation : expected.values()) {
            String name = expectation.template().name();
            if (expectation.template().required()
                    && !Presence.hasValue(members, name)
                    && (holders.isEmpty()
                            || !holders.stream().allMatch(holder -> requirements.hasValue(holder, set, name)))) {
                breaches.accept(new Breach(
                        LibraryRule.REQUIRED, set, parent, set + " requires a value for " + Words.quoted(name)));
            }
        }
    }

    private void checkProperty(String set, Expectation expected, Instance property, UnitScope units) {
        String erratum = expected.template().details().get(TemplateErrata.NOTE);
        if (erratum != null) {
            breaches.accept(new Breach(
                    LibraryRule.ERRATUM, set, property, "accepted in " + set + ", although " + erratum, false));
        }
        List<String> kinds = expected.kinds();
        if (!kinds.isEmpty() && kinds.stream().noneMatch(property::isA)) {
            breaches.accept(new Breach(
                    LibraryRule.KIND,
                    set,
                    property,
                    "in " + set + " it must be " + Words.withArticle(String.join(" or ", kinds)) + ", but is "
                            + Words.withArticle(property.entity().name())));
        } else if (!expected.members().isEmpty()) {
            List<Instance> members = Sets.members(property);
            checkMembers(set, expected.members(), property, members, units);
            checkRequired(set, expected.members(), property, members, List.of());
        } else {
            values.check(set, expected, property, units);
        }
    }

    /** "; did you mean 'x'?", or nothing. */
    static String hint(String written, Collection<String> known) {
        return Spelling.nearest(written, known)
                .map(name -> "; did you mean " + Words.quoted(name) + "?")
                .orElse("");
    }
}
