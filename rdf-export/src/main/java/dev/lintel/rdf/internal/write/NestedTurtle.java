package dev.lintel.rdf.internal.write;

import dev.lintel.ontology.internal.Namespaces;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;

/**
 * Any graph as Turtle, with blank nodes nested and lists in parentheses. It recurses once for each level of nesting.
 * Jena's pretty writer is not used, because it writes a character at a time and costs a third of the time of publishing
 * a large library.
 */
final class NestedTurtle extends SubjectTurtle {
    private final Map<Node, List<Triple>> bySubject;
    private final Set<Node> written = new HashSet<>();
    private final Set<Node> noLists = new HashSet<>();

    /** Blank nodes that are the object of exactly one triple, and so can stand in its place. */
    private final Set<Node> nested = new HashSet<>();

    NestedTurtle(Map<Node, List<Triple>> bySubject, Map<String, String> prefixes, OutputStream out) {
        super(prefixes, "", out);
        this.bySubject = bySubject;
        Set<Node> repeated = new HashSet<>();
        bySubject.values().stream().flatMap(List::stream).map(Triple::getObject).forEach(object -> {
            if (object.isBlank() && !nested.add(object)) {
                repeated.add(object);
            }
        });
        nested.removeAll(repeated);
    }

    void writeAll() throws IOException {
        for (Node subject : bySubject.keySet()) {
            if (!nested.contains(subject)) {
                accept(about(subject));
            }
        }
        // What is left is in a ring of blank nodes, of which one needs a label.
        for (Node subject : bySubject.keySet()) {
            if (!written.contains(subject)) {
                nested.remove(subject);
                accept(about(subject));
            }
        }
        finish();
    }

    @Override
    void write(Node subject, List<Triple> triples) {
        text.add('\n');
        term(subject);
        properties(subject, "\n  ");
        text.add(" .\n");
    }

    private void properties(Node subject, String indent) {
        written.add(subject);
        Node previous = null;
        for (Triple triple : about(subject)) {
            Node predicate = triple.getPredicate();
            if (predicate.equals(previous)) {
                text.add(" ,")
                        .add(triple.getObject().isBlank() || predicate.equals(RDF.Nodes.type) ? " " : indent + "  ");
            } else {
                text.add(previous == null ? "" : " ;").add(indent);
                verb(predicate);
            }
            if (predicate.getURI().equals(Namespaces.SH + "select") && isPlainText(triple.getObject())) {
                lines(triple.getObject().getLiteralLexicalForm());
            } else {
                value(triple.getObject(), indent);
            }
            previous = predicate;
        }
    }

    private static boolean isPlainText(Node node) {
        return node.isLiteral() && node.getLiteralDatatypeURI().equals(Namespaces.XSD + "string");
    }

    /** A query keeps its line breaks, so that it can be read. */
    private void lines(String query) {
        String escaped = query.replace("\\", "\\\\").replace("\r", "\\r").replaceAll("\"(?=\"|\\z)", "\\\\\"");
        text.add("\"\"\"" + escaped + "\"\"\"");
    }

    private List<Triple> about(Node subject) {
        return bySubject.getOrDefault(subject, List.of());
    }

    private void value(Node node, String indent) {
        if (!nested.contains(node)) {
            object(node);
            return;
        }
        List<Node> cells = cells(node);
        if (cells.isEmpty()) {
            // Without a limit on indentation, the text of a long chain would grow quadratically.
            text.add('[');
            properties(node, indent.length() > 40 ? indent : indent + "  ");
            text.add(about(node).isEmpty() ? "" : indent).add(']');
            return;
        }
        text.add('(');
        for (Node cell : cells) {
            written.add(cell);
            text.add(' ');
            value(about(cell).get(0).getObject(), indent);
        }
        text.add(" )");
    }

    /** The cells of the list that starts here; none unless each has just its rdf:first and rdf:rest, in sorted order. */
    private List<Node> cells(Node first) {
        List<Node> cells = new ArrayList<>();
        for (Node cell = first;
                !cell.equals(RDF.Nodes.nil);
                cell = about(cell).get(1).getObject()) {
            List<Triple> own = about(cell);
            if (own.size() != 2
                    || !own.get(0).getPredicate().equals(RDF.Nodes.first)
                    || !own.get(1).getPredicate().equals(RDF.Nodes.rest)
                    || !nested.contains(cell)
                    || noLists.contains(cell)) {
                noLists.addAll(cells);
                return List.of();
            }
            cells.add(cell);
        }
        return cells;
    }
}
