package dev.lintel.rdf.internal.write;

import dev.lintel.rdf.RdfFormat;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/** Writes any graph that fits in memory. The same triples and prefixes give the same bytes, blank nodes included. */
public final class GraphWriter {
    private static final Pattern DELIMITED = Pattern.compile(".*[/#:]");

    private final Map<Node, List<Triple>> bySubject;
    private final Map<String, String> prefixes;

    private GraphWriter(List<Triple> sorted, Map<String, String> prefixes) {
        this.bySubject = sorted.stream()
                .collect(Collectors.groupingBy(Triple::getSubject, LinkedHashMap::new, Collectors.toList()));
        this.prefixes = prefixes;
    }

    /** Sorts distinct triples once, to write them in several formats. The caller provides the deep stack. */
    public static GraphWriter of(List<Triple> triples, Map<String, String> prefixes) {
        return new GraphWriter(TripleOrder.sort(triples), used(prefixes, triples));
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
        // Turtle is TriG with all its triples in the default graph, and N-Triples is N-Quads likewise.
        if (format == RdfFormat.TURTLE || format == RdfFormat.TRIG) {
            new NestedTurtle(bySubject, prefixes, out).writeAll();
            return;
        }
        SubjectWriter writer =
                SubjectWriter.open(format, format == RdfFormat.JSON_LD ? jsonLdPrefixes() : prefixes, "", out);
        bySubject.values().forEach(writer);
        writer.finish();
    }

    /** JSON-LD 1.1 expands a prefix only if it ends in a delimiter, and would take an IRI's scheme for one. */
    private Map<String, String> jsonLdPrefixes() {
        Map<String, String> usable = new TreeMap<>(prefixes);
        usable.entrySet()
                .removeIf(prefix -> prefix.getKey().isEmpty()
                        || !DELIMITED.matcher(prefix.getValue()).matches());
        bySubject.values().stream()
                .flatMap(List::stream)
                .flatMap(triple -> Stream.of(triple.getSubject(), triple.getPredicate(), triple.getObject()))
                .filter(Node::isURI)
                .map(Node::getURI)
                .forEach(iri -> usable.remove(iri.substring(0, Math.max(0, iri.indexOf(':')))));
        return usable;
    }

    private static Map<String, String> used(Map<String, String> prefixes, List<Triple> triples) {
        NavigableSet<String> iris = triples.stream()
                .flatMap(triple -> Stream.of(triple.getSubject(), triple.getPredicate(), triple.getObject()))
                .distinct()
                .map(node -> node.isURI() ? node.getURI() : node.isLiteral() ? node.getLiteralDatatypeURI() : "")
                .collect(Collectors.toCollection(TreeSet::new));
        Map<String, String> used = new TreeMap<>(prefixes);
        // In sorted order, the IRIs that begin with a namespace come directly after it.
        used.values().removeIf(namespace -> {
            String next = iris.ceiling(namespace);
            return next == null || !next.startsWith(namespace);
        });
        return used;
    }
}
