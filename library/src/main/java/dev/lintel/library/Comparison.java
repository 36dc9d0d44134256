package dev.lintel.library;

import dev.lintel.library.Change.Kind;
import dev.lintel.library.Change.Subject;
import dev.lintel.model.library.AllowedValue;
import dev.lintel.model.library.ApplicableEntity.Target;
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
        terms(Subject.SET, List.of(), olderLibrary.sets(), newerLibrary.sets(), added -> false, this::set);
        return List.copyOf(changes);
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
                aspects(subject, path, Aspect.ofDescriptions(term, partner), term, partner);
                pairs.compare(path, term, partner);
            }
        }
        unpaired.values().stream()
                .flatMap(Deque::stream)
                .forEach(term -> changes.add(whole(Kind.ADDED, subject, path(owner, term), additionBreaks.test(term))));
    }

    private void set(List<String> path, SetTemplate older, SetTemplate newer) {
        List<Aspect<SetTemplate>> aspects = List.of(
                new Aspect<>("set type", set -> Optional.of(set.type().name()), Comparison::typeNarrows),
                new Aspect<>("applies to", Comparison::entities, this::entitiesNarrow));
        aspects(Subject.SET, path, aspects, older, newer);
        properties(path, older.properties(), newer.properties());
    }

    private void properties(List<String> owner, List<PropertyTemplate> older, List<PropertyTemplate> newer) {
        terms(Subject.PROPERTY, owner, older, newer, PropertyTemplate::required, this::property);
    }

    private void property(List<String> path, PropertyTemplate older, PropertyTemplate newer) {
        aspects(Subject.PROPERTY, path, Aspect.ofProperties(), older, newer);
        aspects(Subject.PROPERTY, path, Aspect.ofBreadth(), older, newer);
        Optional<PropertyEnumeration> before = older.enumeration();
        Optional<PropertyEnumeration> after = newer.enumeration();
        if (before.isPresent() && after.isPresent()) {
            List<Aspect<PropertyEnumeration>> aspects = List.of(
                    Aspect.harmless("enumeration name", each -> Optional.of(each.name())),
                    Aspect.harmless("enumeration description", Definition::description),
                    new Aspect<>(
                            "enumeration data type", each -> Optional.of(each.valueType()), (first, second) -> true));
            aspects(Subject.PROPERTY, path, aspects, before.get(), after.get());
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
                    Subject.PROPERTY,
                    path,
                    Optional.of("allowed values"),
                    before.map(Comparison::names),
                    after.map(Comparison::names),
                    after.isPresent()));
        }
        properties(path, older.properties(), newer.properties());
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

    private boolean entitiesNarrow(SetTemplate older, SetTemplate newer) {
        Schema schema = newerLibrary.schema();
        List<Target> after = newer.applicableEntity(schema).targets();
        List<Target> before = older.applicableEntity(schema).targets();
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

    private static Optional<String> entities(SetTemplate set) {
        return set.applicableEntity().targets().stream()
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
