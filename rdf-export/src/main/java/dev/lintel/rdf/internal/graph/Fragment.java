package dev.lintel.rdf.internal.graph;

import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/** Some triples, such as those of one attribute of one instance. Many are indexed when they are first searched. */
public final class Fragment {
    private static final int SCANNED = 24;

    private final List<Triple> triples;
    private volatile @Nullable Map<Node, List<Triple>> bySubject;
    private volatile @Nullable Map<Node, List<Triple>> byObject;

    /** A SET may repeat a member; a graph may not repeat a triple. */
    public Fragment(List<Triple> triples, boolean mayRepeat) {
        this.triples = mayRepeat ? List.copyOf(new LinkedHashSet<>(triples)) : triples;
    }

    List<Triple> triples() {
        return triples;
    }

    int size() {
        return triples.size();
    }

    /** The triples that match, where null matches anything. Lazy, since EXISTS wants only the first of a large set. */
    public Iterator<Triple> find(@Nullable Node subject, @Nullable Node predicate, @Nullable Node object) {
        List<Triple> candidates = triples;
        if (triples.size() > SCANNED) {
            if (subject != null) {
                candidates = bySubject().getOrDefault(subject, List.of());
            }
            if (object != null && candidates.size() > SCANNED) {
                candidates = byObject().getOrDefault(object, List.of());
            }
        }
        return Iter.filter(
                candidates.iterator(),
                triple -> matches(predicate, triple.getPredicate())
                        && matches(subject, triple.getSubject())
                        && matches(object, triple.getObject()));
    }

    static boolean matches(@Nullable Node pattern, Node node) {
        return pattern == null || pattern.equals(node);
    }

    private Map<Node, List<Triple>> bySubject() {
        Map<Node, List<Triple>> known = bySubject;
        if (known == null) {
            known = triples.stream().collect(Collectors.groupingBy(Triple::getSubject));
            bySubject = known;
        }
        return known;
    }

    private Map<Node, List<Triple>> byObject() {
        Map<Node, List<Triple>> known = byObject;
        if (known == null) {
            known = triples.stream().collect(Collectors.groupingBy(Triple::getObject));
            byObject = known;
        }
        return known;
    }
}
