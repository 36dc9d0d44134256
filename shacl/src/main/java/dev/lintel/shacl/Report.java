package dev.lintel.shacl;

import dev.lintel.model.FindingKind;
import dev.lintel.model.LintelException;
import dev.lintel.model.Severity;
import dev.lintel.shacl.internal.check.Result;
import dev.lintel.shacl.internal.report.FileResults;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** What the validation of one input found. */
public final class Report {
    private final FileResults results;

    Report(FileResults results) {
        this.results = results;
    }

    /** The report of an input that could not be read at all, so that a batch does not omit it. */
    public static Report unreadable(String file, LintelException cause) {
        return new Report(new FileResults(
                file,
                List.of(Result.general(
                        Severity.VIOLATION,
                        FindingKind.SYNTAX,
                        "Lintel.Unreadable",
                        String.valueOf(cause.getMessage())))));
    }

    /** The name of the input. */
    public String file() {
        return results.file();
    }

    /** The name of the schema; empty for RDF that holds no ifcOWL. */
    public Optional<String> schema() {
        return results.schema();
    }

    /** Whether there is no violation. Warnings do not count. */
    public boolean conforms() {
        return results.conforms();
    }

    /** The findings, in the order of the file. */
    public List<Finding> findings() {
        return Collections.unmodifiableList(results.results());
    }

    /** One result for each specification of each IDS that was given, in their order. */
    public List<SpecificationResult> specifications() {
        return Collections.unmodifiableList(results.specifications());
    }

    public long count(Severity severity) {
        return results.count(severity);
    }

    FileResults results() {
        return results;
    }
}
