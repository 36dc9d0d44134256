package dev.lintel.shacl.internal.linked;

import dev.lintel.shacl.internal.shapes.ShapeGraph;
import dev.lintel.shacl.internal.shapes.ShapeGraph.Shape;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.sparql.path.Path;
import org.apache.jena.sparql.path.PathFactory;
import org.apache.jena.vocabulary.RDF;

/** The two kinds of path that the linked shapes have. Their steps are plain predicates, as shacl-engine needs. */
final class PredicatePaths {
    private PredicatePaths() {}

    static Path sequence(List<Node> predicates) {
        return predicates.stream()
                .map(PathFactory::pathLink)
                .reduce(PathFactory::pathSeq)
                .orElseThrow();
    }

    /** Gives a shape the path along any one of the predicates. */
    static Shape anyOf(ShapeGraph shapes, Shape shape, List<Node> predicates) {
        Node list = RDF.Nodes.nil;
        for (int i = predicates.size() - 1; i >= 0; i--) {
            list = shapes.blank()
                    .add(RDF.Nodes.first, predicates.get(i))
                    .add(RDF.Nodes.rest, list)
                    .node();
        }
        return shape.add(
                SHACL.path, shapes.blank().add(SHACL.alternativePath, list).node());
    }
}
