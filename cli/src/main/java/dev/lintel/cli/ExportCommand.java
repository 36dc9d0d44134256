package dev.lintel.cli;

import dev.lintel.model.Model;
import dev.lintel.rdf.RdfExport;
import dev.lintel.rdf.RdfFormat;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        description = "Write a model as RDF.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  lintel export house.ifc -o house.ttl",
            "  lintel export house.ifc --no-geometry --base https://example.com/house/ -o house.jsonld"
        })
final class ExportCommand implements Subcommand {
    @Parameters(paramLabel = "INPUT", description = "An IFC file, or - for standard input.")
    private Path input;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Default: standard output.")
    private @Nullable Path output;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "ttl, nt, nq, trig, jsonld or rdfxml. Default: by the output's extension, else ttl.")
    private @Nullable String format;

    @Option(
            names = "--base",
            paramLabel = "IRI",
            description = "Where the instances are. Default: https://example.org/<file stem>/")
    private @Nullable String base;

    @Option(names = "--namespace", paramLabel = "IRI", description = "The namespace of the IFC classes and properties.")
    private @Nullable String namespace;

    @Option(names = "--no-geometry", description = "Leave out shape representations and whatever only they use.")
    private boolean noGeometry;

    @Mixin
    private InputOptions inputOptions;

    @Override
    public int run(Terminal terminal) {
        RdfFormat syntax = Formats.rdf(format, output);
        Model model = inputOptions.read(input, terminal).model();
        RdfExport export = configure(RdfExport.of(model));
        terminal.write(output, out -> export.write(out, syntax));
        return terminal.report(model.source(), model.diagnostics());
    }

    private RdfExport configure(RdfExport plain) {
        RdfExport export = base == null ? plain : plain.withBase(base);
        export = namespace == null ? export : export.withNamespace(namespace);
        return noGeometry ? export.withoutGeometry() : export;
    }
}
