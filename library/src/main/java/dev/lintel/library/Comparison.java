package dev.lintel.library;

import dev.lintel.library.Change.Kind;
import dev.lintel.library.Change.Subject;
import dev.lintel.model.library.AllowedValue;
import dev.lintel.model.library.ApplicableEntity;
import dev.lintel.model.library.ApplicableEntity.Target;
import dev.lintel.model.library.ClassDefinition;
import dev.lintel.model.library.ClassRequirement;
import dev.lintel.model.library.ClassType;
import dev.lintel.model.library.DataDictionary;
import dev.lintel.model.library.Definition;
import dev.lintel.model.library.PropertyEnumeration;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.library.SetType;
import dev.lintel.model.library.internal.Aspect;
import dev.lintel.model.schema.Schema;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the changes between two libraries. Terms are paired by name, as models find them, and order is ignored. */
final class Comparison {
    private final List<Change> changes = new ArrayList<>();
    private final PropertyLibrary olderLibrary;
    private final PropertyLibrary newerLibrary;

    Comparison(PropertyLibrary older, PropertyLibrary newer) {
        this.olderLibrary = older;
        this.newerLibrary = newer;
    }

    @FunctionalInterface
    private interface Pairs<T> {
        void compare(List<String> path, T older, T newer);
    }

    List<Change> changes() {
        aspects(Subject.LIBRARY, List.of(), Aspect.ofLibraries(), olderLibrary, newerLibrary);
        aspects(
                Subject.LIBRARY,
                List.of(),
                Aspect.ofMetadata(PropertyLibrary::metadata, olderLibrary, newerLibrary),
                olderLibrary,
                newerLibrary);
        terms(Subject.SET, List.of(), olderLibrary.sets(), newerLibrary.sets(), SetTemplate::required, this::set);
        dictionaries(olderLibrary.dictionary(), newerLibrary.dictionary());
        return List.copyOf(changes);
    }

    private void dictionaries(DataDictionary older, DataDictionary newer) {
        // Where only one version has shared properties, the sets tell all that has changed about them.
        if (!older.properties().isEmpty() && !newer.properties().isEmpty()) {
            terms(
                    Subject.SHARED_PROPERTY,
                    List.of(),
                    older.properties(),
                    newer.properties(),
                    added -> false,
                    (path, first, second) -> property(Subject.SHARED_PROPERTY, path, first, second));
        }
        Map<Optional<String>, List<ClassDefinition>> before = classes(older, newerLibrary);
        Map<Optional<String>, List<ClassDefinition>> after = classes(newer, olderLibrary);
        Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .forEach(system -> terms(
                        Subject.CLASS,
                        List.of(),
                        before.getOrDefault(system, List.of()),
                        after.getOrDefault(system, List.of()),
                        added -> false,
                        this::theClass));
    }

    /**
     * The classes by their system, without those that only stand for a set of the other version, which bSDD requires.
     */
    private static Map<Optional<String>, List<ClassDefinition>> classes(
            DataDictionary dictionary, PropertyLibrary other) {
        Set<String> sets = other.ownSets().stream().map(Definition::name).collect(Collectors.toSet());
        return dictionary.classes().stream()
                .filter(each -> each.type() != ClassType.GROUP_OF_PROPERTIES
                        || other.dictionary().classWithCode(each.name()).isPresent()
                        || !sets.contains(each.name()))
                .collect(Collectors.groupingBy(ClassDefinition::system, LinkedHashMap::new, Collectors.toList()));
    }

    private void theClass(List<String> path, ClassDefinition older, ClassDefinition newer) {
        List<Aspect<ClassDefinition>> aspects = List.of(
                new Aspect<>("class type", each -> Optional.of(each.type().label()), (first, second) -> true),
                Aspect.harmless("parent", ClassDefinition::parent),
                new Aspect<>(
                        "applies to",
                        each -> entities(each.applicableEntity()),
                        (first, second) -> narrows(first.applicableEntity(), second.applicableEntity())));
        aspects(Subject.CLASS, path, aspects, older, newer);
        // A change that a class only inherits is reported once, for the shared property or the set.
        if (!older.properties().equals(newer.properties())) {
            Map<String, List<PropertyTemplate>> before =
                    bySet(olderLibrary.dictionary().requirements(older));
            Map<String, List<PropertyTemplate>> after =
                    bySet(newerLibrary.dictionary().requirements(newer));
            Stream.concat(before.keySet().stream(), after.keySet().stream())
                    .distinct()
                    .forEach(set -> properties(
                            Subject.CLASS_PROPERTY,
                            List.of(older.name(), set),
                            before.getOrDefault(set, List.of()),
                            after.getOrDefault(set, List.of())));
        }
    }

    private static Map<String, List<PropertyTemplate>> bySet(List<ClassRequirement> requirements) {
        return requirements.stream()
                .collect(Collectors.groupingBy(
                        each -> each.sets().get(each.sets().size() - 1),
                        LinkedHashMap::new,
                        Collectors.mapping(ClassRequirement::template, Collectors.toList())));
    }

    private <T extends Definition> void terms(
            Subject subject,
            List<String> owner,
            List<T> older,
            List<T> newer,
            Predicate<T> additionBreaks,
            Pairs<T> pairs) {
        Map<String, Deque<T>> unpaired = new LinkedHashMap<>();
        newer.forEach(term -> unpaired.computeIfAbsent(term.name(), name -> new ArrayDeque<>())
                .add(term));
        for (T term : older) {
            List<String> path = path(owner, term);
            Deque<T> named = unpaired.get(term.name());
            if (named == null || named.isEmpty()) {
                // Dropping a repeated name leaves the name defined.
                changes.add(whole(Kind.REMOVED, subject, path, named == null));
            } else {
                T partner = named.remove();
                if (!term.equals(partner)) {
                    aspects(subject, path, Aspect.ofDescriptions(term, partner), term, partner);
                    pairs.compare(path, term, partner);
                }
            }
        }
        unpaired.values().stream()
                .flatMap(Deque::stream)
                .forEach(term -> changes.add(whole(Kind.ADDED, subject, path(owner, term), additionBreaks.test(term))));
    }

    private void set(List<String> path, SetTemplate older, SetTemplate newer) {
        List<Aspect<SetTemplate>> aspects = List.of(
                new Aspect<>("set type", set -> Optional.of(set.type().name()), Comparison::typeNarrows),
                new Aspect<>("applies to", set -> entities(set.applicableEntity()), this::entitiesBreak),
                new Aspect<>(
                        "required",
                        set -> Optional.of(set.required() ? "yes" : "no"),
                        (first, second) -> second.required()));
        aspects(Subject.SET, path, aspects, older, newer);
        properties(Subject.PROPERTY, path, older.properties(), newer.properties());
    }

    private void properties(
            Subject subject, List<String> owner, List<PropertyTemplate> older, List<PropertyTemplate> newer) {
        terms(
                subject,
                owner,
                older,
                newer,
                PropertyTemplate::required,
                (path, first, second) -> property(subject, path, first, second));
    }

    private void property(Subject subject, List<String> path, PropertyTemplate older, PropertyTemplate newer) {
        aspects(subject, path, Aspect.ofProperties(), older, newer);
        aspects(subject, path, Aspect.ofBreadth(), older, newer);
        Optional<PropertyEnumeration> before = older.enumeration();
        Optional<PropertyEnumeration> after = newer.enumeration();
        if (before.isPresent() && after.isPresent()) {
            List<Aspect<PropertyEnumeration>> aspects = List.of(
                    Aspect.harmless("enumeration name", each -> Optional.of(each.name())),
                    Aspect.harmless("enumeration description", Definition::description),
                    new Aspect<>(
                            "enumeration data type", each -> Optional.of(each.valueType()), (first, second) -> true));
            aspects(subject, path, aspects, before.get(), after.get());
            terms(
                    Subject.VALUE,
                    path,
                    before.get().values(),
                    after.get().values(),
                    added -> false,
                    (at, first, second) -> {});
        } else if (before.isPresent() || after.isPresent()) {
            changes.add(new Change(
                    Kind.CHANGED,
                    subject,
                    path,
                    Optional.of("allowed values"),
                    before.map(Comparison::names),
                    after.map(Comparison::names),
                    after.isPresent()));
        }
        properties(subject, path, older.properties(), newer.properties());
    }

    private <T> void aspects(Subject subject, List<String> path, List<Aspect<T>> aspects, T older, T newer) {
        for (Aspect<T> aspect : aspects) {
            if (aspect.differs(older, newer)) {
                changes.add(new Change(
                        Kind.CHANGED,
                        subject,
                        path,
                        Optional.of(aspect.name()),
                        aspect.text().apply(older),
                        aspect.text().apply(newer),
                        aspect.breaks().test(older, newer)));
            }
        }
    }

    private static boolean typeNarrows(SetTemplate older, SetTemplate newer) {
        SetType before = older.type();
        SetType after = newer.type();
        boolean onObjects = before.allowsTypes() || before.allowsOccurrences();
        return older.isQuantitySet() != newer.isQuantitySet()
                || (before.allowsTypes() && !after.allowsTypes())
                || (before.allowsOccurrences() && !after.allowsOccurrences())
                || (!onObjects && after != SetType.NOTDEFINED);
    }

    /** If a required set applies to more entities, more elements may now lack it. */
    private boolean entitiesBreak(SetTemplate older, SetTemplate newer) {
        Schema schema = newerLibrary.schema();
        ApplicableEntity before = older.applicableEntity(schema);
        ApplicableEntity after = newer.applicableEntity(schema);
        return narrows(before, after) || (newer.required() && narrows(after, before));
    }

    private boolean narrows(ApplicableEntity older, ApplicableEntity newer) {
        List<Target> after = newer.targets();
        List<Target> before = older.targets();
        return !after.isEmpty()
                && (before.isEmpty()
                        || !before.stream()
                                .allMatch(target -> after.stream().anyMatch(wider -> covers(wider, target))));
    }

    private boolean covers(Target wider, Target target) {
        boolean entity = wider.entity().equalsIgnoreCase(target.entity())
                || newerLibrary
                        .schema()
                        .entity(target.entity())
                        .filter(each -> each.isA(wider.entity()))
                        .isPresent();
        return entity
                && wider.performanceHistory() == target.performanceHistory()
                && wider.predefinedType()
                        .map(type ->
                                type.equalsIgnoreCase(target.predefinedType().orElse("")))
                        .orElse(true);
    }

    private static Optional<String> entities(ApplicableEntity entities) {
        return entities.targets().stream()
                .map(Target::toString)
                .sorted()
                .reduce((first, second) -> first + ", " + second);
    }

    private static String names(PropertyEnumeration enumeration) {
        return enumeration.values().stream().map(AllowedValue::name).collect(Collectors.joining(" | "));
    }

    private static Change whole(Kind kind, Subject subject, List<String> path, boolean breaking) {
        return new Change(kind, subject, path, Optional.empty(), Optional.empty(), Optional.empty(), breaking);
    }

    private static List<String> path(List<String> owner, Definition term) {
        return Stream.concat(owner.stream(), Stream.of(term.name())).toList();
    }
}
