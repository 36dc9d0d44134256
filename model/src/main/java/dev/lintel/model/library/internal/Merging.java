package dev.lintel.model.library.internal;

import dev.lintel.model.library.AllowedValue;
import dev.lintel.model.library.ApplicableEntity;
import dev.lintel.model.library.ClassDefinition;
import dev.lintel.model.library.ClassProperty;
import dev.lintel.model.library.Definition;
import dev.lintel.model.library.Metadata;
import dev.lintel.model.library.PropertyEnumeration;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.library.SetType;
import dev.lintel.model.library.Translation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Merges terms that have the same name, because a model finds its template by name. Descriptive fields are combined. If
 * the terms contradict each other, the first is kept and the other is reported as left out.
 */
public final class Merging {
    private Merging() {}

    /** The sets, with those of one name merged at the place of the first. */
    public static List<SetTemplate> sets(List<Placed<SetTemplate>> all) {
        return byName(all).stream().map(Merging::set).toList();
    }

    /** The properties, with those of one name merged at the place of the first. */
    public static List<PropertyTemplate> properties(List<Placed<PropertyTemplate>> all, String owner) {
        return byName(all).stream().map(same -> property(same, owner)).toList();
    }

    public static SetTemplate set(List<Placed<SetTemplate>> same) {
        SetTemplate first = same.get(0).value();
        if (same.stream().allMatch(each -> each.value().equals(first))) {
            return first;
        }
        SetType type = first.type();
        List<ApplicableEntity.Target> targets = new ArrayList<>();
        List<Placed<PropertyTemplate>> members = new ArrayList<>();
        for (Placed<SetTemplate> each : same) {
            type = both(type, each);
            targets.addAll(each.value().applicableEntity().targets());
            each.value().properties().forEach(member -> members.add(each.with(member)));
        }
        SetTemplate.Builder merged = first.toBuilder()
                .type(type)
                .applicableEntity(new ApplicableEntity(targets))
                .required(same.stream().anyMatch(each -> each.value().required()))
                .properties(properties(members, first.name()));
        describe(merged, same, first.name());
        return merged.build();
    }

    private static SetType both(SetType first, Placed<SetTemplate> other) {
        SetType second = other.value().type();
        if (first == second || first == SetType.NOTDEFINED || second == SetType.NOTDEFINED) {
            return first == SetType.NOTDEFINED ? second : first;
        }
        boolean quantities = first.name().startsWith("QTO");
        if (quantities == second.name().startsWith("QTO")
                && Stream.of(first, second).allMatch(type -> type.allowsTypes() || type.allowsOccurrences())) {
            return quantities ? SetType.QTO_TYPEDRIVENOVERRIDE : SetType.PSET_TYPEDRIVENOVERRIDE;
        }
        other.place()
                .leftOut("'" + other.value().name() + "' is already " + first + "; its type " + second
                        + " was left out");
        return first;
    }

    /** The classes, with those of one system and code merged at the place of the first. */
    static List<ClassDefinition> classes(List<Placed<ClassDefinition>> all) {
        return all.stream()
                .collect(Collectors.groupingBy(
                        each -> List.of(each.value().system(), each.value().name()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(same -> same.size() == 1 ? same.get(0).value() : theClass(same))
                .toList();
    }

    private static ClassDefinition theClass(List<Placed<ClassDefinition>> same) {
        ClassDefinition first = same.get(0).value();
        ClassDefinition.Builder merged = first.toBuilder()
                .parent(first(same, ClassDefinition::parent, "parent of '" + first.name() + "'"))
                .applicableEntity(new ApplicableEntity(same.stream()
                        .flatMap(each -> each.value().applicableEntity().targets().stream())
                        .toList()))
                .properties(List.of());
        Map<Optional<String>, List<Placed<PropertyTemplate>>> bySet = new LinkedHashMap<>();
        same.forEach(each -> each.value()
                .properties()
                .forEach(use -> bySet.computeIfAbsent(use.set(), key -> new ArrayList<>())
                        .add(each.with(use.template()))));
        bySet.forEach(
                (set, uses) -> properties(uses, first.name()).forEach(use -> merged.add(new ClassProperty(set, use))));
        describe(merged, same, first.name());
        return merged.build();
    }

    public static PropertyTemplate property(List<Placed<PropertyTemplate>> same, String owner) {
        Placed<PropertyTemplate> first = same.get(0);
        if (same.size() == 1) {
            return first.value();
        }
        String path = owner + "/" + first.value().name();
        List<Placed<PropertyTemplate>> agreeing = new ArrayList<>();
        List<Placed<PropertyTemplate>> members = new ArrayList<>();
        for (Placed<PropertyTemplate> each : same) {
            List<String> differences = Aspect.ofProperties().stream()
                    .filter(aspect -> aspect.differs(first.value(), each.value()))
                    .map(Aspect::name)
                    .collect(Collectors.toCollection(ArrayList::new));
            if (!valueNames(first.value()).equals(valueNames(each.value()))) {
                differences.add("allowed values");
            }
            if (differences.isEmpty()) {
                agreeing.add(each);
                each.value().properties().forEach(member -> members.add(each.with(member)));
            } else {
                each.place()
                        .leftOut("'" + path + "' is already defined "
                                + first.place().seenFrom(each.place()) + " and differs in "
                                + String.join(", ", differences) + "; this definition was left out");
            }
        }
        PropertyTemplate.Builder merged = first.value().toBuilder().properties(properties(members, path));
        describe(merged, agreeing, path);
        first.value().enumeration().ifPresent(any -> merged.enumeration(enumeration(agreeing, path)));
        return merged.build();
    }

    private static PropertyEnumeration enumeration(List<Placed<PropertyTemplate>> owners, String path) {
        List<Placed<PropertyEnumeration>> same = owners.stream()
                .flatMap(each -> each.value().enumeration().map(each::with).stream())
                .toList();
        List<Placed<AllowedValue>> values = same.stream()
                .flatMap(each -> each.value().values().stream().map(each::with))
                .toList();
        PropertyEnumeration.Builder merged = same.get(0).value().toBuilder().values(List.of());
        describe(merged, same, path);
        for (List<Placed<AllowedValue>> group : byName(values)) {
            AllowedValue.Builder value = group.get(0).value().toBuilder();
            describe(value, group, path + "/" + group.get(0).value().name());
            merged.add(value.build());
        }
        return merged.build();
    }

    private static Set<String> valueNames(PropertyTemplate property) {
        return property.enumeration().stream()
                .flatMap(enumeration -> enumeration.values().stream())
                .map(AllowedValue::name)
                .collect(Collectors.toSet());
    }

    /** Gives the term the first of each descriptive field, and all the values of each annotation. */
    private static <T extends Definition> void describe(Definition.Builder<?> term, List<Placed<T>> same, String path) {
        term.label(first(same, Definition::label, "label of '" + path + "'"));
        term.description(first(same, Definition::description, "description of '" + path + "'"));
        term.globalId(first(same, Definition::globalId, "GlobalId of '" + path + "'"));
        term.iri(first(same, Definition::iri, "IRI of '" + path + "'"));
        term.deprecation(first(same, Definition::deprecation, "deprecation of '" + path + "'"));
        term.metadata(same.stream().map(each -> each.value().metadata()).reduce(Metadata.NONE, Metadata::orElse));
        term.relations(same.stream()
                .flatMap(each -> each.value().relations().stream())
                .distinct()
                .toList());
        Map<String, Set<String>> annotations = new HashMap<>();
        Map<String, List<Placed<Translation>>> translations = new TreeMap<>();
        for (Placed<T> each : same) {
            each.value()
                    .details()
                    .forEach((field, text) -> annotations
                            .computeIfAbsent(field, key -> new LinkedHashSet<>())
                            .add(text));
            each.value()
                    .translations()
                    .forEach((language, translation) -> translations
                            .computeIfAbsent(language, key -> new ArrayList<>())
                            .add(each.with(translation)));
        }
        annotations.forEach((field, texts) -> term.annotation(field, String.join("; ", texts)));
        translations.forEach((language, all) -> term.translation(
                language,
                first(all, Translation::label, language + " label of '" + path + "'"),
                first(all, Translation::description, language + " description of '" + path + "'")));
    }

    /** The first value that a field has. Each other one is reported. */
    public static <T, V> @Nullable V first(List<Placed<T>> all, Function<? super T, Optional<V>> field, String what) {
        Placed<V> first = null;
        for (Placed<T> each : all) {
            V value = field.apply(each.value()).orElse(null);
            if (value != null && first == null) {
                first = each.with(value);
            } else if (value != null && first != null && !value.equals(first.value())) {
                each.place()
                        .mended("the " + what + " differs from the one "
                                + first.place().seenFrom(each.place()) + ", which was kept");
            }
        }
        return first == null ? null : first.value();
    }

    private static <T extends Definition> Collection<List<Placed<T>>> byName(List<Placed<T>> all) {
        return all.stream()
                .collect(Collectors.groupingBy(each -> each.value().name(), LinkedHashMap::new, Collectors.toList()))
                .values();
    }
}
