package dev.lintel.model.library;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A class of a dictionary or a classification, such as "hatch". Its {@link #name()} is the code that a model's
 * classification reference gives. As in bSDD, a class does not inherit its parent's properties.
 */
public final class ClassDefinition extends Definition {
    private final ClassType type;
    private final Optional<String> system;
    private final Optional<String> parent;
    private final ApplicableEntity applicableEntity;
    private final List<ClassProperty> properties;

    private ClassDefinition(Builder builder) {
        super(builder);
        type = builder.type;
        system = builder.system;
        parent = builder.parent;
        applicableEntity = builder.applicableEntity;
        properties = List.copyOf(builder.properties);
    }

    public static Builder builder(String code) {
        return new Builder(code);
    }

    public Builder toBuilder() {
        return new Builder(this);
    }

    public ClassType type() {
        return type;
    }

    /** The name of the classification system that the class is in, if that is not the library itself. */
    public Optional<String> system() {
        return system;
    }

    /** The code of the broader class. */
    public Optional<String> parent() {
        return parent;
    }

    /** The IFC entities that are used to model objects of this class. */
    public ApplicableEntity applicableEntity() {
        return applicableEntity;
    }

    public List<ClassProperty> properties() {
        return properties;
    }

    @Override
    List<?> ownFields() {
        return List.of(type, system, parent, applicableEntity, properties);
    }

    public static final class Builder extends Definition.Builder<Builder> {
        private ClassType type = ClassType.CLASS;
        private Optional<String> system = Optional.empty();
        private Optional<String> parent = Optional.empty();
        private ApplicableEntity applicableEntity = ApplicableEntity.ANY;
        private List<ClassProperty> properties = new ArrayList<>();

        private Builder(String code) {
            super(code);
        }

        private Builder(ClassDefinition from) {
            super(from);
            type = from.type;
            system = from.system;
            parent = from.parent;
            applicableEntity = from.applicableEntity;
            properties.addAll(from.properties);
        }

        @Override
        Builder self() {
            return this;
        }

        public Builder type(ClassType newType) {
            type = newType;
            return this;
        }

        public Builder system(@Nullable String name) {
            system = text(name);
            return this;
        }

        public Builder parent(@Nullable String code) {
            parent = text(code);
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

        public Builder add(ClassProperty property) {
            properties.add(property);
            return this;
        }

        /** Replaces the properties. */
        public Builder properties(List<ClassProperty> newProperties) {
            properties = new ArrayList<>(newProperties);
            return this;
        }

        public ClassDefinition build() {
            return new ClassDefinition(this);
        }
    }
}
