package dev.lintel.ontology.internal;

/**
 * The terms that state directly what the facets of IDS ask about. Without them, a check on the two views would need
 * inheritance, a unit conversion or a path of any length. They are defined in lintel.ttl.
 */
public final class FacetTerms {
    public static final Term USES_CLASS = Terms.lintel("usesClass");
    public static final Term PREDEFINED_NAME = Terms.lintel("predefinedName");

    public static final Term EFFECTIVE_SET = Terms.lintel("effectiveSet");
    public static final Term SET_NAME = Terms.lintel("setName");
    public static final Term ENTRY = Terms.lintel("entry");
    public static final Term BASE_NAME = Terms.lintel("baseName");
    public static final Term OPEN_SIDE = Terms.lintel("openSide");
    public static final Term CELL = Terms.lintel("cell");
    public static final Term DATA_TYPE = Terms.lintel("dataType");
    public static final Term CONTENT = Terms.lintel("content");

    public static final Term CLASSIFIED_AS = Terms.lintel("classifiedAs");
    public static final Term SYSTEM_NAME = Terms.lintel("systemName");
    public static final Term WITHIN_CODE = Terms.lintel("withinCode");

    public static final Term MADE_OF = Terms.lintel("madeOf");
    public static final Term MATERIAL_NAME = Terms.lintel("materialName");

    public static final Term PART_OF = Terms.lintel("partOf");
    public static final Term AGGREGATED_IN = Terms.lintel("aggregatedIn");
    public static final Term CONTAINED_IN = Terms.lintel("containedIn");
    public static final Term GROUPED_IN = Terms.lintel("groupedIn");
    public static final Term NESTED_IN = Terms.lintel("nestedIn");
    public static final Term SET_INTO = Terms.lintel("setInto");

    private FacetTerms() {}
}
