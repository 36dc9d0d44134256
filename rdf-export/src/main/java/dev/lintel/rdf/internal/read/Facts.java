package dev.lintel.rdf.internal.read;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.internal.read.Fault;
import dev.lintel.model.internal.text.Printable;
import dev.lintel.ontology.internal.Namespaces;
import dev.lintel.ontology.internal.Term;
import dev.lintel.rdf.internal.graph.CompactGraph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.out.NodeFmtLib;
import org.jspecify.annotations.Nullable;

/** A graph that remembers which of its triples have been used, so that none is dropped silently. */
final class Facts {
    private static final int SHOWN = 200;
    private static final int RECENT = 8;

    private final CompactGraph graph;
    /** By position in the graph. */
    private final BitSet used = new BitSet();

    private final List<Diagnostic> droppedTags = new ArrayList<>();
    private final Node[] recent = new Node[RECENT];
    private final int[] recentNumbers = new int[RECENT];
    private int latest;

    Facts(CompactGraph graph) {
        this.graph = graph;
    }

    /** All that the graph says about one node. */
    final class Description {
        private final Node node;
        private final int[] positions;
        private final Node[] predicates;

        private Description(Node node, int number) {
            this.node = node;
            this.positions = graph.about(number);
            this.predicates = new Node[positions.length];
            for (int i = 0; i < positions.length; i++) {
                predicates[i] = graph.node(graph.predicate(positions[i]));
            }
        }

        Node node() {
            return node;
        }

        List<Triple> triples() {
            return IntStream.of(positions).mapToObj(graph::triple).toList();
        }

        boolean has(Term predicate) {
            for (int i = 0; i < positions.length; i++) {
                if (is(i, predicate)) {
                    return true;
                }
            }
            return false;
        }

        /** Predicates share long namespaces, so their hash codes tell them apart sooner than their IRIs do. */
        private boolean is(int i, Term predicate) {
            Node wanted = predicate.node();
            return predicates[i].hashCode() == wanted.hashCode() && predicates[i].equals(wanted);
        }

        List<Node> take(Term predicate) {
            return take(predicate, object -> true);
        }

        List<Node> take(Term predicate, Predicate<Node> wanted) {
            List<Node> objects = new ArrayList<>(0);
            for (int i = 0; i < positions.length; i++) {
                Node object = is(i, predicate) ? Facts.this.node(graph.object(positions[i])) : null;
                if (object != null && wanted.test(object)) {
                    used.set(positions[i]);
                    objects.add(object);
                }
            }
            return objects;
        }

        /** Takes the triples that have not been used so far, if their predicates are wanted. */
        List<Triple> takeRest(Predicate<Node> wanted) {
            List<Triple> rest = new ArrayList<>(0);
            for (int i = 0; i < positions.length; i++) {
                if (!used.get(positions[i]) && wanted.test(predicates[i])) {
                    used.set(positions[i]);
                    rest.add(graph.triple(positions[i]));
                }
            }
            return rest;
        }

        /** The one object, or null if there is none. */
        @Nullable
        Node takeOne(Term predicate) throws Unreadable {
            List<Node> objects = take(predicate);
            if (objects.size() > 1) {
                throw new Unreadable("leads to " + show(node) + ", which has " + objects.size() + " values for "
                        + predicate + ": " + show(objects));
            }
            return objects.isEmpty() ? null : objects.get(0);
        }
    }

    Description describe(Node node) {
        return new Description(node, number(node));
    }

    /** The graph's number for a node. It is nearly always one that has just been taken, and then needs no look-up. */
    int number(Node node) {
        for (int i = 0; i < RECENT; i++) {
            if (recent[i] == node) {
                return recentNumbers[i];
            }
        }
        return graph.number(node);
    }

    Node node(int number) {
        latest = (latest + 1) % RECENT;
        recentNumbers[latest] = number;
        recent[latest] = graph.node(number);
        return recent[latest];
    }

    int size() {
        return graph.size();
    }

    Stream<Triple> unused() {
        return IntStream.iterate(used.nextClearBit(0), at -> at < size(), at -> used.nextClearBit(at + 1))
                .mapToObj(graph::triple);
    }

    /** Whether a triple that has been used leads to this node. */
    boolean isReached(Node node) {
        return IntStream.of(graph.leadingTo(graph.number(node))).anyMatch(used::get);
    }

    /** Notes that the language tag of a value, if it has one, is not kept. */
    void dropLanguage(Node value) {
        if (value.isLiteral() && !value.getLiteralLanguage().isEmpty()) {
            droppedTags.add(Fault.LEFT_OVER.at(0, "the language tag of " + show(value) + " has no place in IFC"));
        }
    }

    /** The text of a literal, without its language tag. */
    String text(Node literal) {
        dropLanguage(literal);
        return literal.getLiteralLexicalForm();
    }

    /** Marks all that is said of some nodes and of their values as used, because one diagnostic covers it. */
    void dismiss(Collection<Node> nodes) {
        Set<Node> seen = new HashSet<>(nodes);
        Deque<Node> pending = new ArrayDeque<>(nodes);
        while (!pending.isEmpty()) {
            for (int position : graph.about(graph.number(pending.pop()))) {
                used.set(position);
                Node object = graph.node(graph.object(position));
                if (isValue(object) && seen.add(object)) {
                    pending.add(object);
                }
            }
        }
    }

    private boolean isValue(Node node) {
        return graph.stream(node, Node.ANY, Node.ANY)
                .map(triple -> triple.getPredicate().getURI())
                .anyMatch(iri -> iri.startsWith(Namespaces.EXPRESS) || iri.startsWith(Namespaces.LIST));
    }

    /** The dropped language tags, and one diagnostic for each property of which some triples were not used. */
    List<Diagnostic> leftOver() {
        Map<String, List<Triple>> byProperty = new TreeMap<>();
        unused().forEach(triple -> byProperty
                .computeIfAbsent(show(triple.getPredicate()), property -> new ArrayList<>())
                .add(triple));
        List<Diagnostic> diagnostics = new ArrayList<>(droppedTags);
        byProperty.forEach((property, triples) -> {
            String first = triples.stream()
                    .map(triple -> show(triple.getSubject()) + " " + property + " " + show(triple.getObject()))
                    .min(Comparator.naturalOrder())
                    .orElseThrow();
            String more = triples.size() > 1 ? " (and " + (triples.size() - 1) + " more with this property)" : "";
            diagnostics.add(Fault.LEFT_OVER.at(0, "this triple has no place in IFC and was left out: " + first + more));
        });
        return diagnostics;
    }

    static String show(Node node) {
        if (node.isBlank()) {
            return "[a blank node]";
        }
        String text = node.isURI() ? "<" + node.getURI() + ">" : NodeFmtLib.strTTL(node);
        return Printable.abridged(text, SHOWN);
    }

    /** The first two, in a fixed order. */
    static String show(List<Node> nodes) {
        return nodes.stream().map(Facts::show).sorted().limit(2).collect(Collectors.joining(", "))
                + (nodes.size() > 2 ? ", …" : "");
    }
}
