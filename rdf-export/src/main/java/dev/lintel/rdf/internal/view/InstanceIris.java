package dev.lintel.rdf.internal.view;

import dev.lintel.model.Instance;
import dev.lintel.rdf.internal.graph.ModelGraph;
import dev.lintel.rdf.internal.mapping.View;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.vocabulary.OWL;
import org.apache.jena.vocabulary.RDF;

/** The IRIs that a view gives to a model's instances, in both directions. */
public sealed interface InstanceIris {
    Optional<String> iri(Instance instance);

    Optional<Instance> instance(String iri);

    /** The IRIs of the ifcOWL view, which are computed and not stored. */
    static InstanceIris ofIfcOwl(View view) {
        return new Computed(new ModelGraph(view));
    }

    /** The IRIs of any other view. They are read from its {@code owl:sameAs} links to the ifcOWL view. */
    static InstanceIris of(ModelView shown, View view) {
        Graph joined = shown.besideIfcOwl(view);
        Listed listed = new Listed(new HashMap<>(), new HashMap<>());
        for (Instance instance : view.model().instances()) {
            Node node = NodeFactory.createURI(view.iri(instance));
            if (joined.contains(node, RDF.Nodes.type, Node.ANY)) {
                String iri = joined.stream(node, OWL.sameAs.asNode(), Node.ANY)
                        .map(link -> link.getObject().getURI())
                        .findFirst()
                        .orElse(node.getURI());
                listed.iris.put(instance, iri);
                listed.instances.put(iri, instance);
            }
        }
        return listed;
    }

    record Computed(ModelGraph graph) implements InstanceIris {
        @Override
        public Optional<String> iri(Instance instance) {
            String iri = graph.view().iri(instance);
            return instance(iri).filter(instance::equals).map(shown -> iri);
        }

        @Override
        public Optional<Instance> instance(String iri) {
            return Optional.ofNullable(graph.locate(NodeFactory.createURI(iri)))
                    .filter(place -> place.attribute() == null)
                    .map(ModelGraph.Place::instance);
        }
    }

    record Listed(Map<Instance, String> iris, Map<String, Instance> instances) implements InstanceIris {
        @Override
        public Optional<String> iri(Instance instance) {
            return Optional.ofNullable(iris.get(instance));
        }

        @Override
        public Optional<Instance> instance(String iri) {
            return Optional.ofNullable(instances.get(iri));
        }
    }
}
