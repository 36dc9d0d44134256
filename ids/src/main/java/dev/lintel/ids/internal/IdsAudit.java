package dev.lintel.ids.internal;

import dev.lintel.ids.Cardinality;
import dev.lintel.ids.Facet;
import dev.lintel.ids.Facet.AttributeFacet;
import dev.lintel.ids.Facet.EntityFacet;
import dev.lintel.ids.Facet.MaterialFacet;
import dev.lintel.ids.Facet.PartOfFacet;
import dev.lintel.ids.Facet.PropertyFacet;
import dev.lintel.ids.Parameter;
import dev.lintel.ids.Parameter.LimitKind;
import dev.lintel.ids.Parameter.SimpleValue;
import dev.lintel.ids.Requirement;
import dev.lintel.ids.Specification;
import dev.lintel.model.internal.text.Spelling;
import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.Schema;
import dev.lintel.model.schema.Type;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/**
 * Refuses a specification that no model could meet, and warns of one that probably does not say what its author
 * meant. Since ifcVersion does not change a verdict, it is enough that the specification makes sense in one schema.
 */
final class IdsAudit {
    /** A facet that can never match. That is fatal if something has to match it. */
    private record Flaw(int line, String cause, boolean fatal) {}

    private final IdsProblems problems;
    private final ToIntFunction<Facet> lines;

    IdsAudit(IdsProblems problems, ToIntFunction<Facet> lines) {
        this.problems = problems;
        this.lines = lines;
    }

    void check(Specification specification) {
        if (specification.cardinality() == Cardinality.PROHIBITED
                && !specification.requirements().isEmpty()) {
            throw problems.refusal(
                    specification.line(),
                    "'" + specification.name()
                            + "' prohibits what it applies to, so it cannot have requirements; remove them, or set maxOccurs to unbounded");
        }
        // Schemas are parsed on first use, so those that the specification names are tried first.
        List<String> versions = Stream.concat(specification.ifcVersions().stream(), Schema.bundledNames().stream())
                .distinct()
                .toList();
        Stream.concat(
                        specification.applicability().stream(),
                        specification.requirements().stream().map(Requirement::facet))
                .forEach(facet -> checkNames(facet, versions));
        specification.requirements().forEach(this::checkUse);

        List<Flaw> best = List.of();
        for (String version : versions) {
            List<Flaw> flaws = flaws(specification, Schema.of(version));
            if (flaws.isEmpty()) {
                return;
            }
            best = best.isEmpty() || firstFatal(flaws) > firstFatal(best) ? flaws : best;
        }
        for (Flaw flaw : best) {
            if (flaw.fatal) {
                throw problems.refusal(flaw.line, "no model can meet '" + specification.name() + "': " + flaw.cause);
            }
            problems.warn(flaw.line, "a facet of '" + specification.name() + "' can never match: " + flaw.cause);
        }
    }

    private static int firstFatal(List<Flaw> flaws) {
        return flaws.stream().filter(Flaw::fatal).mapToInt(Flaw::line).min().orElse(Integer.MAX_VALUE);
    }

    /** A class or a data type that no version of IFC has is a mistake wherever it stands. */
    private void checkNames(Facet facet, List<String> versions) {
        int line = lines.applyAsInt(facet);
        if (facet instanceof PropertyFacet property && property.dataType().isPresent()) {
            String type = property.dataType().get();
            if (versions.stream()
                    .map(Schema::of)
                    .allMatch(schema -> valueType(type, schema).isEmpty())) {
                throw problems.refusal(
                        line,
                        "'" + type + "' is not a data type of IFC"
                                + hint(
                                        type,
                                        Schema.of(versions.get(0)).types().stream()
                                                .filter(each -> !(each instanceof Entity))
                                                .toList()));
            }
        }
        if ((facet instanceof PartOfFacet partOf ? partOf.entity() : facet) instanceof EntityFacet entity) {
            List<String> names = entity.name().restriction().enumeration();
            List<String> unknown = names.stream()
                    .filter(name -> versions.stream()
                            .map(Schema::of)
                            .allMatch(schema -> EntityChoice.of(test(Parameter.of(name)), schema)
                                    .isEmpty()))
                    .toList();
            for (String name : unknown) {
                String cause = "'" + name + "' is not the name of an IFC class in upper case"
                        + hint(name, Schema.of(versions.get(0)).entities());
                if (unknown.size() == names.size()) {
                    throw problems.refusal(line, cause);
                }
                problems.warn(line, cause);
            }
        }
    }

    private static Optional<NamedType> valueType(String name, Schema schema) {
        return schema.type(name).filter(type -> !(type instanceof Entity));
    }

    private static String hint(String written, List<? extends NamedType> known) {
        return hint(written, known.stream().map(type -> type.name().toUpperCase(Locale.ROOT)));
    }

    private static String hint(String written, Stream<String> known) {
        return Spelling.nearest(written, known.toList())
                .map(name -> "; did you mean " + name + "?")
                .orElse("");
    }

    /** Warns of what the IDS manual does not allow, but whose meaning is clear. */
    private void checkUse(Requirement requirement) {
        int line = lines.applyAsInt(requirement.facet());
        if (requirement.facet() instanceof PropertyFacet property) {
            boolean described = !property.asksOnlyForName();
            if (requirement.cardinality() == Cardinality.PROHIBITED && described) {
                problems.warn(
                        line,
                        "IDS does not allow a prohibited property to have a dataType or a value; it is checked as written");
            } else if (property.value().isPresent() && property.dataType().isEmpty()) {
                problems.warn(
                        line,
                        "IDS requires a dataType for a property with a value; without one, a value of any type can match");
            } else if (requirement.cardinality() == Cardinality.OPTIONAL && !described) {
                problems.warn(line, "an optional property without a dataType or a value can never fail");
            }
        } else if (requirement.cardinality() == Cardinality.OPTIONAL
                && (requirement.facet() instanceof PartOfFacet
                        || requirement.facet().equals(new MaterialFacet(Optional.empty())))) {
            problems.warn(line, "an optional partOf, or an optional material without a value, can never fail");
        }
    }

    private List<Flaw> flaws(Specification specification, Schema schema) {
        List<EntityChoice> classes = EntityChoice.of(
                specification.entity().map(entity -> test(entity.name())).orElse(ValueTest.ANY), schema);
        List<Flaw> flaws = new ArrayList<>();
        for (Facet facet : specification.applicability()) {
            boolean needed = specification.cardinality() == Cardinality.REQUIRED || classes.isEmpty();
            whyNever(facet, classes, schema)
                    .ifPresent(cause -> flaws.add(new Flaw(lines.applyAsInt(facet), cause, needed)));
        }
        if (!classes.isEmpty()
                && classes.stream().allMatch(choice -> choice.entity().isAbstract())) {
            flaws.add(new Flaw(
                    specification.line(),
                    classes.get(0).name() + " is abstract, and IDS does not select subtypes; list the classes below it",
                    false));
        }
        for (Requirement requirement : specification.requirements()) {
            boolean needed = requirement.cardinality() == Cardinality.REQUIRED;
            whyNever(requirement.facet(), classes, schema)
                    .ifPresent(cause -> flaws.add(new Flaw(lines.applyAsInt(requirement.facet()), cause, needed)));
        }
        return flaws;
    }

    /** Why no instance of these classes can match the facet, if none can. */
    private Optional<String> whyNever(Facet facet, List<EntityChoice> classes, Schema schema) {
        if ((facet instanceof PartOfFacet partOf ? partOf.entity() : facet) instanceof EntityFacet entity) {
            List<EntityChoice> wanted = EntityChoice.of(test(entity.name()), schema);
            if (wanted.isEmpty()) {
                return Optional.of(
                        schema + " has no class whose name in upper case " + Phrases.condition(entity.name()));
            }
            return facet instanceof EntityFacet
                            && classes.stream()
                                    .noneMatch(each -> wanted.stream().anyMatch(each::overlaps))
                    ? Optional.of("nothing that it applies to is " + Phrases.of(entity)
                            + ", since a class does not include its subtypes")
                    : Optional.empty();
        }
        if (facet instanceof AttributeFacet attribute) {
            return whyNever(
                    attribute, classes.stream().map(EntityChoice::entity).toList());
        }
        if (facet instanceof PropertyFacet property) {
            Optional<NamedType> type = property.dataType().flatMap(name -> valueType(name, schema));
            if (property.dataType().isPresent() && type.isEmpty()) {
                return Optional.of(
                        schema + " has no data type " + property.dataType().get());
            }
            return property.value()
                    .flatMap(value ->
                            whyNever(value, type.stream().map(Type.class::cast).toList()));
        }
        return Optional.empty();
    }

    private Optional<String> whyNever(AttributeFacet facet, List<Entity> entities) {
        ValueTest name = test(facet.name());
        List<Type> types = entities.stream()
                .flatMap(entity -> entity.attributes().stream().filter(attribute -> !entity.derives(attribute)))
                .distinct()
                .filter(attribute -> name.matches(attribute.name()))
                .map(Attribute::type)
                .toList();
        if (!types.isEmpty()) {
            return facet.value().flatMap(value -> whyNever(value, types));
        }
        Stream<String> known = entities.stream()
                .flatMap(entity -> entity.attributes().stream())
                .map(Attribute::name);
        return Optional.of((entities.size() == 1 ? entities.get(0) + " has no" : "none of the classes has an")
                + " explicit attribute whose name " + Phrases.condition(facet.name())
                + " (IDS cannot check derived or inverse attributes)"
                + (facet.name() instanceof SimpleValue simple
                        ? hint(simple.text(), known.filter(each -> !each.equals(simple.text())))
                        : ""));
    }

    /** Why no value of any of these types can match, if none can. If no types are given, all types count. */
    private Optional<String> whyNever(Parameter value, List<Type> types) {
        ValueTest test = test(value);
        if (isEmptyRange(value.restriction().limits())) {
            return Optional.of("no value " + Phrases.condition(value));
        }
        if (types.isEmpty()
                || types.stream().anyMatch(type -> ValueKind.of(type).canPass(test))) {
            return Optional.empty();
        }
        String advice =
                switch (ValueKind.of(types.get(0))) {
                    case OPAQUE -> "a reference, a list or a select can only be checked for presence";
                    case BOOLEAN -> "write true or false, in lower case";
                    case TEXT -> "a text cannot have numbers as its bounds";
                    case INTEGER ->
                        test.needsText()
                                ? "patterns and lengths are only for texts"
                                : "write an integer without a point";
                    case REAL ->
                        test.needsText()
                                ? "patterns and lengths are only for texts"
                                : "write a number as in 42.3 or 1.2E3";
                };
        return Optional.of("no value of the type " + types.get(0) + " " + Phrases.condition(value) + "; " + advice);
    }

    /** Whether a lower limit is beyond an upper one. */
    private static boolean isEmptyRange(Map<LimitKind, String> limits) {
        Map<LimitKind, BigDecimal> numbers = new EnumMap<>(LimitKind.class);
        limits.forEach((kind, text) -> ValueTest.number(text).ifPresent(number -> numbers.put(kind, number)));
        return numbers.entrySet().stream()
                .anyMatch(lower -> numbers.entrySet().stream()
                        .filter(upper ->
                                upper.getKey().isAboutLength() == lower.getKey().isAboutLength())
                        .filter(upper ->
                                !lower.getKey().admits(-1) && !upper.getKey().admits(1))
                        .anyMatch(upper -> !lower.getKey()
                                        .admits(upper.getValue().compareTo(lower.getValue()))
                                || !upper.getKey().admits(lower.getValue().compareTo(upper.getValue()))));
    }

    private ValueTest test(Parameter parameter) {
        return new ValueTest(parameter, problems.source());
    }
}
