package dev.lintel.rdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.testing.Fixtures;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.system.StreamRDFBase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a program that has its own Jena code gives to Lintel and takes from it. */
class JenaExchangeTest {
    private static final Model HOUSE = Model.read(Fixtures.example("house.ifc"));
    private static final Instance WALL = HOUSE.instances("IfcWall").get(0);

    private static Graph parsed(RdfExport export) throws IOException {
        ByteArrayOutputStream turtle = new ByteArrayOutputStream();
        export.write(turtle, RdfFormat.TURTLE);
        return RDFParser.source(new ByteArrayInputStream(turtle.toByteArray()))
                .lang(Lang.TURTLE)
                .toGraph();
    }

    @Test
    void aGraphIsASourceUnderAnyNamespaceOfIfcOwl() throws IOException {
        String older = "http://ifcowl.openbimstandards.org/" + HOUSE.schema().name() + "#";
        Graph graph = parsed(RdfExport.of(HOUSE).withNamespace(older));
        Source source = Source.of(graph);
        graph.clear();

        assertThat(source.schema()).contains(HOUSE.schema());
        assertThat(source.base()).isEqualTo("https://example.org/house/");
        assertThat(source.model().size()).isEqualTo(HOUSE.size());
        assertThat(Sparql.over(source).ask(SparqlQuery.of("ASK { ?wall a ifc:IfcWall }")))
                .isTrue();
    }

    @Test
    void rowsComeBeforeTheQueryHasEnded() {
        Sparql sparql = Sparql.over(Source.of(HOUSE));
        SparqlQuery walls = SparqlQuery.of("SELECT ?wall { ?wall a ifc:IfcWall }");
        List<Map<String, Node>> rows = new ArrayList<>();
        sparql.select(walls, rows::add);
        assertThat(rows).hasSize(2).isEqualTo(sparql.select(walls));

        SparqlQuery endless = SparqlQuery.of("SELECT * { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l . ?m ?n ?o }");
        RuntimeException enough = new IllegalStateException();
        assertThatThrownBy(() -> sparql.select(endless, row -> {
                    throw enough;
                }))
                .isSameAs(enough);
    }

    @ParameterizedTest
    @EnumSource(names = {"IFCOWL", "PROPERTIES"})
    void aSinkGetsWhatAFileWouldHold(RdfView view) throws IOException {
        RdfExport export = RdfExport.of(HOUSE).withView(view);
        List<String> calls = new ArrayList<>();
        List<Triple> triples = new ArrayList<>();
        export.send(new StreamRDFBase() {
            @Override
            public void start() {
                calls.add("start");
            }

            @Override
            public void prefix(String prefix, String iri) {
                calls.add(prefix);
            }

            @Override
            public void triple(Triple triple) {
                triples.add(triple);
            }

            @Override
            public void finish() {
                calls.add("finish");
            }
        });
        assertThat(calls).startsWith("start").contains("inst", "ifc").endsWith("finish");
        assertThat(triples)
                .containsExactlyInAnyOrderElementsOf(parsed(export).find().toList());
    }

    @ParameterizedTest
    @EnumSource(names = {"IFCOWL", "PROPERTIES"})
    void anInstanceLeadsToItsIriAndBack(RdfView view) {
        RdfExport export =
                RdfExport.of(HOUSE).withBase("urn:house:").withView(view).withoutGeometry();
        String name = view == RdfView.IFCOWL
                ? "IfcWall_" + WALL.id()
                : WALL.text("GlobalId").orElseThrow();
        assertThat(export.iri(WALL)).contains("urn:house:" + name);

        Graph graph = export.graph();
        for (Instance instance : HOUSE.instances()) {
            export.iri(instance).ifPresent(iri -> {
                assertThat(graph.contains(NodeFactory.createURI(iri), Node.ANY, Node.ANY))
                        .as(iri)
                        .isTrue();
                assertThat(export.instance(iri)).contains(instance);
            });
        }
        assertThat(export.iri(HOUSE.instances("IfcShapeRepresentation").get(0))).isEmpty();
        assertThat(export.iri(
                        Model.read(Fixtures.example("faulty.ifc")).instances().get(0)))
                .isEmpty();
        assertThat(export.instance("urn:house:" + name + "-name")).isEmpty();
        assertThat(export.instance("urn:other:" + name)).isEmpty();
    }
}
