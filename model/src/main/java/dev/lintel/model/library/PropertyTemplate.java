package dev.lintel.model.library;

import dev.lintel.model.property.Unit;
import dev.lintel.model.schema.DefinedType;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.Schema;
import dev.lintel.model.schema.SelectType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Describes a property or quantity, simple or complex. Besides what an IfcPropertyTemplate holds, it may say that the
 * property is required, and limit its values.
 */
public final class PropertyTemplate extends Definition {
    private final Optional<TemplateType> type;
    private final Set<TemplateType> otherKinds;
    private final Optional<String> measureType;
    private final Optional<TypeFamily> typeFamily;
    private final Optional<String> secondaryMeasureType;
    private final Optional<PropertyEnumeration> enumeration;
    private final Optional<Unit> unit;
    private final Optional<Unit> secondaryUnit;
    private final Optional<String> expression;
    private final Optional<AccessState> accessState;
    private final Optional<String> usageName;
    private final List<PropertyTemplate> properties;
    private final boolean required;
    private final Optional<Limit> minimum;
    private final Optional<Limit> maximum;
    private final Optional<String> pattern;
    private final Optional<String> fixedValue;
    private final Optional<String> sharedProperty;

    private PropertyTemplate(Builder builder) {
        super(builder);
        type = builder.type;
        EnumSet<TemplateType> others = EnumSet.noneOf(TemplateType.class);
        type.ifPresent(
                own -> builder.otherKinds.stream().filter(other -> other != own).forEach(others::add));
        otherKinds = Collections.unmodifiableSet(others);
        measureType = builder.measureType;
        typeFamily = builder.typeFamily.filter(family -> builder.measureType.isPresent());
        secondaryMeasureType = builder.secondaryMeasureType;
        enumeration = builder.enumeration;
        unit = builder.unit;
        secondaryUnit = builder.secondaryUnit;
        expression = builder.expression;
        accessState = builder.accessState;
        usageName = builder.usageName;
        properties = List.copyOf(builder.properties);
        required = builder.required;
        minimum = builder.minimum;
        maximum = builder.maximum;
        pattern = builder.pattern;
        fixedValue = builder.fixedValue;
        sharedProperty = builder.sharedProperty;
    }

    public static Builder builder(String name) {
        return new Builder(name);
    }

    public Builder toBuilder() {
        return new Builder(this);
    }

    /** The kind of property. If the template does not give one, it accepts any kind. */
    public Optional<TemplateType> type() {
        return type;
    }

    /** The kinds that a model may use in place of {@link #type()}, such as a single value for an enumerated one. */
    public Set<TemplateType> otherKinds() {
        return otherKinds;
    }

    /** Every kind that the template accepts, with its own kind first. */
    public List<TemplateType> kinds() {
        return type.map(own ->
                        Stream.concat(Stream.of(own), otherKinds.stream()).toList())
                .orElse(List.of(TemplateType.values()));
    }

    /**
     * Whether this is a complex property. The type decides; if there is no type, a template with members is complex.
     */
    public boolean isComplex() {
        return type.map(TemplateType::isComplex).orElse(!properties.isEmpty());
    }

    /**
     * The name of the IFC type of the values, of a table's defining values, or of the entity that a reference points
     * at. The name comes from the source, and may not exist in any schema. For a quantity, see
     * {@link TemplateType#measureType()}.
     */
    public Optional<String> measureType() {
        return measureType;
    }

    /** The types that a model may use in place of {@link #measureType()}, which is then only the usual one. */
    public Optional<TypeFamily> typeFamily() {
        return typeFamily;
    }

    /**
     * Whether a value may have this type: the measure type, a type that is defined as it, or one of the family. If the
     * schema lacks the measure type, as IFC2X3 lacks IfcDate, every type is accepted.
     */
    public boolean accepts(NamedType actual, Schema schema) {
        NamedType wanted = measureType.flatMap(schema::type).orElse(null);
        return wanted == null
                || (actual instanceof Entity entity && wanted instanceof Entity parent && entity.isA(parent))
                || (actual instanceof DefinedType defined && defined.isA(wanted))
                || (wanted instanceof SelectType select && select.admits(actual))
                || typeFamily
                        .filter(family -> family.includes(actual, effectiveUnit()))
                        .isPresent();
    }

    /** The type of a table's defined values, of an upper bound, or of a referenced time series' values. */
    public Optional<String> secondaryMeasureType() {
        return secondaryMeasureType;
    }

    /** The allowed values. Formats other than IFC also give them to single values and lists. */
    public Optional<PropertyEnumeration> enumeration() {
        return enumeration;
    }

    /** The template's own unit, which for a table is that of the defining values. */
    public Optional<Unit> unit() {
        return unit;
    }

    /** The template's own unit, or else its enumeration's. */
    public Optional<Unit> effectiveUnit() {
        return unit.or(() -> enumeration.flatMap(PropertyEnumeration::unit));
    }

    /** The unit of a table's defined values. */
    public Optional<Unit> secondaryUnit() {
        return secondaryUnit;
    }

    /** How a table's columns relate, or a quantity's formula. It is kept as text, and never evaluated. */
    public Optional<String> expression() {
        return expression;
    }

    public Optional<AccessState> accessState() {
        return accessState;
    }

    /** What a complex property is used for. */
    public Optional<String> usageName() {
        return usageName;
    }

    /** The members of a complex template. */
    public List<PropertyTemplate> properties() {
        return properties;
    }

    /** The first member of this name. */
    public Optional<PropertyTemplate> property(String name) {
        return properties.stream().filter(member -> member.name().equals(name)).findFirst();
    }

    /** Whether a set that follows the template must have this property. */
    public boolean required() {
        return required;
    }

    public Optional<Limit> minimum() {
        return minimum;
    }

    public Optional<Limit> maximum() {
        return maximum;
    }

    /** An XML Schema regular expression, which the whole of a value must match. */
    public Optional<String> pattern() {
        return pattern;
    }

    /**
     * The one value that the property must have, written as text like an allowed value. bSDD calls it the predefined
     * value.
     */
    public Optional<String> fixedValue() {
        return fixedValue;
    }

    /** The name of the property among {@link DataDictionary#properties()} that this is a use of. */
    public Optional<String> sharedProperty() {
        return sharedProperty;
    }

    /** This template, and then its members at every depth. */
    Stream<PropertyTemplate> withMembers() {
        return Stream.concat(Stream.of(this), properties.stream().flatMap(PropertyTemplate::withMembers));
    }

    @Override
    List<?> ownFields() {
        return List.of(
                type,
                otherKinds,
                measureType,
                typeFamily,
                secondaryMeasureType,
                enumeration,
                unit,
                secondaryUnit,
                expression,
                accessState,
                usageName,
                properties,
                required,
                minimum,
                maximum,
                pattern,
                fixedValue,
                sharedProperty);
    }

    public static final class Builder extends Definition.Builder<Builder> {
        private Optional<TemplateType> type = Optional.empty();
        private Set<TemplateType> otherKinds = Set.of();
        private Optional<String> measureType = Optional.empty();
        private Optional<TypeFamily> typeFamily = Optional.empty();
        private Optional<String> secondaryMeasureType = Optional.empty();
        private Optional<PropertyEnumeration> enumeration = Optional.empty();
        private Optional<Unit> unit = Optional.empty();
        private Optional<Unit> secondaryUnit = Optional.empty();
        private Optional<String> expression = Optional.empty();
        private Optional<AccessState> accessState = Optional.empty();
        private Optional<String> usageName = Optional.empty();
        private List<PropertyTemplate> properties = new ArrayList<>();
        private boolean required;
        private Optional<Limit> minimum = Optional.empty();
        private Optional<Limit> maximum = Optional.empty();
        private Optional<String> pattern = Optional.empty();
        private Optional<String> fixedValue = Optional.empty();
        private Optional<String> sharedProperty = Optional.empty();

        private Builder(String name) {
            super(name);
        }

        private Builder(PropertyTemplate from) {
            super(from);
            type = from.type;
            otherKinds = from.otherKinds;
            measureType = from.measureType;
            typeFamily = from.typeFamily;
            secondaryMeasureType = from.secondaryMeasureType;
            enumeration = from.enumeration;
            unit = from.unit;
            secondaryUnit = from.secondaryUnit;
            expression = from.expression;
            accessState = from.accessState;
            usageName = from.usageName;
            properties.addAll(from.properties);
            required = from.required;
            minimum = from.minimum;
            maximum = from.maximum;
            pattern = from.pattern;
            fixedValue = from.fixedValue;
            sharedProperty = from.sharedProperty;
        }

        @Override
        Builder self() {
            return this;
        }

        public Builder type(@Nullable TemplateType newType) {
            type = Optional.ofNullable(newType);
            return this;
        }

        public Builder measureType(@Nullable String typeName) {
            measureType = text(typeName);
            return this;
        }

        /** Has no effect on a template without a type, which takes every kind. */
        public Builder otherKinds(Set<TemplateType> kinds) {
            otherKinds = Set.copyOf(kinds);
            return this;
        }

        /** Has no effect on a template without a measure type, which takes every type. */
        public Builder typeFamily(@Nullable TypeFamily family) {
            typeFamily = Optional.ofNullable(family);
            return this;
        }

        public Builder secondaryMeasureType(@Nullable String typeName) {
            secondaryMeasureType = text(typeName);
            return this;
        }

        public Builder enumeration(@Nullable PropertyEnumeration newEnumeration) {
            enumeration = Optional.ofNullable(newEnumeration);
            return this;
        }

        public Builder unit(@Nullable Unit newUnit) {
            unit = Optional.ofNullable(newUnit);
            return this;
        }

        public Builder secondaryUnit(@Nullable Unit newUnit) {
            secondaryUnit = Optional.ofNullable(newUnit);
            return this;
        }

        public Builder expression(@Nullable String newExpression) {
            expression = text(newExpression);
            return this;
        }

        public Builder accessState(@Nullable AccessState newState) {
            accessState = Optional.ofNullable(newState);
            return this;
        }

        public Builder usageName(@Nullable String newUsageName) {
            usageName = text(newUsageName);
            return this;
        }

        /** Adds a member. */
        public Builder add(PropertyTemplate member) {
            properties.add(member);
            return this;
        }

        /** Replaces the members. */
        public Builder properties(List<PropertyTemplate> members) {
            properties = new ArrayList<>(members);
            return this;
        }

        public Builder required(boolean isRequired) {
            required = isRequired;
            return this;
        }

        public Builder minimum(@Nullable Limit limit) {
            minimum = Optional.ofNullable(limit);
            return this;
        }

        public Builder maximum(@Nullable Limit limit) {
            maximum = Optional.ofNullable(limit);
            return this;
        }

        /** Unlike other texts, a pattern keeps the white space around it. */
        public Builder pattern(@Nullable String newPattern) {
            pattern = Optional.ofNullable(newPattern).filter(text -> !text.isBlank());
            return this;
        }

        public Builder fixedValue(@Nullable String value) {
            fixedValue = text(value);
            return this;
        }

        public Builder sharedProperty(@Nullable String name) {
            sharedProperty = text(name);
            return this;
        }

        public PropertyTemplate build() {
            return new PropertyTemplate(this);
        }
    }
}
