package dev.lintel.rdf.internal.query;

import dev.lintel.model.schema.Schema;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;

/** Recognises the namespaces under which ifcOWL has been published. */
final class IfcNamespaces {
    private static final Pattern IFC_OWL = Pattern.compile(
            "(?i)https?://(?:standards\\.buildingsmart\\.org/IFC/DEV|w3id\\.org/ifc|ifcowl\\.openbimstandards\\.org"
                    + "|www\\.buildingsmart-tech\\.org/ifcOWL)/(IFC\\d(?:[X_]\\d)?)[^#]*#");

    private IfcNamespaces() {}

    /** The ifcOWL namespace that an IRI is in. */
    static Optional<String> of(String iri) {
        Matcher match = IFC_OWL.matcher(iri);
        return match.lookingAt() ? Optional.of(match.group()) : Optional.empty();
    }

    /** The schemas of a graph's classes, by their namespaces. */
    static Map<String, Schema> usedIn(Graph graph) {
        Map<String, Schema> schemas = new TreeMap<>();
        for (Node type : graph.find(Node.ANY, RDF.Nodes.type, Node.ANY)
                .mapWith(Triple::getObject)
                .toSet()) {
            Matcher match = IFC_OWL.matcher(type.isURI() ? type.getURI() : "");
            if (match.lookingAt()) {
                Schema.nearest(match.group(1).replace('_', 'X'))
                        .ifPresent(schema -> schemas.put(match.group(), schema));
            }
        }
        return schemas;
    }
}
