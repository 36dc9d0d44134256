package dev.lintel.shacl;

import dev.lintel.model.internal.eval.Rulebook;
import dev.lintel.model.schema.Schema;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.ontology.internal.Iris;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.rdf.RdfFormat;
import dev.lintel.rdf.internal.write.GraphWriter;
import dev.lintel.shacl.internal.constraint.Constraint;
import dev.lintel.shacl.internal.proposition.PropositionShapes;
import dev.lintel.shacl.internal.shapes.Coverage;
import dev.lintel.shacl.internal.shapes.SchemaShapes;
import dev.lintel.shacl.internal.shapes.ShapeGraph;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.vocabulary.OWL;
import org.apache.jena.vocabulary.RDF;

/** Constraints as SHACL shapes over the ifcOWL view. Immutable. */
public final class ShapesExport {
    private final Schema schema;
    private final String namespace;
    private final boolean portable;
    private final boolean asPublished;

    private ShapesExport(Schema schema, String namespace, boolean portable, boolean asPublished) {
        this.schema = schema;
        this.namespace = namespace;
        this.portable = portable;
        this.asPublished = asPublished;
    }

    /** One named shape for each constraint of a schema. */
    public static ShapesExport of(Schema schema) {
        return new ShapesExport(schema, IfcOwl.defaultNamespace(schema), false, false);
    }

    /** Leaves out the shapes that call Lintel's interpreter. The rest run in any SHACL engine, on a bare export. */
    public ShapesExport portable() {
        return new ShapesExport(schema, namespace, true, asPublished);
    }

    /** Takes the schema's rules as they are printed, without correcting their known defects. */
    public ShapesExport asPublished() {
        return new ShapesExport(schema, namespace, portable, true);
    }

    /** For an export whose classes and properties are in this namespace. */
    public ShapesExport withNamespace(String newNamespace) {
        return new ShapesExport(schema, Iris.prefix(newNamespace, "namespace"), portable, asPublished);
    }

    /** A new graph of the shapes. */
    public Graph graph() {
        SchemaShapes shapes = builder();
        List<String> leftOut = Coverage.of(rules(), shapes).interpreted();
        PropositionShapes.addTo(shapes.shapes());
        Graph graph = shapes.shapes().graph();
        Node document = NodeFactory.createURI(Constraint.namespace(schema));
        graph.add(document, RDF.Nodes.type, OWL.Ontology.asNode());
        if (portable) {
            leftOut.forEach(rule -> graph.add(document, Terms.lintel("leftOut").node(), ShapeGraph.text(rule)));
        }
        return graph;
    }

    /** The ids of the rules that need Lintel's interpreter, and that {@link #portable()} leaves out. */
    public List<String> interpretedRules() {
        return Coverage.of(rules(), builder()).interpreted();
    }

    /** For people: how many rules each tier says, and which. */
    public String coverage() {
        return Coverage.of(rules(), builder()).toString();
    }

    /** Writes the shapes, and leaves the stream open. */
    public void write(OutputStream out, RdfFormat format) throws IOException {
        GraphWriter.write(graph(), format, out);
    }

    private Rulebook rules() {
        return Rulebook.of(schema, asPublished);
    }

    private SchemaShapes builder() {
        return new SchemaShapes(rules(), new IfcOwl(schema, namespace), portable);
    }
}
