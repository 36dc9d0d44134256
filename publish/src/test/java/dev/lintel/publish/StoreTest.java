package dev.lintel.publish;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.lintel.model.LintelException;
import dev.lintel.model.ReadOptions;
import dev.lintel.model.schema.Schema;
import dev.lintel.publish.LoadResult.Outcome;
import dev.lintel.publish.internal.store.ViewGraph;
import dev.lintel.rdf.RdfView;
import dev.lintel.rdf.Source;
import dev.lintel.rdf.Sparql;
import dev.lintel.rdf.SparqlQuery;
import dev.lintel.testing.Fixtures;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoreTest {
    private static final SparqlQuery ALL = SparqlQuery.of("SELECT * { GRAPH ?g { ?s ?p ?o } }");

    @TempDir
    Path folder;

    @Test
    void loadingAgainReplacesTheGraphsOfThatModelAlone() {
        try (Store store = Store.openOrCreate(folder)) {
            assertThat(store.load(Houses.house()))
                    .extracting(LoadResult::graph, LoadResult::outcome)
                    .containsExactly(
                            tuple("https://example.org/house/", Outcome.ADDED),
                            tuple("https://example.org/house/properties", Outcome.ADDED));
            store.load(Houses.graphs("old.ifc", Houses.walls("IFC2X3", 3)));
            assertThat(Houses.count(store.sparql(), Houses.WALLS)).isEqualTo(5);
            assertThat(store.load(Houses.graphs("b/house.ifc", Houses.walls("IFC4", 7))
                            .only(RdfView.IFCOWL)))
                    .singleElement()
                    .satisfies(result ->
                            assertThat(result.format()).startsWith("replaced").endsWith("in place of house.ifc"));
            store.compact();
        }
        try (Store store = Store.open(folder)) {
            assertThat(Houses.count(
                            store.sparql(), "SELECT (COUNT(*) AS ?n) { ?wall a/rdfs:subClassOf* ifc:IfcElement }"))
                    .isEqualTo(10);
            assertThat(Houses.count(store.sparql(RdfView.PROPERTIES), Houses.WALLS))
                    .isEqualTo(3);
            assertThat(store.sparql().ask(SparqlQuery.of("ASK { ?s ?p 'Width' }")))
                    .isFalse();
            assertThat(store.sparql().prefixes())
                    .containsEntry("inst", "https://example.org/house/")
                    .containsEntry("inst2", "https://example.org/old/");
        }
    }

    @Test
    void holdsEveryTriple() {
        try (Store store = Store.openOrCreate(folder)) {
            store.load(Houses.house());
            for (ViewGraph view : Houses.house().graphs()) {
                Graph stored = store.sparql(view.view()).graph(SparqlQuery.of("CONSTRUCT WHERE { ?s ?p ?o }"));
                assertThat(byValue(stored)).isEqualTo(byValue(view.input().graph()));
            }
        }
    }

    private static Set<String> byValue(Graph graph) {
        return graph.find()
                .mapWith(triple -> triple.getSubject() + " " + triple.getPredicate() + " "
                        + (triple.getObject().isLiteral() ? triple.getObject().getLiteralValue() : triple.getObject()))
                .toSet();
    }

    @Test
    void theUnionHasEachTripleOnce() {
        try (Store store = Store.openOrCreate(folder)) {
            String shared = "@prefix : <urn:x:> . :a :p :b, :c ; :q :b . :d :p :b .";
            store.load(Houses.graphs("one.ttl", shared));
            store.load(Houses.house());
            store.load(Houses.graphs("two.ttl", shared + " :a :p :e ."));
            for (Sparql sparql : List.of(store.sparql(), store.sparql(RdfView.PROPERTIES))) {
                for (String pattern :
                        List.of("?s ?p ?o", ":a ?p ?o", "?s :p ?o", "?s ?p :b", ":a :p ?o", "?s :p :b", ":a ?p :b")) {
                    assertThat(sparql.select(SparqlQuery.of("PREFIX : <urn:x:> SELECT * {" + pattern + "}")))
                            .as(pattern)
                            .isNotEmpty()
                            .doesNotHaveDuplicates();
                }
                assertThat(Houses.count(sparql, "SELECT (COUNT(*) AS ?n) { ?s <urn:x:p> ?o }"))
                        .isEqualTo(4);
            }
        }
    }

    @Test
    void keepsTheValuesOfNumbersAndASchemaOfTheUsers() {
        Schema schema = Schema.parse(
                "s.exp",
                "SCHEMA Shop; ENTITY Thing; Size : REAL; END_ENTITY; ENTITY Box SUBTYPE OF (Thing); END_ENTITY; END_SCHEMA;");
        byte[] file = Fixtures.step("SHOP", "#1=BOX(2500.);").getBytes(UTF_8);
        try (Store store = Store.openOrCreate(folder)) {
            store.load(NamedGraphs.of(Source.read(
                    new ByteArrayInputStream(file),
                    "s.ifc",
                    ReadOptions.defaults().withSchema(schema))));
            assertThat(
                            store.sparql()
                                    .select(
                                            SparqlQuery.of(
                                                    "SELECT ?n { [] a/rdfs:subClassOf ifc:Thing ; ifc:size_Thing/express:hasDouble ?n }")))
                    .containsExactly(Map.of("n", NodeFactory.createLiteralDT("2500.0e0", XSDDatatype.XSDdouble)));
        }
    }

    @Test
    void refusesWhatIsNotAStoreOfItsFormat() throws IOException {
        assertThatThrownBy(() -> Store.open(folder))
                .isInstanceOf(LintelException.class)
                .hasMessageContaining("no store here");
        Files.writeString(folder.resolve("notes.txt"), "mine");
        assertThatThrownBy(() -> Store.openOrCreate(folder)).hasMessageContaining("holds other files");
        Files.writeString(folder.resolve("lintel-store.properties"), "format=2");
        assertThatThrownBy(() -> Store.openOrCreate(folder)).hasMessageContaining("has format 2");
        assertThat(folder.toFile().list()).hasSize(2);
    }

    @Test
    void aLoadThatIsKilledMidwayLeavesTheStoreAsItWas() throws IOException, InterruptedException {
        List<Map<String, Node>> before;
        try (Store store = Store.openOrCreate(folder)) {
            store.load(Houses.house());
            before = store.sparql().select(ALL);
        }
        Path nodes = Fixtures.files(folder, "nodes-data.obj").get(0);
        Process load = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        LongLoad.class.getName(),
                        folder.toString())
                .redirectErrorStream(true)
                .start();
        try {
            while (load.isAlive() && Files.size(nodes) < 200_000) {
                load.waitFor(20, TimeUnit.MILLISECONDS);
            }
            assertThatThrownBy(() -> Store.open(folder)).hasMessageContaining("in use by process " + load.pid());
            assertThat(load.isAlive()).isTrue();
        } finally {
            load.destroyForcibly().waitFor();
        }
        try (Store store = Store.open(folder)) {
            assertThat(store.sparql().select(ALL)).isEqualTo(before);
            store.load(Houses.graphs("house.ifc", Houses.walls("IFC4", 40)));
        }
        try (Store store = Store.open(folder)) {
            assertThat(
                            Houses.count(
                                    store.sparql(),
                                    "SELECT (COUNT(*) AS ?n) { ?wall ifc:name_IfcRoot/express:hasString ?name ; rdfs:label ?name }"))
                    .isEqualTo(40);
        }
    }

    /** Replaces the house with one that takes long. */
    static final class LongLoad {
        private LongLoad() {}

        public static void main(String[] args) {
            Store.open(Path.of(args[0]))
                    .load(Houses.graphs("house.ifc", Houses.walls("IFC4", 20_000))
                            .only(RdfView.IFCOWL));
        }
    }
}
