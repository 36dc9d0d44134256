package dev.lintel.publish.internal.server;

import dev.lintel.model.library.Limit;
import dev.lintel.model.property.Interpolation;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.publish.internal.chart.Figure;
import dev.lintel.publish.internal.chart.Plot;
import dev.lintel.publish.internal.chart.RangeBar;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.expr.NodeValue;

/** Reads ranges and tables from the properties view, and draws them with the charts of the published site. */
record ValueFigures(Graph graph) {
    private static final int MAX_ROWS = 500;
    private static final Node HAS_UNIT = NodeFactory.createURI("http://qudt.org/schema/qudt/hasUnit");

    Optional<Figure> figure(Node property, String summary) {
        return range(property, summary).or(() -> plot(property));
    }

    private Optional<Figure> range(Node property, String summary) {
        Optional<Node> lower = object(property, "lowerBound");
        Optional<Node> upper = object(property, "upperBound");
        // A bound in words would be drawn as no bound at all.
        if (Stream.concat(lower.stream(), upper.stream())
                .anyMatch(bound -> number(bound).isEmpty())) {
            return Optional.empty();
        }
        return RangeBar.of(
                lower.flatMap(ValueFigures::number).map(Limit::inclusive),
                upper.flatMap(ValueFigures::number).map(Limit::inclusive),
                object(property, "setPoint").flatMap(ValueFigures::number),
                symbol(property, HAS_UNIT).map(symbol -> "\u00a0" + symbol).orElse(""),
                summary);
    }

    private Optional<Figure> plot(Node property) {
        List<Node> rows = rows(property);
        List<BigDecimal> defining = numbers(rows, "definingValue");
        List<BigDecimal> defined = numbers(rows, "value");
        if (defining.size() != rows.size()) {
            return Optional.empty();
        }
        List<String> titles = titles(property);
        Interpolation curve = Stream.of(Interpolation.values())
                .filter(each -> each.name().equals(text(property, "interpolation")))
                .findFirst()
                .orElse(Interpolation.LINEAR);
        return Plot.of(titles.get(0), defining, titles.get(1), defined, curve);
    }

    /** The header and the rows of a table value, or nothing for another kind. */
    List<List<String>> table(Node property) {
        List<Node> rows = rows(property);
        if (rows.stream().allMatch(row -> object(row, "definingValue").isEmpty())) {
            return List.of();
        }
        List<List<String>> table = new ArrayList<>(List.of(titles(property)));
        rows.stream()
                .limit(MAX_ROWS)
                .forEach(row -> table.add(List.of(text(row, "definingValue"), text(row, "value"))));
        if (rows.size() > MAX_ROWS) {
            table.add(List.of("…", "and " + (rows.size() - MAX_ROWS) + " more"));
        }
        return table;
    }

    private List<String> titles(Node table) {
        return List.of(
                Plot.columnTitle(
                        text(table, "definingType"),
                        symbol(table, Terms.lintel("definingUnit").node())),
                Plot.columnTitle(text(table, "measureType"), symbol(table, HAS_UNIT)));
    }

    private List<Node> rows(Node property) {
        return objects(property, Terms.lintel("item").node()).stream()
                .sorted(Comparator.comparing(row ->
                        object(row, "position").flatMap(ValueFigures::number).orElse(BigDecimal.ZERO)))
                .toList();
    }

    private List<BigDecimal> numbers(List<Node> rows, String column) {
        return rows.stream()
                .flatMap(row -> object(row, column).flatMap(ValueFigures::number).stream())
                .toList();
    }

    private Optional<String> symbol(Node property, Node unit) {
        return objects(property, unit).stream()
                .map(each -> text(each, "symbol"))
                .findFirst();
    }

    private static Optional<BigDecimal> number(Node node) {
        return Optional.of(NodeValue.makeNode(node))
                .filter(NodeValue::isDecimal)
                .map(NodeValue::getDecimal);
    }

    private String text(Node subject, String term) {
        return object(subject, term)
                .filter(Node::isLiteral)
                .map(NodeLabels::text)
                .orElse("");
    }

    private Optional<Node> object(Node subject, String term) {
        return objects(subject, Terms.lintel(term).node()).stream().findFirst();
    }

    private List<Node> objects(Node subject, Node predicate) {
        return graph.find(subject, predicate, Node.ANY)
                .mapWith(Triple::getObject)
                .toList();
    }
}
