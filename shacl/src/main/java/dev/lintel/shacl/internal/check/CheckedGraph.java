package dev.lintel.shacl.internal.check;

import dev.lintel.model.Instance;
import dev.lintel.model.schema.Schema;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.rdf.Source;
import dev.lintel.rdf.internal.graph.ModelGraph;
import dev.lintel.rdf.internal.mapping.View;
import dev.lintel.rdf.internal.read.GraphModel;
import java.util.Optional;
import java.util.function.Function;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;

/** A model together with the graph in which its user sees it: the RDF that was given, or else the model's own view. */
public record CheckedGraph(CheckedModel checked, Graph graph, Function<Node, Optional<Instance>> instances) {
    public static CheckedGraph of(Source source, Schema schema) {
        if (source.isRdf()) {
            GraphModel read = GraphModel.read(source, new IfcOwl(schema));
            return new CheckedGraph(
                    new CheckedModel(
                            read.model(), instance -> read.node(instance).toString()),
                    source.graph(),
                    read::instance);
        }
        ModelGraph view = new ModelGraph(View.of(source.model()));
        return new CheckedGraph(
                CheckedModel.of(source.model()),
                view,
                node -> Optional.ofNullable(view.locate(node)).map(ModelGraph.Place::instance));
    }

    /** Where a node is in the user's file. */
    public Result.Place place(Node node) {
        return instances.apply(node).map(checked::place).orElse(Result.Place.NOWHERE);
    }
}
