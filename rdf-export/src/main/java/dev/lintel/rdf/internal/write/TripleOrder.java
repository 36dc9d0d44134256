package dev.lintel.rdf.internal.write;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.util.NodeCmp;
import org.apache.jena.vocabulary.RDF;

/** Sorts triples, and names their blank nodes by what is said of them and not by the labels that they came with. */
final class TripleOrder {
    /** Blank nodes that look alike this many links away are told apart by the order in which they are reached. */
    private static final int MAX_ROUNDS = 64;

    private final List<Triple> triples;
    private final Map<Node, List<Triple>> bySubject;
    private final Map<Node, Node> labels = new HashMap<>();
    private final Map<Node, Long> namedColours = new HashMap<>();
    private Map<Node, Long> colours = new HashMap<>();

    private TripleOrder(List<Triple> triples) {
        this.triples = triples;
        this.bySubject = triples.stream().collect(Collectors.groupingBy(Triple::getSubject));
    }

    /** Recurses once for each link of a chain of blank nodes. */
    static List<Triple> sort(List<Triple> triples) {
        return new TripleOrder(triples).sorted();
    }

    private List<Triple> sorted() {
        refineColours();
        List<Triple> sorted = new ArrayList<>(triples.size());
        bySubject.keySet().stream().sorted(this::compare).toList().forEach(subject -> visit(subject, sorted));
        return sorted;
    }

    private void refineColours() {
        List<Triple> blank = triples.stream()
                .filter(triple ->
                        triple.getSubject().isBlank() || triple.getObject().isBlank())
                .toList();
        int before = -1;
        for (int round = 0, count = 0; round < MAX_ROUNDS && count > before; round++) {
            Map<Node, Long> next = new HashMap<>();
            for (Triple triple : blank) {
                long link = colour(triple.getPredicate());
                if (triple.getSubject().isBlank()) {
                    next.merge(triple.getSubject(), mix(link + colour(triple.getObject()) * 3), Long::sum);
                }
                if (triple.getObject().isBlank()) {
                    next.merge(triple.getObject(), mix(link * 5 + colour(triple.getSubject()) * 7), Long::sum);
                }
            }
            colours = next;
            before = count;
            count = new HashSet<>(next.values()).size();
        }
    }

    private long colour(Node node) {
        if (node.isBlank()) {
            return colours.getOrDefault(node, 0L);
        }
        return namedColours.computeIfAbsent(node, key -> {
            String text = key.isLiteral()
                    ? key.getLiteralLexicalForm() + "@" + key.getLiteralLanguage() + "^" + key.getLiteralDatatypeURI()
                    : key.toString();
            long hash = 1;
            for (int i = 0; i < text.length(); i++) {
                hash = mix(hash + text.charAt(i));
            }
            return hash;
        });
    }

    private static long mix(long value) {
        long mixed = (value ^ value >>> 31) * 0x9E3779B97F4A7C15L;
        return mixed ^ mixed >>> 29;
    }

    private void visit(Node subject, List<Triple> sorted) {
        List<Triple> own = bySubject.remove(subject);
        if (own == null) {
            return;
        }
        own.sort(Comparator.comparing((Triple triple) -> !triple.getPredicate().equals(RDF.Nodes.type))
                .thenComparing(Triple::getPredicate, this::compare)
                .thenComparing(Triple::getObject, this::compare));
        own.forEach(
                triple -> sorted.add(Triple.create(label(subject), triple.getPredicate(), label(triple.getObject()))));
        for (Triple triple : own) {
            if (triple.getObject().isBlank()) {
                visit(triple.getObject(), sorted);
            }
        }
    }

    private Node label(Node node) {
        return node.isBlank()
                ? labels.computeIfAbsent(node, key -> NodeFactory.createBlankNode("b" + labels.size()))
                : node;
    }

    private int compare(Node a, Node b) {
        if (a.isBlank() != b.isBlank()) {
            return a.isBlank() ? 1 : -1;
        }
        if (!a.isBlank()) {
            return NodeCmp.compareRDFTerms(a, b);
        }
        int byColour = Long.compare(colour(a), colour(b));
        return byColour != 0 ? byColour : labelSoFar(a).compareTo(labelSoFar(b));
    }

    private String labelSoFar(Node blank) {
        Node label = labels.get(blank);
        return label == null ? "" : label.getBlankNodeLabel();
    }
}
