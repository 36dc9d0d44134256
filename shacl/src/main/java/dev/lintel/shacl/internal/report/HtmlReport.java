package dev.lintel.shacl.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lintel.rules.internal.check.Words;
import dev.lintel.shacl.internal.check.Result;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.List;
import java.util.Map;

/** The report for people: one page with its style and script inside, which can be filtered by rule and severity. */
public final class HtmlReport {
    private static final int OPEN_UP_TO = 50;

    private HtmlReport() {}

    public static void write(List<FileResults> files, Writer out) throws IOException {
        String subject = files.size() == 1 ? files.get(0).file() : Words.count(files.size(), "file");
        boolean conforms = files.stream().allMatch(FileResults::conforms);
        Map<String, String> fields = Map.of(
                "subject",
                Markup.escape(subject),
                "verdict",
                conforms ? "Conforms" : "Does not conform",
                "outcome",
                conforms ? "pass" : "violation",
                "tally",
                FileResults.tally(files));
        // The template's odd parts are the names of fields.
        String[] parts = template().split("\\{\\{|}}", -1);
        for (int i = 0; i < parts.length; i++) {
            if (i % 2 == 0) {
                out.write(parts[i]);
            } else if (parts[i].equals("files")) {
                for (FileResults file : files) {
                    write(file, out);
                }
            } else {
                out.write(requireNonNull(fields.get(parts[i])));
            }
        }
    }

    private static String template() throws IOException {
        try (InputStream in = requireNonNull(HtmlReport.class.getResourceAsStream("report.html"))) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    private static void write(FileResults file, Writer out) throws IOException {
        out.write("<section><h2>" + Markup.escape(file.file()) + "</h2><p class=\"quiet\">"
                + Markup.escape(file.description()) + ": " + FileResults.tally(List.of(file)) + "</p>\n");
        for (List<Result> group : file.groups()) {
            Result first = group.get(0);
            String severity = first.severity().label();
            String rule = Markup.escape(first.rule());
            out.write("<details data-severity=\"" + severity + "\" data-rule=\"" + rule + "\""
                    + (group.size() <= OPEN_UP_TO ? " open" : "")
                    + "><summary><span class=\"badge " + severity + "\">" + severity + "</span> <b>" + rule
                    + "</b> <span class=\"quiet\">" + Words.count(group.size(), "finding") + "</span></summary>\n");
            if (!first.quotation().isEmpty()) {
                out.write("<pre>" + Markup.escape(first.quotation()) + "</pre>\n");
            }
            out.write("<table><thead><tr><th>Line<th>Instance<th>What is wrong</thead><tbody>\n");
            for (Result result : group) {
                write(result, out);
            }
            out.write("</tbody></table></details>\n");
        }
        out.write("</section>\n");
    }

    private static void write(Result result, Writer out) throws IOException {
        String number = result.instance().isPresent()
                ? "#" + result.instance().getAsLong() + " " + result.entity().orElse("") + " "
                : "";
        String instance = (number + FileResults.node(result).orElse("")).strip();
        out.write("<tr><td>" + (result.line().isPresent() ? result.line().getAsInt() : "") + "<td>"
                + Markup.escape(instance)
                + result.globalId()
                        .map(id -> "<br><code>" + Markup.escape(id) + "</code>")
                        .orElse("") + "<td>"
                + Markup.escape(result.detail()) + "\n");
    }
}
