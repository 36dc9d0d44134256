package dev.lintel.publish;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lintel.ids.Ids;
import dev.lintel.model.LintelException;
import dev.lintel.model.Model;
import dev.lintel.model.ReadOptions;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.publish.Client.Reply;
import dev.lintel.rdf.RdfExport;
import dev.lintel.rdf.RdfFormat;
import dev.lintel.shacl.Validator;
import dev.lintel.testing.Fixtures;
import dev.lintel.testing.IdsTexts;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.jena.rdfconnection.RDFConnection;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ServerTest {
    private static final int MAX_UPLOAD = 20_000;
    private static final String LIBRARY = Fixtures.step("IFC4", """
            #1=IFCPROPERTYENUMERATION('Colours',(IFCLABEL('RED')),$);
            #2=IFCSIMPLEPROPERTYTEMPLATE(G1,$,'Colour','The paint.',.P_ENUMERATEDVALUE.,'IfcLabel',$,#1,$,$,$,$);
            #3=IFCPROPERTYSETTEMPLATE(G2,$,'Finish',$,.PSET_OCCURRENCEDRIVEN.,'IfcWall',(#2));
            """);

    private static Server server;
    private static Client client;

    @BeforeAll
    static void start() {
        server = Server.builder()
                .add(Houses.house())
                .add(Houses.graphs("my shed%.ifc", Houses.walls("IFC2X3", 1)))
                .add(NamedGraphs.of(PropertyLibrary.from(Fixtures.read(LIBRARY.getBytes(UTF_8))), "paint.ifc"))
                .port(0)
                .allowHost("models.example.com")
                .maxUploadBytes(MAX_UPLOAD)
                .start();
        client = Client.of(server.uri());
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static String curl(String path, String... options) throws IOException {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(folder -> new File(folder, "curl").canExecute()),
                "curl is not on the PATH");
        List<String> command = new ArrayList<>(List.of(
                "curl", "-sS", "--noproxy", "*", server.uri().resolve(path).toString()));
        command.addAll(List.of(options));
        return new String(
                new ProcessBuilder(command)
                        .redirectErrorStream(true)
                        .start()
                        .getInputStream()
                        .readAllBytes(),
                UTF_8);
    }

    @Test
    void answersJena() {
        try (RDFConnection connection = RDFConnection.queryConnect(server.uri() + "sparql")) {
            List<String> graphs = new ArrayList<>();
            connection.querySelect(
                    "SELECT ?g { GRAPH ?g {} }",
                    row -> graphs.add(row.get("g").toString().replace("https://example.org", "")));
            assertThat(graphs)
                    .containsExactlyInAnyOrder(
                            "/house/", "/house/properties", "/my%20shed%25/", "/my%20shed%25/properties", "/paint/");
            assertThat(connection.queryAsk("ASK { ?s ?p 'Südwand' }")).isTrue();
            assertThat(connection
                            .queryDescribe("DESCRIBE <https://example.org/house/IfcCartesianPoint_13>")
                            .size())
                    .isEqualTo(11);
        }
    }

    @Test
    void answersCurl(@TempDir Path folder) throws IOException {
        assertThat(curl("/sparql", "-H", "Accept: text/csv", "--data-urlencode", "query=" + Houses.WALLS))
                .isEqualTo("n\r\n3\r\n");
        assertThat(curl(
                        "/sparql",
                        "-G",
                        "--data-urlencode",
                        "query=" + Houses.WALLS,
                        "-d",
                        "default-graph-uri=https://example.org/house/"))
                .contains("\"value\": \"2\"");
        Path file = Files.writeString(folder.resolve("mine.ifc"), Houses.STEP);
        assertThat(curl("/validate", "--data-binary", "@" + file))
                .contains("\"conforms\": false", "IfcPropertyBoundedValue.SameUnitUpperLower");
        assertThat(curl("/validate?format=text", "-F", "file=@" + file)).contains("mine.ifc", "SameUnitUpperLower");
    }

    @Test
    void answersOnlyOnLoopbackAndToItsOwnNamesAndPages() throws IOException {
        assertThat(server.isLoopback()).isTrue();
        assertThat(curl("/", "-H", "Host: other.example.com")).contains("allowHost(\"other.example.com\")");
        assertThat(curl("/", "-H", "Host: Models.example.com:80")).contains("<title>");
        assertThat(client.post("/validate", Houses.STEP, "Origin", "http://localhost:1")
                        .status())
                .isEqualTo(403);
    }

    @Test
    void theViewsJoinOnTheElement() {
        assertThat(client.csv("""
                        SELECT ?type ?width { ?wall ifc:predefinedType_IfcWall ?type ; lintel:property [ lintel:siValue ?width ; lintel:name 'Width' ] }""").body()).endsWith("#SOLIDWALL,0.25\r\n");
        assertThat(client.get("/sparql?view=ifcowl&query=ASK%7B?s%20lintel:name%20?o%7D", "Accept", "text/plain")
                        .body())
                .isEqualTo("false\n");
        assertThat(client.send("HEAD", "/sparql", new byte[0]).status()).isEqualTo(200);
        assertThat(client.get("/sparql").body()).contains("sd:UnionDefaultGraph", "<https://example.org/paint/>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            POST | /sparql | application/sparql-update | CLEAR ALL | 403 | read-only
            POST | /sparql | application/x-www-form-urlencoded | update=CLEAR+ALL | 403 | read-only
            PUT | /sparql?default | text/turtle | <a> <b> <c> . | 403 | read-only
            POST | /sparql | application/sparql-query | ASK { ?s é } | 400 | query:1: syntax error
            POST | /sparql | application/sparql-query | ASK { SERVICE <urn:none> {} } | 400 | SERVICE is refused
            POST | /sparql | application/sparql-query | ASK FROM <urn:none> {} | 400 | does not fetch graphs
            POST | /sparql?named-graph-uri=urn:none | application/sparql-query | ASK {} | 400 | does not fetch graphs
            POST | /sparql | application/x-www-form-urlencoded | query=100% | 400 | percent-encoded
            POST | /sparql | application/x-www-form-urlencoded | other=1 | 400 | query=
            POST | /sparql?format=ttl | application/sparql-query | ASK {} | 406 | text/csv
            POST | /sparql?upload=0 | application/sparql-query | ASK {} | 404 | no longer holds
            POST | /validate?name=a.ifc | text/plain | Dear Sir | 400 | a.ifc
            POST | /validate | multipart/form-data; boundary=x | Dear Sir | 400 | the form is faulty
            DELETE | /house/IfcWall_6 | text/plain | x | 403 | read-only
            POST | /house/IfcWall_6 | text/plain | x | 405 | takes GET
            GET | /house/IfcWall_66 | text/plain | x | 404 | nothing about
            """)
    void refusesInOneLine(String method, String path, String type, String body, int status, String words) {
        Reply reply = client.send(method, path, body.getBytes(UTF_8), "Content-Type", type);
        assertThat(reply.body()).contains(words).hasLineCount(1);
        assertThat(reply.status()).isEqualTo(status);
    }

    @ParameterizedTest
    @EnumSource(names = {"TURTLE", "JSON_LD", "RDF_XML"})
    void takesAModelAsRdfWithinTheSameLimit(RdfFormat format) throws IOException {
        assertThat(client.send("POST", "/validate", packedWalls(2, format)).body())
                .contains("\"conforms\": true", "\"IFC4\"");
        assertThat(client.send("POST", "/validate", packedWalls(200, format)).status())
                .isEqualTo(413);
    }

    private static byte[] packedWalls(int count, RdfFormat format) throws IOException {
        byte[] step = Houses.walls("IFC4", count).getBytes(UTF_8);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(packed)) {
            RdfExport.of(Model.read(new ByteArrayInputStream(step), "walls.ifc", ReadOptions.defaults()))
                    .write(gzip, format);
        }
        return packed.toByteArray();
    }

    @Test
    void refusesALargeUploadPackedOrNot() throws IOException {
        byte[] large = Houses.walls("IFC4", 400).getBytes(UTF_8);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write(large);
        }
        assertThat(packed.size()).isLessThan(MAX_UPLOAD);
        for (byte[] body : List.of(large, packed.toByteArray())) {
            assertThat(client.send("POST", "/validate", body))
                    .isEqualTo(new Reply(
                            413,
                            "text/plain",
                            "the model is larger than the limit of 20000 bytes (Server.Builder.maxUploadBytes)\n"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /house/IfcWall_6 | text/turtle | lintel:name "Width"
            /house/0000000000000000000004 | application/ld+json | "@id": "inst:IfcWall_6"
            /my%20shed%25/IfcWall_1 | application/n-triples | "Wall 1"
            /paint/Finish/Colour | text/html | The paint.
            /paint/enumerations/Colours | text/turtle | "RED"
            /resource?iri=https://example.org/house/IfcCartesianPoint_13 | text/html | (1.5, 2)
            /house/ | text/html | test.ifc
            """)
    void resolvesIris(String path, String type, String expected) {
        Reply reply = client.get(path, "Accept", type + ", */*;q=0.1");
        assertThat(reply.body().replaceAll(" +", " ")).contains(expected);
        assertThat(reply.type()).isEqualTo(type);
    }

    @Test
    void anElementsPageHasItsPropertiesAndKeepsTextAsText() {
        Document page = Jsoup.parse(client.get("/house/IfcWall_6?format=html").body());
        assertThat(page.select("h1").text()).isEqualTo("<b>North</b> wall");
        assertThat(page.select("b")).isEmpty();
        assertThat(page.text())
                .contains(
                        "Storey Ground floor",
                        "Sizes Height 2400 mm 3000 mm Width 250 mm",
                        "PredefinedType SOLIDWALL",
                        "#12 IfcRelDefinesByProperties");
    }

    @Test
    void aDroppedFileIsSeenOnlyWithItsKey() throws IOException {
        String key = new ObjectMapper()
                .readTree(client.post("/_/open?name=house.ifc", Houses.walls("IFC4", 9))
                        .body())
                .get("upload")
                .asText();
        String count = "/sparql?format=csv&query=" + URLEncoder.encode(Houses.WALLS, UTF_8);
        assertThat(client.get(count + "&upload=" + key).body()).isEqualTo("n\r\n9\r\n");
        assertThat(client.get(count).body()).isEqualTo("n\r\n3\r\n");
        client.post("/_/close?upload=" + key, "");
        assertThat(client.get(count + "&upload=" + key).status()).isEqualTo(404);
    }

    @Test
    void servesAStoreBesideFiles(@TempDir Path folder) {
        try (Store store = Store.openOrCreate(folder)) {
            store.load(Houses.house());
            Server.Builder builder =
                    Server.builder().port(0).store(store).add(Houses.graphs("shed.ifc", Houses.walls("IFC4", 4)));
            try (Server both = builder.start()) {
                Client other = Client.of(both.uri());
                assertThat(other.csv(Houses.WALLS).body()).isEqualTo("n\r\n6\r\n");
                assertThat(other.get("/house/IfcWall_6?format=html").body()).contains("250 mm");
                assertThat(other.get("/_/elements?class=IfcWall").body()).startsWith("{\"total\":6");
            }
            assertThatThrownBy(builder.add(Houses.house())::start).hasMessageContaining("would both be");
        }
    }

    @Test
    void aPortThatIsTakenGetsAMessage() {
        assertThatThrownBy(Server.builder().port(server.uri().getPort())::start)
                .isInstanceOf(LintelException.class)
                .hasMessageContaining("give another port");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DESCRIBE <urn:a> | &format=xml&output=xml       | application/rdf+xml               | application/rdf+xml
            DESCRIBE <urn:a> | &format=turtle&output=turtle | application/turtle,text/turtle    | text/turtle
            DESCRIBE <urn:a> | &format=json                 | application/json                  | application/ld+json
            DESCRIBE <urn:a> | &format=xml                  | application/n-triples             | application/n-triples
            DESCRIBE <urn:a> | &format=xml                  | */*                               | application/rdf+xml
            DESCRIBE <urn:a> | &format=NT                   | text/turtle                       | application/n-triples
            ASK {}           | &                            | TEXT/CSV                          | text/csv
            ASK {}           | &                            | text/csv;Q=0.1, application/xml   | application/sparql-results+xml
            ASK {}           | &                            | */*, application/sparql-results+json;q=0 | application/sparql-results+xml
            ASK {}           | &                            | text/html, *; q=.2                | application/sparql-results+json
            """)
    void acceptDecidesWhenTheFormatDoesNotFit(String query, String parameters, String accept, String type) {
        String path = "/sparql?query=" + URLEncoder.encode(query, UTF_8) + parameters;
        assertThat(client.get(path, "Accept", accept))
                .extracting(Client.Reply::status, Client.Reply::type)
                .containsExactly(200, type);
        assertThat(client.send("HEAD", path, new byte[0], "Accept", accept)).isEqualTo(new Client.Reply(200, type, ""));
    }

    @Test
    void mediaTypesMayBeRefusedAndInAnyLetterCase() {
        assertThat(client.get("/sparql?query=ASK%7B%7D", "Accept", "text/csv;q=0")
                        .status())
                .isEqualTo(406);
        assertThat(client.post("/sparql", "ASK {}", "Content-Type", "Application/SPARQL-Query")
                        .status())
                .isEqualTo(200);
    }

    @Test
    void visitorsDoNotSeeTheFoldersOfServedFiles(@TempDir Path folder) throws IOException {
        Path ids = Files.writeString(
                Files.createDirectory(folder.resolve("private")).resolve("walls.ids"),
                IdsTexts.document("", IdsTexts.entity("IFCWALL"), ""));
        try (Server own = Server.builder()
                .validator(Validator.create().withIds(Ids.read(ids)))
                .add(Houses.graphs("/srv/private/house.ifc", Houses.STEP))
                .port(0)
                .start()) {
            for (String path : List.of("/_/overview", "/_/findings?model=https://example.org/house/")) {
                assertThat(Client.of(own.uri()).get(path).body())
                        .contains("house.ifc")
                        .doesNotContain("private");
            }
        }
    }
}
