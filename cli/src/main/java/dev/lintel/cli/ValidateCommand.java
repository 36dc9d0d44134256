package dev.lintel.cli;

import dev.lintel.model.FindingKind;
import dev.lintel.model.LintelException;
import dev.lintel.model.Severity;
import dev.lintel.model.internal.text.Printable;
import dev.lintel.rdf.Source;
import dev.lintel.shacl.Engine;
import dev.lintel.shacl.Report;
import dev.lintel.shacl.ReportFormat;
import dev.lintel.shacl.Validator;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "validate",
        description = "Check models against their schema, property libraries, IDS and your own shapes.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  lintel validate house.ifc",
            "  lintel validate house.ifc --library library.ifc -o report.html",
            "  lintel validate house.ifc --ids handover.ids --only ids -o issues.bcf",
            "  lintel validate product.jsonld --library library.xlsx",
            "  lintel validate models/ --shapes our-rules.ttl --format junit --fail-on warning"
        })
final class ValidateCommand implements Subcommand {
    enum FailOn {
        VIOLATION,
        WARNING
    }

    /** The kinds as reports spell them. */
    static final class KindNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.of(FindingKind.values()).map(FindingKind::label).iterator();
        }
    }

    @Parameters(
            paramLabel = "INPUT",
            arity = "1..*",
            description = "A model as IFC or RDF, a folder of them, or - for standard input.")
    private List<Path> inputs;

    @Mixin
    private LinkOptions libraries;

    @Option(names = "--shapes", paramLabel = "FILE", description = "SHACL shapes of your own. May be repeated.")
    private List<Path> shapes = new ArrayList<>();

    @Option(
            names = "--ids",
            paramLabel = "FILE",
            description = "An IDS file that the models must meet. May be repeated.")
    private List<Path> idsFiles = new ArrayList<>();

    @Option(names = "--normative", description = "Also check the rules of buildingSMART's Validation Service.")
    private boolean normative;

    @Option(
            names = "--only",
            paramLabel = "KIND",
            split = ",",
            description = "Run only these kinds of check: ${COMPLETION-CANDIDATES}.",
            completionCandidates = KindNames.class)
    private List<FindingKind> kinds = new ArrayList<>();

    @Mixin
    private OutputOption output;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text, json, ttl, html, junit or bcf. Default: by the output's extension, else text.")
    private @Nullable String format;

    @Option(
            names = "--engine",
            paramLabel = "ENGINE",
            description =
                    "The engine that runs the checks: auto (the default), shacl or direct. The findings are the same.")
    private Engine engine = Engine.AUTO;

    @Option(names = "--as-published", description = "Do not correct the known defects of the published schemas.")
    private boolean asPublished;

    @Option(
            names = "--fail-on",
            paramLabel = "SEVERITY",
            description = "The lowest severity that makes the exit code 1: violation (the default) or warning.")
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
        ReportFormat form = Formats.choose(
                format, output.file(), ReportFormat::named, "text", "json", "ttl", "html", "junit", "bcf");
        Validator validator = validator();
        int exitCode = ExitCode.DONE;
        if (!libraries.paths().isEmpty()) {
            validator = validator.withLibrary(libraries.forModels(terminal));
            exitCode = libraries.exitCode();
        }
        for (Path file : idsFiles) {
            validator = validator.withIds(IdsFiles.read(file, terminal));
        }
        List<Path> files =
                inputs.stream().flatMap(input -> Folders.models(input).stream()).toList();
        List<Report> reports = new ArrayList<>();
        for (Path file : files) {
            try {
                Source source = inputOptions.read(file, libraries, terminal);
                Report report = (source.isRdf() ? validator.withLinkedLibraries(libraries.linked(terminal)) : validator)
                        .validate(source);
                warnOfHiddenLoss(source, terminal);
                reports.add(report);
                boolean fails = !report.conforms() || (failOn == FailOn.WARNING && report.count(Severity.WARNING) > 0);
                exitCode = Math.max(exitCode, fails ? ExitCode.FAULTS : ExitCode.DONE);
            } catch (LintelException unreadable) {
                if (files.size() == 1) {
                    throw unreadable;
                }
                // The other files are still checked, and the report must not omit this one.
                exitCode = Failures.report(unreadable, terminal.err());
                reports.add(Report.unreadable(file.toString(), unreadable));
            }
        }
        terminal.write(output.file(), out -> form.write(reports, out));
        return exitCode;
    }

    /** A check of a part of a file must not look like a check of all of it. */
    private void warnOfHiddenLoss(Source source, Terminal terminal) {
        if (!kinds.isEmpty()
                && !source.isRdf()
                && source.model().diagnostics().stream()
                        .anyMatch(each -> each.lost() && !kinds.contains(each.kind()))) {
            terminal.err()
                    .println(
                            Printable.of(source.name())
                                    + ": warning: parts of the file could not be read and were not checked; leave out --only to see them");
        }
    }

    private void requireInputFor(FindingKind kind, List<Path> given, String option) {
        if (kinds.contains(kind) && given.isEmpty()) {
            throw new LintelException("--only " + kind.label() + " has nothing to check; give " + option);
        }
    }

    private Validator validator() {
        requireInputFor(FindingKind.IDS, idsFiles, "--ids FILE");
        requireInputFor(FindingKind.LIBRARY, libraries.paths(), "--library LIB");
        requireInputFor(FindingKind.SHAPE, shapes, "--shapes FILE");
        Validator validator = Validator.create().withEngine(engine);
        validator = kinds.isEmpty() ? validator : validator.only(Set.copyOf(kinds));
        validator = normative || kinds.contains(FindingKind.NORMATIVE) ? validator.normative() : validator;
        validator = asPublished ? validator.asPublished() : validator;
        validator = date == null ? validator : validator.on(date);
        for (Path file : shapes) {
            validator = validator.withShapes(file);
        }
        return validator;
    }
}
