package dev.lintel.shacl.internal.report;

import dev.lintel.model.internal.text.Hint;
import dev.lintel.model.internal.text.Printable;
import dev.lintel.rules.internal.check.Words;
import dev.lintel.shacl.internal.check.Result;
import dev.lintel.shacl.internal.check.SpecificationOutcome;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** The report for a terminal: findings grouped by rule, and then a summary. */
public final class TextReport {
    private static final int SHOWN = 5;
    private static final int BAR = 20;

    private TextReport() {}

    public static void write(List<FileResults> files, Writer out) throws IOException {
        for (FileResults file : files) {
            for (List<Result> group : file.otherGroups()) {
                write(file, group, out);
            }
            for (List<SpecificationOutcome> ids : file.specificationsByIds()) {
                for (SpecificationOutcome outcome : ids) {
                    write(file, outcome, out);
                }
                out.write(Printable.of(FileResults.tallyOfIds(ids)) + " for " + Printable.of(file.file()) + "\n\n");
            }
        }
        if (files.stream().anyMatch(FileResults::namesAnIndexedRule)) {
            out.write(Hint.EXPLAIN_RULE.text() + " tells what a rule means.\n\n");
        }
        for (FileResults file : files) {
            out.write(Printable.of(file.file()) + " (" + file.description() + "): " + FileResults.tally(List.of(file))
                    + "\n");
        }
        if (files.size() != 1) {
            long conforming = files.stream().filter(FileResults::conforms).count();
            out.write(conforming + " of " + Words.count(files.size(), "file") + " conform: " + FileResults.tally(files)
                    + "\n");
        }
    }

    private static void write(FileResults file, List<Result> group, Writer out) throws IOException {
        Result first = group.get(0);
        out.write(first.severity().label() + " " + Printable.of(first.rule())
                + (group.size() > 1 ? " (" + group.size() + " times)" : "") + "\n");
        writeSome(file, group, out);
        if (!first.quotation().isEmpty()) {
            out.write("  The rule is: " + Printable.of(first.quotation()) + "\n");
        }
        out.write("\n");
    }

    private static void write(FileResults file, SpecificationOutcome outcome, Writer out) throws IOException {
        out.write(outcome.status() + " " + Printable.of(outcome.specification().name()) + "\n");
        out.write("  " + Printable.of(outcome.specification().sentence()) + "\n");
        out.write("  " + bar(outcome) + outcome.tally() + "\n");
        for (List<Result> ofRequirement : outcome.byRequirement().values()) {
            writeSome(file, ofRequirement.stream().sorted(Result.ORDER).toList(), out);
        }
        out.write("\n");
    }

    /** Rounded down, so that it is full only if all pass. */
    private static String bar(SpecificationOutcome outcome) {
        if (outcome.applicable() == 0) {
            return "";
        }
        int full = (int) ((long) BAR * (outcome.applicable() - outcome.failed()) / outcome.applicable());
        return "█".repeat(full) + "░".repeat(BAR - full) + " ";
    }

    private static void writeSome(FileResults file, List<Result> group, Writer out) throws IOException {
        int shown = group.size() == SHOWN + 1 ? group.size() : Math.min(group.size(), SHOWN);
        for (Result result : group.subList(0, shown)) {
            out.write("  " + file.line(result) + "\n");
        }
        if (shown < group.size()) {
            out.write("  … and " + (group.size() - shown) + " more; " + Hint.FULL_REPORT.text() + " lists all\n");
        }
    }
}
