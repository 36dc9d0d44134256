package dev.lintel.ids;

import java.util.Optional;

/** One condition on an instance. The same facets are used to select instances and to state requirements. */
public sealed interface Facet {
    /** The instance's class, in upper case and without its subtypes, and its predefined type. */
    record EntityFacet(Parameter name, Optional<Parameter> predefinedType) implements Facet {}

    /** An explicit attribute of the instance itself. */
    record AttributeFacet(Parameter name, Optional<Parameter> value) implements Facet {}

    /**
     * A property or quantity of the instance or of its type.
     *
     * @param dataType the exact type of the value, in upper case, such as IFCLABEL
     * @param value numbers are in SI units
     */
    record PropertyFacet(
            Parameter propertySet, Parameter baseName, Optional<String> dataType, Optional<Parameter> value)
            implements Facet {
        /** Any property of a set, even one without a value. This is how IDS says "has the set". */
        public static PropertyFacet anyIn(Parameter propertySet) {
            return new PropertyFacet(propertySet, Parameter.matching(".*"), Optional.empty(), Optional.empty());
        }

        public boolean asksOnlyForSet() {
            return equals(anyIn(propertySet));
        }

        public boolean asksOnlyForName() {
            return dataType.isEmpty() && value.isEmpty();
        }
    }

    /** A classification of the instance or of its type. The value is its code, or the code of a class above it. */
    record ClassificationFacet(Optional<Parameter> system, Optional<Parameter> value) implements Facet {}

    /** A material of the instance or of its type. The value is a name or a category. */
    record MaterialFacet(Optional<Parameter> value) implements Facet {}

    /** An object that the instance is part of, at any distance. Without a relation, any mixture of them counts. */
    record PartOfFacet(EntityFacet entity, Optional<PartOfRelation> relation) implements Facet {}
}
