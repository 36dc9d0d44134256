package dev.lintel.rdf.internal.write;

import dev.lintel.model.ErrorCode;
import dev.lintel.model.LintelException;
import dev.lintel.rdf.RdfFormat;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFFormat;
import org.apache.jena.riot.RDFWriter;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.system.StreamRDFWriter;
import org.apache.jena.shared.JenaException;

/** Writes any graph that fits in memory. The same triples and prefixes give the same bytes, blank nodes included. */
public final class GraphWriter {
    private static final Pattern DELIMITED = Pattern.compile(".*[/#:]");

    private final OrderedGraph graph;

    private GraphWriter(OrderedGraph graph) {
        this.graph = graph;
    }

    /** Sorts distinct triples once, to write them in several formats. The caller provides the deep stack. */
    public static GraphWriter of(List<Triple> triples, Map<String, String> prefixes) {
        return new GraphWriter(new OrderedGraph(TripleOrder.sort(triples), used(prefixes, triples)));
    }

    /** Declares those of the graph's prefixes that it uses, and leaves the stream open. */
    public static void write(Graph graph, RdfFormat format, OutputStream out) throws IOException {
        // Read on this thread, which may hold the graph's transaction.
        List<Triple> triples = graph.find().toList();
        Map<String, String> prefixes = graph.getPrefixMapping().getNsPrefixMap();
        Streams.onDeepStack(() -> of(triples, prefixes).write(format, out));
        out.flush();
    }

    public void write(RdfFormat format, OutputStream out) throws IOException {
        switch (format) {
            // Turtle is TriG with all its triples in the default graph, and N-Triples is N-Quads likewise.
            case TURTLE, TRIG -> new NestedTurtle(graph, out).writeAll();
            case N_TRIPLES, N_QUADS -> {
                StreamRDF lines = StreamRDFWriter.getWriterStream(out, Lang.NTRIPLES);
                lines.start();
                graph.find().forEach(lines::triple);
                lines.finish();
            }
            case JSON_LD -> jsonLd(out);
            case RDF_XML -> rdfXml(graph, out);
        }
    }

    /** Jena's own writer takes more than linear time. */
    private void jsonLd(OutputStream out) throws IOException {
        Map<String, String> prefixes = new TreeMap<>(graph.prefixes());
        // JSON-LD 1.1 expands a prefix only if it ends in a delimiter, and would take an IRI's scheme for one.
        prefixes.entrySet()
                .removeIf(prefix -> prefix.getKey().isEmpty()
                        || !DELIMITED.matcher(prefix.getValue()).matches());
        graph.stream()
                .flatMap(triple -> Stream.of(triple.getSubject(), triple.getPredicate(), triple.getObject()))
                .filter(Node::isURI)
                .map(Node::getURI)
                .forEach(iri -> prefixes.remove(iri.substring(0, Math.max(0, iri.indexOf(':')))));
        SubjectWriter writer = new SubjectJsonLd(prefixes, out);
        graph.bySubject().values().forEach(writer);
        writer.finish();
    }

    private static void rdfXml(OrderedGraph graph, OutputStream out) {
        graph.getPrefixMapping().setNsPrefixes(graph.prefixes());
        graph.find().forEach(triple -> XmlText.require(triple.getObject()));
        try {
            RDFWriter.source(graph).format(RDFFormat.RDFXML_PLAIN).output(out);
        } catch (JenaException e) {
            if (e.getCause() instanceof IOException cause) {
                throw new UncheckedIOException(cause);
            }
            throw new LintelException(
                    ErrorCode.UNSUPPORTED, "RDF/XML cannot express " + e.getMessage() + "; choose another format", e);
        }
    }

    private static Map<String, String> used(Map<String, String> prefixes, List<Triple> triples) {
        Map<String, String> unused = new HashMap<>(prefixes);
        Set<String> seen = new HashSet<>();
        for (Triple triple : triples) {
            for (Node node : List.of(triple.getSubject(), triple.getPredicate(), triple.getObject())) {
                String iri = node.isURI() ? node.getURI() : node.isLiteral() ? node.getLiteralDatatypeURI() : "";
                if (seen.add(iri)) {
                    unused.values().removeIf(iri::startsWith);
                }
            }
        }
        Map<String, String> used = new TreeMap<>(prefixes);
        used.keySet().removeAll(unused.keySet());
        return used;
    }
}
