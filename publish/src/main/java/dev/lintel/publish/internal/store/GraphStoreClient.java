package dev.lintel.publish.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lintel.model.ErrorCode;
import dev.lintel.model.LintelException;
import dev.lintel.model.internal.file.OutputFile;
import dev.lintel.model.internal.text.Printable;
import dev.lintel.publish.LoadResult;
import dev.lintel.publish.LoadResult.Outcome;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.channels.UnresolvedAddressException;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Replaces graphs by the Graph Store Protocol. A PUT can be repeated without harm, which makes retries safe. */
public final class GraphStoreClient {
    private static final Set<Integer> TRANSIENT = Set.of(408, 429, 502, 503, 504);
    private static final Set<Integer> ABOUT_THE_GRAPH = Set.of(400, 409, 413, 422, 500);
    private static final Duration MAX_CONNECT = Duration.ofSeconds(30);
    private static final long MAX_PAUSE_SECONDS = 60;
    private static final int MAX_QUOTED = 300;

    private final URI url;
    private final @Nullable String authorization;
    private final Duration timeout;
    private final int retries;
    private final HttpClient http;

    /** @param pause the seconds that the store asked for before the next attempt */
    private record Attempt(Outcome outcome, String detail, boolean worthRepeating, OptionalLong pause) {}

    public GraphStoreClient(URI url, @Nullable String authorization, Duration timeout, int retries) {
        this.url = url;
        this.authorization = authorization;
        this.timeout = timeout;
        this.retries = retries;
        this.http = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .connectTimeout(timeout.compareTo(MAX_CONNECT) < 0 ? timeout : MAX_CONNECT)
                .build();
    }

    public LoadResult put(String graph, OutputFile.Content turtle) {
        URI target =
                URI.create(url + (url.getRawQuery() == null ? "?" : "&") + "graph=" + URLEncoder.encode(graph, UTF_8));
        boolean perhapsLoaded = false;
        try {
            for (int count = 1; ; count++) {
                Attempt attempt = attempt(target, turtle);
                perhapsLoaded |= attempt.outcome == Outcome.UNKNOWN;
                if (!attempt.worthRepeating || count > retries) {
                    Outcome outcome = perhapsLoaded && !attempt.outcome.isLoaded() ? Outcome.UNKNOWN : attempt.outcome;
                    return new LoadResult(
                            graph, outcome, attempt.detail + (count > 1 ? " (attempt " + count + ")" : ""));
                }
                TimeUnit.SECONDS.sleep(Math.min(MAX_PAUSE_SECONDS, attempt.pause.orElse(1L << Math.min(count - 1, 6))));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new LintelException(ErrorCode.INTERRUPTED, "interrupted", e);
        }
    }

    private Attempt attempt(URI target, OutputFile.Content turtle) throws InterruptedException {
        RequestBody body = new RequestBody(timeout);
        ByteArrayOutputStream said = new ByteArrayOutputStream();
        CompletableFuture<HttpResponse<Void>> answer = http.sendAsync(
                request(target)
                        .header("Content-Type", "text/turtle; charset=utf-8")
                        .PUT(body.publisher())
                        .build(),
                HttpResponse.BodyHandlers.ofByteArrayConsumer(
                        part -> part.filter(bytes -> said.size() < MAX_QUOTED).ifPresent(said::writeBytes)));
        try {
            body.send(turtle, answer);
            return answered(answer.get(timeout.toMillis(), TimeUnit.MILLISECONDS), said.toString(UTF_8), body);
        } catch (TimeoutException e) {
            return broken(body, "the store was silent for " + timeout.toSeconds() + " s");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof ConnectException || e.getCause() instanceof HttpConnectTimeoutException) {
                boolean unknown = e.getCause().getCause() instanceof UnresolvedAddressException;
                return broken(body, (unknown ? "there is no host " : "cannot connect to ") + url.getAuthority());
            }
            String cause = e.getCause() == null ? null : e.getCause().getMessage();
            return refusal(target, body)
                    .orElseGet(() ->
                            broken(body, "the connection broke" + (cause == null ? "" : ": " + Printable.of(cause))));
        } finally {
            answer.cancel(true);
        }
    }

    /** A store that refuses at once may hang up while the body is still on its way, and then its answer is lost. */
    private Optional<Attempt> refusal(URI target, RequestBody body) throws InterruptedException {
        try {
            HttpRequest head = request(target)
                    .timeout(timeout)
                    .method("HEAD", HttpRequest.BodyPublishers.noBody())
                    .build();
            HttpResponse<Void> answer = http.send(head, HttpResponse.BodyHandlers.discarding());
            int status = answer.statusCode();
            return status == 401 || status == 403 || (TRANSIENT.contains(status) && !body.isSent())
                    ? Optional.of(answered(answer, "", body))
                    : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private Attempt answered(HttpResponse<Void> answer, String text, RequestBody body) {
        int status = answer.statusCode();
        if (body.isSent() && (status == 200 || status == 201 || status == 204)) {
            String size = String.format(Locale.ROOT, "%,d bytes of Turtle", body.size());
            return new Attempt(status == 201 ? Outcome.ADDED : Outcome.REPLACED, size, false, OptionalLong.empty());
        }
        boolean isPage = answer.headers().firstValue("Content-Type").orElse("").contains("html");
        String quoted = isPage
                ? ""
                : Printable.of(
                        text.substring(0, Math.min(text.length(), MAX_QUOTED)).strip());
        // A gateway that gives up says nothing of what the store behind it did.
        boolean open = body.isSent() && (status == 202 || status == 502 || status == 504);
        return new Attempt(
                open ? Outcome.UNKNOWN : ABOUT_THE_GRAPH.contains(status) ? Outcome.REJECTED : Outcome.UNAVAILABLE,
                "the store answered " + status + (quoted.isEmpty() ? "" : " '" + quoted + "'") + hint(answer),
                TRANSIENT.contains(status),
                answer.headers().firstValue("Retry-After").stream()
                        .filter(value -> value.matches("\\d{1,9}"))
                        .mapToLong(Long::parseLong)
                        .findFirst());
    }

    private String hint(HttpResponse<Void> answer) {
        return switch (answer.statusCode()) {
            case 401, 403 ->
                authorization != null
                        ? "; it does not let these credentials write"
                        : "; set LINTEL_ENDPOINT_USER and LINTEL_ENDPOINT_PASSWORD, or LINTEL_ENDPOINT_TOKEN";
            case 404, 405, 415 -> "; is this the address of its writable Graph Store Protocol service?";
            case 301, 302, 303, 307, 308 ->
                "; it has moved to "
                        + Printable.of(answer.headers().firstValue("Location").orElse("another address"));
            default -> "";
        };
    }

    private static Attempt broken(RequestBody body, String cause) {
        return new Attempt(body.isSent() ? Outcome.UNKNOWN : Outcome.UNAVAILABLE, cause, true, OptionalLong.empty());
    }

    private HttpRequest.Builder request(URI target) {
        HttpRequest.Builder request = HttpRequest.newBuilder(target);
        return authorization == null ? request : request.header("Authorization", authorization);
    }
}
