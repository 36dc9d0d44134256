package dev.lintel.shacl.engines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.apache.jena.graph.Graph;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.system.G;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The tests of the shapes rely on these engines, so a fault must be seen to reach a test from each. */
class StockEngineTest {
    private static final Graph DATA = turtle(":good a :T ; :size 1 . :big a :T ; :size 9 . :bare a :T .");

    private static Graph turtle(String text) {
        return RDFParser.fromString("PREFIX sh: <http://www.w3.org/ns/shacl#> PREFIX : <urn:x:> " + text, Lang.TURTLE)
                .toGraph();
    }

    @ParameterizedTest
    @EnumSource
    void reportsCoreAndSparqlConstraints(StockEngine engine) {
        Graph shapes = turtle("""
                :Sized a sh:NodeShape ; sh:targetClass :T ; sh:property [ sh:name "sized" ; sh:path :size ; sh:minCount 1 ] .
                :Small a sh:NodeShape ; sh:targetClass :T ; sh:name "small" ;
                  sh:sparql [ sh:select "SELECT $this { $this <urn:x:size> ?size FILTER(?size > 5) }" ] .
                """);
        assertThat(engine.validate(shapes, DATA))
                .map(hit -> hit.focus() + " " + G.getOneSP(shapes, hit.shape(), SHACL.name))
                .containsExactlyInAnyOrder("urn:x:bare \"sized\"", "urn:x:big \"small\"");
    }

    @Test
    void failsIfRdf4jIgnoresAShape() {
        Graph shapes = turtle(":S sh:targetClass :T ; sh:path [ sh:zeroOrMorePath :size ] ; sh:maxCount 1 .");
        assertThatThrownBy(() -> StockEngine.RDF4J.validate(shapes, DATA)).hasMessageContaining("urn:x:S");
    }
}
