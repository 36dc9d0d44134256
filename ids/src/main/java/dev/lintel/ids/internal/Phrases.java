package dev.lintel.ids.internal;

import dev.lintel.ids.Cardinality;
import dev.lintel.ids.Facet;
import dev.lintel.ids.Facet.AttributeFacet;
import dev.lintel.ids.Facet.ClassificationFacet;
import dev.lintel.ids.Facet.EntityFacet;
import dev.lintel.ids.Facet.MaterialFacet;
import dev.lintel.ids.Facet.PartOfFacet;
import dev.lintel.ids.Facet.PropertyFacet;
import dev.lintel.ids.Parameter;
import dev.lintel.ids.Parameter.Restriction;
import dev.lintel.ids.PartOfRelation;
import dev.lintel.ids.Requirement;
import dev.lintel.ids.Specification;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Specifications and their parts in English. */
public final class Phrases {
    private static final int MAX_CHOICES = 8;

    private Phrases() {}

    /** "Every IFCWALL that has the attribute Name must have a material." */
    public static String sentence(Specification specification) {
        String subject = subject(specification.applicability());
        if (specification.cardinality() == Cardinality.PROHIBITED) {
            return "There must be no " + subject + ".";
        }
        if (specification.requirements().isEmpty()) {
            return (specification.cardinality() == Cardinality.REQUIRED
                            ? "There must be at least one "
                            : "There may be any ")
                    + subject + ".";
        }
        return "Every " + subject + " "
                + list(
                        specification.requirements().stream()
                                .map(Phrases::demand)
                                .toList(),
                        "and") + ".";
    }

    /** "IFCWALL that has a material". */
    public static String subject(List<Facet> applicability) {
        Optional<Facet> noun =
                applicability.stream().filter(EntityFacet.class::isInstance).findFirst();
        List<String> clauses = applicability.stream()
                .filter(facet -> !noun.equals(Optional.of(facet)))
                .map(facet -> (goesWithBe(facet) ? "is " : "has ") + of(facet))
                .toList();
        return noun.map(facet -> entity((EntityFacet) facet)).orElse("instance")
                + (clauses.isEmpty() ? "" : " that " + list(clauses, "and"));
    }

    /** "must have a material". */
    public static String demand(Requirement requirement) {
        String verb =
                switch (requirement.cardinality()) {
                    case REQUIRED -> "must ";
                    case OPTIONAL -> "may ";
                    case PROHIBITED -> "must not ";
                };
        Facet facet = requirement.facet();
        boolean optional = requirement.cardinality() == Cardinality.OPTIONAL;
        return verb + (goesWithBe(facet) ? "be " : "have ") + of(facet, optional ? " only" : "");
    }

    private static boolean goesWithBe(Facet facet) {
        return facet instanceof EntityFacet || facet instanceof PartOfFacet;
    }

    /** "the attribute Name with the value 'A'". */
    public static String of(Facet facet) {
        return of(facet, "");
    }

    private static String of(Facet facet, String only) {
        if (facet instanceof EntityFacet entity) {
            return "an " + entity(entity);
        }
        if (facet instanceof AttributeFacet attribute) {
            return named("the attribute", "an attribute", attribute.name()) + with(only, "value", attribute.value());
        }
        if (facet instanceof PropertyFacet property && property.asksOnlyForSet()) {
            return named("the set", "a set", property.propertySet());
        }
        if (facet instanceof PropertyFacet property) {
            return named("the property", "a property", property.baseName()) + " in "
                    + named("the set", "a set", property.propertySet())
                    + property.dataType().map(type -> only + " as an " + type).orElse("")
                    + with(property.dataType().isPresent() ? "" : only, "value", property.value());
        }
        if (facet instanceof ClassificationFacet classification) {
            return "a classification"
                    + classification
                            .system()
                            .map(system -> only + " in " + named("the system", "a system", system))
                            .orElse("")
                    + with(classification.system().isPresent() ? "" : only, "code", classification.value());
        }
        if (facet instanceof PartOfFacet partOf) {
            return partOf.relation().map(Phrases::relation).orElse("part of") + " " + of(partOf.entity());
        }
        return "a material" + with(only, "name or category", ((MaterialFacet) facet).value());
    }

    /** "contained in". */
    public static String relation(PartOfRelation relation) {
        return switch (relation) {
            case AGGREGATES -> "aggregated in";
            case ASSIGNS_TO_GROUP -> "grouped in";
            case CONTAINED_IN_SPATIAL_STRUCTURE -> "contained in";
            case NESTS -> "nested in";
            case VOIDS_AND_FILLS -> "set into";
        };
    }

    private static String entity(EntityFacet entity) {
        return (isList(entity.name()) ? names(entity.name()) : "instance of a class that " + condition(entity.name()))
                + with("", "predefined type", entity.predefinedType());
    }

    private static String named(String definite, String indefinite, Parameter name) {
        return isList(name) ? definite + " " + names(name) : indefinite + " whose name " + condition(name);
    }

    private static String with(String only, String noun, Optional<Parameter> value) {
        return value.map(given -> only
                        + (isList(given)
                                ? " with the " + noun + " "
                                        + choices(given.restriction().enumeration(), "'")
                                : " with a " + noun + " that " + condition(given)))
                .orElse("");
    }

    private static boolean isList(Parameter parameter) {
        Restriction all = parameter.restriction();
        return !all.enumeration().isEmpty()
                && all.patterns().isEmpty()
                && all.limits().isEmpty();
    }

    private static String names(Parameter name) {
        return choices(name.restriction().enumeration(), "");
    }

    /** "is 'A' or 'B'", "matches '[0-9]+'", "is at least 1 and is below 5". */
    public static String condition(Parameter parameter) {
        Restriction all = parameter.restriction();
        List<String> parts = new ArrayList<>();
        if (!all.enumeration().isEmpty()) {
            parts.add("is " + choices(all.enumeration(), "'"));
        }
        if (!all.patterns().isEmpty()) {
            parts.add("matches " + choices(all.patterns(), "'"));
        }
        all.limits()
                .forEach((kind, limit) -> parts.add(
                        switch (kind) {
                            case MIN_INCLUSIVE -> "is at least " + limit;
                            case MIN_EXCLUSIVE -> "is above " + limit;
                            case MAX_INCLUSIVE -> "is at most " + limit;
                            case MAX_EXCLUSIVE -> "is below " + limit;
                            case LENGTH -> "has exactly " + limit + " characters";
                            case MIN_LENGTH -> "has at least " + limit + " characters";
                            case MAX_LENGTH -> "has at most " + limit + " characters";
                        }));
        return parts.isEmpty() ? "is anything" : list(parts, "and");
    }

    private static String choices(List<String> texts, String quote) {
        int shown = texts.size() > MAX_CHOICES + 1 ? MAX_CHOICES : texts.size();
        List<String> words = new ArrayList<>();
        texts.subList(0, shown).forEach(text -> words.add(quote + text + quote));
        if (shown < texts.size()) {
            words.add("one of " + (texts.size() - shown) + " more");
        }
        return list(words, "or");
    }

    private static String list(List<String> items, String conjunction) {
        int last = items.size() - 1;
        return last == 0
                ? items.get(0)
                : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
    }
}
