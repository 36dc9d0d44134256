package dev.lintel.rdf.internal.query;

import static java.util.Objects.requireNonNull;

import dev.lintel.ontology.internal.Namespaces;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;

/** The prefixes that every query has without declaring them. */
public final class Prefixes {
    private Prefixes() {}

    /** Adds the prefixes that are free. The second model's {@code inst:} becomes {@code inst2:}, and so on. */
    public static void merge(Map<String, String> prefixes, Map<String, String> more) {
        more.keySet().stream()
                .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                .forEach(prefix -> {
                    String iri = requireNonNull(more.get(prefix));
                    if (!prefix.matches("inst\\d*")) {
                        prefixes.putIfAbsent(prefix, iri);
                    } else if (!prefixes.containsValue(iri)) {
                        String free = "inst";
                        for (int n = 2; prefixes.containsKey(free); n++) {
                            free = "inst" + n;
                        }
                        prefixes.put(free, iri);
                    }
                });
    }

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
