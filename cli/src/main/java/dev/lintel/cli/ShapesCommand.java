package dev.lintel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lintel.ids.Ids;
import dev.lintel.library.LoadedLibrary;
import dev.lintel.model.LintelException;
import dev.lintel.model.ReadOptions;
import dev.lintel.model.internal.text.Printable;
import dev.lintel.model.schema.Schema;
import dev.lintel.ontology.Vocabulary;
import dev.lintel.rdf.RdfFormat;
import dev.lintel.rdf.RdfView;
import dev.lintel.rdf.Source;
import dev.lintel.rdf.internal.write.GraphWriter;
import dev.lintel.shacl.IdsShapesExport;
import dev.lintel.shacl.LinkedShapesExport;
import dev.lintel.shacl.ShapesExport;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "shapes",
        description = "Write the constraints of a schema, a property library or an IDS as SHACL.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  lintel shapes IFC4 --portable -o ifc4-shapes.ttl",
            "  lintel shapes library.ifc --schema IFC4 -o library-shapes.ttl",
            "  lintel shapes library.xlsx --view linked -o linked-shapes.ttl",
            "  lintel shapes handover.ids -o handover-shapes.ttl",
            "  lintel shapes properties -o view-shapes.ttl",
            "  lintel shapes --coverage"
        })
final class ShapesCommand implements Subcommand {
    @Parameters(
            paramLabel = "SCHEMA|LIB|IDS",
            arity = "0..1",
            description =
                    "IFC2X3, IFC4, IFC4X1, IFC4X3_ADD2, an EXPRESS file, a property library or an IDS file; or properties, for the shapes of the properties view.")
    private @Nullable String subject;

    @Mixin
    private RdfOutputOptions output;

    @Option(names = "--portable", description = "Leave out the rules that need Lintel's interpreter, and name them.")
    private boolean portable;

    @Option(
            names = "--normative",
            description =
                    "For a schema: add the rules of buildingSMART's Validation Service that have a shape, and name the others.")
    private boolean normative;

    @Option(
            names = "--coverage",
            description =
                    "List how each rule is checked: by SHACL Core, by SPARQL or by Lintel's interpreter. Without SCHEMA, lists every bundled schema.")
    private boolean coverage;

    @Option(names = "--for", paramLabel = "MODEL", description = "Write only the shapes that can apply to this model.")
    private @Nullable Path model;

    @Option(names = "--as-published", description = "Do not correct the known defects of the published schemas.")
    private boolean asPublished;

    @Option(names = "--namespace", paramLabel = "IRI", description = "The namespace of the IFC classes and properties.")
    private @Nullable String namespace;

    @Option(
            names = "--schema",
            paramLabel = "NAME|FILE.exp",
            description =
                    "The schema of the models to check. Default: for a library, the schemas that fit it best; for an IDS, all schemas.")
    private @Nullable String schema;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "For a library: its encoding, such as windows-1251.")
    private @Nullable String encoding;

    @Option(
            names = "--view",
            paramLabel = "VIEW",
            description = "For a library: ifcowl (the default), or linked for plain SHACL Core over the linked view.")
    private RdfView view = RdfView.IFCOWL;

    @Option(names = "--library-base", paramLabel = "IRI", description = LinkOptions.BASE)
    private @Nullable String libraryBase;

    @Mixin
    private LibraryOptions libraryOptions;

    @Override
    public int run(Terminal terminal) {
        boolean ofIfcOwl = view == RdfView.IFCOWL
                && !coverage
                && subject != null
                && !subject.equals("properties")
                && !IdsFiles.isIds(Path.of(subject));
        if (model != null && !ofIfcOwl) {
            throw new LintelException(
                    "--for narrows the ifcOWL shapes of a schema or a library, as in 'lintel shapes IFC4 --for house.ifc'");
        }
        if (view == RdfView.LINKED) {
            return ofLinkedView(terminal);
        }
        if (view != RdfView.IFCOWL || (libraryBase != null && (!ofIfcOwl || subject == null || namesSchema(subject)))) {
            throw new LintelException(
                    libraryBase != null
                            ? "--library-base needs a property library"
                            : "--view takes ifcowl or linked; 'lintel shapes properties' writes the shapes of the properties view");
        }
        if (normative && (coverage || subject == null || subject.equals("properties") || !namesSchema(subject))) {
            throw new LintelException(
                    "--normative adds to the shapes of a schema, as in 'lintel shapes IFC4 --normative'");
        }
        if ("properties".equals(subject)) {
            return ofPropertiesView(terminal);
        }
        if (coverage) {
            String text = (subject == null ? Schema.bundledNames() : List.of(subject))
                    .stream()
                            .map(name ->
                                    configure(ShapesExport.of(Schema.of(name))).coverage())
                            .collect(Collectors.joining("\n"));
            terminal.write(output.file(), out -> out.write(text.getBytes(UTF_8)));
            return ExitCode.DONE;
        }
        if (subject == null) {
            throw new LintelException("give a schema, such as IFC4, or a property library");
        }
        RdfFormat syntax = output.syntax();
        if (IdsFiles.isIds(Path.of(subject))) {
            return writeIds(Path.of(subject), syntax, terminal);
        }
        if (!namesSchema(subject)) {
            return writeLibrary(Path.of(subject), syntax, terminal);
        }
        ShapesExport shapes = narrow(configure(ShapesExport.of(Schema.of(subject))), subject);
        terminal.write(output.file(), out -> shapes.write(out, syntax));
        List<String> leftOut = portable ? shapes.interpretedRules() : List.of();
        if (!leftOut.isEmpty()) {
            terminal.err().println("Left out, as they need Lintel's interpreter: " + String.join(", ", leftOut));
        }
        if (normative) {
            terminal.err()
                    .println("Normative rules that only 'lintel validate --normative' checks: "
                            + String.join(", ", shapes.normativeRulesLeftOut()));
        }
        return ExitCode.DONE;
    }

    private int ofLinkedView(Terminal terminal) {
        if (subject == null || namesSchema(subject)) {
            throw new LintelException("--view linked needs a property library");
        }
        if (coverage || asPublished || namespace != null || schema != null) {
            throw new LintelException(
                    "the linked shapes serve every IFC version, so they take none of --schema, --namespace, --coverage and --as-published");
        }
        RdfFormat syntax = output.syntax();
        LoadedLibrary loaded = readLibrary(Path.of(subject), terminal);
        loaded.requireAgreement(libraryBase);
        LinkedShapesExport shapes = LinkedShapesExport.of(loaded.linked(libraryBase));
        terminal.write(output.file(), out -> shapes.write(out, syntax));
        return LibraryOptions.report(loaded, terminal);
    }

    private LoadedLibrary readLibrary(Path file, Terminal terminal) {
        return libraryOptions.read(
                List.of(file), InputOptions.withEncoding(ReadOptions.defaults(), encoding), terminal);
    }

    private int ofPropertiesView(Terminal terminal) {
        if (coverage || asPublished || namespace != null) {
            throw new LintelException("the shapes of the properties view take no option but --format and -o");
        }
        RdfFormat syntax = output.syntax();
        terminal.write(output.file(), out -> GraphWriter.write(Vocabulary.propertiesShapes(), syntax, out));
        return ExitCode.DONE;
    }

    /** A bare word that is not a file is read as a schema name, so that the error message lists the schemas. */
    private static boolean namesSchema(String word) {
        return word.toLowerCase(Locale.ROOT).endsWith(".exp")
                || Schema.nearest(word).isPresent()
                || (word.matches("\\w+") && !Files.exists(Path.of(word)));
    }

    private int writeLibrary(Path file, RdfFormat syntax, Terminal terminal) {
        LoadedLibrary loaded = readLibrary(file, terminal);
        ShapesExport all = configure(
                schema == null
                        ? ShapesExport.of(loaded.library())
                        : ShapesExport.of(loaded.library(), Schema.of(schema)));
        ShapesExport shapes = narrow(libraryBase == null ? all : all.withLibraryBase(libraryBase), schema);
        terminal.write(output.file(), out -> shapes.write(out, syntax));
        if (schema == null) {
            String versions = shapes.schemas().stream().map(Schema::name).collect(Collectors.joining(", "));
            terminal.err().println("The shapes are for models of " + versions + "; --schema chooses one.");
        }
        return LibraryOptions.report(loaded, terminal);
    }

    private int writeIds(Path file, RdfFormat syntax, Terminal terminal) {
        if (namespace != null && schema == null) {
            throw new LintelException("for an IDS, --namespace needs --schema");
        }
        Ids ids = IdsFiles.read(file, terminal);
        IdsShapesExport shapes = schema == null
                ? IdsShapesExport.of(ids)
                : namespace == null
                        ? IdsShapesExport.of(ids, Schema.of(schema))
                        : IdsShapesExport.of(ids, Schema.of(schema), namespace);
        terminal.write(output.file(), out -> shapes.write(out, syntax));
        terminal.err().println("The shapes check what 'lintel export MODEL --view ifcowl,properties' writes.");
        List<String> leftOut = shapes.leftOut();
        leftOut.forEach(each -> terminal.err().println(Printable.of(ids.source() + ": left out: " + each)));
        return leftOut.isEmpty() ? ExitCode.DONE : ExitCode.FAULTS;
    }

    private ShapesExport narrow(ShapesExport shapes, @Nullable String schemaName) {
        if (model == null) {
            return shapes;
        }
        // A schema of the user's own is needed to read the model too.
        boolean own = schemaName != null && schemaName.toLowerCase(Locale.ROOT).endsWith(".exp");
        ReadOptions options =
                own ? ReadOptions.defaults().withSchema(shapes.schemas().get(0)) : ReadOptions.defaults();
        return shapes.forModel(Source.read(model, options).model());
    }

    private ShapesExport configure(ShapesExport plain) {
        ShapesExport shapes = portable ? plain.portable() : plain;
        shapes = normative ? shapes.normative() : shapes;
        shapes = asPublished ? shapes.asPublished() : shapes;
        return namespace == null ? shapes : shapes.withNamespace(namespace);
    }
}
