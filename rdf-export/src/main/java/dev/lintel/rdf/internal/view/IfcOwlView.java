package dev.lintel.rdf.internal.view;

import dev.lintel.rdf.RdfFormat;
import dev.lintel.rdf.Source;
import dev.lintel.rdf.internal.graph.ModelGraph;
import dev.lintel.rdf.internal.mapping.View;
import dev.lintel.rdf.internal.query.Inputs;
import dev.lintel.rdf.internal.write.ViewWriter;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.jena.graph.Graph;

/** Every instance and attribute. Its graph answers from the model, and holds no triples itself. */
public final class IfcOwlView implements ModelView {
    @Override
    public Graph graph(View view) {
        return ModelGraph.of(view);
    }

    @Override
    public Graph besideIfcOwl(View view) {
        return graph(view);
    }

    @Override
    public void write(View view, RdfFormat format, OutputStream out) throws IOException {
        ViewWriter.write(view, format, out);
    }

    /** A file of ifcOWL is this view already, and keeps its own IRIs. */
    @Override
    public Inputs.Input input(Source source, String base) {
        return Inputs.of(source, base);
    }
}
