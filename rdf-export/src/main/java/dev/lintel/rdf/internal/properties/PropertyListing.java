package dev.lintel.rdf.internal.properties;

import dev.lintel.rdf.internal.properties.ListingRow.Column;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.exec.RowSetStream;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.nodevalue.XSDFuncOp;

/**
 * The rows of the query {@code properties.rq}, found by walking the graph. The text is the definition, and the tests
 * compare the two. Jena's engine works out a property's columns again for each element that has it; this does so once.
 */
public final class PropertyListing {
    private static final int MAX_REMEMBERED = 1 << 15;
    private static final Node PANEL_POSITION = NodeFactory.createLiteralString("PanelPosition");
    private static final List<ListingRow> ONE_ROW = List.of(ListingRow.EMPTY);

    private final Graph graph;
    private final Map<Node, List<ListingRow>> remembered = new HashMap<>();

    private PropertyListing(Graph graph) {
        this.graph = graph;
    }

    /** In the order of the graph, and made as they are asked for. */
    public static RowSet of(Graph graph, long limit) {
        PropertyListing rows = new PropertyListing(graph);
        Iterator<Node> holders = Iter.of(ViewTerms.PROPERTY, ViewTerms.MATERIAL, ViewTerms.PROFILE)
                .flatMap(predicate -> graph.find(Node.ANY, predicate, Node.ANY))
                .map(Triple::getSubject)
                .distinctAdjacent()
                .distinct()
                .filter(holder -> !graph.contains(Node.ANY, ViewTerms.PREDEFINED_SET, holder));
        Iterator<ListingRow> all = Iter.concat(
                Iter.flatMap(holders, holder -> rows.ofHolder(holder).iterator()),
                Iter.flatMap(
                        graph.find(Node.ANY, ViewTerms.UNASSIGNED, Node.ANY),
                        link -> rows.ofUnassigned(link.getObject()).iterator()));
        return RowSetStream.create(ListingRow.VARIABLES, Iter.map(Iter.limit(all, limit), row -> row));
    }

    private List<ListingRow> ofHolder(Node holder) {
        List<Node> labels = labels(holder);
        List<ListingRow> named = optional(
                optional(ONE_ROW, Column.GLOBAL_ID, objects(holder, ViewTerms.GLOBAL_ID)),
                Column.ELEMENT,
                labels.isEmpty() ? List.of(holder) : labels);
        List<Node> panels = objects(holder, ViewTerms.PREDEFINED_SET);
        Set<Node> ofPanels = new HashSet<>();
        panels.forEach(panel -> ofPanels.addAll(objects(panel, ViewTerms.PROPERTY)));
        Set<Node> parts = new LinkedHashSet<>(List.of(holder));
        parts.addAll(objects(holder, ViewTerms.MATERIAL));
        parts.addAll(objects(holder, ViewTerms.PROFILE));
        parts.addAll(panels);
        List<ListingRow> rows = new ArrayList<>();
        for (Node part : parts) {
            List<Node> properties = objects(part, ViewTerms.PROPERTY);
            List<ListingRow> owners;
            if (part.equals(holder)) {
                properties.removeIf(ofPanels::contains);
                // The query repeats each row for each name of the part, although it does not show that of a holder.
                owners = Collections.nCopies(Math.max(1, labels.size()), named).stream()
                        .flatMap(List::stream)
                        .toList();
            } else {
                owners = optional(named, Column.OF, partNames(part, panels.contains(part)));
            }
            for (ListingRow owner : owners) {
                for (Node property : properties) {
                    ofProperty(property).forEach(columns -> rows.add(owner.with(columns)));
                }
            }
        }
        return rows;
    }

    private List<Node> partNames(Node part, boolean isPanel) {
        List<Node> names = labels(part);
        List<Node> positions = (isPanel ? objects(part, ViewTerms.PROPERTY) : List.<Node>of())
                .stream()
                        .filter(property -> graph.contains(property, ViewTerms.NAME, PANEL_POSITION))
                        .flatMap(property -> objects(property, ViewTerms.VALUE).stream())
                        .toList();
        if (names.isEmpty() || positions.isEmpty()) {
            return !names.isEmpty() ? names : positions.isEmpty() ? List.of(part) : positions;
        }
        return names.stream()
                .flatMap(name -> positions.stream()
                        .map(position ->
                                concat(name, text(" ("), position, text(")")).orElse(name)))
                .toList();
    }

    private List<ListingRow> ofProperty(Node top) {
        if (remembered.size() == MAX_REMEMBERED) {
            remembered.clear();
        }
        return remembered.computeIfAbsent(top, key -> {
            List<Node> sets = objects(top, ViewTerms.SET);
            List<Node> sources = objects(top, ViewTerms.SOURCE);
            return sets.isEmpty() || sources.isEmpty()
                    ? List.of()
                    : withMembers(top, optional(optional(ONE_ROW, Column.SET, sets), Column.SOURCE, sources));
        });
    }

    private List<ListingRow> ofUnassigned(Node top) {
        return withMembers(top, optional(ONE_ROW, Column.SET, objects(top, ViewTerms.SET)));
    }

    /** The property's own row, and one for each member of each complex property within it. */
    private List<ListingRow> withMembers(Node top, List<ListingRow> common) {
        List<ListingRow> rows = new ArrayList<>();
        for (Node name : objects(top, ViewTerms.NAME)) {
            objects(top, ViewTerms.NAME).forEach(own -> rows.addAll(valued(top, Optional.of(name), common)));
            Set<Node> seen = new HashSet<>();
            Deque<Node> open = new ArrayDeque<>(List.of(top));
            for (Node outer = open.poll(); outer != null; outer = open.poll()) {
                List<Node> members = seen.add(outer) ? objects(outer, ViewTerms.MEMBER) : new ArrayList<>();
                members.remove(top);
                members.remove(outer);
                if (!members.isEmpty()) {
                    Node path = text(new ViewNode(graph, outer).pathFrom(top).orElseThrow() + ".");
                    members.forEach(member -> objects(member, ViewTerms.NAME)
                            .forEach(own -> rows.addAll(valued(member, concat(path, own), common))));
                    Collections.reverse(members);
                    members.forEach(open::push);
                }
            }
        }
        return rows;
    }

    private List<ListingRow> valued(Node node, Optional<Node> name, List<ListingRow> common) {
        List<Node> symbols = new ArrayList<>();
        objects(node, ViewTerms.HAS_UNIT).forEach(unit -> symbols.addAll(objects(unit, ViewTerms.SYMBOL)));
        List<ListingRow> named = optional(
                optional(common, Column.UNIT, symbols),
                Column.PROPERTY,
                name.map(List::of).orElse(List.of()));
        return optional(
                named,
                Column.VALUE,
                new ViewNode(graph, node).summary().map(List::of).orElse(List.of()));
    }

    /** As SPARQL's OPTIONAL: each row with each value, or as it is if there is none. */
    private static List<ListingRow> optional(List<ListingRow> rows, Column column, List<Node> values) {
        if (values.isEmpty()) {
            return rows;
        }
        List<ListingRow> longer = new ArrayList<>(rows.size() * values.size());
        for (ListingRow row : rows) {
            values.forEach(value -> longer.add(row.with(column, value)));
        }
        return longer;
    }

    private List<Node> labels(Node node) {
        List<Node> labels = objects(node, ViewTerms.LABEL);
        labels.removeIf(
                label -> !label.isLiteral() || !label.getLiteralLanguage().isEmpty());
        return labels;
    }

    private List<Node> objects(Node subject, Node predicate) {
        return new ViewNode(graph, subject).all(predicate);
    }

    private static Optional<Node> concat(Node... parts) {
        try {
            return Optional.of(XSDFuncOp.strConcat(
                            Stream.of(parts).map(NodeValue::makeNode).toList())
                    .asNode());
        } catch (ExprEvalException notText) {
            return Optional.empty();
        }
    }

    private static Node text(String text) {
        return NodeFactory.createLiteralString(text);
    }
}
