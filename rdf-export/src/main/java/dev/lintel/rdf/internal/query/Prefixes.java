package dev.lintel.rdf.internal.query;

import dev.lintel.ontology.internal.Namespaces;
import java.util.LinkedHashMap;
import java.util.Map;

/** The prefixes that every query has without declaring them. */
public final class Prefixes {
    private Prefixes() {}

    public static Map<String, String> usual() {
        Map<String, String> prefixes = new LinkedHashMap<>();
        prefixes.put("express", Namespaces.EXPRESS);
        prefixes.put("list", Namespaces.LIST);
        prefixes.put("lintel", Namespaces.LINTEL);
        prefixes.put("rdf", Namespaces.RDF);
        prefixes.put("rdfs", Namespaces.RDFS);
        prefixes.put("xsd", Namespaces.XSD);
        prefixes.put("owl", Namespaces.OWL);
        prefixes.put("sh", Namespaces.SH);
        prefixes.put("skos", "http://www.w3.org/2004/02/skos/core#");
        prefixes.put("dcterms", "http://purl.org/dc/terms/");
        prefixes.put("prov", "http://www.w3.org/ns/prov#");
        prefixes.put("bot", "https://w3id.org/bot#");
        prefixes.put("qudt", "http://qudt.org/schema/qudt/");
        prefixes.put("unit", "http://qudt.org/vocab/unit/");
        prefixes.put("quantitykind", "http://qudt.org/vocab/quantitykind/");
        prefixes.put("fn", "http://www.w3.org/2005/xpath-functions#");
        prefixes.put("math", "http://www.w3.org/2005/xpath-functions/math#");
        return prefixes;
    }
}
