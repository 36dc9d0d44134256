package dev.lintel.publish;

import dev.lintel.model.Model;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.schema.Schema;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.ontology.internal.Iris;
import dev.lintel.publish.internal.store.ViewGraph;
import dev.lintel.rdf.LibraryRdf;
import dev.lintel.rdf.RdfExport;
import dev.lintel.rdf.RdfView;
import dev.lintel.rdf.Source;
import dev.lintel.rdf.ViewChoice;
import dev.lintel.rdf.internal.properties.PropertiesView;
import dev.lintel.rdf.internal.query.Inputs;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Graph;
import org.jspecify.annotations.Nullable;

/**
 * A model or library as the graphs that are served or stored for it. Immutable.
 *
 * <p>A model's ifcOWL view is named by its base, and its properties view by the base and {@code properties}, and its
 * linked view, if that is asked for, by the base and {@code linked}. When they are used with ifcOWL, all views identify
 * an element by its ifcOWL IRI, so that their union has each element once. {@code owl:sameAs} then leads to its IRI by
 * GlobalId. A library, or RDF, is one graph that is named by the base.
 */
public final class NamedGraphs {
    private sealed interface Content {}

    private record OfModel(Model model, ViewChoice views, boolean geometry) implements Content {}

    private record OfRdf(Source source) implements Content {}

    private record OfLibrary(PropertyLibrary library) implements Content {}

    private final String name;
    private final String base;
    private final Content content;

    private NamedGraphs(String name, String base, Content content) {
        this.name = name;
        this.base = base;
        this.content = content;
    }

    /** The ifcOWL and properties views of a model, under {@code https://example.org/<file stem>/}; or RDF as it is. */
    public static NamedGraphs of(Source source) {
        Content content = source.isRdf()
                ? new OfRdf(source)
                : new OfModel(source.model(), ViewChoice.of(RdfView.IFCOWL, RdfView.PROPERTIES), true);
        return new NamedGraphs(source.name(), source.base(), content);
    }

    /**
     * The graph of a library.
     *
     * @param name the name of its file, from which the default base is made in the same way as a model's
     */
    public static NamedGraphs of(PropertyLibrary library, String name) {
        return new NamedGraphs(name, Iris.defaultBase(name), new OfLibrary(library));
    }

    /** Puts the graphs under this IRI, and also the instances or terms unless they are given as RDF. */
    public NamedGraphs withBase(String iri) {
        return new NamedGraphs(name, Iris.prefix(iri, "base"), content);
    }

    /** Makes only this view of a model. */
    public NamedGraphs only(RdfView view) {
        return content instanceof OfModel of ? withViews(of.views.withViews(view)) : this;
    }

    /** Makes a graph for each of these views of a model. */
    public NamedGraphs withViews(ViewChoice views) {
        return content instanceof OfModel of
                ? new NamedGraphs(name, base, new OfModel(of.model, views, of.geometry))
                : this;
    }

    /** Leaves out a model's geometry: shape representations, and everything that only they use. */
    public NamedGraphs withoutGeometry() {
        return content instanceof OfModel of
                ? new NamedGraphs(name, base, new OfModel(of.model, of.views, false))
                : this;
    }

    /** The name that messages use. */
    String name() {
        return name;
    }

    /** The IRI that identifies the model or library in a store. */
    public String base() {
        return base;
    }

    @Nullable
    Model model() {
        return content instanceof OfModel of ? of.model : null;
    }

    /** The name of the schema, or else what sort of thing it is. */
    String kind() {
        if (content instanceof OfModel of) {
            return of.model.schema().name();
        }
        return content instanceof OfRdf ? "RDF" : ViewGraph.LIBRARY;
    }

    /** Makes the graphs anew. */
    List<ViewGraph> graphs() {
        if (content instanceof OfLibrary of) {
            Graph graph = LibraryRdf.of(of.library).withBase(base).graph();

            return List.of(new ViewGraph(new Inputs.Input(base, graph, Map.of()), RdfView.PROPERTIES, true));
        }
        if (content instanceof OfRdf of) {
            boolean isIfcOwl = Inputs.isModel(of.source);
            RdfView other = PropertiesView.isLinked(of.source.graph()) ? RdfView.LINKED : RdfView.PROPERTIES;
            return List.of(new ViewGraph(Inputs.of(of.source, base), isIfcOwl ? RdfView.IFCOWL : other));
        }
        OfModel of = (OfModel) content;
        Schema schema = of.model.schema();
        Map<String, Schema> schemas = Map.of(IfcOwl.defaultNamespace(schema), schema);
        RdfExport export = RdfExport.of(of.model).withBase(base).withViews(of.views);
        List<ViewGraph> graphs = new ArrayList<>();
        (of.geometry ? export : export.withoutGeometry()).graphs().forEach((view, graph) -> {
            String graphName = view == RdfView.IFCOWL ? base : base + view.label();
            graphs.add(new ViewGraph(new Inputs.Input(graphName, graph, schemas), view));
        });
        return graphs;
    }
}
