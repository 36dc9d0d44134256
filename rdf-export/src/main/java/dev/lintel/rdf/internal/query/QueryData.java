package dev.lintel.rdf.internal.query;

import dev.lintel.model.schema.Schema;
import dev.lintel.ontology.internal.ClassHierarchy;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.rdf.internal.query.Inputs.Input;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Transactional;
import org.apache.jena.sparql.core.TransactionalNull;
import org.apache.jena.vocabulary.RDFS;
import org.jspecify.annotations.Nullable;

/** What queries run over: named graphs, their union, and what is known of their schemas. Immutable. */
public final class QueryData {
    private final Transactional transactions;
    private final Map<Node, Graph> graphs = new LinkedHashMap<>();
    private final Map<String, Schema> schemas;
    private final Map<String, String> prefixes = new LinkedHashMap<>();
    private final Graph hierarchy = GraphMemFactory.createDefaultGraph();
    private final Graph union;

    private QueryData(@Nullable DatasetGraph dataset, Map<String, Schema> datasetSchemas, List<Input> inputs) {
        transactions = dataset == null ? TransactionalNull.create() : dataset;
        schemas = new LinkedHashMap<>(datasetSchemas);
        List<Graph> parts = new ArrayList<>();
        List<Map<String, String>> declared = new ArrayList<>();
        if (dataset != null) {
            dataset.executeRead(() -> {
                dataset.listGraphNodes().forEachRemaining(name -> graphs.put(name, dataset.getGraph(name)));
                declared.add(dataset.prefixes().getMappingCopy());
                parts.add(dataset.getUnionGraph());
            });
        }
        for (Input input : inputs) {
            graphs.put(NodeFactory.createURI(input.name()), input.graph());
            input.schemas().forEach(schemas::putIfAbsent);
            declared.add(input.graph().getPrefixMapping().getNsPrefixMap());
            parts.add(input.graph());
        }
        union = UnionGraph.of(parts);
        schemas.keySet().stream().findFirst().ifPresent(namespace -> prefixes.put("ifc", namespace));
        prefixes.putAll(Prefixes.usual());
        declared.forEach(own -> Prefixes.merge(prefixes, own));
        schemas.forEach((namespace, schema) -> ClassHierarchy.forEach(
                new IfcOwl(schema, namespace),
                (child, parent) -> hierarchy.add(child.node(), RDFS.Nodes.subClassOf, parent.node())));
    }

    public static QueryData of(List<Input> inputs) {
        return new QueryData(null, Map.of(), inputs);
    }

    /** The named graphs that a dataset has now, and some more. */
    public static QueryData of(DatasetGraph dataset, Map<String, Schema> schemas, List<Input> inputs) {
        return new QueryData(dataset, schemas, inputs);
    }

    /** The graphs may only be read within one of these. */
    public Transactional transactions() {
        return transactions;
    }

    public Map<Node, Graph> graphs() {
        return Collections.unmodifiableMap(graphs);
    }

    public Graph union() {
        return union;
    }

    /** By the namespaces of their ifcOWL terms; {@code ifc:} stands for the first. */
    public Map<String, Schema> schemas() {
        return Collections.unmodifiableMap(schemas);
    }

    /** The {@code rdfs:subClassOf} triples of the schemas. */
    public Graph hierarchy() {
        return hierarchy;
    }

    public Map<String, String> prefixes() {
        return Collections.unmodifiableMap(prefixes);
    }
}
