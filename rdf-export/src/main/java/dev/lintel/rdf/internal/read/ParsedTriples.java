package dev.lintel.rdf.internal.read;

import dev.lintel.rdf.internal.graph.CompactGraph;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.system.StreamRDFBase;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.util.XML11Char;

/** What a parser found, with named graphs merged. Triples are packed into columns of numbers as they come. */
final class ParsedTriples extends StreamRDFBase {
    private final CompactGraph.Builder triples = new CompactGraph.Builder();
    private final Map<String, String> prefixes = new LinkedHashMap<>();

    @Override
    public void triple(Triple triple) {
        triples.add(triple);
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
        CompactGraph graph = triples.build();
        graph.getPrefixMapping().setNsPrefixes(prefixes);
        return graph;
    }
}
