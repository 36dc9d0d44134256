package dev.lintel.rdf.internal.library;

import static java.util.Objects.requireNonNull;

import dev.lintel.model.library.AllowedValue;
import dev.lintel.model.library.ApplicableEntity;
import dev.lintel.model.library.ClassDefinition;
import dev.lintel.model.library.Definition;
import dev.lintel.model.library.Deprecation;
import dev.lintel.model.library.PropertyEnumeration;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.library.SharedProperty;
import dev.lintel.model.property.AppliedValue;
import dev.lintel.model.property.PropertySet;
import dev.lintel.ontology.internal.PathSegments;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives each term of a library a path of its own. The RDF and the pages of the site both follow it. */
public final class Outline {
    /** The folders of a site that are not sets. */
    private static final Set<String> RESERVED = Set.of("classes", "enumerations", "values", "releases");

    private static final String CLASSES = "classes/";

    private final PropertyLibrary library;
    private final List<Entry<SetTemplate>> sets;
    private final List<Entry<PropertyEnumeration>> enumerations;
    private final List<Entry<ClassDefinition>> classes = new ArrayList<>();
    private final List<Entry<PropertyTemplate>> sharedProperties;
    private final String sharedFolder;
    private final Map<ClassDefinition, Entry<ClassDefinition>> byClass = new HashMap<>();
    private final Map<PropertyTemplate, Entry<PropertyTemplate>> byShared = new HashMap<>();
    private final List<Entry<PropertySet>> examples = new ArrayList<>();
    private final List<Entry<AppliedValue>> appliedValues = new ArrayList<>();
    private final Map<PropertyEnumeration, Entry<PropertyEnumeration>> byEnumeration = new HashMap<>();
    private final Map<List<String>, Entry<? extends Definition>> byNames = new HashMap<>();
    private final Map<String, Map<String, Entry<AllowedValue>>> valuesByName = new ConcurrentHashMap<>();

    public Outline(PropertyLibrary library) {
        this.library = library;
        this.sets = entries(library.sets(), "", RESERVED, SetTemplate::properties);
        this.enumerations = entries(library.enumerations(), "enumerations/", Set.of(), each -> List.of());
        enumerations.forEach(entry -> byEnumeration.put(entry.term(), entry));
        sets.forEach(set -> index(List.of(), set));
        placeClasses();
        // A set that is called "properties" keeps that folder.
        Set<String> taken =
                sets.stream().map(set -> PathSegments.folded(set.path())).collect(Collectors.toSet());
        this.sharedFolder = PathSegments.distinct(List.of("properties"), taken).get(0) + "/";
        this.sharedProperties = entries(
                library.dictionary().sharedProperties().stream()
                        .map(SharedProperty::definition)
                        .toList(),
                sharedFolder,
                Set.of(),
                PropertyTemplate::properties);
        sharedProperties.forEach(entry -> byShared.putIfAbsent(entry.term(), entry));
        Iterator<String> steps = PathSegments.distinct(
                        Stream.concat(
                                        library.examples().stream().map(PropertySet::name),
                                        library.appliedValues().stream().map(Outline::name))
                                .toList(),
                        Set.of())
                .iterator();
        library.examples()
                .forEach(set ->
                        examples.add(new Entry<>(set, "values/" + steps.next(), examples.size() + 1, List.of())));
        library.appliedValues()
                .forEach(value -> appliedValues.add(
                        new Entry<>(value, "values/" + steps.next(), appliedValues.size() + 1, List.of())));
    }

    /** Classes share their folder with the pages of IFC's entities, so a code that could name one of those gets "-2". */
    private void placeClasses() {
        List<ClassDefinition> all = library.dictionary().classes();
        Set<String> entities = Stream.concat(
                        all.stream().map(Definition::name).filter(code -> code.regionMatches(true, 0, "Ifc", 0, 3)),
                        Stream.concat(
                                        library.sets().stream().map(SetTemplate::applicableEntity),
                                        all.stream().map(ClassDefinition::applicableEntity))
                                .flatMap(each -> each.targets().stream())
                                .map(ApplicableEntity.Target::entity))
                .map(name -> PathSegments.folded(PathSegments.of(name)))
                .collect(Collectors.toSet());
        classes.addAll(entries(all, CLASSES, entities, each -> List.of()));
        classes.forEach(entry -> byClass.putIfAbsent(entry.term(), entry));
    }

    /** What to call an applied value, which need not have a name. */
    public static String name(AppliedValue value) {
        return value.name()
                .filter(name -> !name.isBlank())
                .or(() -> value.category().filter(category -> !category.isBlank() && !category.equals("*")))
                .orElse(value.components().isEmpty() ? "Value" : "Formula");
    }

    private static <T extends Definition> List<Entry<T>> entries(
            List<T> terms, String prefix, Set<String> reserved, Function<T, List<PropertyTemplate>> members) {
        List<String> steps =
                PathSegments.distinct(terms.stream().map(Definition::name).toList(), reserved);
        List<Entry<T>> entries = new ArrayList<>();
        for (T term : terms) {
            String path = prefix + steps.get(entries.size());
            List<PropertyTemplate> own = members.apply(term);
            entries.add(new Entry<>(
                    term,
                    path,
                    entries.size() + 1,
                    own.isEmpty() ? List.of() : entries(own, path + "/", Set.of(), PropertyTemplate::properties)));
        }
        return entries;
    }

    private void index(List<String> above, Entry<? extends Definition> entry) {
        List<String> names =
                Stream.concat(above.stream(), Stream.of(entry.term().name())).toList();
        byNames.putIfAbsent(names, entry);
        entry.members().forEach(member -> index(names, member));
    }

    public PropertyLibrary library() {
        return library;
    }

    public List<Entry<SetTemplate>> sets() {
        return sets;
    }

    public List<Entry<PropertyEnumeration>> enumerations() {
        return enumerations;
    }

    public List<Entry<ClassDefinition>> classes() {
        return classes;
    }

    /** The entry of a class of this library. */
    public Entry<ClassDefinition> of(ClassDefinition definition) {
        return requireNonNull(byClass.get(definition));
    }

    /** The shared properties, in the order of {@link DataDictionary#sharedProperties()}. */
    public List<Entry<PropertyTemplate>> sharedProperties() {
        return sharedProperties;
    }

    /** The folder of the shared properties, with a slash at its end. */
    public String sharedFolder() {
        return sharedFolder;
    }

    /** The entry of the shared property that a property is a use of. */
    public Optional<Entry<PropertyTemplate>> sharedPropertyOf(PropertyTemplate use) {
        return library.dictionary().sharedPropertyOf(use).map(shared -> byShared.get(shared.definition()));
    }

    /** The entry of an enumeration of this library. */
    public Entry<PropertyEnumeration> of(PropertyEnumeration enumeration) {
        return requireNonNull(byEnumeration.get(enumeration));
    }

    /** The allowed values, which are fragments of their enumeration. */
    public static List<Entry<AllowedValue>> values(Entry<PropertyEnumeration> enumeration) {
        return entries(enumeration.term().values(), enumeration.path() + "#", Set.of(), each -> List.of());
    }

    /** The first allowed value of this name, if the enumeration is the library's. */
    public Optional<Entry<AllowedValue>> value(PropertyEnumeration enumeration, String name) {
        Entry<PropertyEnumeration> entry = byEnumeration.get(enumeration);
        return entry == null
                ? Optional.empty()
                : Optional.ofNullable(valuesByName
                        .computeIfAbsent(
                                entry.path(),
                                path -> values(entry).stream()
                                        .collect(Collectors.toMap(
                                                value -> value.term().name(), value -> value, (first, later) -> first)))
                        .get(name));
    }

    public List<Entry<PropertySet>> examples() {
        return examples;
    }

    public List<Entry<AppliedValue>> appliedValues() {
        return appliedValues;
    }

    /** The first set or property that these names lead to: a set's, a property's, and those of its members. */
    public Optional<Entry<? extends Definition>> find(List<String> names) {
        return Optional.ofNullable(byNames.get(names));
    }

    /** The term that replaces a deprecated one: a term beside it, or a set, or {@code Set/Property}. */
    public Optional<Entry<? extends Definition>> replacement(
            Definition term, List<? extends Entry<? extends Definition>> beside) {
        if (term instanceof ClassDefinition) {
            return term.deprecation()
                    .flatMap(Deprecation::replacedBy)
                    .flatMap(library.dictionary()::classWithCode)
                    .map(this::of);
        }
        return term.deprecation()
                .flatMap(Deprecation::replacedBy)
                .flatMap(name -> beside.stream()
                        .filter(entry -> entry.term().name().equals(name))
                        .<Entry<? extends Definition>>map(entry -> entry)
                        .findFirst()
                        .or(() -> find(List.of(name)))
                        .or(() -> find(List.of(name.split("[/.]")))));
    }
}
