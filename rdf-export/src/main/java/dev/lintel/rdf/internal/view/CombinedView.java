package dev.lintel.rdf.internal.view;

import dev.lintel.model.Diagnostic;
import dev.lintel.rdf.RdfFormat;
import dev.lintel.rdf.Source;
import dev.lintel.rdf.internal.mapping.View;
import dev.lintel.rdf.internal.query.UnionGraph;
import dev.lintel.rdf.internal.write.SubjectWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Triple;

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
        Graph graph = graph(view);
        Map<String, String> prefixes = new TreeMap<>(graph.getPrefixMapping().getNsPrefixMap());
        try {
            SubjectWriter writer = SubjectWriter.open(format, prefixes, view.base(), out);
            List<Triple> ofSubject = new ArrayList<>();
            graph.find().forEach(triple -> {
                if (!ofSubject.isEmpty() && !ofSubject.get(0).getSubject().equals(triple.getSubject())) {
                    writer.accept(ofSubject);
                    ofSubject.clear();
                }
                ofSubject.add(triple);
            });
            writer.accept(ofSubject);
            writer.finish();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    @Override
    public List<Diagnostic> diagnostics(Source source) {
        return parts.stream()
                .flatMap(part -> part.diagnostics(source).stream())
                .distinct()
                .toList();
    }
}
