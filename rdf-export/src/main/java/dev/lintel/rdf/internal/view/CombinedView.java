package dev.lintel.rdf.internal.view;

import dev.lintel.model.Diagnostic;
import dev.lintel.rdf.RdfFormat;
import dev.lintel.rdf.Source;
import dev.lintel.rdf.internal.mapping.View;
import dev.lintel.rdf.internal.query.UnionGraph;
import dev.lintel.rdf.internal.write.SubjectWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Function;
import org.apache.jena.graph.Graph;

/** Several views as one graph, in which each element has one IRI. */
public record CombinedView(List<ModelView> parts, boolean hasIfcOwl) implements ModelView {
    @Override
    public Graph graph(View view) {
        return hasIfcOwl ? besideIfcOwl(view) : union(part -> part.graph(view));
    }

    @Override
    public Graph besideIfcOwl(View view) {
        return union(part -> part.besideIfcOwl(view));
    }

    private Graph union(Function<ModelView, Graph> graphOf) {
        List<Graph> graphs = parts.stream().map(graphOf).toList();
        Graph union = UnionGraph.of(graphs);
        graphs.forEach(graph -> union.getPrefixMapping().setNsPrefixes(graph.getPrefixMapping()));
        return union;
    }

    @Override
    public void write(View view, RdfFormat format, OutputStream out) throws IOException {
        SubjectWriter.stream(graph(view), format, view.base(), out);
    }

    @Override
    public List<Diagnostic> diagnostics(Source source) {
        return parts.stream()
                .flatMap(part -> part.diagnostics(source).stream())
                .distinct()
                .toList();
    }
}
