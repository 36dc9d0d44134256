package dev.lintel.rules.internal.ids;

import dev.lintel.ids.Cardinality;
import dev.lintel.ids.Facet;
import dev.lintel.ids.Facet.AttributeFacet;
import dev.lintel.ids.Facet.ClassificationFacet;
import dev.lintel.ids.Facet.EntityFacet;
import dev.lintel.ids.Facet.MaterialFacet;
import dev.lintel.ids.Facet.PartOfFacet;
import dev.lintel.ids.Facet.PropertyFacet;
import dev.lintel.ids.Parameter;
import dev.lintel.ids.PartOfRelation;
import dev.lintel.ids.internal.EntityChoice;
import dev.lintel.ids.internal.Phrases;
import dev.lintel.ids.internal.ValueKind;
import dev.lintel.ids.internal.ValueTest;
import dev.lintel.model.Instance;
import dev.lintel.model.Value;
import dev.lintel.model.property.TypedValue;
import dev.lintel.model.property.internal.element.Classified;
import dev.lintel.model.property.internal.element.ElementFacts;
import dev.lintel.model.property.internal.element.Relationship;
import dev.lintel.model.property.internal.element.SiValue;
import dev.lintel.model.property.internal.unit.Decimals;
import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.Schema;
import dev.lintel.rules.internal.check.Words;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes the check of each kind of facet, for one IDS and one model. */
record FacetChecks(String source, Schema schema, ElementFacts elements) {
    FacetCheck of(Facet facet, Cardinality cardinality) {
        if (facet instanceof EntityFacet entity) {
            return entity(entity);
        }
        if (facet instanceof AttributeFacet attribute) {
            return attribute(test(attribute.name()), attribute.value().map(this::test));
        }
        if (facet instanceof PropertyFacet property) {
            return new PropertyFacetCheck(property, cardinality, this);
        }
        if (facet instanceof ClassificationFacet classification) {
            return classification(
                    classification.system().map(this::test),
                    classification.value().map(this::test));
        }
        if (facet instanceof PartOfFacet partOf) {
            return partOf(entity(partOf.entity()), partOf.relation());
        }
        return material(((MaterialFacet) facet).value().map(this::test));
    }

    ValueTest test(Parameter parameter) {
        return new ValueTest(parameter, source);
    }

    List<EntityChoice> classes(EntityFacet facet) {
        return EntityChoice.of(test(facet.name()), schema);
    }

    private FacetCheck entity(EntityFacet facet) {
        Map<Entity, List<EntityChoice>> classes =
                classes(facet).stream().collect(Collectors.groupingBy(EntityChoice::entity));
        Optional<ValueTest> predefined = facet.predefinedType().map(this::test);
        return instance -> {
            boolean isOfClass = classes.getOrDefault(instance.entity(), List.of()).stream()
                    .anyMatch(choice -> choice.type().isEmpty()
                            || choice.type().equals(elements.type(instance).map(Instance::entity)));
            if (!isOfClass || predefined.isEmpty()) {
                return new Match(
                        isOfClass ? Match.State.MATCHES : Match.State.ABSENT, () -> "it is an " + instance.entity());
            }
            List<String> names = elements.predefinedNames(instance);
            return Match.of(
                    names.stream().anyMatch(predefined.get()::matches),
                    () -> names.isEmpty()
                            ? "it has no predefined type"
                            : "its predefined type is " + Words.quoted(names.get(0)));
        };
    }

    private FacetCheck attribute(ValueTest name, Optional<ValueTest> value) {
        Map<Entity, List<Attribute>> named = new ConcurrentHashMap<>();
        return instance -> {
            List<Attribute> attributes = named.computeIfAbsent(
                    instance.entity(),
                    entity -> entity.attributes().stream()
                            .filter(attribute -> !entity.derives(attribute) && name.matches(attribute.name()))
                            .toList());
            Match match = Match.absent(attributes.isEmpty() ? "it has no such attribute" : "it is not set");
            for (Attribute attribute : attributes) {
                if (match.state() != Match.State.MATCHES && !(instance.get(attribute) instanceof Value.Absent)) {
                    SiValue held = SiValue.of(instance, attribute, elements.units(instance));
                    ValueKind kind = ValueKind.of(attribute.type());
                    match = Match.of(
                            held.isFilled()
                                    && value.map(test -> passes(held, kind, test))
                                            .orElse(true),
                            () -> "its " + attribute.name() + " is " + words(held));
                }
            }
            return match;
        };
    }

    static boolean passes(SiValue held, ValueKind kind, ValueTest test) {
        return switch (kind) {
            case TEXT -> held.text().filter(test::matches).isPresent();
            case BOOLEAN ->
                held.value() instanceof Value.Logical truth
                        && held.isFilled()
                        && test.matches(truth == Value.Logical.TRUE);
            case INTEGER, REAL ->
                held.number()
                        .filter(number -> test.matches(number, kind == ValueKind.INTEGER))
                        .isPresent();
            case OPAQUE -> false;
        };
    }

    /** "0.75 m (750 mm)". */
    static String words(SiValue held) {
        if (held.value() instanceof Value.Logical truth) {
            return truth.name().toLowerCase(Locale.ROOT);
        }
        if (!held.isFilled() || held.number().isEmpty()) {
            return held.isFilled() ? Words.of(held.value()) : "empty";
        }
        String number = Decimals.plain(held.number().get()).toPlainString();
        return number
                + held.unit()
                        .map(unit -> " " + unit.si().orElse(unit)
                                + (unit.si().equals(Optional.of(unit))
                                        ? ""
                                        : " (" + new TypedValue(held.type(), held.value()).text() + " " + unit + ")"))
                        .orElse("");
    }

    private FacetCheck classification(Optional<ValueTest> system, Optional<ValueTest> code) {
        return instance -> {
            List<Classified> all = elements.classifications(instance);
            return all.isEmpty()
                    ? Match.absent("it has no classification")
                    : Match.of(
                            all.stream()
                                    .anyMatch(each -> anyPasses(each.systemName().stream(), system)
                                            && anyPasses(each.codes().stream(), code)),
                            () -> "it has " + Words.some(all, FacetChecks::words));
        };
    }

    private static String words(Classified classified) {
        return classified.codes().stream().findFirst().map(Words::quoted).orElse("no code") + " in "
                + classified.systemName().map(Words::quoted).orElse("a system without a name");
    }

    private static boolean anyPasses(Stream<String> texts, Optional<ValueTest> test) {
        return test.isEmpty() || texts.filter(text -> !text.isEmpty()).anyMatch(test.get()::matches);
    }

    private FacetCheck material(Optional<ValueTest> value) {
        return instance -> {
            if (elements.materials(instance).isEmpty()) {
                return Match.absent("it has no material");
            }
            List<String> names = elements.materialNames(instance);
            return Match.of(
                    anyPasses(names.stream(), value),
                    () -> names.isEmpty() ? "its material has no name" : "it has " + Words.some(names, Words::quoted));
        };
    }

    private FacetCheck partOf(FacetCheck whole, Optional<PartOfRelation> relation) {
        List<Relationship> ways = relation.map(FacetChecks::ways).orElse(Relationship.PART_OF);
        String phrase = relation.map(Phrases::relation).orElse("part of");

        return instance -> {
            List<Instance> wholes = elements.ancestors(instance, ways);
            if (wholes.isEmpty()) {
                return new Match(
                        Match.State.ABSENT, () -> "it is not " + phrase + " anything" + hint(instance, relation));
            }
            return Match.of(
                    wholes.stream().anyMatch(each -> whole.on(each).state() == Match.State.MATCHES),
                    () -> "it is " + phrase + " " + Words.some(wholes, Words::of));
        };
    }

    private static List<Relationship> ways(PartOfRelation relation) {
        return switch (relation) {
            case AGGREGATES -> List.of(Relationship.AGGREGATE);
            case ASSIGNS_TO_GROUP -> List.of(Relationship.GROUP);
            case CONTAINED_IN_SPATIAL_STRUCTURE -> List.of(Relationship.CONTAINER);
            case NESTS -> List.of(Relationship.NEST);
            case VOIDS_AND_FILLS -> List.of(Relationship.FILLED, Relationship.VOIDED);
        };
    }

    /** Modellers expect a part to be where its assembly is, and some programs agree with them. */
    private String hint(Instance instance, Optional<PartOfRelation> relation) {
        return relation.equals(Optional.of(PartOfRelation.CONTAINED_IN_SPATIAL_STRUCTURE))
                        && !elements.related(instance, Relationship.AGGREGATE).isEmpty()
                ? "; it is aggregated in a whole, which counts only for a partOf without this relation"
                : "";
    }
}
