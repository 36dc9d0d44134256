package dev.lintel.model.library;

import dev.lintel.model.Instance;
import dev.lintel.model.property.internal.element.ElementFacts;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.Schema;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Describes a property set or a quantity set, as an IfcPropertySetTemplate does. */
public final class SetTemplate extends Definition {
    private final SetType type;
    private final ApplicableEntity applicableEntity;
    private final boolean required;
    private final List<PropertyTemplate> properties;
    private final Map<String, PropertyTemplate> byName = new HashMap<>();

    private SetTemplate(Builder builder) {
        super(builder);
        type = builder.type;
        applicableEntity = builder.applicableEntity;
        required = builder.required;
        properties = List.copyOf(builder.properties);
        properties.forEach(each -> byName.putIfAbsent(each.name(), each));
    }

    public static Builder builder(String name) {
        return new Builder(name);
    }

    public Builder toBuilder() {
        return new Builder(this);
    }

    public SetType type() {
        return type;
    }

    /**
     * Whether models hold this set as an IfcElementQuantity. The set's type decides; if there is none, all its
     * properties must be quantities.
     */
    public boolean isQuantitySet() {
        if (type != SetType.NOTDEFINED) {
            return type.name().startsWith("QTO_");
        }
        return !properties.isEmpty()
                && properties.stream()
                        .allMatch(each ->
                                each.type().filter(TemplateType::isQuantity).isPresent());
    }

    /**
     * Whether every object that the set applies to must have it, itself or through its type. A set that is not required
     * may be left out, even if it has required properties.
     */
    public boolean required() {
        return required;
    }

    /** The entities as the source lists them. */
    public ApplicableEntity applicableEntity() {
        return applicableEntity;
    }

    /**
     * The entities in a schema, with what the set's type implies: the type classes of a set that may be on types
     * (IFC4's own library names only IfcWall where IfcWallType is meant as well), and the performance history of a
     * performance-driven set.
     */
    public ApplicableEntity applicableEntity(Schema schema) {
        if (type == SetType.PSET_PERFORMANCEDRIVEN) {
            return applicableEntity.asPerformanceHistory();
        }
        return type.allowsTypes() ? applicableEntity.withTypeClasses(schema) : applicableEntity;
    }

    /** Whether the set may be on at least some instances of an entity, namely those with a matching predefined type. */
    public boolean appliesTo(Entity entity, Schema schema) {
        return typeAllows(entity) && applicableEntity(schema).appliesTo(entity);
    }

    /**
     * Whether the set may be on this instance, by the set's type and its applicable entities. An occurrence may carry
     * a set that applies to its type object, unless that set is for types only.
     */
    public boolean appliesTo(Instance instance) {
        ApplicableEntity applicable = applicableEntity(instance.model().schema());
        return typeAllows(instance.entity())
                && (applicable.appliesTo(instance)
                        || ElementFacts.of(instance.model()).type(instance).stream()
                                .anyMatch(applicable::appliesTo));
    }

    private boolean typeAllows(Entity entity) {
        return switch (type) {
            case NOTDEFINED -> true;
            case PSET_PERFORMANCEDRIVEN -> entity.isA(ApplicableEntity.HISTORY);
            case PSET_MATERIALDRIVEN -> entity.isA("IfcMaterialDefinition") || entity.isA("IfcMaterial");
            case PSET_PROFILEDRIVEN -> entity.isA("IfcProfileDef");
            // IFC4 has no set type for materials and profiles, so its sets for them use one of these types.
            default ->
                entity.isA("IfcTypeObject") ? type.allowsTypes() : type.allowsOccurrences() || !entity.isA("IfcRoot");
        };
    }

    public List<PropertyTemplate> properties() {
        return properties;
    }

    /** The first property of this name. */
    public Optional<PropertyTemplate> property(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    /** The properties, each complex one followed by its members at every depth. */
    public List<PropertyTemplate> allProperties() {
        return properties.stream().flatMap(PropertyTemplate::withMembers).toList();
    }

    @Override
    List<?> ownFields() {
        return List.of(type, applicableEntity, required, properties);
    }

    public static final class Builder extends Definition.Builder<Builder> {
        private SetType type = SetType.NOTDEFINED;
        private ApplicableEntity applicableEntity = ApplicableEntity.ANY;
        private boolean required;
        private List<PropertyTemplate> properties = new ArrayList<>();

        private Builder(String name) {
            super(name);
        }

        private Builder(SetTemplate from) {
            super(from);
            type = from.type;
            applicableEntity = from.applicableEntity;
            required = from.required;
            properties.addAll(from.properties);
        }

        @Override
        Builder self() {
            return this;
        }

        public Builder type(SetType newType) {
            type = newType;
            return this;
        }

        public Builder applicableEntity(ApplicableEntity entities) {
            applicableEntity = entities;
            return this;
        }

        /** Takes the syntax of {@link ApplicableEntity#parse}. */
        public Builder applicableEntity(String entities) {
            return applicableEntity(ApplicableEntity.parse(entities));
        }

        public Builder required(boolean isRequired) {
            required = isRequired;
            return this;
        }

        public Builder add(PropertyTemplate property) {
            properties.add(property);
            return this;
        }

        /** Replaces the properties. */
        public Builder properties(List<PropertyTemplate> newProperties) {
            properties = new ArrayList<>(newProperties);
            return this;
        }

        public SetTemplate build() {
            return new SetTemplate(this);
        }
    }
}
