package dev.lintel.publish;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.publish.Client.Reply;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Sixteen clients against a server in a process of its own, with little memory. */
class ServerUnderLoadTest {
    /** Each client makes one round of requests at least. Try {@code -Dlintel.load.seconds=30}. */
    private static final Duration LENGTH = Duration.ofSeconds(Long.getLong("lintel.load.seconds", 0));

    private static final String CROSS = "{ ?a ?b ?c . ?d ?e ?f . ?g ?h ?i }";

    private record Request(String name, Function<Client, Reply> send, int status, String expected) {}

    private static final Request GOOD =
            new Request("good query", client -> client.csv(Houses.WALLS), 200, "n\r\n2000\r\n");
    private static final List<Request> RUNAWAYS = Stream.of(
                    "SELECT (COUNT(*) AS ?n) " + CROSS,
                    "SELECT * " + CROSS + " ORDER BY ?i",
                    "SELECT ?a (GROUP_CONCAT(CONCAT(STR(?d), STR(?g), STR(?h))) AS ?all) " + CROSS + " GROUP BY ?a",
                    "SELECT (COUNT(*) AS ?n) { ?a (!<urn:x>|^!<urn:x>)* ?b }",
                    "ASK { FILTER REGEX('" + "a".repeat(60) + "', '(.*a){25}b') }")
            .map(query -> new Request("runaway", client -> client.csv(query), 503, "the query was stopped"))
            .toList();
    private static final List<Request> UPLOADS = List.of(
            new Request("good upload", client -> client.post("/validate", Houses.STEP), 200, "SameUnitUpperLower"),
            new Request("no model", client -> client.post("/validate", "Dear Sir"), 400, "upload.ifc"),
            new Request(
                    "cut model",
                    client -> client.post("/validate", Houses.STEP.substring(0, 500)),
                    200,
                    "\"conforms\": false"),
            new Request("large upload", client -> client.post("/validate", Houses.walls("IFC4", 400)), 413, "limit"));

    @Test
    void everyRequestGetsTheRightAnswerOrAClearRefusal() throws IOException, InterruptedException, ExecutionException {
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx160m",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Small.class.getName())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        ExecutorService clients = Executors.newFixedThreadPool(16);
        try {
            Client client = Client.of(URI.create(java.inputReader().readLine()));
            long end = System.nanoTime() + LENGTH.toNanos();
            Map<String, Integer> tally = new ConcurrentHashMap<>();
            List<Callable<Void>> rounds = IntStream.range(0, 16)
                    .<Callable<Void>>mapToObj(number -> () -> {
                        for (int round = number; round == number || System.nanoTime() < end; round++) {
                            List.of(
                                            GOOD,
                                            UPLOADS.get(round % UPLOADS.size()),
                                            RUNAWAYS.get(round % RUNAWAYS.size()),
                                            GOOD)
                                    .forEach(request -> tally.merge(check(request, client), 1, Integer::sum));
                        }
                        return null;
                    })
                    .toList();
            for (Future<Void> done : clients.invokeAll(rounds)) {
                done.get();
            }
            assertThat(tally).containsKeys("good query: 200", "runaway: 503");
            assertThat(Stream.generate(() -> GOOD.send().apply(client)).limit(20))
                    .anyMatch(reply -> reply.body().equals(GOOD.expected()));
            if (!LENGTH.isZero()) {
                System.out.println(new TreeMap<>(tally));
            }
        } finally {
            clients.shutdownNow();
            java.destroyForcibly().waitFor();
        }
    }

    private static String check(Request request, Client client) {
        Reply reply = request.send().apply(client);
        if (reply.status() == 503 && !reply.body().contains(request.expected())) {
            assertThat(reply.body())
                    .containsAnyOf("the query was stopped", "short of memory", "busy")
                    .hasLineCount(1);
            return request.name() + ": " + reply.body().split(";")[0].strip();
        }
        assertThat(reply.body()).as(request.name()).contains(request.expected());
        assertThat(reply.status()).isEqualTo(request.status());
        return request.name() + ": " + reply.status();
    }

    /** Serves until it is killed. */
    static final class Small {
        private Small() {}

        public static void main(String[] args) {
            Server server = Server.builder()
                    .add(Houses.graphs("house.ifc", Houses.walls("IFC4", 2000)))
                    .port(0)
                    .queryTimeout(Duration.ofSeconds(2))
                    .maxUploadBytes(20_000)
                    .start();
            Client client = Client.of(server.uri());
            GOOD.send().apply(client);
            UPLOADS.get(0).send().apply(client);
            System.out.println(server.uri());
            server.join();
        }
    }
}
