package dev.lintel.publish.internal.store;

import dev.lintel.model.schema.Schema;
import dev.lintel.rdf.RdfView;
import dev.lintel.rdf.internal.query.Inputs.Input;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.DatasetGraph;

/** What has been loaded into a store. It is kept in the default graph, which queries never see. Needs a transaction. */
public final class Catalogue {
    private static final Node POSITION = term("position");
    private static final Node NAME = term("name");
    private static final Node KIND = term("kind");
    private static final Node PREFIX = term("prefix");
    private static final Node NAMESPACE = term("namespace");
    private static final Node SCHEMA = term("schema");
    private static final Node EXPRESS = term("express");

    private final DatasetGraph database;

    /**
     * One model or library.
     *
     * @param position its place in the order in which they were first loaded
     * @param namespaces those of its ifcOWL terms
     */
    public record Entry(
            int position,
            String base,
            String name,
            String kind,
            Map<String, RdfView> graphs,
            Map<String, String> prefixes,
            List<String> namespaces) {}

    public Catalogue(DatasetGraph database) {
        this.database = database;
    }

    public List<Entry> entries() {
        return graph().find(Node.ANY, POSITION, Node.ANY).toList().stream()
                .flatMap(triple -> entry(triple.getSubject().getURI()).stream())
                .sorted(Comparator.comparingInt(Entry::position))
                .toList();
    }

    public Optional<Entry> entry(String base) {
        Node self = NodeFactory.createURI(base);
        Map<String, String> prefixes = new TreeMap<>();
        texts(self, PREFIX).forEach(pair -> prefixes.put(pair.split(" ", 2)[0], pair.split(" ", 2)[1]));
        Map<String, RdfView> graphs = new LinkedHashMap<>();
        Stream.of(RdfView.values())
                .forEach(view -> texts(self, term(view.label())).forEach(name -> graphs.put(name, view)));
        return texts(self, POSITION).stream()
                .findFirst()
                .map(position -> new Entry(
                        Integer.parseInt(position),
                        base,
                        texts(self, NAME).get(0),
                        texts(self, KIND).get(0),
                        graphs,
                        prefixes,
                        texts(self, NAMESPACE)));
    }

    public void put(String base, String name, String kind, List<ViewGraph> graphs) {
        Node self = NodeFactory.createURI(base);
        int position = entry(base)
                .map(Entry::position)
                .orElseGet(() -> texts(Node.ANY, POSITION).size());
        forget(self);
        add(self, POSITION, Integer.toString(position));
        add(self, NAME, name);
        add(self, KIND, kind);
        for (ViewGraph graph : graphs) {
            Input input = graph.input();
            add(self, term(graph.view().label()), input.name());
            input.graph()
                    .getPrefixMapping()
                    .getNsPrefixMap()
                    .forEach((prefix, iri) -> add(self, PREFIX, prefix + " " + iri));
            input.schemas().forEach((namespace, schema) -> {
                add(self, NAMESPACE, namespace);
                Node terms = term("terms:" + namespace);
                forget(terms);
                boolean bundled = Schema.nearest(schema.name()).orElse(null) == schema;
                add(terms, bundled ? SCHEMA : EXPRESS, bundled ? schema.name() : schema.source());
            });
        }
    }

    /** By their namespaces, that of the first model first. */
    public Map<String, Schema> schemas() {
        Map<String, Schema> schemas = new LinkedHashMap<>();
        entries().stream()
                .flatMap(entry -> entry.namespaces().stream())
                .distinct()
                .forEach(namespace -> {
                    Node terms = term("terms:" + namespace);
                    texts(terms, SCHEMA).forEach(name -> schemas.put(namespace, Schema.of(name)));
                    texts(terms, EXPRESS).forEach(source -> schemas.put(namespace, Schema.parse(namespace, source)));
                });
        return schemas;
    }

    private List<String> texts(Node subject, Node predicate) {
        return graph().stream(subject, predicate, Node.ANY)
                .map(triple -> triple.getObject().getLiteralLexicalForm())
                .sorted()
                .toList();
    }

    /** One by one: removing by a pattern from TDB2's default graph also removes from its named graphs. */
    private void forget(Node subject) {
        graph().find(subject, Node.ANY, Node.ANY).toList().forEach(graph()::delete);
    }

    private void add(Node subject, Node predicate, String text) {
        graph().add(subject, predicate, NodeFactory.createLiteralString(text));
    }

    private Graph graph() {
        return database.getDefaultGraph();
    }

    private static Node term(String name) {
        return NodeFactory.createURI("urn:lintel:store:" + name);
    }
}
