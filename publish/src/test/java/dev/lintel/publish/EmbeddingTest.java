package dev.lintel.publish;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lintel.model.Model;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.rdf.NamedQuery;
import dev.lintel.rdf.RdfExport;
import dev.lintel.rdf.RdfFormat;
import dev.lintel.rdf.RdfView;
import dev.lintel.rdf.ResultFormat;
import dev.lintel.rdf.Source;
import dev.lintel.rdf.Sparql;
import dev.lintel.rdf.SparqlQuery;
import dev.lintel.shacl.Validator;
import dev.lintel.testing.Fixtures;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.Socket;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordingFile;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.TxnType;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.tdb2.DatabaseMgr;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Lintel within another program, which has threads, transactions and file systems of its own. */
@Timeout(120)
class EmbeddingTest {
    private static final Model HOUSE = Fixtures.read(Houses.STEP.getBytes(UTF_8));

    @TempDir
    private Path folder;

    static Stream<DatasetGraph> datasets() {
        return Stream.of(
                DatasetGraphFactory.create(), DatasetGraphFactory.createTxnMem(), DatabaseMgr.createDatasetGraph());
    }

    @ParameterizedTest(autoCloseArguments = false, name = "{index}")
    @MethodSource("datasets")
    void aQuerySeesTheCallersWriteTransaction(DatasetGraph dataset) throws IOException {
        dataset.begin(TxnType.WRITE);
        dataset.add(
                NodeFactory.createURI("urn:g"),
                NodeFactory.createURI("urn:s"),
                NodeFactory.createURI("urn:p"),
                NodeFactory.createLiteralString("new"));
        Sparql sparql = Sparql.over(dataset, Map.of());
        ByteArrayOutputStream csv = new ByteArrayOutputStream();
        sparql.write(SparqlQuery.of("SELECT ?o { ?s ?p ?o }"), csv, ResultFormat.CSV);
        assertThat(csv.toString(UTF_8)).isEqualTo("o\r\nnew\r\n");
        assertThat(sparql.graph(SparqlQuery.of("DESCRIBE <urn:s>")).size()).isEqualTo(1);
        dataset.commit();
        dataset.end();
        assertThat(sparql.ask(SparqlQuery.of("ASK { ?s ?p 'new' }"))).isTrue();
    }

    @Test
    void eachHandleOfAStoreWorksUntilItIsClosed() {
        Store first = Store.openOrCreate(folder);
        try (Store second = Store.open(folder.resolve("."))) {
            first.load(Houses.house());
            first.close();
            first.close();
            assertThat(Houses.count(second.sparql(), Houses.WALLS)).isEqualTo(2);
            assertThatThrownBy(first::sparql).hasMessageContaining("has been closed");
        }
    }

    @Test
    void aNamedQueryGetsItsViewOrAMessage() {
        assertThat(Sparql.over(Source.of(HOUSE)).select(NamedQuery.PROPERTIES.query()))
                .hasSize(2);
        try (Store store = Store.openOrCreate(folder)) {
            store.load(Houses.house());
            assertThat(store.sparql().select(NamedQuery.PROPERTIES.query())).hasSize(2);
            assertThatThrownBy(() -> store.sparql(RdfView.IFCOWL).select(NamedQuery.PROPERTIES.query()))
                    .hasMessageContaining("is about the properties view");
            store.load(Houses.house().only(RdfView.IFCOWL));
            assertThatThrownBy(() -> store.sparql(RdfView.PROPERTIES).select(NamedQuery.ELEMENTS.query()))
                    .hasMessageContaining("is about the properties view");
        }
    }

    @Test
    void writesIntoAZipFile() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("out.zip"), Map.of("create", "true"))) {
            HOUSE.write(zip.getPath("models/house.ifc"));
            HOUSE.write(zip.getPath("models/house.ifc"));
            RdfExport.of(HOUSE).write(zip.getPath("house.ttl.gz"), RdfFormat.TURTLE);
            Site.of(PropertyLibrary.from(Model.read(Fixtures.example("library.ifc"))), "https://example.org/p/")
                    .publish(zip.getPath("site"));
            assertThat(Model.read(zip.getPath("models/house.ifc")).size()).isEqualTo(HOUSE.size());
            assertThat(Source.read(zip.getPath("house.ttl.gz")).model().size()).isEqualTo(HOUSE.size());
            assertThat(zip.getPath("site/index.html")).isNotEmptyFile();
            assertThatThrownBy(() -> Store.openOrCreate(zip.getPath("store"))).hasMessageContaining("file system");
        }
    }

    @Test
    void queriesShareAFewThreads() {
        Sparql sparql = Sparql.over(Source.of(HOUSE));
        SparqlQuery query = SparqlQuery.of("ASK {}");
        long before = ManagementFactory.getThreadMXBean().getTotalStartedThreadCount();
        for (int i = 0; i < 200; i++) {
            sparql.ask(query);
        }
        assertThat(ManagementFactory.getThreadMXBean().getTotalStartedThreadCount() - before)
                .isLessThan(50);
    }

    @Test
    void startingAServerForcesNoCollection() throws IOException {
        Path events = folder.resolve("events.jfr");
        try (Recording recording = new Recording()) {
            recording.enable("jdk.SystemGC");
            recording.start();
            Server.builder().add(Houses.house()).port(0).start().close();
            // This one shows that the recording would notice.
            System.gc();
            recording.dump(events);
        }
        assertThat(RecordingFile.readAllEvents(events)).hasSize(1);
    }

    @Test
    void aValidationStopsWhenItsClientGoesAway() throws IOException, InterruptedException {
        Path endless = Files.writeString(folder.resolve("endless.ttl"), """
                @prefix sh: <http://www.w3.org/ns/shacl#> .
                <urn:shape> sh:targetNode <urn:node> ; sh:sparql [ sh:select \"""
                  SELECT $this { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l . ?m ?n ?o . ?p ?q ?r
                                 FILTER (CONCAT(STR(?c), STR(?f), STR(?i), STR(?l), STR(?o), STR(?r)) = "?") }\""" ] .
                """);
        BooleanSupplier isValidating = () -> Thread.getAllStackTraces().values().stream()
                .flatMap(Stream::of)
                .anyMatch(frame -> frame.getClassName().endsWith(".VLib"));
        try (Server server = Server.builder()
                .validator(Validator.create().withShapes(endless))
                .port(0)
                .start()) {
            try (Socket client = new Socket(server.uri().getHost(), server.uri().getPort())) {
                String head = "POST /validate HTTP/1.1\r\nHost: localhost\r\nContent-Length: " + Houses.STEP.length();
                client.getOutputStream().write((head + "\r\n\r\n" + Houses.STEP).getBytes(UTF_8));
                await(isValidating);
            }
            await(() -> !isValidating.getAsBoolean());
            assertThat(Client.of(server.uri()).csv("ASK {}").status()).isEqualTo(200);
        }
    }

    /** The time-out of the class fails a test whose condition never comes true. */
    private static void await(BooleanSupplier condition) throws InterruptedException {
        while (!condition.getAsBoolean()) {
            Thread.sleep(50);
        }
    }
}
