package dev.lintel.rdf.internal.read;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.ErrorCode;
import dev.lintel.model.LintelException;
import dev.lintel.model.Model;
import dev.lintel.model.ReadOptions;
import dev.lintel.model.internal.file.Input;
import dev.lintel.model.internal.text.Hint;
import dev.lintel.model.schema.Schema;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.rdf.RdfFormat;
import dev.lintel.rdf.internal.graph.CompactGraph;
import dev.lintel.rdf.internal.properties.PropertiesView;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.system.StreamRDFOps;

/**
 * RDF as a user gave it, with any ifcOWL in it under its schema's default namespace.
 *
 * @param schema empty if there is no ifcOWL in it
 */
public record RdfDocument(String name, Graph graph, Optional<Schema> schema, List<Diagnostic> diagnostics) {
    public static RdfDocument read(Input input, RdfFormat syntax, ReadOptions options) throws IOException {
        return of(RdfFiles.parse(input, syntax, options), input.name(), options);
    }

    public static RdfDocument copy(Graph graph, String name, ReadOptions options) {
        ParsedTriples triples = new ParsedTriples();
        StreamRDFOps.sendGraphToStream(graph, triples);
        return of(triples, name, options);
    }

    private static RdfDocument of(ParsedTriples triples, String name, ReadOptions options) {
        CompactGraph parsed = triples.toGraph();
        IfcOwlReleases releases = new IfcOwlReleases(parsed, options.schema());
        Graph graph = releases.rename(parsed);
        releases.schema()
                .ifPresent(found -> new IfcOwl(found).prefixes().forEach((prefix, iri) -> {
                    if (graph.getPrefixMapping().getNsPrefixURI(prefix) == null) {
                        graph.getPrefixMapping().setNsPrefix(prefix, iri);
                    }
                }));
        // A linked view has the classes of its library's IFC version beside its own, which is not a fault.
        // A properties view borrows ifcOWL's classes, but has none of its attributes.
        Optional<Schema> schema = releases.schema().filter(found -> !PropertiesView.isIn(graph));
        return new RdfDocument(
                name, graph, schema, PropertiesView.isLinked(graph) ? List.of() : releases.diagnostics());
    }

    /** The model that the triples describe. */
    public Model toModel() {
        Schema known = schema.orElseThrow(() -> LintelException.at(
                ErrorCode.UNKNOWN_SCHEMA,
                name,
                0,
                "the RDF holds no ifcOWL; if it does, under a namespace of its own, " + Hint.GIVE_SCHEMA.text()));
        return GraphModel.convert(this, new IfcOwl(known));
    }

    /** The IRI of the document's own node, if it has one that names can follow. */
    public Optional<String> base() {
        return schema.flatMap(known -> HeaderReader.document(graph, new IfcOwl(known)))
                .filter(Node::isURI)
                .map(Node::getURI)
                .filter(iri -> iri.matches("\\w+:.*[/#:]"));
    }
}
