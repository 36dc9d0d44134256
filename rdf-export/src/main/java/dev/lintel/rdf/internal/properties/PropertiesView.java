package dev.lintel.rdf.internal.properties;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.Model;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.property.Costing;
import dev.lintel.model.property.internal.element.Ambiguities;
import dev.lintel.rdf.RdfFormat;
import dev.lintel.rdf.Source;
import dev.lintel.rdf.internal.graph.CompactGraph;
import dev.lintel.rdf.internal.library.LibraryTerms;
import dev.lintel.rdf.internal.linked.Memberships;
import dev.lintel.rdf.internal.mapping.View;
import dev.lintel.rdf.internal.query.Inputs;
import dev.lintel.rdf.internal.view.ModelView;
import dev.lintel.rdf.internal.write.SubjectWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/** The properties view of a model, to write or to query. */
public record PropertiesView(@Nullable LocalDate on) implements ModelView {
    @Override
    public void write(View view, RdfFormat format, OutputStream out) throws IOException {
        write(view, null, SubjectWriter.open(format, prefixes(view), view.base(), out));
    }

    /** @param linking null for the properties view itself */
    public void write(View view, @Nullable Linking linking, SubjectWriter writer) throws IOException {
        try {
            new PropertiesMapper(view, costing(view.model()), linking, writer).run();
            writer.finish();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    @Override
    public Graph besideIfcOwl(View view) {
        return graph(view, null, true);
    }

    @Override
    public Graph graph(View view) {
        return graph(view, null, false);
    }

    @Override
    public Graph onDemand(View view) {
        return onDemand(view, null, () -> graph(view));
    }

    /** @param memberships null for the properties view itself */
    public Graph onDemand(View view, @Nullable Memberships memberships, Supplier<Graph> whole) {
        if (!Excerpt.suits(view.model())) {
            return whole.get();
        }
        Graph graph = new OnDemandGraph(new Excerpt(view, costing(view.model()), memberships), whole);
        graph.getPrefixMapping().setNsPrefixes(prefixes(view));
        return graph;
    }

    /**
     * @param linking null for the properties view itself
     * @param joined whether instances go by their ifcOWL IRIs
     */
    public Graph graph(View view, @Nullable Linking linking, boolean joined) {
        Function<Consumer<List<Triple>>, PropertiesMapper> mapper =
                sink -> new PropertiesMapper(view, costing(view.model()), linking, sink);
        Graph graph = joined
                ? JoinedView.of(view, mapper)
                : CompactGraph.of(
                        sink -> mapper.apply(triples -> triples.forEach(sink)).run());
        graph.getPrefixMapping().setNsPrefixes(prefixes(view));
        return graph;
    }

    /** Whether a graph is such a view already, or a linked view. */
    public static boolean isIn(Graph graph) {
        return graph.contains(Node.ANY, ViewTerms.TYPE, ViewTerms.VIEW) || isLinked(graph);
    }

    public static boolean isLinked(Graph graph) {
        return graph.contains(Node.ANY, ViewTerms.TYPE, Linking.VIEW);
    }

    @Override
    public List<Diagnostic> diagnostics(Source source) {
        if (!Inputs.isModel(source)) {
            return List.of();
        }
        Model model = source.model();
        List<Diagnostic> found = new ArrayList<>(costing(model).diagnostics());
        found.addAll(Ambiguities.all(model));
        if (Templates.areIn(model)) {
            PropertyLibrary.templatesOf(model, found::add);
        }
        return found.stream()
                .distinct()
                .sorted(Comparator.comparingInt(Diagnostic::line))
                .toList();
    }

    private Costing costing(Model model) {
        return on == null ? Costing.of(model) : Costing.of(model, on);
    }

    public static Map<String, String> prefixes(View view) {
        Map<String, String> prefixes = new TreeMap<>(LibraryTerms.PREFIXES);
        prefixes.remove("express");
        prefixes.put("inst", view.base());
        prefixes.put("ifc", view.names().namespace());
        prefixes.put("bot", ViewTerms.BOT);
        return prefixes;
    }
}
