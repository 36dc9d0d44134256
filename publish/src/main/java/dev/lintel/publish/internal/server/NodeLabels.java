package dev.lintel.publish.internal.server;

import dev.lintel.model.internal.text.Printable;
import dev.lintel.model.schema.Type;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.publish.internal.server.ResourceView.Piece;
import dev.lintel.rdf.internal.query.QueryData;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.DCTerms;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.apache.jena.vocabulary.SKOS;

/** Puts the nodes of a graph into words: a name for an IRI, and the value for one of ifcOWL's wrappers and lists. */
final class NodeLabels {
    static final List<Node> LABELS = List.of(
            RDFS.Nodes.label,
            SKOS.prefLabel.asNode(),
            DCTerms.title.asNode(),
            Terms.lintel("name").node(),
            Terms.lintel("symbol").node());

    private static final int MAX_PIECES = 100;
    private static final int MAX_TEXT = 2000;
    private static final Pattern INSTANCE = Pattern.compile("(\\w+)_(\\d+)");
    private static final Pattern PART = Pattern.compile("(.*[/#:]\\w+_\\d+)-([A-Za-z]\\w*)[-\\dv]*");

    private final Graph graph;
    private final Set<String> namespaces;

    NodeLabels(QueryData data) {
        this.graph = data.union();
        this.namespaces = data.schemas().keySet();
    }

    boolean isIfc(Node term) {
        return term.isURI() && namespaces.stream().anyMatch(term.getURI()::startsWith);
    }

    static String localName(Node node) {
        return node.isURI() ? node.getURI().replaceFirst("^.*[/#:](?=[^/])", "") : "(no name)";
    }

    /** "Predefined type" for a property of a vocabulary, and "PredefinedType" for one of IFC. */
    String property(Node predicate) {
        String local = localName(predicate);
        String words = isIfc(predicate)
                ? local.replaceFirst("_.*", "")
                : local.equals("globalId")
                        ? local
                        : local.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
        return words.isEmpty() ? local : Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    /** {@code #12 IfcWall} if it has no label. */
    String name(Node node) {
        for (Node label : LABELS) {
            Optional<Node> found = objects(node, label).stream()
                    .filter(Node::isLiteral)
                    .min(Comparator.comparing(
                                    (Node each) -> !each.getLiteralLanguage().matches("|en(-.*)?"))
                            .thenComparing(Node::getLiteralLanguage));
            if (found.isPresent()) {
                return found.get().getLiteralLexicalForm();
            }
        }
        Matcher instance = INSTANCE.matcher(localName(node));
        return instance.matches() && !isIfc(node) ? "#" + instance.group(2) + " " + instance.group(1) : localName(node);
    }

    /** The instance and the attribute that a list cell or a set belongs to. */
    static Optional<Matcher> part(Node node) {
        return Optional.of(PART.matcher(node.toString())).filter(Matcher::matches);
    }

    /** With commas between them, and cut off where they are too many. */
    List<Piece> values(List<Node> nodes) {
        List<Piece> pieces = new ArrayList<>();
        addAll(nodes.iterator(), pieces);
        return pieces;
    }

    private void addAll(Iterator<Node> nodes, List<Piece> pieces) {
        for (boolean first = true; nodes.hasNext(); first = false) {
            Node node = nodes.next();
            boolean isTranslation =
                    node.isLiteral() && !node.getLiteralLanguage().isEmpty();
            pieces.add(Piece.of(first ? "" : isTranslation ? "\n" : ", "));
            if (pieces.size() > MAX_PIECES) {
                pieces.add(Piece.of("…"));
                return;
            }
            add(node, pieces);
        }
    }

    private void add(Node node, List<Piece> pieces) {
        if (node.isLiteral()) {
            pieces.add(Piece.of(text(node)));
            return;
        }
        List<Node> held = Stream.of(Type.Primitive.values())
                .map(Terms::valueProperty)
                .distinct()
                .flatMap(property -> objects(node, property.node()).stream())
                .toList();
        List<Node> members = objects(node, Terms.HAS_SET.node());
        if (!held.isEmpty()) {
            pieces.add(Piece.of(held.get(0).isLiteral() ? text(held.get(0)) : localName(held.get(0))));
        } else if (graph.contains(node, RDF.Nodes.first, Node.ANY)) {
            addAll(cells(node, RDF.Nodes.first, RDF.Nodes.rest), pieces);
        } else if (!members.isEmpty()
                || part(node).isPresent()
                || graph.contains(node, Terms.HAS_CONTENTS.node(), Node.ANY)) {
            pieces.add(Piece.of("("));
            addAll(
                    members.isEmpty()
                            ? cells(node, Terms.HAS_CONTENTS.node(), Terms.HAS_NEXT.node())
                            : members.iterator(),
                    pieces);
            pieces.add(Piece.of(")"));
        } else if (node.isURI() && graph.contains(node, Node.ANY, Node.ANY)) {
            pieces.add(new Piece(name(node), node.getURI()));
        } else {
            pieces.add(Piece.of(node.isURI() && !node.getURI().contains("#") ? node.getURI() : localName(node)));
        }
    }

    private Iterator<Node> cells(Node head, Node content, Node next) {
        return Stream.iterate(List.of(head), cell -> !cell.isEmpty(), cell -> objects(cell.get(0), next))
                .limit(MAX_PIECES)
                .flatMap(cell -> objects(cell.get(0), content).stream())
                .iterator();
    }

    static String text(Node literal) {
        String text = literal.getLiteralLexicalForm();
        if (literal.getLiteral().isWellFormed()
                && literal.getLiteralValue() instanceof Number number
                && Math.abs(number.doubleValue()) < 1e15
                && (number.doubleValue() == 0 || Math.abs(number.doubleValue()) > 1e-9)) {
            return new BigDecimal(number.toString()).stripTrailingZeros().toPlainString();
        }
        return Printable.abridged(text, MAX_TEXT)
                + (literal.getLiteralLanguage().isEmpty() ? "" : " (" + literal.getLiteralLanguage() + ")");
    }

    private List<Node> objects(Node subject, Node predicate) {
        return graph.find(subject, predicate, Node.ANY)
                .mapWith(Triple::getObject)
                .toList();
    }
}
