package dev.lintel.rules.internal.ids;

import dev.lintel.ids.Cardinality;
import dev.lintel.ids.Facet;
import dev.lintel.ids.Facet.ClassificationFacet;
import dev.lintel.ids.Facet.PropertyFacet;
import dev.lintel.ids.Ids;
import dev.lintel.ids.Parameter;
import dev.lintel.ids.Requirement;
import dev.lintel.ids.Specification;
import dev.lintel.ids.internal.EntityChoice;
import dev.lintel.ids.internal.Phrases;
import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.property.internal.element.ElementFacts;
import dev.lintel.model.schema.Entity;
import dev.lintel.rules.internal.check.Batches;
import dev.lintel.rules.internal.ids.SpecificationVerdict.Miss;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks a model against an IDS, on the model itself. */
public final class IdsCheck {
    private final Model model;
    private final FacetChecks checks;
    private @Nullable Map<String, List<Instance>> holdersBySet;
    private @Nullable Map<String, List<Instance>> holdersByCode;

    private IdsCheck(Ids ids, Model model) {
        this.model = model;
        this.checks = new FacetChecks(ids.source(), model.schema(), ElementFacts.of(model));
    }

    /** One verdict for each specification, in order. */
    public static List<SpecificationVerdict> check(Ids ids, Model model) {
        return ids.specifications().stream()
                .map(new IdsCheck(ids, model)::check)
                .toList();
    }

    private SpecificationVerdict check(Specification specification) {
        List<FacetCheck> selectors = specification.applicability().stream()
                .map(facet -> checks.of(facet, Cardinality.REQUIRED))
                .toList();
        List<Requirement> requirements = specification.requirements();
        List<FacetCheck> demands = requirements.stream()
                .map(each -> checks.of(each.facet(), each.cardinality()))
                .toList();
        List<String> phrases = requirements.stream().map(Phrases::demand).toList();
        String subject = Phrases.subject(specification.applicability());
        LongAdder applicable = new LongAdder();
        List<Miss> misses = Batches.check("Checking the IDS", candidates(specification), sink -> instance -> {
            if (!selectors.stream().allMatch(selector -> selector.on(instance).meets(Cardinality.REQUIRED))) {
                return;
            }
            applicable.increment();
            if (specification.cardinality() == Cardinality.PROHIBITED) {
                sink.accept(new Miss(instance, 0, "there must be no " + subject));
            }
            for (int i = 0; i < demands.size(); i++) {
                Match match = demands.get(i).on(instance);
                if (!match.meets(requirements.get(i).cardinality())) {
                    sink.accept(new Miss(
                            instance,
                            i + 1,
                            phrases.get(i) + ", but " + match.found().get()));
                }
            }
        });
        if (applicable.sum() == 0 && specification.cardinality() == Cardinality.REQUIRED) {
            misses = List.of(new Miss(
                    null,
                    0,
                    "there must be at least one " + subject + ", but there is none" + subtypes(specification)));
        }
        return new SpecificationVerdict(specification, applicable.intValue(), misses);
    }

    private Optional<List<Entity>> classes(Specification specification) {
        return specification
                .entity()
                .map(facet -> checks.classes(facet).stream()
                        .map(EntityChoice::entity)
                        .distinct()
                        .toList());
    }

    private List<Instance> candidates(Specification specification) {
        return classes(specification)
                .map(entities -> entities.stream()
                        .flatMap(entity -> model.directInstances(entity).stream())
                        .toList())
                .or(() -> holders(specification))
                .orElse(model.instances());
    }

    /**
     * An IDS that is written from a library selects by a set or a class alone, thousands of times, so the sets and the
     * codes are each indexed once.
     */
    private Optional<List<Instance>> holders(Specification specification) {
        for (Facet facet : specification.applicability()) {
            if (facet instanceof PropertyFacet property) {
                holdersBySet = holdersBySet != null
                        ? holdersBySet
                        : index(holder ->
                                checks.elements().sets(holder).stream().flatMap(set -> set.names().stream()));
                return Optional.of(matching(holdersBySet, property.propertySet()));
            }
            if (facet instanceof ClassificationFacet classification
                    && classification.value().isPresent()) {
                holdersByCode = holdersByCode != null
                        ? holdersByCode
                        : index(holder -> checks.elements().classifications(holder).stream()
                                .flatMap(each -> each.codes().stream()));
                return Optional.of(
                        matching(holdersByCode, classification.value().get()));
            }
        }
        return Optional.empty();
    }

    private Map<String, List<Instance>> index(Function<Instance, Stream<String>> names) {
        Map<String, List<Instance>> index = new HashMap<>();
        for (Instance holder : model.instances()) {
            names.apply(holder)
                    .forEach(name -> index.computeIfAbsent(name, key -> new ArrayList<>())
                            .add(holder));
        }
        return index;
    }

    /** The holders of the names that match, and the occurrences of those that are types. */
    private List<Instance> matching(Map<String, List<Instance>> index, Parameter wanted) {
        List<String> listed = wanted.restriction().enumeration();
        return (listed.isEmpty() ? index.keySet() : listed)
                .stream()
                        .filter(checks.test(wanted)::matches)
                        .flatMap(name -> index.getOrDefault(name, List.of()).stream())
                        .distinct()
                        .flatMap(holder ->
                                Stream.concat(Stream.of(holder), checks.elements().occurrences(holder).stream()))
                        .distinct()
                        .toList();
    }

    /** The usual reason why IFCWALL applies to nothing. */
    private String subtypes(Specification specification) {
        List<Entity> named = classes(specification).orElse(List.of());
        return named.stream()
                .flatMap(entity -> entity.withSubtypes().stream())
                .filter(entity -> !named.contains(entity)
                        && !model.directInstances(entity).isEmpty())
                .findFirst()
                .map(entity -> "; the model has " + entity + ", but in IDS a class does not include its subtypes")
                .orElse("");
    }
}
