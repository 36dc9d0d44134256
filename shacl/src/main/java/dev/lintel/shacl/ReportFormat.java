package dev.lintel.shacl;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lintel.shacl.internal.report.BcfReport;
import dev.lintel.shacl.internal.report.FileResults;
import dev.lintel.shacl.internal.report.HtmlReport;
import dev.lintel.shacl.internal.report.JUnitReport;
import dev.lintel.shacl.internal.report.JsonReport;
import dev.lintel.shacl.internal.report.RdfReport;
import dev.lintel.shacl.internal.report.TextReport;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.jena.atlas.json.JSON;

/** The forms in which reports are written. Their text is UTF-8. */
public enum ReportFormat {
    TEXT("text/plain", "text", "txt"),
    JSON("application/json", "json"),
    /** A SHACL validation report. By SHACL's rule it does not conform if it has any result, even a warning. */
    TURTLE("text/turtle", "ttl"),
    /** One page that needs no other file. */
    HTML("text/html", "html", "htm"),
    JUNIT("application/xml", "junit", "xml"),
    /** BCF 2.1: a zip of topics that modelling programs open, and which select the elements. */
    BCF("application/zip", "bcf", "bcfzip");

    private final String mediaType;
    private final List<String> names;

    ReportFormat(String mediaType, String... names) {
        this.mediaType = mediaType;
        this.names = List.of(names);
    }

    /** The format with this {@linkplain #label() label} or file extension, in any letter case. */
    public static Optional<ReportFormat> named(String name) {
        return Arrays.stream(values())
                .filter(format -> format.names.contains(name.toLowerCase(Locale.ROOT)))
                .findFirst();
    }

    /** The name that {@code --format} takes. */
    public String label() {
        return names.get(0);
    }

    public String mediaType() {
        return mediaType;
    }

    /** Writes the reports as one document, and leaves the stream open. */
    public void write(List<Report> reports, OutputStream out) throws IOException {
        List<FileResults> files = reports.stream().map(Report::results).toList();
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        switch (this) {
            case TEXT -> TextReport.write(files, text);
            case JSON -> JsonReport.write(files, text);
            case TURTLE -> RdfReport.write(files, out);
            case HTML -> HtmlReport.write(files, text);
            case JUNIT -> JUnitReport.write(files, text);
            case BCF -> BcfReport.write(files, out);
        }
        text.flush();
    }
}
