package dev.lintel.publish.internal.store;

import dev.lintel.model.ErrorCode;
import dev.lintel.model.LintelException;
import dev.lintel.model.internal.file.OutputFile;
import dev.lintel.model.internal.text.Printable;
import dev.lintel.publish.LoadResult;
import dev.lintel.publish.LoadResult.Outcome;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.nio.channels.UnresolvedAddressException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Replaces graphs by the Graph Store Protocol. A PUT can be repeated without harm, which makes retries safe. */
public final class GraphStoreClient {
    private static final Set<Integer> TRANSIENT = Set.of(408, 429, 502, 503, 504);
    private static final Set<Integer> ABOUT_THE_GRAPH = Set.of(400, 409, 413, 422, 500);
    private static final Duration MAX_CONNECT = Duration.ofSeconds(30);
    private static final Duration MAX_PAUSE = Duration.ofSeconds(60);

    /** Fuseki takes a broken upload for the whole if the cut falls between two terms, whether or not it has a length. */
    private static final String CUT =
            "; the upload was cut short, and some stores keep the part that arrived, so load it again";

    private final StoreAddress address;
    private final Duration timeout;
    private final Duration connectTimeout;
    private final int retries;
    private final HttpClient http;
    private final String absentGraph = "urn:uuid:" + UUID.randomUUID();
    private @Nullable Login login;

    /**
     * @param answer empty if none came
     * @param cutShort whether the upload began, and ended before all was sent
     */
    private record Attempt(
            Outcome outcome, String detail, boolean worthRepeating, Optional<StoreAnswer> answer, boolean cutShort) {
        Attempt(Outcome outcome, String detail, boolean worthRepeating, Optional<StoreAnswer> answer) {
            this(outcome, detail, worthRepeating, answer, false);
        }
    }

    public GraphStoreClient(StoreAddress address, @Nullable Login login, Duration timeout, int retries) {
        this.address = address;
        this.login = login;
        this.timeout = timeout;
        this.connectTimeout = Collections.min(List.of(timeout, MAX_CONNECT));
        this.retries = retries;
        this.http = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .connectTimeout(connectTimeout)
                .build();
    }

    /** @param turtle writes the same bytes each time that it is called */
    public LoadResult put(String graph, OutputFile.Content turtle) {
        long size = RequestBody.sizeOf(turtle);
        boolean perhapsLoaded = false;
        boolean perhapsCut = false;
        try {
            for (int count = 1; ; count++) {
                Attempt attempt = attempt(graph, () -> new RequestBody(turtle, size, timeout));
                perhapsLoaded |= attempt.outcome == Outcome.UNKNOWN;
                perhapsCut |= attempt.cutShort;
                if (!attempt.worthRepeating || count > retries) {
                    Outcome outcome = perhapsLoaded && !attempt.outcome.isLoaded() ? Outcome.UNKNOWN : attempt.outcome;
                    return new LoadResult(
                            graph,
                            outcome,
                            attempt.detail
                                    + (count > 1 ? " (attempt " + count + ")" : "")
                                    + (perhapsCut && !outcome.isLoaded() ? CUT : ""));
                }
                Duration pause = attempt.answer
                        .flatMap(StoreAnswer::pause)
                        .orElse(Duration.ofSeconds(1L << Math.min(count - 1, 6)));
                TimeUnit.MILLISECONDS.sleep(Math.min(MAX_PAUSE.toMillis(), pause.toMillis()));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new LintelException(ErrorCode.INTERRUPTED, "interrupted", e);
        } catch (UnknownHostException e) {
            return new LoadResult(graph, Outcome.UNAVAILABLE, "there is no host " + address.authority());
        }
    }

    private Attempt attempt(String graph, Supplier<RequestBody> body)
            throws InterruptedException, UnknownHostException {
        if (ignoresGraphNames()) {
            return new Attempt(
                    Outcome.UNAVAILABLE,
                    "the store ignores ?graph= at this URL, so the graph could replace all that is there; use the URL"
                            + " of its Graph Store Protocol service",
                    false,
                    Optional.empty());
        }
        Attempt attempt = send(graph, body.get());
        return changesLogin(attempt.answer) ? send(graph, body.get()) : attempt;
    }

    /** Asks for a graph that cannot exist. This also finds out how to log in, before a large body is sent in vain. */
    private boolean ignoresGraphNames() throws InterruptedException, UnknownHostException {
        Optional<StoreAnswer> answer = ask("GET", absentGraph, login);
        return (changesLogin(answer) ? ask("GET", absentGraph, login) : answer)
                .filter(found -> found.status() == 200 && found.hasTriples())
                .isPresent();
    }

    /** Takes up the challenge in a 401, if it offers another way to log in. */
    private boolean changesLogin(Optional<StoreAnswer> answer) throws InterruptedException, UnknownHostException {
        Login refused = login;
        if (refused == null || answer.isEmpty() || answer.get().status() != 401) {
            return false;
        }
        // Virtuoso gives its challenge only to a request that has no credentials.
        Optional<Login> next = (answer.get().header("WWW-Authenticate").isEmpty()
                        ? ask("GET", absentGraph, null)
                        : answer)
                .flatMap(challenge -> refused.challengedBy(challenge.headers()));
        login = next.orElse(refused);
        return next.isPresent();
    }

    /** Empty if no answer comes. A store may well take a PUT and nothing else. */
    private Optional<StoreAnswer> ask(String method, String graph, @Nullable Login as)
            throws InterruptedException, UnknownHostException {
        HttpRequest.Builder request = request(method, graph, HttpRequest.BodyPublishers.noBody(), as);
        CompletableFuture<StoreAnswer> answer = StoreAnswer.to(
                request.header("Accept", "text/turtle, application/n-triples;q=0.9, text/plain;q=0.8")
                        .build(),
                http);
        try {
            return Optional.of(answer.get(connectTimeout.toMillis(), TimeUnit.MILLISECONDS));
        } catch (ExecutionException | TimeoutException e) {
            return Optional.empty();
        } finally {
            answer.cancel(true);
        }
    }

    private Attempt send(String graph, RequestBody body) throws InterruptedException, UnknownHostException {
        CompletableFuture<StoreAnswer> answer = StoreAnswer.to(
                request("PUT", graph, body.publisher(), login)
                        .header("Content-Type", "text/turtle; charset=utf-8")
                        .build(),
                http);
        try {
            body.send(answer);
            return answered(answer.get(timeout.toMillis(), TimeUnit.MILLISECONDS), body);
        } catch (TimeoutException e) {
            return broken(body, "the store was silent for " + timeout.toSeconds() + " s");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof ConnectException || e.getCause() instanceof HttpConnectTimeoutException) {
                boolean unknown = e.getCause().getCause() instanceof UnresolvedAddressException;
                String cause = (unknown ? "there is no host " : "cannot connect to ") + address.authority();
                return new Attempt(Outcome.UNAVAILABLE, cause, true, Optional.empty());
            }
            String cause = e.getCause() == null ? null : e.getCause().getMessage();
            // A store that refuses at once may close the connection while the body is still on its way, and then its
            // answer is lost.
            return ask("HEAD", graph, login)
                    .filter(head -> head.status() == 401
                            || head.status() == 403
                            || (TRANSIENT.contains(head.status()) && !body.isSent()))
                    .map(head -> answered(head, body))
                    .orElseGet(() ->
                            broken(body, "the connection broke" + (cause == null ? "" : ": " + Printable.of(cause))));
        } finally {
            answer.cancel(true);
        }
    }

    private Attempt answered(StoreAnswer answer, RequestBody body) {
        int status = answer.status();
        if (body.isSent() && (status == 200 || status == 201 || status == 204) && !answer.isPage()) {
            String size = String.format(Locale.ROOT, "%,d bytes of Turtle", body.size());
            return new Attempt(status == 201 ? Outcome.ADDED : Outcome.REPLACED, size, false, Optional.of(answer));
        }
        // A gateway's time-out does not tell whether the store behind it loaded the graph.
        boolean open = body.isSent() && (status == 202 || status == 502 || status == 504);
        return new Attempt(
                open ? Outcome.UNKNOWN : ABOUT_THE_GRAPH.contains(status) ? Outcome.REJECTED : Outcome.UNAVAILABLE,
                answer.inWords() + hint(answer),
                TRANSIENT.contains(status),
                Optional.of(answer));
    }

    private String hint(StoreAnswer answer) {
        return switch (answer.status()) {
            case 200, 201 ->
                answer.isPage() ? " with a web page, which a store does not do; it may be a page for signing in" : "";
            case 401, 403 -> "; " + loginHint(answer.header("WWW-Authenticate").split("[\\s,]", 2)[0]);
            case 404, 405, 415 -> "; is this the address of its writable Graph Store Protocol service?";
            case 301, 302, 303, 307, 308 ->
                "; it has moved to "
                        + Printable.of(answer.headers().firstValue("Location").orElse("another address"));
            default -> "";
        };
    }

    private String loginHint(String scheme) {
        if (login == null) {
            return "set LINTEL_ENDPOINT_USER and LINTEL_ENDPOINT_PASSWORD, or LINTEL_ENDPOINT_TOKEN";
        }
        boolean fits = scheme.matches(login instanceof Login.Token ? "(?i)Bearer|" : "(?i)Basic|Digest|");
        return "it does not let these credentials write"
                + (fits ? "" : ", and asks for another kind of login: " + Printable.of(scheme));
    }

    private static Attempt broken(RequestBody body, String cause) {
        return new Attempt(
                body.isSent() ? Outcome.UNKNOWN : Outcome.UNAVAILABLE, cause, true, Optional.empty(), !body.isSent());
    }

    private HttpRequest.Builder request(String method, String graph, HttpRequest.BodyPublisher body, @Nullable Login as)
            throws UnknownHostException {
        HttpRequest.Builder request =
                address.request(graph, InetAddress::getByName).method(method, body);
        return as == null ? request : request.header("Authorization", as.authorization(method, address.target(graph)));
    }
}
