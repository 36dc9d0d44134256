package dev.lintel.cli;

import dev.lintel.library.LoadedLibrary;
import dev.lintel.model.LintelException;
import dev.lintel.model.Severity;
import dev.lintel.shacl.Engine;
import dev.lintel.shacl.Report;
import dev.lintel.shacl.ReportFormat;
import dev.lintel.shacl.Validator;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "validate",
        description = "Check models against their schema, property libraries and your own shapes.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  lintel validate house.ifc",
            "  lintel validate house.ifc --library library.ifc -o report.html",
            "  lintel validate models/ --shapes our-rules.ttl --format junit --fail-on warning"
        })
final class ValidateCommand implements Subcommand {
    enum FailOn {
        VIOLATION,
        WARNING
    }

    @Parameters(
            paramLabel = "INPUT",
            arity = "1..*",
            description = "A model as IFC or RDF, a folder of them, or - for standard input.")
    private List<Path> inputs;

    @Mixin
    private AddedLibraries libraries;

    @Option(names = "--shapes", paramLabel = "FILE", description = "SHACL shapes of your own. May be repeated.")
    private List<Path> shapes = new ArrayList<>();

    @Mixin
    private OutputOption output;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text, json, ttl, html or junit. Default: by the output's extension, else text.")
    private @Nullable String format;

    @Option(
            names = "--engine",
            paramLabel = "ENGINE",
            description = "auto (the default), shacl or direct. The findings are the same.")
    private Engine engine = Engine.AUTO;

    @Option(names = "--as-published", description = "Do not correct the known defects of the published schemas.")
    private boolean asPublished;

    @Option(
            names = "--fail-on",
            paramLabel = "SEVERITY",
            description = "violation (the default) or warning: the least that makes the exit code 1.")
    private FailOn failOn = FailOn.VIOLATION;

    @Option(
            names = "--on",
            paramLabel = "DATE",
            description = "Compute costs from the values that are valid on this day, such as 2026-01-31.")
    private @Nullable LocalDate date;

    @Mixin
    private InputOptions inputOptions;

    @Override
    public int run(Terminal terminal) {
        ReportFormat form =
                Formats.choose(format, output.file(), ReportFormat::named, "text", "json", "ttl", "html", "junit");
        Validator validator = validator();
        int exitCode = ExitCode.DONE;
        if (!libraries.paths().isEmpty()) {
            LoadedLibrary loaded = libraries.read(libraries.paths(), terminal);
            validator = validator.withLibrary(loaded.library());
            exitCode = LibraryOptions.report(loaded, terminal);
        }
        List<Path> files =
                inputs.stream().flatMap(input -> Folders.models(input).stream()).toList();
        List<Report> reports = new ArrayList<>();
        for (Path file : files) {
            try {
                Report report = validator.validate(inputOptions.read(file, terminal));
                reports.add(report);
                boolean fails = !report.conforms() || (failOn == FailOn.WARNING && report.count(Severity.WARNING) > 0);
                exitCode = Math.max(exitCode, fails ? ExitCode.FAULTS : ExitCode.DONE);
            } catch (LintelException unreadable) {
                if (files.size() == 1) {
                    throw unreadable;
                }
                // The other files are still checked, and the report must not pass this one over.
                exitCode = Failures.report(unreadable, terminal.err());
                reports.add(Report.unreadable(file.toString(), unreadable));
            }
        }
        terminal.write(output.file(), out -> form.write(reports, out));
        return exitCode;
    }

    private Validator validator() {
        Validator validator = Validator.create().withEngine(engine);
        validator = asPublished ? validator.asPublished() : validator;
        validator = date == null ? validator : validator.on(date);
        for (Path file : shapes) {
            validator = validator.withShapes(file);
        }
        return validator;
    }
}
