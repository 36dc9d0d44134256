package dev.lintel.rdf;

import dev.lintel.model.Model;
import dev.lintel.model.internal.io.OutputFile;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.ontology.internal.Iris;
import dev.lintel.rdf.internal.graph.ModelGraph;
import dev.lintel.rdf.internal.mapping.Geometry;
import dev.lintel.rdf.internal.mapping.View;
import dev.lintel.rdf.internal.write.ViewWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.apache.jena.graph.Graph;

/**
 * A model as RDF, to write or to query. Immutable; the same model and settings always give the same bytes.
 *
 * <pre>{@code
 * RdfExport.of(Model.read(Path.of("house.ifc"))).write(Path.of("house.ttl"), RdfFormat.TURTLE);
 * }</pre>
 */
public final class RdfExport {
    private final View view;

    private RdfExport(View view) {
        this.view = view;
    }

    /** The ifcOWL view of the whole model, with instances under {@code https://example.org/<file stem>/}. */
    public static RdfExport of(Model model) {
        return new RdfExport(View.of(model));
    }

    /** Puts the instances under this IRI. A slash is added unless it ends in {@code /}, {@code #} or {@code :}. */
    public RdfExport withBase(String base) {
        return new RdfExport(new View(view.model(), view.names(), Iris.prefix(base, "base"), view.selection()));
    }

    /** Puts the schema's classes and properties in this namespace. */
    public RdfExport withNamespace(String namespace) {
        IfcOwl names = new IfcOwl(view.model().schema(), Iris.prefix(namespace, "namespace"));
        return new RdfExport(new View(view.model(), names, view.base(), view.selection()));
    }

    /** Leaves out shape representations, whatever only they use, and the links to both. */
    public RdfExport withoutGeometry() {
        return new RdfExport(new View(view.model(), view.names(), view.base(), Geometry.without(view.model())));
    }

    public String base() {
        return view.base();
    }

    /** A read-only graph that answers from the model and holds no copy of it. */
    public Graph graph() {
        return ModelGraph.of(view);
    }

    /** Streams the triples, and leaves the stream open. N-Quads and TriG name their graph by the base. */
    public void write(OutputStream out, RdfFormat format) throws IOException {
        ViewWriter.write(view, format, out);
    }

    /** Writes JSON-LD that is reshaped by a context or frame, and leaves the stream open. */
    public void write(OutputStream out, JsonLdLayout layout) throws IOException {
        layout.write(plain -> write(plain, RdfFormat.JSON_LD), out);
    }

    /** Writes a file, which appears whole or not at all. */
    public void write(Path file, RdfFormat format) {
        OutputFile.write(file, out -> write(out, format));
    }
}
