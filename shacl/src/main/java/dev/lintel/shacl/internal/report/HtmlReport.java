package dev.lintel.shacl.internal.report;

import dev.lintel.shacl.internal.check.Result;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.TemplateException;
import gg.jte.output.WriterOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The report for people: one page with its style and script inside, which can be filtered by rule and severity. The
 * page is {@code src/main/jte/report.jte}.
 */
public final class HtmlReport {
    /** A rule with more findings than this starts folded. */
    public static final int OPEN_UP_TO = 50;

    private static final TemplateEngine TEMPLATES = TemplateEngine.createPrecompiled(
            null, ContentType.Html, HtmlReport.class.getClassLoader(), "dev.lintel.shacl.internal.templates");

    private HtmlReport() {}

    public static void write(List<FileResults> files, Writer out) throws IOException {
        try {
            TEMPLATES.render("report.jte", files, new WriterOutput(out));
        } catch (TemplateException e) {
            if (e.getCause() instanceof UncheckedIOException unwritable) {
                throw unwritable.getCause();
            }
            throw e;
        }
    }

    /** What the column "Instance" shows, such as "#12 IfcWall". */
    public static String instance(Result result) {
        String number = result.instance().isPresent()
                ? "#" + result.instance().getAsLong() + " " + result.entity().orElse("") + " "
                : "";
        return (number + FileResults.node(result).orElse("")).strip();
    }

    /** The texts that the author of an IDS gave, of these two. */
    public static List<String> notes(Optional<String> first, Optional<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
