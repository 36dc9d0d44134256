package dev.lintel.library.internal.ids;

import dev.lintel.ids.Cardinality;
import dev.lintel.ids.Facet;
import dev.lintel.ids.Facet.ClassificationFacet;
import dev.lintel.ids.Facet.EntityFacet;
import dev.lintel.ids.Facet.PropertyFacet;
import dev.lintel.ids.Ids;
import dev.lintel.ids.Parameter;
import dev.lintel.ids.Parameter.SimpleValue;
import dev.lintel.ids.Requirement;
import dev.lintel.ids.Specification;
import dev.lintel.ids.internal.Phrases;
import dev.lintel.model.library.ApplicableEntity;
import dev.lintel.model.library.ApplicableEntity.Target;
import dev.lintel.model.library.ClassDefinition;
import dev.lintel.model.library.ClassProperty;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.library.internal.Applicability;
import dev.lintel.model.library.internal.Place;
import dev.lintel.model.library.internal.Texts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns the property requirements of an IDS into a library, and reports what a library cannot hold. */
public final class IdsLibrary {
    /**
     * What one specification asks of one property.
     *
     * @param ofAll whether it asks this of every instance of the entities, and not only of those that have the set
     */
    private record Demand(Place place, Set<Target> entities, boolean ofAll, PropertyTemplate template) {}

    /** That every instance of the entities must have a set. */
    private record Obligation(Place place, Set<Target> entities) {}

    /** What the specifications for one code of a classification say. Each adds its entities. */
    private record ClassDemands(
            ClassDefinition.Builder definition, List<Set<Target>> entities, Map<String, List<Demand>> bySet) {}

    private final Place file;
    private final String title;
    private final Map<String, List<Demand>> bySet = new LinkedHashMap<>();
    private final Map<String, List<Obligation>> obligations = new LinkedHashMap<>();
    private final Map<String, String> descriptions = new HashMap<>();
    private final Map<List<Optional<String>>, ClassDemands> classes = new LinkedHashMap<>();

    private IdsLibrary(Place file, String title) {
        this.file = file;
        this.title = title;
    }

    public static PropertyLibrary of(Ids ids, Place file) {
        ids.warnings().forEach(warning -> file.at(warning.line()).mended(warning.message()));
        IdsLibrary reading = new IdsLibrary(file, ids.info().title());
        ids.specifications().forEach(reading::add);
        PropertyLibrary.Builder library = PropertyLibrary.builder()
                .title(ids.info().title())
                .description(ids.info().description().orElse(null))
                .version(ids.info().version().orElse(null))
                .publisher(ids.info().copyright().or(ids.info()::author).orElse(null));
        reading.bySet.forEach((name, demands) -> library.add(reading.set(name, demands)));
        reading.classes.values().forEach(each -> library.add(definition(each)));
        reading.obligations.forEach((name, all) -> all.get(0)
                .place
                .leftOut("the IDS asks for the set '" + name
                        + "' but names none of its properties; the set was left out"));
        return library.build();
    }

    private void add(Specification specification) {
        Place place = file.at(specification.line());
        String lacks = "of '" + specification.name() + "', a library cannot hold ";
        if (specification.cardinality() == Cardinality.PROHIBITED
                || specification.requirements().isEmpty()) {
            place.leftOut(lacks + "whether a model has such instances");
            return;
        }
        if (specification.cardinality() == Cardinality.REQUIRED) {
            place.note(lacks + "that a model must have such instances");
        }
        List<Facet> conditions = specification.applicability().stream()
                .filter(facet -> !(facet instanceof EntityFacet))
                .toList();
        Optional<Facet> sole =
                conditions.stream().filter(any -> conditions.size() == 1).findFirst();
        Optional<ClassDemands> owner = sole.flatMap(facet -> classOf(facet, specification));
        Optional<EntityFacet> entity = specification
                .entity()
                .or(() -> specification.requirements().stream()
                        .map(Requirement::facet)
                        .flatMap(facet -> facet instanceof EntityFacet named ? Stream.of(named) : Stream.empty())
                        .findFirst());
        Set<Target> entities =
                entity.map(facet -> FacetTemplates.targets(facet, file.file())).orElse(Set.of());
        boolean narrowed = entity.flatMap(EntityFacet::predefinedType)
                .filter(type -> FacetTemplates.names(type).isEmpty())
                .isPresent();
        owner.ifPresent(each -> each.entities.add(entities));
        for (Requirement requirement : specification.requirements()) {
            if (!(requirement.facet() instanceof PropertyFacet facet
                    && isNamed(facet)
                    && requirement.cardinality() != Cardinality.PROHIBITED)) {
                if (!entity.equals(Optional.of(requirement.facet()))) {
                    place.leftOut(lacks + "that it " + Phrases.demand(requirement));
                }
                continue;
            }
            for (String set : FacetTemplates.names(facet.propertySet())) {
                boolean hasSet = sole.equals(Optional.of(PropertyFacet.anyIn(Parameter.of(set))));
                boolean held = !narrowed && (conditions.isEmpty() || hasSet || owner.isPresent());
                if (!held) {
                    place.leftOut(lacks + "a condition such as 'every " + Phrases.subject(specification.applicability())
                            + "'; its properties are kept as optional ones that take any value");
                } else if (facet.asksOnlyForSet() && owner.isPresent()) {
                    place.leftOut(lacks + "that a class requires the set '" + set + "'");
                } else if (facet.asksOnlyForSet() && !hasSet && requirement.cardinality() == Cardinality.REQUIRED) {
                    obligations.computeIfAbsent(set, name -> new ArrayList<>()).add(new Obligation(place, entities));
                }
                specification
                        .description()
                        .filter(text -> hasSet)
                        .ifPresent(text -> descriptions.putIfAbsent(set, text));
                for (PropertyTemplate template :
                        FacetTemplates.of(set, facet, requirement, what -> place.leftOut(lacks + what))) {
                    owner.filter(any -> held)
                            .map(ClassDemands::bySet)
                            .orElse(bySet)
                            .computeIfAbsent(set, name -> new ArrayList<>())
                            .add(new Demand(place, entities, !hasSet, held ? template : anyValue(template)));
                }
            }
        }
    }

    private static boolean isNamed(PropertyFacet facet) {
        return !FacetTemplates.names(facet.propertySet()).isEmpty()
                && (facet.asksOnlyForSet()
                        || !FacetTemplates.names(facet.baseName()).isEmpty());
    }

    /** A specification that applies to one code of a classification describes a class. */
    private Optional<ClassDemands> classOf(Facet condition, Specification specification) {
        if (!(condition instanceof ClassificationFacet facet
                && facet.value().orElse(null) instanceof SimpleValue code
                && !Texts.clean(code.text()).isEmpty())) {
            return Optional.empty();
        }
        List<String> systems = facet.system().map(FacetTemplates::names).orElse(List.of());
        // The system that has the IDS's title is the library itself.
        Optional<String> system = systems.stream().findFirst().filter(any -> !systems.contains(title));
        if (system.isPresent() && systems.size() > 1) {
            file.at(specification.line())
                    .leftOut("a class is in one system, so '" + code.text() + "' was kept only in '" + system.get()
                            + "'");
        }
        return Optional.of(classes.computeIfAbsent(
                List.of(system, Optional.of(code.text())),
                key -> new ClassDemands(
                        ClassDefinition.builder(code.text())
                                .system(system.orElse(null))
                                .description(specification.description().orElse(null)),
                        new ArrayList<>(),
                        new LinkedHashMap<>())));
    }

    private static ClassDefinition definition(ClassDemands owner) {
        Set<Target> entities = union(owner.entities.stream());
        owner.bySet.forEach((set, demands) ->
                properties(set, demands, entities).forEach(each -> owner.definition.add(ClassProperty.of(set, each))));
        return owner.definition
                .applicableEntity(new ApplicableEntity(FacetTemplates.withoutSubtypes(entities)))
                .build();
    }

    /** A set is required of all its entities or of none, so a requirement on only some of them has to be dropped. */
    private SetTemplate set(String name, List<Demand> demands) {
        List<Obligation> obliged = new ArrayList<>(obligations.getOrDefault(name, List.of()));
        obligations.remove(name);
        Set<Target> entities = union(Stream.concat(
                demands.stream().map(Demand::entities), obliged.stream().map(Obligation::entities)));
        SetTemplate set = SetTemplate.builder(name)
                .description(descriptions.get(name))
                .applicableEntity(new ApplicableEntity(FacetTemplates.withoutSubtypes(entities)))
                .properties(properties(name, demands, entities))
                .build();
        demands.stream()
                .filter(demand -> demand.ofAll
                        && set.property(demand.template.name()).orElseThrow().required())
                .forEach(demand -> obliged.add(new Obligation(demand.place, demand.entities)));
        if (obliged.isEmpty()) {
            return set;
        }
        ApplicableEntity asked =
                new ApplicableEntity(List.copyOf(union(obliged.stream().map(Obligation::entities))));
        if (FacetTemplates.schemas()
                .flatMap(schema -> new Applicability(set, schema).requiredOf().stream())
                .allMatch(asked::appliesTo)) {
            return set.toBuilder().required(true).build();
        }
        obliged.get(0)
                .place
                .leftOut(
                        "a library cannot require '" + name + "' of only some of its entities, so the set is optional");
        return set;
    }

    /** A property has one definition for all the entities, so it is loosened where they are asked different things. */
    private static List<PropertyTemplate> properties(String set, List<Demand> demands, Set<Target> entities) {
        return demands.stream()
                .collect(Collectors.groupingBy(
                        demand -> demand.template.name(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(uses -> property(set, uses, entities))
                .toList();
    }

    private static PropertyTemplate property(String set, List<Demand> uses, Set<Target> entities) {
        PropertyTemplate first = uses.get(0).template;
        boolean alike = uses.stream().map(use -> described(use.template, first)).allMatch(first::equals);
        if (alike
                && (!first.required()
                        || union(uses.stream().map(Demand::entities)).equals(entities))) {
            return first;
        }
        uses.get(uses.size() - 1)
                .place
                .leftOut("a library cannot ask different things of '" + set + "/" + first.name()
                        + "' on different entities, so it is optional" + (alike ? "" : " and takes any value"));
        if (alike) {
            return first.toBuilder().required(false).build();
        }
        return uses.stream().allMatch(use -> use.template.measureType().equals(first.measureType()))
                ? anyValue(first)
                : PropertyTemplate.builder(first.name())
                        .description(first.description().orElse(null))
                        .build();
    }

    /** Empty, which stands for all entities, if one of the parts is. */
    private static Set<Target> union(Stream<Set<Target>> parts) {
        List<Set<Target>> all = parts.toList();
        return all.contains(Set.<Target>of())
                ? Set.of()
                : all.stream().flatMap(Set::stream).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static PropertyTemplate described(PropertyTemplate template, PropertyTemplate like) {
        return template.toBuilder()
                .description(like.description().orElse(null))
                .iri(like.iri().orElse(null))
                .build();
    }

    private static PropertyTemplate anyValue(PropertyTemplate template) {
        return template.toBuilder()
                .required(false)
                .enumeration(null)
                .pattern(null)
                .minimum(null)
                .maximum(null)
                .build();
    }
}
