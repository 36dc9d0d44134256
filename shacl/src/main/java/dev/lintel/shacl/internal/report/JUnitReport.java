package dev.lintel.shacl.internal.report;

import dev.lintel.model.Severity;
import dev.lintel.rules.internal.check.Words;
import dev.lintel.shacl.internal.check.Result;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** The report for pipelines: a suite for each file, and a case for each rule with findings. Only violations fail. */
public final class JUnitReport {
    private JUnitReport() {}

    public static void write(List<FileResults> files, Writer out) throws IOException {
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"lintel\"" + counts(files) + ">\n");
        for (FileResults file : files) {
            String name = Markup.escape(file.file());
            out.write("  <testsuite name=\"" + name + "\"" + counts(List.of(file)) + ">\n");
            if (file.conforms()) {
                out.write("    <testcase classname=\"" + name + "\" name=\"conforms\"/>\n");
            }
            for (List<Result> group : file.groups()) {
                write(file, group, out);
            }
            out.write("  </testsuite>\n");
        }
        out.write("</testsuites>\n");
    }

    private static String counts(List<FileResults> files) {
        List<List<Result>> groups =
                files.stream().flatMap(file -> file.groups().stream()).toList();
        long failures = groups.stream()
                .filter(group -> group.get(0).severity() == Severity.VIOLATION)
                .count();
        long tests =
                groups.size() + files.stream().filter(FileResults::conforms).count();
        return " tests=\"" + tests + "\" failures=\"" + failures + "\" errors=\"0\"";
    }

    private static void write(FileResults file, List<Result> group, Writer out) throws IOException {
        Result first = group.get(0);
        boolean fails = first.severity() == Severity.VIOLATION;
        out.write("    <testcase classname=\"" + Markup.escape(file.file()) + "\" name=\"" + Markup.escape(first.rule())
                + "\">\n");
        String summary = group.size() == 1 ? first.message() : Words.count(group.size(), "violation");
        out.write(
                fails
                        ? "      <failure type=\"" + first.kind().label() + "\" message=\"" + Markup.escape(summary)
                                + "\">"
                        : "      <system-out>");
        for (Result result : group) {
            out.write(result.severity().label() + ": " + Markup.escape(file.line(result)) + "\n");
        }
        if (!first.quotation().isEmpty()) {
            out.write("The rule is: " + Markup.escape(first.quotation()) + "\n");
        }
        out.write((fails ? "</failure>" : "</system-out>") + "\n    </testcase>\n");
    }
}
