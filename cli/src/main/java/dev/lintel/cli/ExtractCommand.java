package dev.lintel.cli;

import dev.lintel.library.ExtractedLibrary;
import dev.lintel.library.LibraryExtractor;
import dev.lintel.library.LibraryFormat;
import dev.lintel.library.internal.read.TypedWords;
import dev.lintel.model.ErrorCode;
import dev.lintel.model.LintelException;
import dev.lintel.model.internal.text.Printable;
import dev.lintel.model.library.Omission;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.rdf.Source;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "extract",
        description =
                "Make a property library of the sets and properties that models use. Points out near-duplicate names and conflicting types.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  lintel extract house.ifc -o properties.xlsx",
            "  lintel extract models/ --base https://example.com/properties/ -o properties.ttl"
        })
final class ExtractCommand implements Subcommand {
    @Parameters(
            paramLabel = "MODEL",
            arity = "1..*",
            description = "An IFC or ifcOWL file, a folder of these, or - for standard input.")
    private List<Path> inputs;

    @Mixin
    private LibraryOutput output;

    @Mixin
    private InputOptions inputOptions;

    @Override
    public int run(Terminal terminal) {
        LibraryFormat format = output.format();
        LibraryExtractor extractor = LibraryExtractor.create();
        int exitCode = ExitCode.DONE;
        List<Path> files = inputs.stream()
                .flatMap(input -> Folders.models(input).stream())
                .distinct()
                .toList();
        for (Path file : files) {
            Source source = inputOptions.read(file, terminal);
            extractor.add(source.model());
            exitCode = Math.max(exitCode, terminal.report(source.name(), source.diagnostics()));
        }
        ExtractedLibrary extracted = extractor.extract();
        List<SetTemplate> sets = extracted.library().sets();
        if (sets.isEmpty()) {
            throw new LintelException(
                    ErrorCode.INVALID_INPUT,
                    (files.size() == 1 ? "the model has" : "the models have")
                            + " no named property set or quantity set, so there is nothing to extract");
        }
        List<Omission> omissions = output.write(extracted.writerFor(format), terminal);
        extracted.warnings().forEach(warning -> terminal.err().println(Printable.of("warning: " + warning)));
        exitCode = Math.max(exitCode, output.report(omissions, terminal));
        terminal.err()
                .println("Extracted " + TypedWords.count(sets.size(), "set", "sets") + " with "
                        + TypedWords.count(
                                sets.stream()
                                        .mapToLong(set -> set.allProperties().size())
                                        .sum(),
                                "property",
                                "properties")
                        + " from " + TypedWords.count(files.size(), "model", "models"));
        return exitCode;
    }
}
