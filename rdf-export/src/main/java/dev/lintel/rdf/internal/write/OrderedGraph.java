package dev.lintel.rdf.internal.write;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.apache.jena.util.iterator.WrappedIterator;

/** A read-only graph that finds its triples in the order given. Jena's writers follow that order. */
final class OrderedGraph extends GraphBase {
    private final List<Triple> triples;
    private final Map<String, String> prefixes;
    private final Map<Node, List<Triple>> bySubject;
    private final Map<Node, List<Triple>> byObject;

    OrderedGraph(List<Triple> triples, Map<String, String> prefixes) {
        this.triples = triples;
        this.bySubject = triples.stream()
                .collect(Collectors.groupingBy(Triple::getSubject, LinkedHashMap::new, Collectors.toList()));
        this.byObject = triples.stream().collect(Collectors.groupingBy(Triple::getObject));
        this.prefixes = prefixes;
    }

    Map<String, String> prefixes() {
        return prefixes;
    }

    Map<Node, List<Triple>> bySubject() {
        return bySubject;
    }

    @Override
    protected ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
        List<Triple> candidates = triples;
        if (pattern.getSubject().isConcrete()) {
            candidates = bySubject.getOrDefault(pattern.getSubject(), List.of());
        } else if (pattern.getObject().isConcrete()) {
            candidates = byObject.getOrDefault(pattern.getObject(), List.of());
        }
        return WrappedIterator.createNoRemove(candidates.iterator())
                .filterKeep(triple -> matches(pattern.getPredicate(), triple.getPredicate())
                        && matches(pattern.getObject(), triple.getObject()));
    }

    private static boolean matches(Node pattern, Node node) {
        return !pattern.isConcrete() || pattern.equals(node);
    }
}
