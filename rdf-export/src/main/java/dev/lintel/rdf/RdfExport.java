package dev.lintel.rdf;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.internal.file.OutputFile;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.ontology.internal.Iris;
import dev.lintel.rdf.internal.mapping.Geometry;
import dev.lintel.rdf.internal.mapping.View;
import dev.lintel.rdf.internal.view.InstanceIris;
import dev.lintel.rdf.internal.view.ModelView;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.system.StreamRDFOps;
import org.jspecify.annotations.Nullable;

/**
 * A model as RDF, to write or to query. Immutable; the same model and settings always give the same bytes.
 *
 * <pre>{@code
 * RdfExport.of(Model.read(Path.of("house.ifc"))).write(Path.of("house.ttl"), RdfFormat.TURTLE);
 * }</pre>
 */
public final class RdfExport {
    private final View view;
    private final ViewChoice shown;
    private @Nullable InstanceIris iris;

    private RdfExport(View view, ViewChoice shown) {
        this.view = view;
        this.shown = shown;
    }

    /** The ifcOWL view of the whole model, with instances under {@code https://example.org/<file stem>/}. */
    public static RdfExport of(Model model) {
        return new RdfExport(View.of(model), ViewChoice.of(RdfView.IFCOWL));
    }

    /**
     * The base for one of many files, so that their instances do not share IRIs: the root, the file's folders and its stem.
     *
     * @param root null for {@code https://example.org/}
     * @param place the names of the folders, and then the name of the file
     */
    public static String baseOf(@Nullable String root, List<String> place) {
        StringBuilder iri = new StringBuilder(Iris.prefix(root == null ? Iris.DEFAULT_ROOT : root, "base"));
        place.subList(0, place.size() - 1)
                .forEach(folder -> iri.append(Iris.segment(folder)).append('/'));
        return iri + Iris.defaultBase(place.get(place.size() - 1)).substring(Iris.DEFAULT_ROOT.length());
    }

    /** Puts the instances under this IRI. A slash is added unless it ends in {@code /}, {@code #} or {@code :}. */
    public RdfExport withBase(String base) {
        return with(new View(view.model(), view.names(), Iris.prefix(base, "base"), view.selection()));
    }

    /** Puts the schema's classes and properties in this namespace. */
    public RdfExport withNamespace(String namespace) {
        IfcOwl names = new IfcOwl(view.model().schema(), Iris.prefix(namespace, "namespace"));
        return with(new View(view.model(), names, view.base(), view.selection()));
    }

    /** Leaves out the geometry: shape representations, everything that only they use, and the links to both. */
    public RdfExport withoutGeometry() {
        return with(new View(view.model(), view.names(), view.base(), Geometry.without(view.model())));
    }

    /** Exports this view. The properties view never has geometry. */
    public RdfExport withView(RdfView newView) {
        return withViews(shown.withViews(newView));
    }

    /** Exports these views. Their settings replace any that were given before. */
    public RdfExport withViews(ViewChoice views) {
        return new RdfExport(view, views);
    }

    /** Makes the properties view compute costs from the values that apply on this day. Null uses all values. */
    public RdfExport on(@Nullable LocalDate day) {
        return withViews(shown.on(day));
    }

    private RdfExport with(View changed) {
        return new RdfExport(changed, shown);
    }

    public String base() {
        return view.base();
    }

    /** The IRI of an instance. Empty if the export has no node for it, as with geometry that is left out. */
    public Optional<String> iri(Instance instance) {
        return iris().iri(instance);
    }

    /** The instance that has this IRI in the export, for example in the answer to a query. */
    public Optional<Instance> instance(String iri) {
        return iris().instance(iri);
    }

    private synchronized InstanceIris iris() {
        if (iris == null) {
            boolean ifcOwl = shown.views().contains(RdfView.IFCOWL);
            iris = ifcOwl ? InstanceIris.ofIfcOwl(view) : InstanceIris.of(shown.whole(), view);
        }
        return iris;
    }

    /** A read-only graph. The ifcOWL view answers from the model; the other views are built anew, in memory. */
    public Graph graph() {
        return shown.whole().graph(view);
    }

    /** A graph for each of the chosen views. Their union is {@link #graph()}. */
    public Map<RdfView, Graph> graphs() {
        boolean joined = shown.views().contains(RdfView.IFCOWL);
        Map<RdfView, Graph> graphs = new EnumMap<>(RdfView.class);
        for (RdfView each : shown.views()) {
            ModelView part = shown.part(each);
            graphs.put(each, joined ? part.besideIfcOwl(view) : part.graph(view));
        }
        return graphs;
    }

    /**
     * Gives the prefixes and then the triples to one of Jena's sinks, such as a bulk loader, between {@code start()} and
     * {@code finish()}. The calls come on the caller's thread. The ifcOWL view is never held in memory as a whole.
     */
    public void send(StreamRDF sink) {
        StreamRDFOps.graphToStream(graph(), sink);
    }

    /** Streams the triples, and leaves the stream open. N-Quads and TriG name their graph by the base. */
    public void write(OutputStream out, RdfFormat format) throws IOException {
        shown.whole().write(view, format, out);
    }

    /** Writes JSON-LD that is reshaped by a context or frame, and leaves the stream open. */
    public void write(OutputStream out, JsonLdLayout layout) throws IOException {
        layout.write(plain -> write(plain, RdfFormat.JSON_LD), out);
    }

    /** Writes a file. If writing fails, no partial file is left. */
    public void write(Path file, RdfFormat format) {
        OutputFile.write(file, out -> write(out, format));
    }
}
