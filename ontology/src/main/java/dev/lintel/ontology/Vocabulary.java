package dev.lintel.ontology;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lintel.ontology.internal.Namespaces;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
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
        return read("lintel.ttl");
    }

    /** A new graph of the vocabulary, with its prefixes. */
    public static Graph graph() {
        return RDFParser.fromString(turtle(), Lang.TURTLE).toGraph();
    }

    /** A new graph of the SHACL shapes that every properties view conforms to. */
    public static Graph propertiesShapes() {
        return RDFParser.fromString(read("properties-shapes.ttl"), Lang.TURTLE).toGraph();
    }

    private static String read(String resource) {
        try (InputStream in = requireNonNull(Vocabulary.class.getResourceAsStream(resource))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
