package dev.lintel.shacl.internal.check;

import dev.lintel.model.Model;
import dev.lintel.ontology.internal.IfcOwl;
import org.apache.jena.graph.Graph;
import org.jspecify.annotations.Nullable;

/**
 * The graph to which the families add their shapes for one schema.
 *
 * @param portable whether to leave out the shapes that call Lintel's interpreter
 * @param model the only model that the shapes are for, if there is one
 */
public record ShapesDocument(
        Graph graph,
        IfcOwl names,
        boolean portable,
        @Nullable Model model) {
    public void add(Graph shapes) {
        shapes.find().forEach(graph::add);
        graph.getPrefixMapping().setNsPrefixes(shapes.getPrefixMapping());
    }
}
