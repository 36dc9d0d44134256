package dev.lintel.shacl;

import dev.lintel.ids.Ids;
import dev.lintel.model.schema.Schema;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.ontology.internal.Iris;
import dev.lintel.rdf.RdfFormat;
import dev.lintel.rdf.internal.write.GraphWriter;
import dev.lintel.shacl.internal.ids.IdsShapes;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apache.jena.graph.Graph;

/**
 * An IDS as shapes in SHACL Core. They check a graph that holds both the ifcOWL view and the properties view of one
 * model, as a store does. Immutable.
 */
public final class IdsShapesExport {
    private final Ids ids;
    private final List<IfcOwl> versions;

    private IdsShapesExport(Ids ids, List<IfcOwl> versions) {
        this.ids = ids;
        this.versions = versions;
    }

    /** Shapes for models of every bundled schema, because the versions that an IDS names do not change its verdict. */
    public static IdsShapesExport of(Ids ids) {
        return new IdsShapesExport(
                ids,
                Schema.bundledNames().stream().map(Schema::of).map(IfcOwl::new).toList());
    }

    /** Shapes for models of one schema. These are shorter, and quicker to run. */
    public static IdsShapesExport of(Ids ids, Schema schema) {
        return new IdsShapesExport(ids, List.of(new IfcOwl(schema)));
    }

    /** Shapes for an export of one schema whose classes and properties are in this namespace. */
    public static IdsShapesExport of(Ids ids, Schema schema, String namespace) {
        return new IdsShapesExport(ids, List.of(new IfcOwl(schema, Iris.prefix(namespace, "namespace"))));
    }

    /** A new graph of the shapes. */
    public Graph graph() {
        return new IdsShapes(ids, versions).graph();
    }

    /** The specifications and requirements that have no shape, each with the reason. */
    public List<String> leftOut() {
        return List.copyOf(new IdsShapes(ids, versions).leftOut());
    }

    /** Writes the shapes, and leaves the stream open. */
    public void write(OutputStream out, RdfFormat format) throws IOException {
        GraphWriter.write(graph(), format, out);
    }
}
