package dev.lintel.rdf.internal.linked;

import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.ontology.internal.Namespaces;
import dev.lintel.rdf.internal.query.Prefixes;
import dev.lintel.rdf.internal.write.JsonLdTerms;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;

/** The JSON-LD context that lets data in a library's terms be written as plain JSON. */
public record LinkedContext(JsonLdTerms terms, Map<String, String> prefixes) {
    /** Where a key or type that the context lacks is put when data is read, so that a check can report it. */
    public static final String UNDEFINED = "urn:lintel:undefined:";

    /** The parts of the nodes that stand for ranges, lists and tables. */
    private static final List<String> PARTS =
            List.of("lowerBound", "upperBound", "setPoint", "item", "position", "definingValue", "value", "reference");

    /** JSON-LD takes a name with one of these for an IRI or a keyword. */
    private static final Pattern NOT_A_NAME = Pattern.compile("^@|[:/]");

    /** The context of whole libraries. */
    public static LinkedContext of(Lexicon lexicon) {
        Map<String, String> prefixes = new TreeMap<>(lexicon.prefixes(List.of()));
        List.of("lintel", "rdfs", "xsd")
                .forEach(name -> prefixes.put(name, Prefixes.usual().get(name)));
        lexicon.libraries().stream()
                .findFirst()
                .ifPresent(first -> prefixes.put(
                        "ifc", IfcOwl.defaultNamespace(first.library().schema())));
        return new LinkedContext(terms(lexicon.sets(), lexicon.classes()), prefixes);
    }

    static JsonLdTerms terms(Collection<SetTerm> sets, Collection<ClassTerm> classes) {
        JsonLdTerms terms = new JsonLdTerms();
        for (SetTerm set : sets) {
            terms.add(set.key(), set.node().getURI());
            set.members().values().stream()
                    .flatMap(PropertyTerm::withMembers)
                    .forEach(property -> terms.add(definition(property)));
        }
        classes.forEach(each -> terms.add(each.key(), each.node().getURI()));
        terms.add("label", Namespaces.RDFS + "label").add("comment", Namespaces.RDFS + "comment");
        PARTS.forEach(name -> terms.add(name, Namespaces.LINTEL + name));
        return terms;
    }

    /** A number has no coercion: JSON-LD would turn 914.4 into the ill-formed decimal "9.144E2". */
    private static JsonLdTerms.TermDefinition definition(PropertyTerm property) {
        Map<String, String> values = new LinkedHashMap<>();
        property.concepts().forEach((name, concept) -> values.put(concept.getURI(), spelling(name, concept)));
        ValueForm form = property.values().form();
        String type = !values.isEmpty()
                ? "@vocab"
                : form.isTemporal() ? form.datatypes().get(0) : "";
        return new JsonLdTerms.TermDefinition(property.key(), property.node().getURI(), type, values);
    }

    /** How JSON spells an allowed value: by its name, or by the end of its IRI if that name cannot be a JSON-LD term. */
    public static String spelling(String name, Node concept) {
        return NOT_A_NAME.matcher(name).find() ? concept.getURI().replaceFirst(".*[#/]", "") : name;
    }

    public String document() {
        return terms.document(prefixes);
    }
}
