package dev.lintel.shacl;

import dev.lintel.model.internal.eval.Rulebook;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.schema.Schema;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.ontology.internal.Iris;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.rdf.RdfFormat;
import dev.lintel.rdf.internal.write.GraphWriter;
import dev.lintel.shacl.internal.constraint.Constraint;
import dev.lintel.shacl.internal.library.LibraryShapes;
import dev.lintel.shacl.internal.library.TemplateErrata;
import dev.lintel.shacl.internal.proposition.PropositionShapes;
import dev.lintel.shacl.internal.shapes.Coverage;
import dev.lintel.shacl.internal.shapes.SchemaShapes;
import dev.lintel.shacl.internal.shapes.ShapeGraph;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.vocabulary.OWL;
import org.apache.jena.vocabulary.RDF;
import org.jspecify.annotations.Nullable;

/** A schema or a property library as SHACL shapes over the ifcOWL view. Immutable. */
public final class ShapesExport {
    private final List<Schema> schemas;
    private final @Nullable PropertyLibrary library;
    private final @Nullable String namespace;
    private final boolean portable;
    private final boolean asPublished;

    private ShapesExport(
            List<Schema> schemas,
            @Nullable PropertyLibrary library,
            @Nullable String namespace,
            boolean portable,
            boolean asPublished) {
        this.schemas = schemas;
        this.library = library;
        this.namespace = namespace;
        this.portable = portable;
        this.asPublished = asPublished;
    }

    /** One named shape for each constraint of a schema. */
    public static ShapesExport of(Schema schema) {
        return new ShapesExport(List.of(schema), null, null, false, false);
    }

    /** Shapes that check a model's sets against a library, for each IFC version that fits the library best. */
    public static ShapesExport of(PropertyLibrary library) {
        return new ShapesExport(LibraryShapes.bestSchemas(library), library, null, false, false);
    }

    /** Shapes that check the sets in models of one schema against a library. They are always portable. */
    public static ShapesExport of(PropertyLibrary library, Schema schema) {
        return new ShapesExport(List.of(schema), library, null, false, false);
    }

    /** Leaves out the shapes that call Lintel's interpreter. The rest run in any SHACL engine, on a bare export. */
    public ShapesExport portable() {
        return new ShapesExport(schemas, library, namespace, true, asPublished);
    }

    /** Takes the schema's rules as they are printed, without correcting their known defects. */
    public ShapesExport asPublished() {
        return new ShapesExport(schemas, library, namespace, portable, true);
    }

    /** For an export whose classes and properties are in this namespace. */
    public ShapesExport withNamespace(String newNamespace) {
        return new ShapesExport(schemas, library, Iris.prefix(newNamespace, "namespace"), portable, asPublished);
    }

    /** The schemas whose models the shapes check. */
    public List<Schema> schemas() {
        return schemas;
    }

    /** A new graph of the shapes. */
    public Graph graph() {
        Graph graph = GraphMemFactory.createDefaultGraph();
        for (Schema schema : schemas) {
            Graph part = library == null
                    ? graph(schema)
                    : new LibraryShapes(names(schema))
                            .add(asPublished ? library : TemplateErrata.correct(library), set -> true)
                            .graph();
            part.find().forEach(graph::add);
            graph.getPrefixMapping().setNsPrefixes(part.getPrefixMapping());
        }
        return graph;
    }

    private Graph graph(Schema schema) {
        SchemaShapes shapes = builder(schema);
        List<String> interpreted = Coverage.of(shapes).interpreted();
        PropositionShapes.addTo(shapes.shapes());
        Graph graph = shapes.shapes().graph();
        Node document = NodeFactory.createURI(Constraint.namespace(schema));
        graph.add(document, RDF.Nodes.type, OWL.Ontology.asNode());
        if (portable) {
            interpreted.forEach(
                    rule -> graph.add(document, Terms.lintel("leftOut").node(), ShapeGraph.text(rule)));
        }
        return graph;
    }

    /** The ids of the rules that need Lintel's interpreter, and that {@link #portable()} leaves out. */
    public List<String> interpretedRules() {
        return library != null
                ? List.of()
                : Coverage.of(builder(schemas.get(0))).interpreted();
    }

    /** For people: how many of the schema's rules each tier says, and which. */
    public String coverage() {
        return schemas.stream()
                .map(schema -> Coverage.of(builder(schema)).toString())
                .collect(Collectors.joining("\n"));
    }

    /** Writes the shapes, and leaves the stream open. */
    public void write(OutputStream out, RdfFormat format) throws IOException {
        GraphWriter.write(graph(), format, out);
    }

    private IfcOwl names(Schema schema) {
        return namespace == null ? new IfcOwl(schema) : new IfcOwl(schema, namespace);
    }

    private SchemaShapes builder(Schema schema) {
        return new SchemaShapes(Rulebook.of(schema, asPublished), names(schema), portable);
    }
}
