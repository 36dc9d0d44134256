package dev.lintel.rdf.internal.properties;

import dev.lintel.model.property.TypedValue;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;

/** Reads a node of the properties view back, for the SPARQL functions. */
record ViewNode(Graph graph, Node node) {
    List<Node> all(Node predicate) {
        return graph.find(node, predicate, Node.ANY).mapWith(Triple::getObject).toList();
    }

    Optional<Node> one(Node predicate) {
        return all(predicate).stream().findFirst();
    }

    Optional<String> text(Node predicate) {
        return one(predicate).filter(Node::isLiteral).map(Node::getLiteralLexicalForm);
    }

    Optional<ViewNode> follow(Node predicate) {
        return one(predicate).map(object -> new ViewNode(graph, object));
    }

    boolean isA(Node type) {
        return graph.contains(node, ViewTerms.TYPE, type);
    }

    /** The items of a list or the rows of a table, in order. */
    List<ViewNode> items() {
        Map<BigDecimal, ViewNode> byPosition = new TreeMap<>();
        for (Node item : all(ViewTerms.ITEM)) {
            ViewNode at = new ViewNode(graph, item);
            at.one(ViewTerms.POSITION).flatMap(ViewNode::number).ifPresent(position -> byPosition.put(position, at));
        }
        return List.copyOf(byPosition.values());
    }

    /** The names from a complex property down to this node, with dots between them. Empty if it is not within that. */
    Optional<String> pathFrom(Node outer) {
        Map<Node, String> paths =
                new HashMap<>(Map.of(node, text(ViewTerms.NAME).orElse("")));
        Deque<Node> open = new ArrayDeque<>(List.of(node));
        while (!paths.containsKey(outer) && !open.isEmpty()) {
            Node inner = open.remove();
            for (Triple membership :
                    graph.find(Node.ANY, ViewTerms.MEMBER, inner).toList()) {
                ViewNode whole = new ViewNode(graph, membership.getSubject());
                if (paths.putIfAbsent(whole.node, whole.text(ViewTerms.NAME).orElse("") + "." + paths.get(inner))
                        == null) {
                    open.add(whole.node);
                }
            }
        }
        return Optional.ofNullable(paths.get(outer));
    }

    /** Empty for anything but a finite number. */
    static Optional<BigDecimal> number(Node literal) {
        if (!literal.isLiteral()
                || !literal.getLiteral().isWellFormed()
                || !(literal.getLiteralValue() instanceof Number number)) {
            return Optional.empty();
        }
        return Double.isFinite(number.doubleValue())
                ? Optional.of(new BigDecimal(number.toString()))
                : Optional.empty();
    }

    /** As far as comparing goes: a number, or else text. */
    static TypedValue value(Node node) {
        return number(node)
                .map(number -> TypedValue.of("IfcReal", number))
                .orElseGet(() -> TypedValue.label(node.isLiteral() ? node.getLiteralLexicalForm() : node.toString()));
    }

    /** The value in one piece: the literal if there is just one, else text for people. */
    Optional<Node> summary() {
        Node type = one(ViewTerms.TYPE).orElse(Node.ANY);
        String text;
        if (type.equals(ViewTerms.BOUNDED)) {
            text = interval()
                    + shown(ViewTerms.SET_POINT)
                            .map(point -> " (set point " + point + ")")
                            .orElse("");
        } else if (type.equals(ViewTerms.TABLE)) {
            String unit = follow(ViewTerms.DEFINING_UNIT)
                    .flatMap(each -> each.text(ViewTerms.SYMBOL))
                    .map(" "::concat)
                    .orElse("");
            text = joined(items().stream()
                    .map(row -> row.shown(ViewTerms.DEFINING_VALUE).orElse("?") + unit + ": "
                            + row.shown(ViewTerms.VALUE).orElse("?")));
        } else if (type.equals(ViewTerms.LIST)) {
            text = joined(items().stream().flatMap(item -> item.shown(ViewTerms.VALUE).stream()));
        } else if (type.equals(ViewTerms.REFERENCE_VALUE)) {
            return follow(ViewTerms.REFERENCE).map(target -> target.name().orElse(target.node));
        } else {
            List<Node> values = all(ViewTerms.VALUE);
            if (values.size() == 1) {
                return Optional.of(values.get(0));
            }
            text = joined(values.stream().map(each -> value(each).text()));
        }
        return text.isEmpty() ? Optional.empty() : Optional.of(NodeFactory.createLiteralString(text.strip()));
    }

    private Optional<Node> name() {
        return all(ViewTerms.LABEL).stream()
                .filter(label -> label.isLiteral() && label.getLiteralLanguage().isEmpty())
                .findFirst();
    }

    private String interval() {
        Optional<String> lower = shown(ViewTerms.LOWER);
        Optional<String> upper = shown(ViewTerms.UPPER);
        return lower.isPresent() && upper.isPresent()
                ? lower.get() + " .. " + upper.get()
                : lower.map(">= "::concat).or(() -> upper.map("<= "::concat)).orElse("");
    }

    private Optional<String> shown(Node predicate) {
        return one(predicate).map(object -> value(object).text());
    }

    private static String joined(Stream<String> texts) {
        return texts.collect(Collectors.joining("; "));
    }
}
