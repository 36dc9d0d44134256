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
import dev.lintel.model.library.internal.Place;
import dev.lintel.model.library.internal.Texts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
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

    private final Place file;
    private final Map<String, List<Demand>> bySet = new LinkedHashMap<>();
    private final Map<String, Set<Target>> requiredSets = new HashMap<>();
    private final Map<String, String> descriptions = new HashMap<>();
    private final Map<List<Optional<String>>, ClassDefinition.Builder> classes = new LinkedHashMap<>();

    private IdsLibrary(Place file) {
        this.file = file;
    }

    public static PropertyLibrary of(Ids ids, Place file) {
        ids.warnings().forEach(warning -> file.at(warning.line()).mended(warning.message()));
        IdsLibrary reading = new IdsLibrary(file);
        ids.specifications().forEach(reading::add);
        PropertyLibrary.Builder library = PropertyLibrary.builder()
                .title(ids.info().title())
                .description(ids.info().description().orElse(null))
                .version(ids.info().version().orElse(null))
                .publisher(ids.info().copyright().or(ids.info()::author).orElse(null));
        reading.bySet.forEach((name, demands) -> library.add(reading.set(name, demands)));
        reading.classes.values().forEach(each -> library.add(each.build()));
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
        Optional<ClassDefinition.Builder> owner = sole.flatMap(facet -> classOf(facet, specification));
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
        owner.ifPresent(each -> each.applicableEntity(new ApplicableEntity(List.copyOf(entities))));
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
                } else if (facet.asksOnlyForSet()) {
                    requiredSets.computeIfAbsent(set, name -> new HashSet<>()).addAll(entities);
                }
                specification
                        .description()
                        .filter(text -> hasSet)
                        .ifPresent(text -> descriptions.putIfAbsent(set, text));
                for (PropertyTemplate template :
                        FacetTemplates.of(set, facet, requirement, what -> place.leftOut(lacks + what))) {
                    if (held && owner.isPresent()) {
                        owner.get().add(new ClassProperty(Optional.of(set), template));
                    } else {
                        bySet.computeIfAbsent(set, name -> new ArrayList<>())
                                .add(new Demand(place, entities, !hasSet, held ? template : anyValue(template)));
                    }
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
    private Optional<ClassDefinition.Builder> classOf(Facet condition, Specification specification) {
        if (!(condition instanceof ClassificationFacet facet
                && facet.value().orElse(null) instanceof SimpleValue code
                && !Texts.clean(code.text()).isEmpty())) {
            return Optional.empty();
        }
        Optional<String> system = facet.system()
                .flatMap(given -> FacetTemplates.names(given).stream().findFirst());
        return Optional.of(classes.computeIfAbsent(
                List.of(system, Optional.of(code.text())),
                key -> ClassDefinition.builder(code.text())
                        .system(system.orElse(null))
                        .description(specification.description().orElse(null))));
    }

    /** A set has one definition for all its entities, so a requirement on only some of them has to be dropped. */
    private SetTemplate set(String name, List<Demand> demands) {
        Set<Target> entities = entities(demands);
        SetTemplate.Builder set = SetTemplate.builder(name)
                .description(descriptions.get(name))
                .applicableEntity(new ApplicableEntity(FacetTemplates.withoutSubtypes(entities)))
                .required(requiredSets.containsKey(name));
        Map<String, List<Demand>> byProperty = demands.stream()
                .collect(Collectors.groupingBy(
                        demand -> demand.template.name(), LinkedHashMap::new, Collectors.toList()));
        byProperty.forEach((property, uses) -> {
            PropertyTemplate first = uses.get(0).template;
            boolean alike =
                    uses.stream().map(use -> described(use.template, first)).allMatch(first::equals);
            if (alike && entities(uses).equals(entities)) {
                set.add(first);
                if (first.required() && uses.stream().anyMatch(Demand::ofAll)) {
                    set.required(true);
                }
                return;
            }
            PropertyTemplate loose = anyValue(first);
            boolean oneType =
                    uses.stream().allMatch(use -> use.template.measureType().equals(first.measureType()));
            PropertyTemplate kept = alike
                    ? first.toBuilder().required(false).build()
                    : oneType
                            ? loose
                            : PropertyTemplate.builder(property)
                                    .description(first.description().orElse(null))
                                    .build();
            set.add(kept);
            if (!kept.equals(first) || !alike) {
                uses.get(uses.size() - 1)
                        .place
                        .leftOut("a library cannot ask different things of '" + name + "/" + property
                                + "' on different entities, so it is optional" + (alike ? "" : " and takes any value"));
            }
        });
        return set.build();
    }

    /** Empty, which stands for all, if one of the demands names none. */
    private static Set<Target> entities(List<Demand> demands) {
        return demands.stream().anyMatch(demand -> demand.entities.isEmpty())
                ? Set.of()
                : demands.stream()
                        .flatMap(demand -> demand.entities.stream())
                        .collect(Collectors.toCollection(LinkedHashSet::new));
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
