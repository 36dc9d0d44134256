package dev.lintel.publish.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lintel.model.LintelException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.UrlEncoded;
import org.jspecify.annotations.Nullable;

/** One request and its answer. */
record Exchange(HttpServletRequest request, HttpServletResponse response) {
    private static final System.Logger LOG = System.getLogger("dev.lintel.server");
    private static final long MAX_DRAINED = 512L << 20;

    /** Writes an answer, or throws to refuse. */
    @FunctionalInterface
    interface Handler {
        void handle(Exchange exchange) throws IOException;
    }

    /** Runs a handler, and turns whatever stops it into a status and one line of text. */
    void answer(Handler handler) {
        try {
            handler.handle(this);
        } catch (Refusal refusal) {
            refuse(refusal.status(), refusal.getMessage());
        } catch (LintelException mistake) {
            refuse(Refusal.BAD_REQUEST, mistake.getMessage());
        } catch (IOException | UncheckedIOException e) {
            refuse(Refusal.BAD_REQUEST, "the request was cut short: " + e.getMessage());
        } catch (OutOfMemoryError e) {
            refuse(Refusal.UNAVAILABLE, Supervisor.SHORT_OF_MEMORY);
        } catch (RuntimeException | StackOverflowError bug) {
            LOG.log(System.Logger.Level.ERROR, "This is a bug in Lintel. Please report it with the lines below.", bug);
            refuse(
                    HttpServletResponse.SC_INTERNAL_SERVER_ERROR,
                    "this is a bug in Lintel; the server's log has the details");
        }
    }

    private void refuse(int status, @Nullable String message) {
        if (response.isCommitted()) {
            return;
        }
        response.setStatus(status);
        response.setHeader("Content-Disposition", null);
        try {
            send("text/plain", (message + "\n").getBytes(UTF_8));
            response.flushBuffer();
            // Closing on a body that is still arriving resets the connection, and the client loses the refusal.
            if (request.getHeader("Expect") == null) {
                request.getInputStream().skip(MAX_DRAINED);
            }
        } catch (IOException e) {
            LOG.log(System.Logger.Level.DEBUG, "the client has closed the connection", e);
        }
    }

    /**
     * A parameter of the URL. The servlet's own method would mistake a model that curl posts for a form, and consume
     * it.
     */
    Optional<String> parameter(String name) {
        Map<String, String> parameters = new HashMap<>();
        String query = Objects.toString(request.getQueryString(), "");
        try {
            UrlEncoded.decodeTo(query, parameters::putIfAbsent, UTF_8);
        } catch (IllegalArgumentException e) {
            throw new Refusal(Refusal.BAD_REQUEST, "the URL's parameters are not percent-encoded UTF-8");
        }
        return Optional.ofNullable(parameters.get(name));
    }

    Optional<Integer> number(String name) {
        return parameter(name).map(text -> {
            if (!text.matches("\\d{1,9}")) {
                throw new Refusal(Refusal.BAD_REQUEST, "the parameter " + name + " must be a whole number");
            }
            return Integer.parseInt(text);
        });
    }

    void require(String method) {
        if (!request.getMethod().equals(method)) {
            response.setHeader("Allow", method.replace("GET", "GET, HEAD"));
            throw new Refusal(
                    Refusal.WRONG_METHOD,
                    request.getRequestURI() + " takes " + method + ", not " + request.getMethod());
        }
    }

    /**
     * The format that {@code ?format=} names, else the one that the Accept header prefers, else the first. Clients such
     * as SPARQLWrapper send names of their own beside the header, so a name that does not fit only breaks a tie.
     */
    <F> F negotiate(List<F> formats, Function<F, String> label, Function<F, String> mediaType) {
        response.setHeader("Vary", "Accept");
        String named =
                parameter("format").or(() -> parameter("output")).orElse("").toLowerCase(Locale.ROOT);
        AcceptHeader accept = new AcceptHeader(String.join(",", Collections.list(request.getHeaders("Accept"))));
        List<F> offers = new ArrayList<>(formats);
        offers.removeIf(format -> !mediaType.apply(format).endsWith(named));
        if (accept.hasPreference()) {
            offers.addAll(formats);
        }
        Optional<F> chosen = formats.stream()
                .filter(format -> label.apply(format).equals(named))
                .findFirst()
                .or(() -> accept.choose(offers, mediaType));
        return chosen.orElseThrow(() -> new Refusal(
                Refusal.NOT_ACCEPTABLE,
                "this answer is available as "
                        + formats.stream()
                                .map(format -> label.apply(format) + " (" + mediaType.apply(format) + ")")
                                .collect(Collectors.joining(", "))));
    }

    /** Whether the client has closed its side of the connection. Call it only once the body has been read. */
    boolean isAbandoned() {
        EndPoint socket = ServletContextRequest.getServletContextRequest(request)
                .getConnectionMetaData()
                .getConnection()
                .getEndPoint();
        try {
            int read = socket.fill(BufferUtil.allocate(1 << 10));
            if (read > 0) {
                // That was the start of the next request, which a client sends again if the connection is closed.
                response.setHeader("Connection", "close");
            }
            return read < 0;
        } catch (IOException e) {
            return true;
        }
    }

    void send(JsonNode json) throws IOException {
        send("application/json", json.toString().getBytes(UTF_8));
    }

    void send(String mediaType, byte[] body) throws IOException {
        start(mediaType, body.length).write(body);
    }

    void send(String mediaType, Spool body) throws IOException {
        try (InputStream in = body.read()) {
            in.transferTo(start(mediaType, body.size()));
        }
    }

    private OutputStream start(String mediaType, long length) throws IOException {
        response.setContentType(mediaType + "; charset=utf-8");
        response.setContentLengthLong(length);
        return response.getOutputStream();
    }
}
