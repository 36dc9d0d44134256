package dev.lintel.rules.internal.library;

import dev.lintel.model.Value;
import dev.lintel.model.internal.text.XsdPattern;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.TemplateType;
import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.Schema;
import dev.lintel.rules.internal.check.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * What a template asks of a property in one schema. The direct check and the shapes are both made from this.
 *
 * @param kinds the entities of which the property must be one; empty if any
 * @param allowed the values that it may take; empty if any
 */
public record Expectation(
        PropertyTemplate template,
        List<String> kinds,
        List<Slot> slots,
        List<Value> allowed,
        @Nullable XsdPattern pattern,
        Map<String, Expectation> members) {

    /**
     * An attribute that holds values of the property.
     *
     * @param typing as much of the template as says which types they may have
     * @param limited whether allowed values, limits and patterns are about these values
     */
    public record Slot(Attribute attribute, PropertyTemplate typing, Schema schema, boolean limited) {
        /** The measure type or entity that the values have as a rule, if the template names one that exists. */
        public @Nullable NamedType type() {
            return typing.measureType().flatMap(schema::type).orElse(null);
        }

        public boolean admits(NamedType actual) {
            return typing.measureType().orElse("").equals(actual.name()) || typing.accepts(actual, schema);
        }

        /** "an IfcLabel", or "any number in mm". */
        String wanted() {
            return typing.typeFamily()
                    .map(family -> family.words()
                            + typing.unit().map(unit -> " in " + unit.symbol()).orElse(""))
                    .orElseGet(() -> Words.withArticle(String.valueOf(type())));
        }
    }

    /** By name, and of two with one name the first. */
    public static Map<String, Expectation> of(List<PropertyTemplate> templates, Schema schema) {
        Map<String, Expectation> byName = new LinkedHashMap<>();
        templates.forEach(template -> byName.computeIfAbsent(template.name(), name -> of(template, schema)));
        return byName;
    }

    static Expectation of(PropertyTemplate template, Schema schema) {
        // An enumeration may list numbers as labels, although the template asks for a measure.
        List<Value> allowed = template.enumeration().stream()
                .map(enumeration -> enumeration.valueType().equals("IfcLabel")
                        ? enumeration.toBuilder()
                                .valueType(template.measureType().orElse(null))
                                .build()
                        : enumeration)
                .flatMap(enumeration -> enumeration.values().stream()
                        .map(value -> enumeration
                                .typed(value, schema)
                                .map(Value::unwrapped)
                                .orElse(new Value.Text(value.name()))))
                .toList();
        List<Slot> slots = template.kinds().stream()
                .flatMap(type -> slots(template, type, schema).stream())
                .toList();
        return new Expectation(
                template,
                template.type().flatMap(type -> schema.entity(type.entity())).isEmpty()
                        ? List.of()
                        : template.kinds().stream()
                                .map(TemplateType::entity)
                                .filter(entity -> schema.entity(entity).isPresent())
                                .toList(),
                slots,
                allowed,
                template.pattern()
                        .map(text -> new XsdPattern(text, template.name()))
                        .orElse(null),
                of(template.properties(), schema));
    }

    private static List<Slot> slots(PropertyTemplate template, TemplateType type, Schema schema) {
        PropertyTemplate any = PropertyTemplate.builder("value").build();
        PropertyTemplate primary = any.toBuilder()
                .measureType(template.measureType().orElse(null))
                .typeFamily(template.typeFamily().orElse(null))
                .unit(template.typeFamily()
                        .flatMap(family -> template.effectiveUnit())
                        .orElse(null))
                .build();
        PropertyTemplate secondary = any.toBuilder()
                .measureType(template.secondaryMeasureType().orElse(null))
                .build();
        PropertyTemplate upper = secondary.measureType().flatMap(schema::type).isPresent() ? secondary : primary;
        PropertyTemplate referenced =
                primary.measureType().flatMap(schema::entity).isPresent() ? primary : any;
        List<Slot> slots = new ArrayList<>();
        Optional<Entity> entity = schema.entity(type.entity());
        for (Attribute attribute : entity.map(Entity::attributes).orElse(List.of())) {
            switch (attribute.name()) {
                case "NominalValue",
                        "EnumerationValues",
                        "ListValues",
                        "LowerBoundValue",
                        "SetPointValue",
                        "DefiningValues" -> slots.add(new Slot(attribute, primary, schema, true));
                case "UpperBoundValue" -> slots.add(new Slot(attribute, upper, schema, true));
                case "DefinedValues" -> slots.add(new Slot(attribute, secondary, schema, false));
                case "PropertyReference" -> slots.add(new Slot(attribute, referenced, schema, false));
                default -> {
                    // A quantity's entity settles the type of its one value.
                    if (attribute.name().endsWith("Value")) {
                        slots.add(new Slot(attribute, any, schema, true));
                    }
                }
            }
        }
        return slots;
    }

    /** Whether the allowed values are numbers in a unit, to which a model's must be converted. */
    public boolean allowsMeasures() {
        return template.effectiveUnit().isPresent()
                && allowed.stream().anyMatch(value -> value instanceof Value.Real || value instanceof Value.Int);
    }

    public boolean hasLimits() {
        return template.minimum().isPresent() || template.maximum().isPresent();
    }

    /** "at least 0 and below 5 m". */
    String range() {
        StringJoiner range = new StringJoiner(" and ");
        template.minimum()
                .ifPresent(limit -> range.add((limit.inclusive() ? "at least " : "above ")
                        + limit.value().toPlainString()));
        template.maximum()
                .ifPresent(limit -> range.add((limit.inclusive() ? "at most " : "below ")
                        + limit.value().toPlainString()));
        return range + template.effectiveUnit().map(unit -> " " + unit.symbol()).orElse("");
    }
}
