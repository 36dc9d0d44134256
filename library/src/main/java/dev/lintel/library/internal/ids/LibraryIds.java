package dev.lintel.library.internal.ids;

import dev.lintel.ids.Cardinality;
import dev.lintel.ids.Facet;
import dev.lintel.ids.Facet.ClassificationFacet;
import dev.lintel.ids.Facet.EntityFacet;
import dev.lintel.ids.Facet.PropertyFacet;
import dev.lintel.ids.Ids;
import dev.lintel.ids.IdsInfo;
import dev.lintel.ids.Parameter;
import dev.lintel.ids.Requirement;
import dev.lintel.ids.Specification;
import dev.lintel.model.internal.file.XmlElement;
import dev.lintel.model.internal.text.Printable;
import dev.lintel.model.library.ApplicableEntity;
import dev.lintel.model.library.ApplicableEntity.Target;
import dev.lintel.model.library.ClassDefinition;
import dev.lintel.model.library.ClassRequirement;
import dev.lintel.model.library.Definition;
import dev.lintel.model.library.Omission;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.library.SetType;
import dev.lintel.model.library.internal.Applicability;
import dev.lintel.model.library.internal.ReservedPrefixes;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.Schema;
import dev.lintel.rdf.LibraryRdf;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns a library into an IDS that fails the same elements, and tells what IDS cannot hold. */
public final class LibraryIds {
    private static final String CONTROL_CHARACTERS = "control characters";

    private final PropertyLibrary library;
    private final Consumer<Omission> omitted;
    private final TemplateFacets facets;
    private final LibraryRdf terms;
    private final boolean published;
    private final List<Schema> schemas =
            Specification.IFC_VERSIONS.stream().map(Schema::of).toList();
    private final List<Specification> specifications = new ArrayList<>();

    private LibraryIds(PropertyLibrary library, Optional<String> base, Consumer<Omission> omitted) {
        this.library = library;
        this.omitted = omitted;
        this.facets = new TemplateFacets(schemas, omitted);
        this.terms = base.map(LibraryRdf.of(library)::withBase).orElseGet(() -> LibraryRdf.of(library));
        this.published = base.isPresent();
    }

    /**
     * Empty if the library asks nothing that IDS can say, since an IDS needs a specification.
     *
     * @param base where the library is published; without it, a property's own IRI comes first
     */
    public static Optional<Ids> of(PropertyLibrary library, Optional<String> base, Consumer<Omission> omitted) {
        LibraryIds translation = new LibraryIds(library, base, omitted);
        library.sets().forEach(translation::add);
        library.dictionary().classes().forEach(translation::add);
        String title = translation.prose(library.title().or(library::code).orElse("Property library"));
        translation.omit(
                !library.examples().isEmpty() || !library.appliedValues().isEmpty(), "examples and costs", title);
        translation.omit(!library.translationLanguages().isEmpty(), "translations", title);
        Optional<String> none = Optional.empty();
        String copyright = Stream.concat(library.publisher().stream(), library.licence().stream())
                .collect(Collectors.joining(", "));
        IdsInfo info = new IdsInfo(
                title,
                Optional.of(copyright).filter(text -> !text.isEmpty()).map(translation::prose),
                library.version().map(translation::prose),
                library.description().map(translation::prose),
                none,
                Optional.empty(),
                none,
                none);
        return Optional.of(Ids.of(info, translation.specifications))
                .filter(ids -> !ids.specifications().isEmpty());
    }

    /** Whether {@link #of} gives an IDS. The first set nearly always settles that. */
    public static boolean isPossible(PropertyLibrary library) {
        LibraryIds trial = new LibraryIds(library, Optional.empty(), omission -> {});
        library.sets().stream().takeWhile(set -> trial.specifications.isEmpty()).forEach(trial::add);
        library.dictionary().classes().stream()
                .takeWhile(each -> trial.specifications.isEmpty())
                .forEach(trial::add);
        return !trial.specifications.isEmpty();
    }

    private void omit(boolean present, String what, String where) {
        if (present) {
            omitted.accept(new Omission(what, where));
        }
    }

    /** Word and Excel put control characters in texts, such as a vertical tab for a line break. Each becomes a space. */
    private String prose(String text) {
        omit(!XmlElement.canHold(text), CONTROL_CHARACTERS, Printable.abridged(text, 40));
        return text.codePoints()
                .mapToObj(Character::toString)
                .map(each -> XmlElement.canHold(each) ? each : " ")
                .collect(Collectors.joining());
    }

    /** A name or a value must match exactly, so it cannot be changed to fit. A facet's text has all of them. */
    private boolean isWritable(Facet facet, String where) {
        boolean writable = XmlElement.canHold(facet.toString());
        omit(!writable, CONTROL_CHARACTERS, where);
        return writable;
    }

    /** A library checks a set wherever it stands, so the specification applies to whatever has the set. */
    private void add(SetTemplate set) {
        String name = set.name();
        Facet hasSet = PropertyFacet.anyIn(Parameter.of(name));
        List<Requirement> requirements = new ArrayList<>();
        holders(set).ifPresent(entity -> requirements.add(Requirement.of(entity, Cardinality.REQUIRED)));
        set.properties()
                .forEach(property -> requirement(List.of(name), property).ifPresent(requirements::add));
        add(name, set, List.of(hasSet), requirements);
        if (set.required()) {
            addPresence(set, hasSet);
        }
        omit(true, "the ban on properties that a set does not declare", name);
        omit(ReservedPrefixes.begin(name), "the ban on other sets whose names begin with Pset_ or Qto_", name);
        omit(
                set.type().allowsTypes() && !set.type().allowsOccurrences(),
                "the ban on a set for types on an occurrence",
                name);
        omit(
                set.type().allowsTypes() && set.properties().stream().anyMatch(PropertyTemplate::required),
                "that a type may leave a required property to its occurrences",
                name);
    }

    /** What the set may be on. An occurrence has the sets of its type in IDS, so it is listed with the type. */
    private Optional<EntityFacet> holders(SetTemplate set) {
        SetTemplate inherited = set.type().allowsTypes()
                ? set.toBuilder().type(SetType.NOTDEFINED).build()
                : set;
        if (inherited.type() == SetType.NOTDEFINED && set.applicableEntity().isAny()) {
            return Optional.empty();
        }
        omit(
                set.type() == SetType.PSET_PERFORMANCEDRIVEN
                        || set.applicableEntity().targets().stream().anyMatch(Target::performanceHistory),
                "which objects a performance history may be about",
                set.name());
        return entityFacet(set, set.applicableEntity(), schema -> {
            Applicability where = new Applicability(inherited, schema);
            Stream<Entity> named = where.applicable().isAny()
                    ? schema.entities().stream()
                    : where.applicable().targets().stream().flatMap(target -> entities(target, schema));
            return named.filter(entity -> canHaveSets(entity) && where.typeAllows(entity));
        });
    }

    /** With their subtypes, and for a type class with the class of its occurrences. */
    private static Stream<Entity> entities(Target target, Schema schema) {
        String name = target.performanceHistory() ? "IfcPerformanceHistory" : target.entity();
        return schema.entity(name).stream()
                .flatMap(entity -> entity.isA("IfcTypeObject")
                        ? Stream.concat(
                                Stream.of(entity),
                                schema.entity(entity.name().replaceFirst("Type|Style$", "")).stream())
                        : Stream.of(entity))
                .flatMap(entity -> entity.withSubtypes().stream());
    }

    private static boolean canHaveSets(Entity entity) {
        return Stream.of("IfcObjectDefinition", "IfcMaterialDefinition", "IfcMaterial", "IfcProfileDef")
                .anyMatch(entity::isA);
    }

    /** One specification for each predefined type, because an entity facet has one list of them for all its classes. */
    private void addPresence(SetTemplate set, Facet hasSet) {
        Map<Optional<String>, List<Target>> byType = set.applicableEntity().targets().stream()
                .collect(Collectors.groupingBy(Target::predefinedType, LinkedHashMap::new, Collectors.toList()));
        for (List<Target> targets : byType.isEmpty() ? List.of(List.<Target>of()) : byType.values()) {
            SetTemplate part = set.toBuilder()
                    .applicableEntity(new ApplicableEntity(targets))
                    .build();
            String which = byType.size() > 1 ? " for " + part.applicableEntity() : "";
            entityFacet(set, part.applicableEntity(), schema -> new Applicability(part, schema).requiredOf().stream())
                    .ifPresent(entity -> add(
                            set.name() + " is required" + which,
                            set,
                            List.of(entity),
                            List.of(Requirement.of(hasSet, Cardinality.REQUIRED))));
        }
    }

    private void add(ClassDefinition definition) {
        List<String> systems = definition
                .system()
                .map(List::of)
                .orElseGet(() -> Stream.of(library.title(), library.code())
                        .flatMap(Optional::stream)
                        .distinct()
                        .toList());
        List<Requirement> requirements = new ArrayList<>();
        if (!definition.applicableEntity().isAny()) {
            holders(SetTemplate.builder(definition.name())
                            .applicableEntity(definition.applicableEntity())
                            .build())
                    .ifPresent(entity -> requirements.add(Requirement.of(entity, Cardinality.REQUIRED)));
        }
        for (ClassRequirement required : library.dictionary().requirements(definition)) {
            requirement(required.sets(), required.template()).ifPresent(requirements::add);
            omit(
                    required.sets().size() > 1 && required.template().required(),
                    "that a required property may be in just one of two sets",
                    definition.name() + "/" + required.template().name());
        }
        omit(!requirements.isEmpty(), "that a reference names a class by its URI alone", definition.name());
        omit(requirements.isEmpty(), "classes that ask for nothing", definition.name());
        add(
                definition.label().map(label -> definition.name() + " " + label).orElse(definition.name()),
                definition,
                List.of(new ClassificationFacet(
                        Optional.of(systems).filter(names -> !names.isEmpty()).map(Parameter::oneOf),
                        Optional.of(Parameter.of(definition.name())))),
                requirements);
    }

    private Optional<Requirement> requirement(List<String> sets, PropertyTemplate property) {
        Optional<String> own = property.iri().filter(iri -> !published);
        return facets.of(sets, property)
                .map(facet -> new Requirement(
                        facet,
                        property.required() ? Cardinality.REQUIRED : Cardinality.OPTIONAL,
                        own.or(() -> terms.iri(sets.get(0), property.name())).map(this::prose),
                        property.description().map(this::prose)));
    }

    /** IDS does not include subtypes, so each class that can have instances is named. */
    private Optional<EntityFacet> entityFacet(
            SetTemplate set, ApplicableEntity listed, Function<Schema, Stream<Entity>> classes) {
        List<String> names = schemas.stream()
                .flatMap(classes)
                .filter(entity -> !entity.isAbstract())
                .map(entity -> entity.name().toUpperCase(Locale.ROOT))
                .distinct()
                .sorted()
                .toList();
        Collection<Set<Optional<String>>> typesByEntity = listed.targets().stream()
                .collect(Collectors.groupingBy(
                        Target::entity,
                        LinkedHashMap::new,
                        Collectors.mapping(Target::predefinedType, Collectors.toCollection(LinkedHashSet::new))))
                .values()
                .stream()
                .<Set<Optional<String>>>map(types -> types.contains(Optional.<String>empty()) ? Set.of() : types)
                .distinct()
                .toList();
        List<String> types = typesByEntity.stream()
                .flatMap(Set::stream)
                .flatMap(Optional::stream)
                .toList();
        boolean alike = typesByEntity.size() == 1
                && names.stream()
                        .noneMatch(name -> name.startsWith("IFCMATERIAL") || name.equals("IFCPERFORMANCEHISTORY"));
        omit(
                !types.isEmpty() && !alike,
                "material categories, or predefined types that differ between entities",
                set.name());
        omit(names.isEmpty(), "entities that IFC2X3, IFC4 and IFC4X3_ADD2 do not have", set.name());
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(new EntityFacet(
                        Parameter.oneOf(names),
                        Optional.of(types)
                                .filter(all -> alike && !all.isEmpty())
                                .map(Parameter::oneOf)));
    }

    private void add(String name, Definition source, List<Facet> applicability, List<Requirement> requirements) {
        List<Requirement> writable = requirements.stream()
                .filter(each -> isWritable(each.facet(), name))
                .toList();
        if (!writable.isEmpty() && applicability.stream().allMatch(facet -> isWritable(facet, name))) {
            specifications.add(new Specification(
                    prose(name),
                    Specification.IFC_VERSIONS,
                    Optional.empty(),
                    source.description().map(this::prose),
                    Optional.empty(),
                    Cardinality.OPTIONAL,
                    applicability,
                    writable,
                    0));
        }
    }
}
