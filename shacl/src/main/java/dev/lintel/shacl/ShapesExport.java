package dev.lintel.shacl;

import dev.lintel.model.FindingKind;
import dev.lintel.model.LintelException;
import dev.lintel.model.Model;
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
import dev.lintel.shacl.internal.shapes.ApplicableShapes;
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
    private final @Nullable Model model;
    private final @Nullable String libraryNamespace;

    private ShapesExport(
            List<Schema> schemas,
            ChosenChecks checks,
            @Nullable String namespace,
            boolean portable,
            @Nullable Model model,
            @Nullable String libraryNamespace) {
        this.schemas = schemas;
        this.checks = checks;
        this.namespace = namespace;
        this.portable = portable;
        this.model = model;
        this.libraryNamespace = libraryNamespace;
    }

    private static ChosenChecks only(PropertyLibrary library) {
        return new ChosenChecks().with(checks -> {
            checks.kinds = EnumSet.of(FindingKind.LIBRARY);
            checks.library = library;
        });
    }

    /** One named shape for each constraint of a schema. */
    public static ShapesExport of(Schema schema) {
        return new ShapesExport(List.of(schema), new ChosenChecks(), null, false, null, null);
    }

    /** Shapes that check a model's sets against a library, for each IFC version that fits the library best. */
    public static ShapesExport of(PropertyLibrary library) {
        return new ShapesExport(LibraryShapes.bestSchemas(library), only(library), null, false, null, null);
    }

    /** Shapes that check the sets in models of one schema against a library. They are always portable. */
    public static ShapesExport of(PropertyLibrary library, Schema schema) {
        return new ShapesExport(List.of(schema), only(library), null, false, null, null);
    }

    /** Leaves out the shapes that call Lintel's interpreter. The rest are standard SHACL over a bare export. */
    public ShapesExport portable() {
        return new ShapesExport(schemas, checks, namespace, true, model, libraryNamespace);
    }

    /** Takes the schema's rules as they are printed, without correcting their known defects. */
    public ShapesExport asPublished() {
        return new ShapesExport(
                schemas, checks.with(next -> next.asPublished = true), namespace, portable, model, libraryNamespace);
    }

    /** Adds to a schema's shapes those rules of buildingSMART's Validation Service that have a portable form. */
    public ShapesExport normative() {
        return new ShapesExport(
                schemas, checks.with(next -> next.normative = true), namespace, portable, model, libraryNamespace);
    }

    /** The codes of the service's rules that apply to the schema, but that {@link #normative()} has no shapes for. */
    public List<String> normativeRulesLeftOut() {
        return NormativeShapes.of(names(schemas.get(0)), model).leftOut();
    }

    /** Makes the shapes fit an export whose classes and properties are in this namespace. */
    public ShapesExport withNamespace(String newNamespace) {
        return new ShapesExport(
                schemas, checks, Iris.prefix(newNamespace, "namespace"), portable, model, libraryNamespace);
    }

    /**
     * Keeps only the shapes that can apply to a model, which other engines load and run sooner. They are not a complete
     * check of any other model. The lists of rules that are left out then also name only those that can apply.
     *
     * @throws LintelException if the shapes are not for the model's schema
     */
    public ShapesExport forModel(Model model) {
        List<Schema> own = schemas.stream()
                .filter(each -> each.name().equals(model.schema().name()))
                .toList();
        if (own.isEmpty()) {
            throw new LintelException(
                    model.source() + " is a model of " + model.schema().name() + ", but the shapes are for "
                            + schemas.stream().map(Schema::name).collect(Collectors.joining(", ")));
        }
        return new ShapesExport(own, checks, namespace, portable, model, libraryNamespace);
    }

    /** Names a library's shapes below this base, so that they share no IRI with the shapes of another library. */
    public ShapesExport withLibraryBase(String base) {
        String own = Iris.prefix(base, "base") + "shapes/";
        return new ShapesExport(schemas, checks, namespace, portable, model, own);
    }

    /** The schemas whose models the shapes check. */
    public List<Schema> schemas() {
        return schemas;
    }

    /** A new graph of the shapes. */
    public Graph graph() {
        Graph graph = GraphMemFactory.createDefaultGraph();
        for (Schema schema : schemas) {
            ShapesDocument document = new ShapesDocument(graph, names(schema), portable, model);
            checks.families().forEach(family -> family.addShapes(document));
        }
        Graph applicable = model == null ? graph : ApplicableShapes.of(graph, model);
        return libraryNamespace == null ? applicable : LibraryShapes.moved(applicable, libraryNamespace);
    }

    /** The ids of the rules that need Lintel's interpreter, and that {@link #portable()} leaves out. */
    public List<String> interpretedRules() {
        return checks.library != null
                ? List.of()
                : Coverage.of(builder(schemas.get(0))).interpreted(model);
    }

    /**
     * A text for people that lists the schema's rules by how they are checked: by SHACL Core, by SPARQL or by the
     * interpreter.
     */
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
