package dev.lintel.rdf.internal.view;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.schema.Schema;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.rdf.RdfFormat;
import dev.lintel.rdf.Source;
import dev.lintel.rdf.internal.mapping.Selection;
import dev.lintel.rdf.internal.mapping.View;
import dev.lintel.rdf.internal.query.Inputs;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Graph;

/**
 * One way to see a model as RDF, with its settings. {@code ViewChoice} makes it, so no other code needs to know which
 * view it is.
 */
public interface ModelView {
    /** Below this, making a whole view takes a fraction of a second. */
    int FEW_INSTANCES = 100_000;

    /** A read-only graph, with prefixes. */
    Graph graph(View view);

    /** The same triples for queries, which may need few of them. */
    default Graph onDemand(View view) {
        return graph(view);
    }

    /** The graph for a dataset that also holds the ifcOWL view: it calls instances by their ifcOWL IRIs. */
    Graph besideIfcOwl(View view);

    /** Streams the triples, and leaves the stream open. */
    void write(View view, RdfFormat format, OutputStream out) throws IOException;

    /** Warnings about what the view lacks, or may show unexpectedly. */
    default List<Diagnostic> diagnostics(Source source) {
        return List.of();
    }

    /** The view of a file. RDF that is not a model is taken as it is. */
    default Inputs.Input input(Source source, String base) {
        if (!Inputs.isModel(source)) {
            return Inputs.of(source, base);
        }
        Schema schema = source.model().schema();
        View view = new View(source.model(), new IfcOwl(schema), base, Selection.ALL);
        return new Inputs.Input(
                base,
                source.model().size() < FEW_INSTANCES ? graph(view) : onDemand(view),
                Map.of(view.names().namespace(), schema));
    }
}
