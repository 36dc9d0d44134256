package dev.lintel.shacl;

import dev.lintel.model.FindingKind;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.schema.Schema;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.ontology.internal.Iris;
import dev.lintel.rdf.RdfFormat;
import dev.lintel.rdf.internal.write.GraphWriter;
import dev.lintel.rules.internal.interpreter.Rulebook;
import dev.lintel.shacl.internal.check.ShapesDocument;
import dev.lintel.shacl.internal.library.LibraryShapes;
import dev.lintel.shacl.internal.normative.NormativeShapes;
import dev.lintel.shacl.internal.schema.Coverage;
import dev.lintel.shacl.internal.schema.SchemaShapes;
import java.io.IOException;
import java.io.OutputStream;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.jspecify.annotations.Nullable;

/** A schema or a property library as SHACL shapes over the ifcOWL view. Immutable. */
public final class ShapesExport {
    private final List<Schema> schemas;
    private final ChosenChecks checks;
    private final @Nullable String namespace;
    private final boolean portable;

    private ShapesExport(List<Schema> schemas, ChosenChecks checks, @Nullable String namespace, boolean portable) {
        this.schemas = schemas;
        this.checks = checks;
        this.namespace = namespace;
        this.portable = portable;
    }

    private static ChosenChecks only(PropertyLibrary library) {
        return new ChosenChecks().with(checks -> {
            checks.kinds = EnumSet.of(FindingKind.LIBRARY);
            checks.library = library;
        });
    }

    /** One named shape for each constraint of a schema. */
    public static ShapesExport of(Schema schema) {
        return new ShapesExport(List.of(schema), new ChosenChecks(), null, false);
    }

    /** Shapes that check a model's sets against a library, for each IFC version that fits the library best. */
    public static ShapesExport of(PropertyLibrary library) {
        return new ShapesExport(LibraryShapes.bestSchemas(library), only(library), null, false);
    }

    /** Shapes that check the sets in models of one schema against a library. They are always portable. */
    public static ShapesExport of(PropertyLibrary library, Schema schema) {
        return new ShapesExport(List.of(schema), only(library), null, false);
    }

    /** Leaves out the shapes that call Lintel's interpreter. The rest run in any SHACL engine, on a bare export. */
    public ShapesExport portable() {
        return new ShapesExport(schemas, checks, namespace, true);
    }

    /** Takes the schema's rules as they are printed, without correcting their known defects. */
    public ShapesExport asPublished() {
        return new ShapesExport(schemas, checks.with(next -> next.asPublished = true), namespace, portable);
    }

    /** Adds to a schema's shapes those rules of buildingSMART's Validation Service that have a portable form. */
    public ShapesExport normative() {
        return new ShapesExport(schemas, checks.with(next -> next.normative = true), namespace, portable);
    }

    /** The codes of the service's rules that apply to the schema, but that {@link #normative()} has no shapes for. */
    public List<String> normativeRulesLeftOut() {
        return NormativeShapes.of(names(schemas.get(0))).leftOut();
    }

    /** For an export whose classes and properties are in this namespace. */
    public ShapesExport withNamespace(String newNamespace) {
        return new ShapesExport(schemas, checks, Iris.prefix(newNamespace, "namespace"), portable);
    }

    /** The schemas whose models the shapes check. */
    public List<Schema> schemas() {
        return schemas;
    }

    /** A new graph of the shapes. */
    public Graph graph() {
        Graph graph = GraphMemFactory.createDefaultGraph();
        for (Schema schema : schemas) {
            ShapesDocument document = new ShapesDocument(graph, names(schema), portable);
            checks.families().forEach(family -> family.addShapes(document));
        }
        return graph;
    }

    /** The ids of the rules that need Lintel's interpreter, and that {@link #portable()} leaves out. */
    public List<String> interpretedRules() {
        return checks.library != null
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
        return new SchemaShapes(Rulebook.of(schema, checks.asPublished), names(schema), portable);
    }
}
