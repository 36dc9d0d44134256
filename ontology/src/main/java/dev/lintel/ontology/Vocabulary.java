package dev.lintel.ontology;

import dev.lintel.model.internal.file.Bundled;
import dev.lintel.ontology.internal.Namespaces;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;

/**
 * Lintel's own RDF terms. Their namespace is not registered yet, so they cannot be fetched from the web, and this class
 * provides them.
 */
public final class Vocabulary {
    public static final String NAMESPACE = Namespaces.LINTEL;

    private Vocabulary() {}

    /** The vocabulary as Turtle, with its comments. */
    public static String turtle() {
        return Bundled.text(Vocabulary.class, "lintel.ttl");
    }

    /** A new graph of the vocabulary, with its prefixes. */
    public static Graph graph() {
        return RDFParser.fromString(turtle(), Lang.TURTLE).toGraph();
    }

    /** A new graph of the SHACL shapes that every properties view conforms to. */
    public static Graph propertiesShapes() {
        return RDFParser.fromString(Bundled.text(Vocabulary.class, "properties-shapes.ttl"), Lang.TURTLE)
                .toGraph();
    }
}
