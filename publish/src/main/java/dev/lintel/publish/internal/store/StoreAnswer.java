package dev.lintel.publish.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lintel.model.internal.text.Printable;
import java.io.ByteArrayOutputStream;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.RiotException;
import org.apache.jena.riot.system.ErrorHandlerFactory;

/**
 * What a store answered.
 *
 * @param text the start of the body; the rest is not read, since it may be a whole repository
 */
record StoreAnswer(int status, HttpHeaders headers, String text) {
    private static final int MAX_READ = 1 << 16;
    private static final int MAX_QUOTED = 300;
    private static final Pattern PAGE = Pattern.compile("(?i)\\s*(<\\?xml[^>]*>\\s*)?<(!doctype html|html)");

    /** Sends a request. Once the result is complete or cancelled, whatever is left of the exchange is broken off. */
    static CompletableFuture<StoreAnswer> to(HttpRequest request, HttpClient http) {
        CompletableFuture<StoreAnswer> answer = new CompletableFuture<>();
        ByteArrayOutputStream start = new ByteArrayOutputStream();
        CompletableFuture<?> exchange = http.sendAsync(
                request,
                head -> HttpResponse.BodySubscribers.ofByteArrayConsumer(part -> {
                    part.ifPresent(start::writeBytes);
                    if (part.isEmpty() || start.size() >= MAX_READ) {
                        answer.complete(new StoreAnswer(head.statusCode(), head.headers(), start.toString(UTF_8)));
                    }
                }));
        exchange.whenComplete((done, failure) -> Optional.ofNullable(failure).ifPresent(answer::completeExceptionally));
        answer.whenComplete((done, failure) -> exchange.cancel(true));
        return answer;
    }

    /** Whether it is a page for people, such as one that asks them to sign in. */
    boolean isPage() {
        boolean isLabelled = header("Content-Type").toLowerCase(Locale.ROOT).contains("html");
        return (isLabelled && text.contains("<")) || PAGE.matcher(text).lookingAt();
    }

    boolean hasTriples() {
        Graph graph = GraphMemFactory.createDefaultGraph();
        try {
            RDFParser.fromString(text, Lang.TURTLE)
                    .errorHandler(ErrorHandlerFactory.errorHandlerNoLogging)
                    .parse(graph);
        } catch (RiotException cutShortOrNotTurtle) {
            // The triples before the fault count.
            return !graph.isEmpty() && !isPage();
        }
        return !graph.isEmpty();
    }

    /** The status, and the store's own words if they are plain text. */
    String inWords() {
        String quoted = isPage()
                ? ""
                : Printable.of(
                        text.substring(0, Math.min(text.length(), MAX_QUOTED)).strip());
        return "the store answered " + status + (quoted.isEmpty() ? "" : " '" + quoted + "'");
    }

    /** Empty if it is not there. */
    String header(String name) {
        return headers.firstValue(name).orElse("").strip();
    }

    /** The pause that Retry-After asks for, in seconds or as a date by the store's own clock. */
    Optional<Duration> pause() {
        String after = header("Retry-After");
        return after.matches("\\d{1,9}")
                ? Optional.of(Duration.ofSeconds(Long.parseLong(after)))
                : date(after).map(then -> Duration.between(date(header("Date")).orElseGet(Instant::now), then));
    }

    private static Optional<Instant> date(String text) {
        try {
            return Optional.of(DateTimeFormatter.RFC_1123_DATE_TIME.parse(text, Instant::from));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }
}
