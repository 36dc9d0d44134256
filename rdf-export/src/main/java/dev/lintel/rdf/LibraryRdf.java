package dev.lintel.rdf;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.library.ClassDefinition;
import dev.lintel.model.library.PropertyEnumeration;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.ontology.internal.Iris;
import dev.lintel.rdf.internal.library.LibraryGraphReader;
import dev.lintel.rdf.internal.library.LibraryTriples;
import dev.lintel.rdf.internal.library.Outline;
import dev.lintel.rdf.internal.write.GraphWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;

/**
 * A property library as RDF: SKOS-labelled properties and concept schemes, with QUDT units and a DCAT record. Reading
 * it back gives an equal library. Immutable.
 *
 * <p>IRIs are made from names: {@code <base>Set}, {@code <base>Set/Property}, {@code <base>classes/Code},
 * {@code <base>properties/Code} and {@code <base>enumerations/Name#VALUE}.
 * Characters other than letters, digits and "-" become "_". Where two terms would get IRIs that differ at most in case,
 * the later one gets "-2".
 */
public final class LibraryRdf {
    private final Outline outline;
    private final String base;
    private final LibraryTriples triples;

    private LibraryRdf(Outline outline, String base) {
        this.outline = outline;
        this.base = base;
        this.triples = new LibraryTriples(outline, base);
    }

    /** The library under the base {@code https://example.org/library/}. Use {@link #withBase} to choose another. */
    public static LibraryRdf of(PropertyLibrary library) {
        return new LibraryRdf(new Outline(library), "https://example.org/library/");
    }

    /**
     * The base is also the IRI of the library itself. A slash is added unless it ends in a separator.
     *
     * @throws dev.lintel.model.LintelException if it is not an absolute IRI
     */
    public LibraryRdf withBase(String iri) {
        return new LibraryRdf(outline, Iris.prefix(iri, "base"));
    }

    public String base() {
        return base;
    }

    /** The IRI of a set, given its name; of a property, given its set's name and its own; and so on for members. */
    public Optional<String> iri(String... names) {
        return outline.find(List.of(names)).map(triples::iri);
    }

    /** The IRI of one of the library's classes. */
    public String classIri(ClassDefinition definition) {
        return triples.iri(outline.of(definition));
    }

    /** The IRI of the shared property that a property of a set or class is a use of, if there is one. */
    public Optional<String> sharedPropertyIri(PropertyTemplate use) {
        return outline.sharedPropertyOf(use).map(triples::iri);
    }

    /** The IRI of the concept for an allowed value of one of the library's enumerations. */
    public Optional<String> conceptIri(PropertyEnumeration enumeration, String value) {
        return outline.value(enumeration, value).map(triples::iri);
    }

    /** A new graph, with prefixes. */
    public Graph graph() {
        Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
        graph.getPrefixMapping().setNsPrefixes(triples.prefixes());
        triples.all().forEach(graph::add);
        return graph;
    }

    /** Leaves the stream open. The same library always gives the same bytes. */
    public void write(OutputStream out, RdfFormat format) throws IOException {
        GraphWriter.write(graph(), format, out);
    }

    /**
     * Reads the library in a graph, whatever its base is.
     *
     * @param name the name that messages use for the graph
     * @param report receives a diagnostic for each statement about a term that a library cannot hold
     * @throws dev.lintel.model.LintelException if the graph does not hold exactly one library, or describes an
     *     impossible one
     */
    public static PropertyLibrary read(Graph graph, String name, Consumer<Diagnostic> report) {
        return LibraryGraphReader.read(graph, name, report);
    }
}
