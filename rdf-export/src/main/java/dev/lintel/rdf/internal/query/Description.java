package dev.lintel.rdf.internal.query;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/**
 * The answer of DESCRIBE for a node: its triples, and those of the blank nodes and ifcOWL value nodes that are part of
 * it.
 */
public final class Description {
    private Description() {}

    public static void add(Graph data, Node subject, Consumer<Triple> description) {
        String stem = subject.isURI() ? stem(subject.getURI()) : "";
        Set<Node> seen = new HashSet<>(Set.of(subject));
        Deque<Node> pending = new ArrayDeque<>(seen);
        while (!pending.isEmpty()) {
            data.find(pending.pop(), Node.ANY, Node.ANY).forEach(triple -> {
                description.accept(triple);
                Node object = triple.getObject();
                boolean isPart = object.isBlank()
                        || (!stem.isEmpty() && object.isURI() && object.getURI().startsWith(stem));
                if (isPart && seen.add(object)) {
                    pending.push(object);
                }
            });
        }
    }

    /** What the IRIs of a node's parts begin with. The rest of a list is part of each of its cells. */
    private static String stem(String iri) {
        Matcher cell = Pattern.compile("(_\\d+-[A-Za-z]\\w*(?:-\\d+)*)-\\d+$").matcher(iri);
        return (cell.find() ? iri.substring(0, cell.end(1)) : iri) + "-";
    }
}
