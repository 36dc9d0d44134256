package dev.lintel.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lintel.model.LintelException;
import dev.lintel.model.schema.Schema;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.publish.LoadResult.Outcome;
import dev.lintel.rdf.RdfView;
import dev.lintel.rdf.Sparql;
import jakarta.servlet.Filter;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.apache.jena.atlas.web.AuthScheme;
import org.apache.jena.fuseki.main.FusekiServer;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.eclipse.jetty.server.ServerConnector;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Against a real Fuseki on loopback, which a filter makes misbehave. */
class EndpointTest {
    private static final NamedGraphs LARGE =
            Houses.graphs("house.ifc", Houses.walls("IFC4", 30_000)).only(RdfView.IFCOWL);

    private final DatasetGraph stored = DatasetGraphFactory.createTxnMem();
    private final AtomicInteger puts = new AtomicInteger();
    private Filter behaviour = (request, response, chain) -> chain.doFilter(request, response);
    private FusekiServer fuseki;

    private Endpoint start(UnaryOperator<FusekiServer.Builder> settings) {
        fuseki = settings.apply(FusekiServer.create().loopback(true).port(0))
                .addFilter("/*", (request, response, chain) -> {
                    puts.addAndGet(((HttpServletRequest) request).getMethod().equals("PUT") ? 1 : 0);
                    behaviour.doFilter(request, response, chain);
                })
                .build()
                .start();
        return Endpoint.at("http://localhost:" + fuseki.getHttpPort() + "/models/data")
                .withRetries(0);
    }

    private Endpoint start() {
        return start(builder -> builder.add("/models", stored));
    }

    @AfterEach
    void stop() {
        if (fuseki != null) {
            fuseki.stop();
        }
    }

    private int walls() {
        return Houses.count(
                Sparql.over(stored, Map.of(IfcOwl.defaultNamespace(Schema.of("IFC4")), Schema.of("IFC4"))),
                Houses.WALLS);
    }

    @Test
    void loadsAndReplaces() {
        Endpoint endpoint = start();
        assertThat(endpoint.load(Houses.house()))
                .extracting(LoadResult::outcome)
                .containsExactly(Outcome.ADDED, Outcome.ADDED);
        Houses.house()
                .graphs()
                .forEach(graph -> assertThat(stored.getGraph(
                                        NodeFactory.createURI(graph.input().name()))
                                .find()
                                .toSet())
                        .isEqualTo(graph.input().graph().find().toSet()));
        assertThat(endpoint.load(Houses.graphs("house.ifc", Houses.walls("IFC4", 1500))))
                .extracting(LoadResult::outcome)
                .containsOnly(Outcome.REPLACED);
        assertThat(walls()).isEqualTo(1500);
    }

    @Test
    void aRefusalOfTheUserIsNotRepeated(@TempDir Path folder) throws IOException {
        Path passwords = Files.writeString(folder.resolve("passwords"), "loader: secret\n");
        Endpoint endpoint = start(builder ->
                        builder.add("/models", stored).auth(AuthScheme.BASIC).passwordFile(passwords.toString()))
                .withRetries(3);
        assertThat(endpoint.load(Houses.house()))
                .extracting(LoadResult::outcome)
                .containsExactly(Outcome.UNAVAILABLE, Outcome.NOT_TRIED);
        assertThat(endpoint.load(LARGE).get(0).detail())
                .contains("401", "LINTEL_ENDPOINT_USER")
                .doesNotContain("attempt");
        assertThat(endpoint.withPassword("loader", "guess").load(LARGE).get(0).detail())
                .contains("401")
                .doesNotContain("guess");
        assertThat(walls()).isZero();
        endpoint.withCredentials(Map.of("LINTEL_ENDPOINT_USER", "loader", "LINTEL_ENDPOINT_PASSWORD", "secret"))
                .load(Houses.house());
        assertThat(walls()).isEqualTo(2);
    }

    @Test
    void logsInByDigest(@TempDir Path folder) throws IOException {
        Path passwords = Files.writeString(folder.resolve("passwords"), "loader: secret\n");
        Endpoint endpoint = start(builder ->
                builder.add("/models", stored).auth(AuthScheme.DIGEST).passwordFile(passwords.toString()));
        assertThat(endpoint.withPassword("loader", "guess")
                        .load(Houses.house())
                        .get(0)
                        .detail())
                .endsWith("it does not let these credentials write");
        assertThat(endpoint.withToken("secret").load(Houses.house()).get(0).detail())
                .endsWith("another kind of login: Digest");
        assertThat(walls()).isZero();
        assertThat(endpoint.withPassword("loader", "secret").load(Houses.house()))
                .extracting(LoadResult::outcome)
                .containsExactly(Outcome.ADDED, Outcome.ADDED);
        assertThat(walls()).isEqualTo(2);
    }

    @Test
    void aBusyStoreIsAskedAgainButNotForEver() {
        behaviour = (request, response, chain) -> {
            if (puts.get() > 5) {
                chain.doFilter(request, response);
            } else {
                ((HttpServletResponse) response).setHeader("Retry-After", "0");
                ((HttpServletResponse) response).setStatus(503);
            }
        };
        Endpoint endpoint = start().withRetries(3);
        assertThat(endpoint.load(Houses.house()))
                .extracting(LoadResult::format)
                .containsExactly(
                        "not loaded <https://example.org/house/>: the store answered 503 (attempt 4)",
                        "not tried <https://example.org/house/properties>");
        assertThat(endpoint.load(Houses.house()))
                .allMatch(result -> result.outcome().isLoaded());
        assertThat(puts).hasValue(7);
    }

    @Test
    void aStoreThatStopsHalfwayKeepsTheGraphThatItHad() {
        Endpoint endpoint = start();
        endpoint.load(Houses.house());
        behaviour =
                (request, response, chain) -> chain.doFilter(stoppingHalfway((HttpServletRequest) request), response);
        LoadResult result = endpoint.withRetries(1).load(LARGE).get(0);
        assertThat(result.outcome().isLoaded()).isFalse();
        assertThat(result.detail()).contains("cannot connect", "attempt 2", "cut short");
        assertThat(walls()).isEqualTo(2);
    }

    private HttpServletRequest stoppingHalfway(HttpServletRequest request) throws IOException {
        ServletInputStream body = request.getInputStream();
        ServerConnector connector = (ServerConnector) fuseki.getJettyServer().getConnectors()[0];
        return new HttpServletRequestWrapper(request) {
            @Override
            public ServletInputStream getInputStream() {
                return new ServletInputStream() {
                    private int count;

                    @Override
                    public int read() throws IOException {
                        if (++count == 200_000) {
                            connector.close();
                            connector.getConnectedEndPoints().forEach(connection -> connection.close());
                        }
                        try {
                            return body.read();
                        } catch (IOException cut) {
                            // Jena's parser would take the checked exception for the end of the text.
                            throw new UncheckedIOException(cut);
                        }
                    }

                    @Override
                    public boolean isFinished() {
                        return body.isFinished();
                    }

                    @Override
                    public boolean isReady() {
                        return body.isReady();
                    }

                    @Override
                    public void setReadListener(ReadListener listener) {
                        body.setReadListener(listener);
                    }
                };
            }
        };
    }

    @Test
    void aStoreThatFallsSilentIsGivenUp() {
        CompletableFuture<Boolean> over = new CompletableFuture<>();
        behaviour = (request, response, chain) -> over.join();
        Endpoint endpoint = start().withTimeout(Duration.ofSeconds(1));
        try {
            assertThat(endpoint.load(Houses.house()).get(0).format())
                    .startsWith("perhaps loaded")
                    .endsWith("silent for 1 s");
            assertThat(endpoint.load(Houses.graphs("house.ifc", Houses.walls("IFC4", 100_000))
                                    .only(RdfView.IFCOWL))
                            .get(0)
                            .format())
                    .startsWith("not loaded")
                    .contains("silent for 1 s", "cut short");
        } finally {
            over.complete(true);
        }
    }

    @Test
    void aReadOnlyServiceIsNamedAsTheCause() {
        assertThat(start(builder -> builder.add("/models", stored, false))
                        .load(Houses.house())
                        .get(0)
                        .detail())
                .contains("405", "writable");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "localhost:3030/x",
                "ftp://localhost/x",
                "http://me:secret@localhost/x",
                "http://me:se cret@localhost/"
            })
    void refusesAnAddressWithoutRepeatingIt(String url) {
        assertThatThrownBy(() -> Endpoint.at(url))
                .isInstanceOf(LintelException.class)
                .hasMessageNotContaining("cret");
    }
}
