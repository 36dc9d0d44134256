package dev.lintel.publish;

import dev.lintel.model.LintelException;
import dev.lintel.publish.internal.store.GraphStoreClient;
import dev.lintel.publish.internal.store.Login;
import dev.lintel.publish.internal.store.StoreAddress;
import dev.lintel.publish.internal.store.ViewGraph;
import dev.lintel.rdf.RdfFormat;
import dev.lintel.rdf.internal.graph.ModelGraph;
import dev.lintel.rdf.internal.query.Inputs;
import dev.lintel.rdf.internal.write.SubjectWriter;
import dev.lintel.rdf.internal.write.ViewWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Graph;
import org.jspecify.annotations.Nullable;

/**
 * Another server's triple store, reached by the SPARQL 1.1 Graph Store Protocol. Immutable. Each graph is streamed as
 * Turtle in one PUT. Redirects are not followed, so credentials go nowhere else.
 */
public final class Endpoint implements Destination {
    private final StoreAddress url;
    private final @Nullable Login login;
    private final Duration timeout;
    private final int retries;

    private Endpoint(StoreAddress url, @Nullable Login login, Duration timeout, int retries) {
        this.url = url;
        this.login = login;
        this.timeout = timeout;
        this.retries = retries;
    }

    /**
     * An endpoint with no credentials, a time-out of five minutes and three retries.
     *
     * @throws LintelException if the URL is known to replace more than one graph, as RDF4J's {@code …/statements} does
     */
    public static Endpoint at(String url) {
        return new Endpoint(StoreAddress.of(url), null, Duration.ofMinutes(5), 3);
    }

    /**
     * Takes {@code LINTEL_ENDPOINT_TOKEN}, or {@code LINTEL_ENDPOINT_USER} and {@code LINTEL_ENDPOINT_PASSWORD}, from an
     * environment such as {@link System#getenv()}. With none of them, nothing changes.
     */
    public Endpoint withCredentials(Map<String, String> environment) {
        String token = environment.getOrDefault("LINTEL_ENDPOINT_TOKEN", "");
        String user = environment.getOrDefault("LINTEL_ENDPOINT_USER", "");
        String password = environment.getOrDefault("LINTEL_ENDPOINT_PASSWORD", "");
        if (user.isEmpty() ? !password.isEmpty() : !token.isEmpty()) {
            throw new LintelException(
                    "set either LINTEL_ENDPOINT_TOKEN, or LINTEL_ENDPOINT_USER with LINTEL_ENDPOINT_PASSWORD");
        }
        return !token.isEmpty() ? withToken(token) : user.isEmpty() ? this : withPassword(user, password);
    }

    /** Uses HTTP Basic authentication, or Digest if the store asks for that. */
    public Endpoint withPassword(String user, String password) {
        return new Endpoint(url, new Login.Password(user, password), timeout, retries);
    }

    /** Uses a bearer token. */
    public Endpoint withToken(String token) {
        if (!token.strip().matches("[!-~]+")) {
            throw new LintelException("the token is empty or holds characters that a token cannot have");
        }
        return new Endpoint(url, new Login.Token(token.strip()), timeout, retries);
    }

    /**
     * Sets how long the store may go without accepting data or answering. A transfer that keeps moving may take any
     * time.
     */
    public Endpoint withTimeout(Duration silence) {
        if (silence.isNegative() || silence.isZero()) {
            throw new LintelException("the time-out must be more than 0");
        }
        return new Endpoint(url, login, silence, retries);
    }

    /**
     * Sets how many times to send a graph again after a broken connection, a time-out, or the status 408, 429, 502, 503
     * or 504.
     */
    public Endpoint withRetries(int count) {
        if (count < 0 || count > 100) {
            throw new LintelException("the number of retries must be from 0 to 100");
        }
        return new Endpoint(url, login, timeout, count);
    }

    /** The protocol has no transaction over several graphs, so some may be loaded and others not. */
    @Override
    public List<LoadResult> load(NamedGraphs graphs) {
        GraphStoreClient client = new GraphStoreClient(url, login, timeout, retries);
        List<LoadResult> results = new ArrayList<>();
        for (ViewGraph view : graphs.graphs()) {
            Inputs.Input input = view.input();
            boolean ended = results.stream().anyMatch(result -> result.outcome().endsLoading());
            results.add(
                    ended
                            ? new LoadResult(input.name(), LoadResult.Outcome.NOT_TRIED, "")
                            : client.put(input.name(), out -> writeTurtle(input.graph(), out)));
        }
        return results;
    }

    private static void writeTurtle(Graph graph, OutputStream out) throws IOException {
        if (graph instanceof ModelGraph model) {
            ViewWriter.write(model.view(), RdfFormat.TURTLE, out);
        } else {
            SubjectWriter.stream(graph, RdfFormat.TURTLE, "", out);
        }
    }

    @Override
    public void close() {}
}
