package dev.lintel.shacl.internal.report;

import dev.lintel.model.internal.text.Hint;
import dev.lintel.model.internal.text.Printable;
import dev.lintel.rules.internal.check.Words;
import dev.lintel.shacl.internal.check.Result;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** The report for a terminal: findings grouped by rule, and then a summary. */
public final class TextReport {
    private static final int SHOWN = 5;

    private TextReport() {}

    public static void write(List<FileResults> files, Writer out) throws IOException {
        for (FileResults file : files) {
            for (List<Result> group : file.groups()) {
                write(file, group, out);
            }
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
        int shown = group.size() == SHOWN + 1 ? group.size() : Math.min(group.size(), SHOWN);
        for (Result result : group.subList(0, shown)) {
            out.write("  " + file.line(result) + "\n");
        }
        if (shown < group.size()) {
            out.write("  … and " + (group.size() - shown) + " more; " + Hint.FULL_REPORT.text() + " lists all\n");
        }
        if (!first.quotation().isEmpty()) {
            out.write("  The rule is: " + Printable.of(first.quotation()) + "\n");
        }
        out.write("\n");
    }
}
