package dev.lintel.rdf.internal.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.system.StreamRDFBase;
import org.apache.jena.shared.PrefixMapping;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.util.XML11Char;

/** What a parser found, with named graphs merged and each node held once. */
final class ParsedTriples extends StreamRDFBase {
    private final List<Triple> triples = new ArrayList<>();
    private final Map<String, String> prefixes = new LinkedHashMap<>();
    private final Map<Node, Node> nodes = new HashMap<>();

    @Override
    public void triple(Triple triple) {
        triples.add(
                Triple.create(shared(triple.getSubject()), shared(triple.getPredicate()), shared(triple.getObject())));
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

    List<Triple> triples() {
        return triples;
    }

    /** The graph, with each IRI and prefix renamed. */
    Graph toGraph(UnaryOperator<String> rename) {
        nodes.keySet()
                .removeIf(node -> !node.isURI() || rename.apply(node.getURI()).equals(node.getURI()));
        nodes.replaceAll((node, same) -> NodeFactory.createURI(rename.apply(node.getURI())));
        Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
        for (Triple triple : triples) {
            graph.add(
                    nodes.isEmpty()
                            ? triple
                            : Triple.create(
                                    renamed(triple.getSubject()),
                                    renamed(triple.getPredicate()),
                                    renamed(triple.getObject())));
        }
        PrefixMapping mapping = graph.getPrefixMapping();
        prefixes.forEach((prefix, iri) -> mapping.setNsPrefix(prefix, rename.apply(iri)));
        return graph;
    }

    private Node shared(Node node) {
        return nodes.computeIfAbsent(node, first -> first);
    }

    private Node renamed(Node node) {
        return nodes.getOrDefault(node, node);
    }
}
