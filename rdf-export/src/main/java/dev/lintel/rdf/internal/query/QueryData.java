package dev.lintel.rdf.internal.query;

import dev.lintel.model.schema.Schema;
import dev.lintel.ontology.internal.ClassHierarchy;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.rdf.internal.query.Inputs.Input;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphMapLink;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.RDFS;

/**
 * What queries run over.
 *
 * @param graphs the named graphs, and the transactions
 * @param union the triples of all named graphs
 * @param schemas by the namespaces of their ifcOWL terms; {@code ifc:} stands for the first
 * @param hierarchy the {@code rdfs:subClassOf} triples of the schemas
 */
public record QueryData(
        DatasetGraph graphs,
        Set<Node> graphNames,
        Graph union,
        Map<String, Schema> schemas,
        Graph hierarchy,
        Map<String, String> prefixes) {

    public static QueryData of(List<Input> inputs) {
        DatasetGraph graphs = new DatasetGraphMapLink(Graph.emptyGraph);
        Map<String, Schema> schemas = new LinkedHashMap<>();
        Map<String, String> own = new LinkedHashMap<>();
        Set<String> bases = new LinkedHashSet<>();
        for (Input input : inputs) {
            graphs.addGraph(NodeFactory.createURI(input.name()), input.graph());
            input.schemas().forEach(schemas::putIfAbsent);
            Map<String, String> declared =
                    new TreeMap<>(input.graph().getPrefixMapping().getNsPrefixMap());
            Optional.ofNullable(declared.remove("inst")).ifPresent(bases::add);
            declared.forEach(own::putIfAbsent);
        }
        own.putAll(instancePrefixes(bases));
        return of(graphs, UnionGraph.of(inputs.stream().map(Input::graph).toList()), schemas, own);
    }

    public static QueryData of(DatasetGraph dataset, Map<String, Schema> schemas) {
        Map<String, String> own =
                dataset.calculateRead(() -> new TreeMap<>(dataset.prefixes().getMapping()));
        return of(dataset, dataset.getGraph(Quad.unionGraph), new LinkedHashMap<>(schemas), own);
    }

    /** {@code inst:} for the first base, {@code inst2:} for the second, and so on. */
    public static Map<String, String> instancePrefixes(Collection<String> bases) {
        Map<String, String> prefixes = new LinkedHashMap<>();
        bases.forEach(base -> prefixes.put(prefixes.isEmpty() ? "inst" : "inst" + (prefixes.size() + 1), base));
        return prefixes;
    }

    private static QueryData of(
            DatasetGraph graphs, Graph union, Map<String, Schema> schemas, Map<String, String> own) {
        Map<String, String> prefixes = new LinkedHashMap<>();
        schemas.keySet().stream().findFirst().ifPresent(namespace -> prefixes.put("ifc", namespace));
        prefixes.putAll(Prefixes.usual());
        own.forEach(prefixes::putIfAbsent);
        Graph hierarchy = GraphMemFactory.createDefaultGraph();
        schemas.forEach((namespace, schema) -> ClassHierarchy.forEach(
                new IfcOwl(schema, namespace),
                (child, parent) -> hierarchy.add(child.node(), RDFS.Nodes.subClassOf, parent.node())));
        Set<Node> names = new LinkedHashSet<>();
        graphs.executeRead(() -> graphs.listGraphNodes().forEachRemaining(names::add));
        return new QueryData(graphs, names, union, schemas, hierarchy, Collections.unmodifiableMap(prefixes));
    }
}
