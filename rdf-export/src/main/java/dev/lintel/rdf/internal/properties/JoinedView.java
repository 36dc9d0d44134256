package dev.lintel.rdf.internal.properties;

import dev.lintel.rdf.internal.graph.CompactGraph;
import dev.lintel.rdf.internal.mapping.View;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.OWL;

/**
 * The properties or linked view for a dataset that also holds the ifcOWL view. Instances go by their ifcOWL IRIs, so that the
 * union has each wall once, and {@code owl:sameAs} leads to the IRIs that the view gives them on its own.
 */
final class JoinedView {
    private JoinedView() {}

    static Graph of(View view, Function<Consumer<List<Triple>>, PropertiesMapper> mapperInto) {
        return CompactGraph.of(sink -> {
            Map<Node, Node> renamed = new LinkedHashMap<>();
            UnaryOperator<Node> rename = node -> renamed.getOrDefault(node, node);
            PropertiesMapper mapper = mapperInto.apply(triples -> triples.forEach(triple -> sink.accept(Triple.create(
                    rename.apply(triple.getSubject()), triple.getPredicate(), rename.apply(triple.getObject())))));
            mapper.whenNamed((instance, node) -> renamed.put(node, NodeFactory.createURI(view.iri(instance))));
            mapper.run();
            new FacetTriples(view, triples -> triples.forEach(sink)).run();
            renamed.forEach((own, shared) -> {
                if (!own.equals(shared)) {
                    sink.accept(Triple.create(shared, OWL.sameAs.asNode(), own));
                }
            });
        });
    }
}
