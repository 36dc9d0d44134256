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

/** A model that is posted: as the whole body, or as the file of a form. */
final class Upload implements AutoCloseable {
    private static final String UNNAMED = "upload.ifc";
    private static final int MAX_NAME = 200;

    private final long limit;
    private final Refusal tooLarge;
    private final Spool spool;
    private String name = UNNAMED;
    private long unpacked;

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
        if (request.getContentLengthLong() > limit) {
            throw tooLarge;
        }
        if (Objects.toString(request.getContentType(), "")
                .toLowerCase(Locale.ROOT)
                .startsWith("multipart/form-data")) {
            receiveForm(request);
        } else {
            request.getInputStream().transferTo(spool);
        }
        // The name is only ever shown, and made into the base of IRIs.
        String given = exchange.parameter("name").orElse(name).replaceFirst("(?s).*[/\\\\]", "");
        name = given.isBlank() || given.length() > MAX_NAME ? UNNAMED : Printable.of(given);
    }

    private void receiveForm(HttpServletRequest request) throws IOException {
        request.setAttribute(
                ServletContextRequest.MULTIPART_CONFIG_ELEMENT,
                new MultipartConfigElement(System.getProperty("java.io.tmpdir"), limit, limit, 1 << 16));
        try {
            List<Part> files = request.getParts().stream()
                    .filter(part -> part.getSubmittedFileName() != null)
                    .toList();
            if (files.size() != 1) {
                throw new Refusal(Refusal.BAD_REQUEST, "the form must hold one file, not " + files.size());
            }
            name = files.get(0).getSubmittedFileName();
            try (InputStream in = files.get(0).getInputStream()) {
                in.transferTo(spool);
            }
        } catch (ServletException | IllegalStateException e) {
            throw new Refusal(
                    Refusal.BAD_REQUEST, "the form is faulty, or larger than the limit of " + Settings.inWords(limit));
        }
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
            // Told by content alone, or an archive within the archive could pass for RDF and be unpacked uncounted.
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
