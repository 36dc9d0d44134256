package dev.lintel.model.property.internal.element;

import java.util.List;

/** A kind of link from an object or a resource to what it has or belongs to, in any IFC version. */
public enum Relationship {
    /** To the sets that are on an object, type, material or profile. */
    SET(
            new Step("IfcRelDefinesByProperties", "RelatedObjects", "RelatingPropertyDefinition"),
            new Step("IfcTypeObject", Step.ITSELF, "HasPropertySets"),
            new Step("IfcMaterialProperties", "Material", Step.ITSELF),
            new Step("IfcProfileProperties", "ProfileDefinition", Step.ITSELF)),
    /** To IFC2X3's IfcRelOverridesProperties itself. */
    OVERRIDE(new Step("IfcRelOverridesProperties", "RelatedObjects", Step.ITSELF)),
    TYPE(new Step("IfcRelDefinesByType", "RelatedObjects", "RelatingType")),
    /** From a set to its template. */
    TEMPLATE(new Step("IfcRelDefinesByTemplate", "RelatedPropertySets", "RelatingTemplate")),
    /** To a material, or to a list, set or usage of materials. */
    MATERIAL(new Step("IfcRelAssociatesMaterial", "RelatedObjects", "RelatingMaterial")),
    /** To IFC2X3's properties of a profile. */
    PROFILE(new Step("IfcRelAssociatesProfileProperties", "RelatedObjects", "RelatingProfileProperties")),
    /** To classifications and their references. The relationship for resources also leads to documents and libraries. */
    CLASSIFICATION(
            new Step("IfcRelAssociatesClassification", "RelatedObjects", "RelatingClassification"),
            new Step("IfcExternalReferenceRelationship", "RelatedResourceObjects", "RelatingReference"),
            new Step("IfcMaterialClassificationRelationship", "ClassifiedMaterial", "MaterialClassifications")),
    /** To the project or project library that declares a definition. */
    CONTEXT(new Step("IfcRelDeclares", "RelatedDefinitions", "RelatingContext")),
    CONTAINER(new Step("IfcRelContainedInSpatialStructure", "RelatedElements", "RelatingStructure")),
    AGGREGATE(new Step("IfcRelAggregates", "RelatedObjects", "RelatingObject")),
    NEST(new Step("IfcRelNests", "RelatedObjects", "RelatingObject")),
    /** From an opening to the element that it is in. */
    VOIDED(new Step("IfcRelVoidsElement", "RelatedOpeningElement", "RelatingBuildingElement")),
    /** From a door or window to the opening that it fills. */
    FILLED(new Step("IfcRelFillsElement", "RelatedBuildingElement", "RelatingOpeningElement")),
    /** From a surface feature or a projection to the element that it is on. */
    HOST(
            new Step("IfcRelAdheresToElement", "RelatedSurfaceFeatures", "RelatingElement"),
            new Step("IfcRelProjectsElement", "RelatedFeatureElement", "RelatingElement")),
    /** To the zones, systems and other groups that an object is a member of. */
    GROUP(new Step("IfcRelAssignsToGroup", "RelatedObjects", "RelatingGroup")),
    /** To the cost items, performance histories and other controls that an object is assigned to. */
    CONTROL(new Step("IfcRelAssignsToControl", "RelatedObjects", "RelatingControl")),
    /** From an element to the spaces that it bounds. */
    BOUNDED_SPACE(new Step("IfcRelSpaceBoundary", "RelatedBuildingElement", "RelatingSpace")),
    /** From an element to the spatial elements that it reaches into without being contained in them. */
    REFERENCING_STRUCTURE(new Step("IfcRelReferencedInSpatialStructure", "RelatedElements", "RelatingStructure"));

    /** The ways from a part to its whole. A container comes first: it says where a part is even if its whole is elsewhere. */
    public static final List<Relationship> WHOLES = List.of(CONTAINER, AGGREGATE, NEST, VOIDED, FILLED, HOST);

    /** The ways in which IDS lets an object be part of another. */
    public static final List<Relationship> PART_OF = List.of(CONTAINER, AGGREGATE, NEST, VOIDED, FILLED, GROUP);

    /** Each instance of the entity leads from what one attribute holds to what the other does. */
    record Step(String entity, String from, String to) {
        /** Stands for the instance that has the other attribute. */
        static final String ITSELF = "";
    }

    private final List<Step> steps;

    Relationship(Step... steps) {
        this.steps = List.of(steps);
    }

    List<Step> steps() {
        return steps;
    }
}
