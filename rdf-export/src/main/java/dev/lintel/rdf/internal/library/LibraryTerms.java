package dev.lintel.rdf.internal.library;

import dev.lintel.ontology.internal.Namespaces;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** The terms in which a library is written. Those in Lintel's namespace are defined in lintel.ttl. */
public final class LibraryTerms {
    private static final String SKOS = "http://www.w3.org/2004/02/skos/core#";
    private static final String DCTERMS = "http://purl.org/dc/terms/";
    private static final String DCAT = "http://www.w3.org/ns/dcat#";
    private static final String ADMS = "http://www.w3.org/ns/adms#";
    private static final String FOAF = "http://xmlns.com/foaf/0.1/";
    private static final String QUDT = "http://qudt.org/schema/qudt/";

    public static final Map<String, String> PREFIXES = Map.ofEntries(
            Map.entry("rdf", Namespaces.RDF),
            Map.entry("rdfs", Namespaces.RDFS),
            Map.entry("xsd", Namespaces.XSD),
            Map.entry("owl", Namespaces.OWL),
            Map.entry("lintel", Namespaces.LINTEL),
            Map.entry("express", Namespaces.EXPRESS),
            Map.entry("skos", SKOS),
            Map.entry("dcterms", DCTERMS),
            Map.entry("dcat", DCAT),
            Map.entry("foaf", FOAF),
            Map.entry("adms", ADMS),
            Map.entry("qudt", QUDT),
            Map.entry("unit", "http://qudt.org/vocab/unit/"));

    public static final Node TYPE = iri(Namespaces.RDF + "type");
    static final Node VALUE = lintel("value");
    static final Node RDF_PROPERTY = iri(Namespaces.RDF + "Property");
    static final Node LABEL = iri(Namespaces.RDFS + "label");
    static final Node COMMENT = iri(Namespaces.RDFS + "comment");
    static final Node DEFINED_BY = iri(Namespaces.RDFS + "isDefinedBy");
    public static final Node DEPRECATED = iri(Namespaces.OWL + "deprecated");

    // The library as a whole.
    static final Node LIBRARY = lintel("PropertyLibrary");
    static final Node DATASET = dcat("Dataset");
    public static final Node TITLE = dcterms("title");
    static final Node IDENTIFIER = dcterms("identifier");
    static final Node DESCRIPTION = dcterms("description");
    static final Node PUBLISHER = dcterms("publisher");
    static final Node AGENT = iri(FOAF + "Agent");
    static final Node AGENT_NAME = iri(FOAF + "name");
    static final Node LICENCE = dcterms("license");
    static final Node LICENCE_DOCUMENT = dcterms("LicenseDocument");
    static final Node VERSION = dcat("version");
    static final Node LANGUAGE = lintel("language");
    static final Node SCHEMA = lintel("schemaName");
    static final Node HAS_SET = lintel("hasSetTemplate");
    static final Node HAS_ENUMERATION = lintel("hasEnumeration");
    static final Node HAS_EXAMPLE = lintel("hasExample");
    static final Node HAS_APPLIED_VALUE = lintel("hasAppliedValue");

    // What a site adds to that.
    public static final Node DISTRIBUTION = dcat("distribution");
    public static final Node CITATION = dcterms("bibliographicCitation");
    public static final Node ISSUED = dcterms("issued");
    public static final Node HAS_VERSION = dcat("hasVersion");

    // Every term.
    static final Node NOTATION = iri(SKOS + "notation");
    static final Node PREF_LABEL = iri(SKOS + "prefLabel");
    static final Node DEFINITION = iri(SKOS + "definition");
    static final Node POSITION = lintel("position");
    static final Node GLOBAL_ID = lintel("globalId");
    static final Node SOURCE = dcterms("source");
    static final Node ANNOTATION = lintel("annotation");
    static final Node DEPRECATION_REASON = lintel("deprecationReason");
    static final Node REPLACEMENT_NAME = lintel("replacementName");
    static final Node REPLACED_BY = dcterms("isReplacedBy");
    static final Node PART_OF = dcterms("isPartOf");

    // Templates.
    static final Node SET_TEMPLATE = lintel("SetTemplate");
    static final Node PROPERTY_TEMPLATE = lintel("PropertyTemplate");
    static final Node HAS_TEMPLATE = lintel("hasPropertyTemplate");
    static final Node TEMPLATE_TYPE = lintel("templateType");
    static final Node APPLICABLE_ENTITY = lintel("applicableEntity");
    static final Node APPLICABLE_CLASS = lintel("applicableClass");
    static final Node MEASURE_TYPE = lintel("measureType");
    static final Node OTHER_KIND = lintel("otherTemplateType");
    static final Node TYPE_FAMILY = lintel("typeFamily");
    static final Node SECONDARY_MEASURE_TYPE = lintel("secondaryMeasureType");
    static final Node ALLOWED_VALUES = lintel("enumeration");
    static final Node EXPRESSION = lintel("expression");
    static final Node ACCESS_STATE = lintel("accessState");
    static final Node USAGE_NAME = lintel("usageName");
    static final Node REQUIRED = lintel("required");
    static final Node MIN_INCLUSIVE = lintel("minInclusive");
    static final Node MIN_EXCLUSIVE = lintel("minExclusive");
    static final Node MAX_INCLUSIVE = lintel("maxInclusive");
    static final Node MAX_EXCLUSIVE = lintel("maxExclusive");
    static final Node PATTERN = lintel("pattern");

    // Classes and shared properties.
    static final Node CLASS = lintel("Class");
    static final Node RDFS_CLASS = iri(Namespaces.RDFS + "Class");
    static final Node HAS_CLASS = lintel("hasClass");
    static final Node CLASS_TYPE = lintel("classType");
    static final Node CLASS_SYSTEM = lintel("classSystem");
    static final Node BROADER = skos("broader");
    static final Node PARENT_CODE = lintel("parentCode");
    static final Node HAS_CLASS_PROPERTY = lintel("hasClassProperty");
    static final Node SET_NAME = lintel("inSetNamed");
    static final Node USES_PROPERTY = lintel("usesProperty");
    static final Node FIXED_VALUE = lintel("fixedValue");
    static final Node SHARED_PROPERTY = lintel("SharedProperty");
    static final Node HAS_SHARED_PROPERTY = lintel("hasSharedProperty");
    static final Node SHARED_NAME = lintel("sharedPropertyName");
    static final Node SUB_PROPERTY_OF = iri(Namespaces.RDFS + "subPropertyOf");

    // Relations and metadata.
    static final Node RELATION = lintel("termRelation");
    static final Node RELATION_TYPE = lintel("relationType");
    static final Node RELATED_TERM = lintel("relatedTerm");
    static final Node FRACTION = lintel("fraction");
    static final Node STATUS = iri(ADMS + "status");

    // Enumerations.
    static final Node CONCEPT_SCHEME = iri(SKOS + "ConceptScheme");
    static final Node CONCEPT = iri(SKOS + "Concept");
    static final Node HAS_TOP_CONCEPT = iri(SKOS + "hasTopConcept");
    static final Node IN_SCHEME = iri(SKOS + "inScheme");

    // Units.
    static final Node HAS_UNIT = iri(QUDT + "hasUnit");
    static final Node UNIT_SYMBOL = lintel("unitSymbol");
    static final Node SECONDARY = lintel("secondaryUnit");
    static final Node IFC_EXCERPT = lintel("ifcExcerpt");

    // Examples and applied values.
    static final Node EXAMPLE = lintel("Example");
    static final Node FOLLOWS = dcterms("conformsTo");
    static final Node HAS_MEMBER = lintel("member");
    static final Node NOMINAL_VALUE = lintel("nominalValue");
    static final Node VALUES = lintel("values");
    static final Node LOWER_VALUE = lintel("lowerValue");
    static final Node UPPER_VALUE = lintel("upperValue");
    static final Node SET_POINT_VALUE = lintel("setPointValue");
    static final Node DEFINING_VALUES = lintel("definingValues");
    static final Node DEFINED_VALUES = lintel("definedValues");
    static final Node INTERPOLATION = lintel("interpolation");

    static final Node USAGE = lintel("usage");
    static final Node QUALITY = lintel("quality");
    static final Node APPLIED_VALUE = lintel("AppliedValue");
    static final Node COST_VALUE = lintel("CostValue");
    static final Node UNIT_BASIS = lintel("unitBasis");
    static final Node APPLICABLE_DATE = lintel("applicableDate");
    static final Node FIXED_UNTIL_DATE = lintel("fixedUntilDate");
    static final Node CATEGORY = lintel("category");
    static final Node CONDITION = lintel("condition");
    static final Node OPERATOR = lintel("operator");
    static final Node COMPONENTS = lintel("components");
    static final Node PATH_STEPS = lintel("pathSteps");
    static final Node STEP_TYPE = lintel("typeIdentifier");
    static final Node STEP_ATTRIBUTE = lintel("attributeIdentifier");
    static final Node STEP_POSITIONS = lintel("listPositions");
    static final Node STEP_ITEM = lintel("stepItem");

    private LibraryTerms() {}

    public static Node iri(String iri) {
        return NodeFactory.createURI(iri);
    }

    public static Node dcat(String name) {
        return iri(DCAT + name);
    }

    public static Node dcterms(String name) {
        return iri(DCTERMS + name);
    }

    static Node skos(String name) {
        return iri(SKOS + name);
    }

    static Node foaf(String name) {
        return iri(FOAF + name);
    }

    static Node lintel(String name) {
        return iri(Namespaces.LINTEL + name);
    }
}
