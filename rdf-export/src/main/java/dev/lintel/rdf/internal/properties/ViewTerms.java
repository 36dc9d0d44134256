package dev.lintel.rdf.internal.properties;

import dev.lintel.ontology.internal.Namespaces;
import dev.lintel.ontology.internal.Terms;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sys.JenaSystem;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;

/** The terms of the properties view. Those in Lintel's namespace are defined in lintel.ttl. */
final class ViewTerms {
    static {
        JenaSystem.init();
    }

    static final String BOT = "https://w3id.org/bot#";

    static final Node TYPE = RDF.Nodes.type;
    static final Node LABEL = RDFS.Nodes.label;
    static final Node COMMENT = RDFS.Nodes.comment;
    static final Node SEE_ALSO = RDFS.Nodes.seeAlso;
    static final Node NOTATION = NodeFactory.createURI("http://www.w3.org/2004/02/skos/core#notation");
    static final Node PART_OF = NodeFactory.createURI("http://purl.org/dc/terms/isPartOf");
    static final Node HAS_PART = NodeFactory.createURI("http://purl.org/dc/terms/hasPart");
    static final Node HAS_UNIT = NodeFactory.createURI("http://qudt.org/schema/qudt/hasUnit");

    static final Node VIEW = lintel("PropertiesView");
    static final Node UNASSIGNED = lintel("unassigned");
    static final Node GLOBAL_ID = lintel("globalId");
    static final Node PREDEFINED_TYPE = lintel("predefinedType");
    static final Node TYPE_OBJECT = lintel("type");
    static final Node STOREY = lintel("storey");
    static final Node CONTAINER = lintel("container");
    static final Node LONG_NAME = lintel("longName");
    static final Node GROUP_MEMBER = lintel("groupMember");
    static final Node PREDEFINED_SET = lintel("predefinedSet");
    static final Node MATERIAL = lintel("material");
    static final Node PROFILE = lintel("profile");
    static final Node PROPERTY = lintel("property");

    static final Node BOUNDED = lintel("BoundedValue");
    static final Node ENUMERATED = lintel("EnumeratedValue");
    static final Node LIST = lintel("ListValue");
    static final Node TABLE = lintel("TableValue");
    static final Node REFERENCE_VALUE = lintel("ReferenceValue");
    static final Node COMPLEX = lintel("ComplexValue");
    static final Node NAME = lintel("name");
    static final Node SET = lintel("set");
    static final Node SOURCE = lintel("source");
    static final Node TEMPLATE = lintel("template");
    static final Node VALUE = lintel("value");
    static final Node SI_VALUE = lintel("siValue");
    static final Node MEASURE_TYPE = lintel("measureType");
    static final Node LOWER = lintel("lowerBound");
    static final Node UPPER = lintel("upperBound");
    static final Node SET_POINT = lintel("setPoint");
    static final Node SI_LOWER = lintel("siLowerBound");
    static final Node SI_UPPER = lintel("siUpperBound");
    static final Node SI_SET_POINT = lintel("siSetPoint");
    static final Node SI_CHOICE = lintel("siChoice");
    static final Node SI_DEFINING_VALUE = lintel("siDefiningValue");
    static final Node ENUMERATION = lintel("enumeration");
    static final Node CHOICE = lintel("choice");
    static final Node ITEM = lintel("item");
    static final Node POSITION = lintel("position");
    static final Node DEFINING_VALUE = lintel("definingValue");
    static final Node DEFINING_TYPE = lintel("definingType");
    static final Node DEFINING_UNIT = lintel("definingUnit");
    static final Node INTERPOLATION = lintel("interpolation");
    static final Node EXPRESSION = lintel("expression");
    static final Node REFERENCE = lintel("reference");
    static final Node MEMBER = lintel("member");
    static final Node USAGE_NAME = lintel("usageName");
    static final Node QUALITY = lintel("quality");
    static final Node USAGE = lintel("usage");

    static final Node CLASSIFICATION = lintel("classification");
    static final Node EXTERNAL_REFERENCE = lintel("externalReference");
    static final Node CONSTRAINT = lintel("constraint");
    static final Node APPROVAL = lintel("approval");
    static final Node DEPENDS_ON = lintel("dependsOn");
    static final Node BENCHMARK = lintel("benchmark");
    static final Node STATUS = lintel("status");
    static final Node LOCATION = lintel("location");
    static final Node SYMBOL = lintel("symbol");
    static final Node SI_FACTOR = lintel("siFactor");

    static final Node APPLIED_VALUE = lintel("AppliedValue");
    static final Node STORED = lintel("storedValue");
    static final Node COMPUTED = lintel("computedValue");
    static final Node OPERATOR = lintel("operator");
    static final Node OPERAND = lintel("operand");
    static final Node COMPONENT = lintel("component");
    static final Node BASIS_VALUE = lintel("basisValue");
    static final Node BASIS_UNIT = lintel("basisUnit");
    static final Node APPLICABLE_DATE = lintel("applicableDate");
    static final Node FIXED_UNTIL_DATE = lintel("fixedUntilDate");
    static final Node CATEGORY = lintel("category");
    static final Node CONDITION = lintel("condition");
    static final Node PATH = lintel("path");
    static final Node COST_VALUE = lintel("costValue");

    private static final Set<Node> BORROWED =
            Set.of(TYPE, LABEL, COMMENT, SEE_ALSO, NOTATION, PART_OF, HAS_PART, HAS_UNIT, Terms.IMPORTS.node());
    private static final Set<Node> OF_OBJECTS = Set.of(PREDEFINED_TYPE, LONG_NAME, TYPE_OBJECT, MATERIAL, PROFILE);

    private ViewTerms() {}

    /** Whether the view may use this predicate for a model without templates. It uses no other but a library's terms. */
    static boolean has(Node predicate) {
        return BORROWED.contains(predicate)
                || (predicate.isURI()
                        && (predicate.getURI().startsWith(Namespaces.LINTEL)
                                || predicate.getURI().startsWith(BOT)));
    }

    /** Whether only an IfcObjectDefinition can be the subject of this predicate. */
    static boolean isOnlyOfObjects(Node predicate) {
        return OF_OBJECTS.contains(predicate) || isTopology(predicate);
    }

    static boolean isTopology(Node predicate) {
        return List.of(STOREY, CONTAINER, GROUP_MEMBER, HAS_PART).contains(predicate)
                || (predicate.isURI() && predicate.getURI().startsWith(BOT));
    }

    static Node lintel(String name) {
        return NodeFactory.createURI(Namespaces.LINTEL + name);
    }

    static Node bot(String name) {
        return NodeFactory.createURI(BOT + name);
    }
}
