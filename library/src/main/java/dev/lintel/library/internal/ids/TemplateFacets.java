package dev.lintel.library.internal.ids;

import dev.lintel.ids.Facet.PropertyFacet;
import dev.lintel.ids.Parameter;
import dev.lintel.ids.Parameter.LimitKind;
import dev.lintel.ids.Parameter.Restriction;
import dev.lintel.ids.internal.ValueKind;
import dev.lintel.ids.internal.ValueTest;
import dev.lintel.model.internal.text.XsdPattern;
import dev.lintel.model.library.Definition;
import dev.lintel.model.library.Omission;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.TemplateType;
import dev.lintel.model.property.Unit;
import dev.lintel.model.property.internal.unit.Decimals;
import dev.lintel.model.schema.DefinedType;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.Schema;
import dev.lintel.model.schema.SelectType;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;

/** Turns the template of a property into a property facet, with its numbers in SI units. */
record TemplateFacets(List<Schema> schemas, Consumer<Omission> omitted) {
    private static final Set<TemplateType> SEVERAL_VALUES = Set.of(
            TemplateType.P_ENUMERATEDVALUE,
            TemplateType.P_LISTVALUE,
            TemplateType.P_BOUNDEDVALUE,
            TemplateType.P_TABLEVALUE);

    /** Empty if IDS cannot say anything about the property. */
    Optional<PropertyFacet> of(List<String> sets, PropertyTemplate template) {
        String where = sets.get(0) + "/" + template.name();
        BiConsumer<Boolean, String> omit = (present, what) -> {
            if (present) {
                omitted.accept(new Omission(what, where));
            }
        };
        if (template.isComplex() || template.type().equals(Optional.of(TemplateType.P_REFERENCEVALUE))) {
            omit.accept(true, "complex and reference properties");
            return Optional.empty();
        }
        Optional<String> typeName =
                template.type().flatMap(TemplateType::measureType).or(template::measureType);
        Optional<NamedType> type = typeName.flatMap(name -> schemas.stream()
                .flatMap(schema -> schema.type(name).stream())
                .filter(DefinedType.class::isInstance)
                .findFirst());
        Optional<Parameter> value = value(template, type, omit);
        omit.accept(typeName.isPresent() && type.isEmpty(), "data types that IFC does not have");
        omit.accept(
                type.isPresent() && takesOtherTypes(template, type.get()),
                "that a value may have a related data type, as IfcText for IfcLabel");
        omit.accept(template.type().isPresent(), "the kind of a property, such as single, list or quantity");
        omit.accept(
                template.secondaryMeasureType().isPresent(),
                "the data type of an upper bound or of a table's second column");
        omit.accept(
                template.required()
                        && type.map(each -> ValueKind.of(each) == ValueKind.TEXT
                                        || each.name().equals("IfcLogical"))
                                .orElse(true),
                "that an empty text or UNKNOWN counts as a value");
        omit.accept(template.label().isPresent() || template.deprecation().isPresent(), "labels and deprecation");
        if (type.isEmpty() && value.isEmpty() && !template.required()) {
            omit.accept(true, "optional properties without a data type");
            return Optional.empty();
        }
        return Optional.of(new PropertyFacet(
                Parameter.oneOf(sets),
                Parameter.of(template.name()),
                type.map(each -> each.name().toUpperCase(Locale.ROOT)),
                value));
    }

    private boolean takesOtherTypes(PropertyTemplate template, NamedType named) {
        return template.type().filter(TemplateType::isQuantity).isEmpty()
                && schemas.stream()
                        .filter(schema -> schema.type(named.name()).isPresent())
                        .anyMatch(schema -> schema.type("IfcValue").orElse(null) instanceof SelectType values
                                && values.alternatives().stream()
                                        .anyMatch(other ->
                                                !other.name().equals(named.name()) && template.accepts(other, schema)));
    }

    private static Optional<Parameter> value(
            PropertyTemplate template, Optional<NamedType> type, BiConsumer<Boolean, String> omit) {
        boolean limited = template.minimum().isPresent() || template.maximum().isPresent();
        ValueKind kind = type.map(ValueKind::of).orElse(limited ? ValueKind.REAL : ValueKind.TEXT);
        boolean numeric = kind == ValueKind.REAL || kind == ValueKind.INTEGER;
        boolean measure = type.flatMap(each -> Unit.siFor(each.name())).isPresent();
        // A model's plain number has no unit to convert from, so the limits stay in the library's unit.
        Optional<Unit> unit =
                template.effectiveUnit().filter(each -> measure && each.si().isPresent());
        Function<BigDecimal, String> inSi =
                number -> Decimals.plain(unit.flatMap(each -> each.toSi(number)).orElse(number))
                        .toPlainString();

        List<String> allowed = template.fixedValue()
                .map(List::of)
                .orElseGet(() -> template.enumeration().stream()
                        .flatMap(each -> each.values().stream())
                        .map(Definition::name)
                        .toList());
        List<String> enumeration = allowed.stream()
                .flatMap(text -> allowedValue(text, kind, inSi).stream())
                .toList();
        List<String> patterns = template
                .pattern()
                .filter(any -> kind == ValueKind.TEXT)
                .map(text -> new XsdPattern(text, template.name()).unambiguous())
                .stream()
                .toList();
        Map<LimitKind, String> limits = new EnumMap<>(LimitKind.class);
        if (numeric) {
            template.minimum()
                    .ifPresent(limit -> limits.put(
                            limit.inclusive() ? LimitKind.MIN_INCLUSIVE : LimitKind.MIN_EXCLUSIVE,
                            inSi.apply(limit.value())));
            template.maximum()
                    .ifPresent(limit -> limits.put(
                            limit.inclusive() ? LimitKind.MAX_INCLUSIVE : LimitKind.MAX_EXCLUSIVE,
                            inSi.apply(limit.value())));
        }
        boolean listed = !enumeration.isEmpty() || !patterns.isEmpty();
        boolean numbers = numeric && (listed || limited);
        omit.accept(enumeration.size() < allowed.size(), "allowed values that are not of the property's data type");
        omit.accept(numbers && measure && unit.isEmpty(), "numbers without a unit, which it reads as SI");
        omit.accept(
                !measure && template.effectiveUnit().isPresent(),
                "the unit of a value that is not a measure with an SI unit");
        omit.accept(
                listed && limits.isEmpty() && template.kinds().stream().anyMatch(SEVERAL_VALUES::contains),
                "that every value must be allowed where a property has several");
        omit.accept(
                !limits.isEmpty() && template.kinds().contains(TemplateType.P_BOUNDEDVALUE),
                "that a range may be open on a side that has a limit");
        if (!listed && limits.isEmpty()) {
            return Optional.empty();
        }
        String base =
                switch (kind) {
                    case REAL -> "double";
                    case INTEGER -> "integer";
                    case BOOLEAN -> "boolean";
                    default -> "string";
                };
        return Optional.of(
                enumeration.size() == 1 && patterns.isEmpty() && limits.isEmpty()
                        ? Parameter.of(enumeration.get(0))
                        : new Restriction(base, enumeration, patterns, limits));
    }

    private static Optional<String> allowedValue(String text, ValueKind kind, Function<BigDecimal, String> inSi) {
        return switch (kind) {
            case TEXT -> Optional.of(text);
            case BOOLEAN -> Optional.of(text.toLowerCase(Locale.ROOT)).filter(word -> word.matches("true|false"));
            case REAL, INTEGER ->
                ValueTest.number(text).map(inSi).filter(number -> kind == ValueKind.REAL || !number.contains("."));
            case OPAQUE -> Optional.empty();
        };
    }
}
