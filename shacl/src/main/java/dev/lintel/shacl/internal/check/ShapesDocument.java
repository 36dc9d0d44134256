package dev.lintel.shacl.internal.check;

import dev.lintel.ontology.internal.IfcOwl;
import org.apache.jena.graph.Graph;

/**
 * The graph to which the families add their shapes for one schema.
 *
 * @param portable whether to leave out the shapes that call Lintel's interpreter
 */
public record ShapesDocument(Graph graph, IfcOwl names, boolean portable) {
    public void add(Graph shapes) {
        shapes.find().forEach(graph::add);
        graph.getPrefixMapping().setNsPrefixes(shapes.getPrefixMapping());
    }
}
