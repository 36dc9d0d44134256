package dev.lintel.publish.internal.server;

import dev.lintel.model.LintelException;
import dev.lintel.model.ReadOptions;
import dev.lintel.model.internal.file.Input;
import dev.lintel.model.internal.read.ModelFormats;
import dev.lintel.model.internal.text.Hint;
import dev.lintel.model.internal.text.Printable;
import dev.lintel.rdf.Source;
import dev.lintel.rdf.internal.read.RdfSniffer;
import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;

/** A model that is posted: as the whole body, or as a file of a form, which may also hold what to check it against. */
final class Upload implements AutoCloseable {
    private static final String UNNAMED = "upload.ifc";
    private static final int MAX_NAME = 200;

    private final long limit;
    private final Refusal tooLarge;
    private final Spool spool;
    private String name = UNNAMED;
    private long unpacked;
    private List<Part> checks = List.of();

    Upload(Settings settings) {
        limit = settings.uploadBytes();
        tooLarge = new Refusal(
                Refusal.TOO_LARGE,
                "the model is larger than the limit of " + Settings.inWords(limit) + " (" + Hint.UPLOAD_SETTING.text()
                        + ")");
        spool = new Spool(limit, tooLarge);
    }

    void receive(Exchange exchange) throws IOException {
        HttpServletRequest request = exchange.request();
        requireWithinLimit(request);
        if (isForm(request)) {
            receiveForm(request);
        } else {
            request.getInputStream().transferTo(spool);
        }
        name = shownName(exchange.parameter("name").orElse(name), UNNAMED);
    }

    /** A name is only ever shown, and made into the base of IRIs. */
    static String shownName(String submitted, String fallback) {
        String given = submitted.replaceFirst("(?s).*[/\\\\]", "");
        return given.isBlank() || given.length() > MAX_NAME ? fallback : Printable.of(given);
    }

    private void requireWithinLimit(HttpServletRequest request) {
        if (request.getContentLengthLong() > limit) {
            throw tooLarge;
        }
    }

    private static boolean isForm(HttpServletRequest request) {
        return Objects.toString(request.getContentType(), "")
                .toLowerCase(Locale.ROOT)
                .startsWith("multipart/form-data");
    }

    /** The only file of a form is the model, whatever its field is called. */
    private void receiveForm(HttpServletRequest request) throws IOException {
        List<Part> files = files(request);
        checks = files.stream()
                .filter(file -> files.size() > 1 && PostedChecks.isCheck(file))
                .toList();
        List<Part> models =
                files.stream().filter(file -> !checks.contains(file)).toList();
        if (models.size() != 1) {
            throw new Refusal(
                    Refusal.BAD_REQUEST,
                    "the form must hold one file, not " + models.size()
                            + ", apart from those in the fields 'ids' and 'library'");
        }
        name = models.get(0).getSubmittedFileName();
        try (InputStream in = models.get(0).getInputStream()) {
            in.transferTo(spool);
        }
    }

    /** For a model that the server has already: the request holds at most what to check it against. */
    void receiveChecks(Exchange exchange) throws IOException {
        requireWithinLimit(exchange.request());
        checks = isForm(exchange.request()) ? files(exchange.request()) : List.of();
    }

    private List<Part> files(HttpServletRequest request) throws IOException {
        request.setAttribute(
                ServletContextRequest.MULTIPART_CONFIG_ELEMENT,
                new MultipartConfigElement(System.getProperty("java.io.tmpdir"), limit, limit, 1 << 16));
        try {
            // A browser sends a file without a name for a field in which none was chosen.
            return request.getParts().stream()
                    .filter(part -> part.getSubmittedFileName() != null
                            && (part.getSize() > 0
                                    || !part.getSubmittedFileName().isEmpty()))
                    .toList();
        } catch (ServletException | IllegalStateException e) {
            throw new Refusal(
                    Refusal.BAD_REQUEST, "the form is faulty, or larger than the limit of " + Settings.inWords(limit));
        }
    }

    /** The IDS files and libraries that came with the request. */
    List<Part> checks() {
        return checks;
    }

    /** The limit also holds for what an archive expands to. */
    Source read(Supervisor.Job job) throws IOException {
        try (InputStream in = spool.read()) {
            Input packed = Input.open(in, name);
            InputStream counted = new FilterInputStream(packed.bytes()) {
                @Override
                public int read(byte[] into, int offset, int length) throws IOException {
                    job.checkpoint();
                    int count = super.read(into, offset, length);
                    unpacked += Math.max(count, 0);
                    if (unpacked > limit) {
                        throw tooLarge;
                    }
                    return count;
                }
            };
            Input input = new Input(name, new BufferedInputStream(counted), packed.head());
            // The format is recognised by content alone. Otherwise an archive inside the archive could be taken for
            // RDF, and be unpacked without the size limit.
            return RdfSniffer.syntax(new Input("", input.bytes(), input.head())).isPresent()
                    ? Source.read(input.bytes(), name, ReadOptions.defaults())
                    : Source.of(ModelFormats.read(input, ReadOptions.defaults()));
        } catch (IOException e) {
            throw LintelException.io(name, e);
        }
    }

    /** In bytes, once it is read. */
    long size() {
        return unpacked;
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }
}
