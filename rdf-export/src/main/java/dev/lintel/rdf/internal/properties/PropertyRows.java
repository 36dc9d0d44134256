package dev.lintel.rdf.internal.properties;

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
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.nodevalue.XSDFuncOp;

/**
 * The rows of the query {@code properties.rq}, found by walking the graph. The text is the definition, and the tests
 * compare the two. Jena's engine works out a property's columns again for each element that has it; this does so once.
 */
public final class PropertyRows {
    private static final int MAX_REMEMBERED = 1 << 15;
    private static final Node PANEL_POSITION = NodeFactory.createLiteralString("PanelPosition");
    private static final List<Binding> ONE_ROW = List.of(BindingFactory.empty());

    private final Graph graph;
    private final Map<Node, List<Binding>> remembered = new HashMap<>();

    private PropertyRows(Graph graph) {
        this.graph = graph;
    }

    /** In the order of the graph, and made as they are asked for. */
    public static Iterator<Binding> of(Graph graph) {
        PropertyRows rows = new PropertyRows(graph);
        Iterator<Node> holders = Iter.of(ViewTerms.PROPERTY, ViewTerms.MATERIAL, ViewTerms.PROFILE)
                .flatMap(predicate -> graph.find(Node.ANY, predicate, Node.ANY))
                .map(Triple::getSubject)
                .distinctAdjacent()
                .distinct()
                .filter(holder -> !graph.contains(Node.ANY, ViewTerms.PREDEFINED_SET, holder));
        return Iter.concat(
                Iter.flatMap(holders, holder -> rows.ofHolder(holder).iterator()),
                Iter.flatMap(
                        graph.find(Node.ANY, ViewTerms.UNASSIGNED, Node.ANY),
                        link -> rows.ofUnassigned(link.getObject()).iterator()));
    }

    private List<Binding> ofHolder(Node holder) {
        List<Node> labels = labels(holder);
        List<Binding> named = optional(
                optional(ONE_ROW, "globalId", objects(holder, ViewTerms.GLOBAL_ID)),
                "element",
                labels.isEmpty() ? List.of(holder) : labels);
        List<Node> panels = objects(holder, ViewTerms.PREDEFINED_SET);
        Set<Node> ofPanels = new HashSet<>();
        panels.forEach(panel -> ofPanels.addAll(objects(panel, ViewTerms.PROPERTY)));
        Set<Node> parts = new LinkedHashSet<>(List.of(holder));
        parts.addAll(objects(holder, ViewTerms.MATERIAL));
        parts.addAll(objects(holder, ViewTerms.PROFILE));
        parts.addAll(panels);
        List<Binding> rows = new ArrayList<>();
        for (Node part : parts) {
            List<Node> properties = objects(part, ViewTerms.PROPERTY);
            List<Binding> owners;
            if (part.equals(holder)) {
                properties.removeIf(ofPanels::contains);
                // The query repeats each row for each name of the part, although it does not show that of a holder.
                owners = Collections.nCopies(Math.max(1, labels.size()), named).stream()
                        .flatMap(List::stream)
                        .toList();
            } else {
                owners = optional(named, "of", partNames(part, panels.contains(part)));
            }
            for (Binding owner : owners) {
                for (Node property : properties) {
                    ofProperty(property)
                            .forEach(columns -> rows.add(
                                    Binding.builder(columns).addAll(owner).build()));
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

    private List<Binding> ofProperty(Node top) {
        if (remembered.size() == MAX_REMEMBERED) {
            remembered.clear();
        }
        return remembered.computeIfAbsent(top, key -> {
            List<Node> sets = objects(top, ViewTerms.SET);
            List<Node> sources = objects(top, ViewTerms.SOURCE);
            return sets.isEmpty() || sources.isEmpty()
                    ? List.of()
                    : withMembers(top, optional(optional(ONE_ROW, "set", sets), "source", sources));
        });
    }

    private List<Binding> ofUnassigned(Node top) {
        return withMembers(top, optional(ONE_ROW, "set", objects(top, ViewTerms.SET)));
    }

    /** The property's own row, and one for each member of each complex property within it. */
    private List<Binding> withMembers(Node top, List<Binding> common) {
        List<Binding> rows = new ArrayList<>();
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

    private List<Binding> valued(Node node, Optional<Node> name, List<Binding> common) {
        List<Node> symbols = new ArrayList<>();
        objects(node, ViewTerms.HAS_UNIT).forEach(unit -> symbols.addAll(objects(unit, ViewTerms.SYMBOL)));
        List<Binding> named = optional(
                optional(common, "unit", symbols),
                "property",
                name.map(List::of).orElse(List.of()));
        return optional(
                named,
                "value",
                new ViewNode(graph, node).summary().map(List::of).orElse(List.of()));
    }

    /** As SPARQL's OPTIONAL: each row with each value, or as it is if there is none. */
    private static List<Binding> optional(List<Binding> rows, String variable, List<Node> values) {
        if (values.isEmpty()) {
            return rows;
        }
        List<Binding> longer = new ArrayList<>(rows.size() * values.size());
        for (Binding row : rows) {
            values.forEach(value -> longer.add(BindingFactory.binding(row, Var.alloc(variable), value)));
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
