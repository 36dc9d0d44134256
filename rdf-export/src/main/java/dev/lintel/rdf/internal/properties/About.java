package dev.lintel.rdf.internal.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;

/** The predicates and objects of one node, in order. They are collected before the node has a name. */
final class About {
    /** Predicates and objects in turn. */
    private final List<Node> pairs = new ArrayList<>(16);

    /** The same for what follows from those, such as SI values. It is left out of the node's name. */
    private List<Node> derived = List.of();

    About add(Node predicate, Node object) {
        pairs.add(predicate);
        pairs.add(object);
        return this;
    }

    About add(Node predicate, Optional<Node> object) {
        return object.isPresent() ? add(predicate, object.get()) : this;
    }

    About addAll(Node predicate, Stream<Node> objects) {
        objects.distinct().forEach(object -> add(predicate, object));
        return this;
    }

    /** Adds an object after the predicate's last one, unless it has that object already. */
    void addBeside(Node predicate, Node object) {
        int at = pairs.size();
        for (int i = 0; i < pairs.size(); i += 2) {
            if (pairs.get(i).equals(predicate)) {
                if (pairs.get(i + 1).equals(object)) {
                    return;
                }
                at = i + 2;
            }
        }
        pairs.addAll(at, List.of(predicate, object));
    }

    /** Exporters write '' for a name or description that is not set. */
    About text(Node predicate, Optional<String> text) {
        return add(predicate, text.filter(each -> !each.isEmpty()).map(NodeFactory::createLiteralString));
    }

    About derive(Node predicate, Stream<Node> objects) {
        objects.distinct().forEach(object -> {
            derived = derived.isEmpty() ? new ArrayList<>() : derived;
            derived.add(predicate);
            derived.add(object);
        });
        return this;
    }

    List<Node> derived() {
        return derived;
    }

    List<Node> pairs() {
        return pairs;
    }

    List<Triple> triples(Node subject) {
        List<Triple> triples = new ArrayList<>(pairs.size() / 2);
        for (List<Node> said : List.of(pairs, derived)) {
            for (int i = 0; i < said.size(); i += 2) {
                triples.add(Triple.create(subject, said.get(i), said.get(i + 1)));
            }
        }
        return triples;
    }
}
