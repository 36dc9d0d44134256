package dev.lintel.rdf.internal.read;

import dev.lintel.model.internal.work.Workers;
import dev.lintel.rdf.internal.graph.CompactGraph;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.system.StreamRDFBase;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.util.XML11Char;

/**
 * Collects the triples that a parser finds, with named graphs merged. Triples are packed as they come, while the parser
 * goes on.
 */
final class ParsedTriples extends StreamRDFBase {
    private static final int BATCH = 1 << 13;

    private final CompactGraph.Builder triples = new CompactGraph.Builder();
    private final Map<String, String> prefixes = new LinkedHashMap<>();
    private List<Triple> batch = new ArrayList<>();
    private Runnable awaitPacking = () -> {};

    @Override
    public void triple(Triple triple) {
        batch.add(triple);
        if (batch.size() == BATCH) {
            List<Triple> full = batch;
            batch = new ArrayList<>(BATCH);
            awaitPacking.run();
            awaitPacking = Workers.beside(() -> full.forEach(triples::add));
        }
    }

    @Override
    public void quad(Quad quad) {
        triple(quad.asTriple());
    }

    @Override
    public void prefix(String prefix, String iri) {
        if (prefix.isEmpty() || XML11Char.isXML11ValidNCName(prefix)) {
            prefixes.put(prefix, iri);
        }
    }

    CompactGraph toGraph() {
        awaitPacking.run();
        batch.forEach(triples::add);
        CompactGraph graph = triples.build();
        graph.getPrefixMapping().setNsPrefixes(prefixes);
        return graph;
    }
}
