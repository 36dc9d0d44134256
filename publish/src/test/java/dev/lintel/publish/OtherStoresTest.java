package dev.lintel.publish;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import dev.lintel.model.LintelException;
import dev.lintel.publish.LoadResult.Outcome;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Against mocks on loopback that behave as stores other than Fuseki do, or as the proxies before them. */
class OtherStoresTest {
    private final List<String> puts = new CopyOnWriteArrayList<>();
    private HttpServer mock;

    private Endpoint start(HttpHandler get, HttpHandler put) throws IOException {
        mock = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        mock.createContext("/", exchange -> {
            String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
            if (exchange.getRequestMethod().equals("PUT")) {
                puts.add(body);
                put.handle(exchange);
            } else {
                get.handle(exchange);
            }
        });
        mock.start();
        return Endpoint.at("http://localhost:" + mock.getAddress().getPort() + "/data")
                .withRetries(0);
    }

    @AfterEach
    void stop() {
        if (mock != null) {
            mock.stop(0);
        }
    }

    private static HttpHandler answer(int status, String type, String body) {
        return exchange -> send(exchange, status, type, body);
    }

    private static void send(HttpExchange exchange, int status, String type, String body) throws IOException {
        byte[] bytes = body.getBytes(UTF_8);
        exchange.getResponseHeaders().set("Content-Type", type);
        exchange.sendResponseHeaders(status, bytes.length == 0 ? -1 : bytes.length);
        exchange.getResponseBody().write(bytes);
        exchange.close();
    }

    private static List<Outcome> outcomes(Endpoint endpoint) {
        return endpoint.load(Houses.house()).stream().map(LoadResult::outcome).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/statements", "/statements/", "/statements?baseURI=x", "", "/rdf-graphs", "/rdf-graphs/a"})
    void theUrlsAtWhichRdf4jIgnoresTheGraphAreRefused(String ending) {
        String repository = "http://localhost:8080/rdf4j-server/repositories/X";
        assertThatThrownBy(() -> Endpoint.at(repository + ending))
                .isInstanceOf(LintelException.class)
                .hasMessageEndingWith("use " + repository + "/rdf-graphs/service");
        assertThat(Endpoint.at(repository + "/rdf-graphs/service")).isNotNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"default", "graph=urn:a", "key=1&graph-uri=urn:a", "context=null"})
    void aUrlThatNamesItsOwnGraphIsRefused(String query) {
        assertThatThrownBy(() -> Endpoint.at("http://localhost/data?" + query))
                .hasMessageContaining("would make all graphs replace the same one");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 100_000})
    void nothingIsSentToAnyUrlThatIgnoresTheGraph(int triples) throws IOException {
        Endpoint endpoint = start(
                answer(200, "text/turtle", "<urn:a> <urn:b> \"the user's data\" .\n".repeat(triples)),
                answer(204, "text/plain", ""));
        assertThat(endpoint.load(Houses.house()).get(0).format())
                .startsWith("not loaded")
                .contains("ignores ?graph=");
        assertThat(puts).isEmpty();
    }

    @Test
    void anEmptyGraphInPlaceOfA404IsFine() throws IOException {
        assertThat(outcomes(start(answer(200, "text/turtle", "@prefix a: <urn:a> ."), answer(204, "text/plain", ""))))
                .containsExactly(Outcome.REPLACED, Outcome.REPLACED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"text/html; charset=utf-8", "text/plain"})
    void aSignInPageIsNotASuccess(String type) throws IOException {
        HttpHandler page = answer(200, type, "<!DOCTYPE html><html><form>Sign in</form></html>");
        assertThat(start(page, page).load(Houses.house()))
                .extracting(LoadResult::outcome)
                .containsExactly(Outcome.UNAVAILABLE, Outcome.NOT_TRIED);
    }

    /** Virtuoso also labels its empty answer as HTML. */
    @Test
    void theLengthOfTheBodyIsGiven() throws IOException {
        Endpoint endpoint = start(answer(404, "text/plain", ""), exchange -> {
            String length = "" + puts.get(puts.size() - 1).getBytes(UTF_8).length;
            send(
                    exchange,
                    length.equals(exchange.getRequestHeaders().getFirst("Content-Length")) ? 201 : 411,
                    "text/html",
                    "");
        });
        assertThat(outcomes(endpoint)).containsExactly(Outcome.ADDED, Outcome.ADDED);
        assertThat(endpoint.load(Houses.graphs("blank.ttl", "[] <urn:p> [ <urn:q> (1 2 'é') ] .")))
                .extracting(LoadResult::outcome)
                .containsExactly(Outcome.ADDED);
        assertThat(endpoint.load(Houses.graphs("empty.ttl", "# nothing")))
                .extracting(LoadResult::outcome)
                .containsExactly(Outcome.ADDED);
    }

    /** As Virtuoso does. Fuseki checks the digest itself, in {@link EndpointTest}. */
    @Test
    void aChallengeThatComesOnlyWithoutCredentialsIsFound() throws IOException {
        HttpHandler store = exchange -> {
            String given = exchange.getRequestHeaders().getFirst("Authorization");
            if (given == null) {
                exchange.getResponseHeaders()
                        .set(
                                "WWW-Authenticate",
                                "Digest realm=\"SPARQL\", nonce=\"n1\", qop=\"auth\", algorithm=\"MD5\"");
            }
            boolean isDigest =
                    given != null && given.startsWith("Digest username=\"loader\", realm=\"SPARQL\", nonce=\"n1\"");
            send(exchange, isDigest ? 201 : 401, "text/html", "");
        };
        assertThat(outcomes(start(store, store).withPassword("loader", "secret")))
                .containsExactly(Outcome.ADDED, Outcome.ADDED);
        assertThat(puts).hasSize(2);
    }
}
