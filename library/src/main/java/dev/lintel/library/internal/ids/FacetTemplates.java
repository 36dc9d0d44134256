package dev.lintel.library.internal.ids;

import dev.lintel.ids.Cardinality;
import dev.lintel.ids.Facet.EntityFacet;
import dev.lintel.ids.Facet.PropertyFacet;
import dev.lintel.ids.Parameter;
import dev.lintel.ids.Parameter.Restriction;
import dev.lintel.ids.Requirement;
import dev.lintel.ids.Specification;
import dev.lintel.ids.internal.EntityChoice;
import dev.lintel.ids.internal.ValueKind;
import dev.lintel.ids.internal.ValueTest;
import dev.lintel.model.internal.text.XsdPattern;
import dev.lintel.model.library.ApplicableEntity.Target;
import dev.lintel.model.library.Limit;
import dev.lintel.model.library.PropertyEnumeration;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.TemplateType;
import dev.lintel.model.library.internal.Texts;
import dev.lintel.model.property.Unit;
import dev.lintel.model.schema.DefinedType;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.Schema;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns facets into the parts of a library. */
final class FacetTemplates {
    private static final Set<TemplateType> SIMPLE_KINDS =
            EnumSet.range(TemplateType.P_SINGLEVALUE, TemplateType.P_TABLEVALUE);

    private FacetTemplates() {}

    /** The names that a parameter lists. There are none if it describes them, as a pattern does. */
    static List<String> names(Parameter parameter) {
        Restriction all = parameter.restriction();
        return all.patterns().isEmpty() && all.limits().isEmpty()
                ? all.enumeration().stream()
                        .map(Texts::clean)
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .toList()
                : List.of();
    }

    static Stream<Schema> schemas() {
        return Specification.IFC_VERSIONS.stream().map(Schema::of);
    }

    static Set<Target> targets(EntityFacet facet, String source) {
        ValueTest name = new ValueTest(facet.name(), source);
        List<String> types = facet.predefinedType().map(FacetTemplates::names).orElse(List.of());
        return schemas()
                .flatMap(schema -> EntityChoice.of(name, schema).stream())
                .filter(choice -> choice.type().isEmpty())
                .flatMap(choice -> (types.isEmpty()
                                ? Stream.of(Optional.<String>empty())
                                : types.stream().map(Optional::of))
                        .map(type -> new Target(choice.entity().name(), type, false)))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** In a library an entity stands for its subtypes too. */
    static List<Target> withoutSubtypes(Set<Target> targets) {
        return targets.stream()
                .filter(target -> schemas()
                        .flatMap(schema -> schema.entity(target.entity()).stream())
                        .anyMatch(entity -> entity.withSupertypes().stream()
                                .noneMatch(above -> !above.equals(entity)
                                        && targets.contains(new Target(above.name(), target.predefinedType(), false)))))
                .sorted(Comparator.comparing(Target::toString))
                .toList();
    }

    /** One template for each name that the facet lists. Of several names, a model needs only one. */
    static List<PropertyTemplate> of(
            String set, PropertyFacet facet, Requirement requirement, Consumer<String> leftOut) {
        List<String> names = names(facet.baseName());
        boolean required = requirement.cardinality() == Cardinality.REQUIRED;
        boolean single = names.size() == 1 && names(facet.propertySet()).size() == 1;
        if (required && !single && !names.isEmpty()) {
            leftOut.accept("that one of several properties is required");
        }
        Optional<NamedType> type = facet.dataType()
                .flatMap(name ->
                        schemas().flatMap(schema -> schema.type(name).stream()).findFirst());
        return names.stream()
                .map(name -> {
                    PropertyTemplate.Builder template = PropertyTemplate.builder(name)
                            .description(requirement.instructions().orElse(null))
                            .iri(requirement
                                    .uri()
                                    .filter(uri -> names.size() == 1)
                                    .orElse(null))
                            .required(required && single)
                            .measureType(type.filter(DefinedType.class::isInstance)
                                    .map(NamedType::name)
                                    .orElse(null));
                    facet.value().ifPresent(value -> restrict(template, name, value.restriction(), type, leftOut));
                    return withKinds(template, set).build();
                })
                .toList();
    }

    /** IDS does not tell the kinds of property apart, so the template takes all that can hold its type. */
    private static PropertyTemplate.Builder withKinds(PropertyTemplate.Builder builder, String set) {
        PropertyTemplate template = builder.build();
        Optional<TemplateType> quantity = Stream.of(TemplateType.values())
                .filter(kind ->
                        kind.measureType().isPresent() && kind.measureType().equals(template.measureType()))
                .findFirst();
        Set<TemplateType> others = EnumSet.copyOf(SIMPLE_KINDS);
        quantity.ifPresent(others::add);
        TemplateType usual = quantity.filter(any -> set.startsWith("Qto_") || set.endsWith("Quantities"))
                .orElse(
                        template.enumeration().isPresent()
                                ? TemplateType.P_ENUMERATEDVALUE
                                : TemplateType.P_SINGLEVALUE);
        others.remove(usual);
        return builder.type(usual).otherKinds(others);
    }

    private static void restrict(
            PropertyTemplate.Builder template,
            String name,
            Restriction value,
            Optional<NamedType> type,
            Consumer<String> leftOut) {
        ValueKind kind = type.map(ValueKind::of).orElse(ValueKind.TEXT);
        if (kind == ValueKind.REAL || kind == ValueKind.INTEGER) {
            template.unit(type.flatMap(each -> Unit.siFor(each.name())).orElse(null));
        }
        List<String> allowed = value.enumeration().stream()
                .map(text ->
                        kind == ValueKind.BOOLEAN ? text.replace("1", "true").replace("0", "false") : Texts.clean(text))
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
        if (!allowed.isEmpty()) {
            template.enumeration(PropertyEnumeration.of(name, allowed.toArray(String[]::new)));
        }
        if (!value.patterns().isEmpty()) {
            template.pattern(value.patterns().stream()
                    .map(each -> XsdPattern.strict(each, "the pattern").unambiguous())
                    .collect(Collectors.joining("|")));
        }
        value.limits().forEach((limit, text) -> {
            Optional<Limit> number = ValueTest.number(text)
                    .filter(any -> !limit.isAboutLength())
                    .map(each -> new Limit(each, limit.admits(0)));
            if (number.isEmpty()) {
                leftOut.accept("the " + limit.label() + " " + text + " of '" + name + "'");
            } else if (limit.admits(1)) {
                template.minimum(number.get());
            } else {
                template.maximum(number.get());
            }
        });
    }
}
