package dev.lintel.cli;

import dev.lintel.model.LintelException;
import dev.lintel.model.Model;
import dev.lintel.rdf.JsonLdLayout;
import dev.lintel.rdf.RdfExport;
import dev.lintel.rdf.RdfFormat;
import dev.lintel.rdf.Source;
import dev.lintel.rdf.ViewChoice;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "export",
        description = "Write a model as RDF, or ifcOWL back as IFC.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  lintel export house.ifc -o house.ttl",
            "  lintel export house.ifc --no-geometry --base https://example.com/house/ -o house.jsonld",
            "  lintel export house.ifc --view properties -o house-properties.ttl",
            "  lintel export house.ifc --view linked --library library.xlsx -o house-linked.ttl",
            "  lintel export house.ttl -o house.ifc",
            "  lintel export models/ --format nt -o triples/"
        })
final class ExportCommand implements Subcommand {
    @Parameters(
            paramLabel = "INPUT",
            description =
                    "A STEP, ifcXML or RDF file, which may be compressed; a folder of IFC files; or - for standard input.")
    private Path input;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description =
                    "The file to write. A name that ends in .gz or .ifczip makes it compressed. Default: standard output. If the input is a folder, this is the folder to write to, and by default each result is written beside its input.")
    private @Nullable Path output;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "ttl, nt, nq, trig, jsonld, rdfxml or ifc. Default: by the output's extension, else ttl.")
    private @Nullable String format;

    @Option(
            names = {"--base", "--baseURI"},
            paramLabel = "IRI",
            description = "The start of every instance's IRI. Default: https://example.org/<file stem>/")
    private @Nullable String base;

    @Option(names = "--namespace", paramLabel = "IRI", description = "The namespace of the IFC classes and properties.")
    private @Nullable String namespace;

    @Option(
            names = "--no-geometry",
            description = "Leave out the geometry: shape representations, and everything that only they use.")
    private boolean noGeometry;

    @Mixin
    private ViewOptions viewOptions;

    @Mixin
    private LayoutOptions layoutOptions;

    @Mixin
    private InputOptions inputOptions;

    @Spec
    private CommandSpec spec;

    @Override
    public int run(Terminal terminal) {
        boolean isFolder = Files.isDirectory(input);
        boolean impliesJsonLd = format == null && (isFolder || output == null) && layoutOptions.isGiven();
        ExportFormat target = ExportFormat.choose(impliesJsonLd ? "jsonld" : format, isFolder ? null : output);
        if (target.rdf() == null) {
            refuseRdfOptions();
        }
        ViewChoice views = viewOptions.views(terminal);
        if (!isFolder) {
            return export(input, output, target, views, base, terminal);
        }
        int exitCode = ExitCode.DONE;
        for (FolderExport.Job job : FolderExport.jobs(input, output, target.extension(), base)) {
            try {
                exitCode = Math.max(exitCode, export(job.input(), job.output(), target, views, job.base(), terminal));
            } catch (LintelException failure) {
                exitCode = Failures.report(failure, terminal.err());
            }
        }
        return exitCode;
    }

    private int export(
            Path from,
            @Nullable Path to,
            ExportFormat target,
            ViewChoice views,
            @Nullable String iri,
            Terminal terminal) {
        JsonLdLayout layout = layoutOptions.read(target.rdf());
        Source source = inputOptions.read(from, terminal);
        Model model = source.model();
        RdfFormat syntax = target.rdf();
        if (syntax == null) {
            terminal.write(to, model::write);
        } else {
            RdfExport export = configure(RdfExport.of(model).withBase(iri == null ? source.base() : iri))
                    .withViews(views);
            terminal.write(to, layout == null ? out -> export.write(out, syntax) : out -> export.write(out, layout));
        }
        return viewOptions.report(source, views, terminal);
    }

    private RdfExport configure(RdfExport plain) {
        RdfExport export = namespace == null ? plain : plain.withNamespace(namespace);
        return noGeometry ? export.withoutGeometry() : export;
    }

    private void refuseRdfOptions() {
        for (OptionSpec option : spec.commandLine().getParseResult().matchedOptions()) {
            if (!List.of("--output", "--format", "--schema", "--encoding").contains(option.longestName())) {
                throw new LintelException(
                        option.names()[0] + " applies only to RDF, so it cannot be used to write IFC");
            }
        }
    }
}
