package dev.lintel.rdf.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lintel.rdf.RdfFormat;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.XSD;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class GraphWriterTest {
    private static final String TURTLE = """
            @prefix : <urn:x:> . @prefix ex: <https://example.org/> . @prefix unused: <urn:unused:> .
            ex:b a ex:T ; ex:p [ ex:q 1 ], [ ex:q 1 ], [ ex:q [ ex:r 2.5, "1."^^<http://www.w3.org/2001/XMLSchema#double> ] ] .
            ex:a ex:list (1 1 1 "a\\"\\n<é>"@fr) ; ex:same _:s ; ex:q :c .
            ex:a <https://example.org/größe> "x" ; <https://other.org/a?b&c/1st> ex:b ; :p "\\r\\t " ; ex:2nd 2 .
            _:s ex:next _:t . _:t ex:next _:s . [] ex:same _:s .
            """;

    @ParameterizedTest
    @EnumSource
    void theSameGraphGivesTheSameBytesAndIsReadBack(RdfFormat format) throws IOException {
        Set<String> texts = new HashSet<>();
        for (int i = 0; i < 8; i++) {
            texts.add(write(RDFParser.fromString(TURTLE, Lang.TURTLE).toGraph(), format));
        }
        assertThat(texts).hasSize(1);
        String text = texts.iterator().next();
        assertThat(text).doesNotContain("unused");
        Graph back = RDFParser.fromString(text, RDFLanguages.contentTypeToLang(format.mediaType()))
                .toGraph();
        assertThat(back.isIsomorphicWith(
                        RDFParser.fromString(TURTLE, Lang.TURTLE).toGraph()))
                .as(text)
                .isTrue();
    }

    @Property(tries = 300, seed = "3")
    void turtleKeepsAnyTangleOfBlankNodesAndLists(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<String> objects = List.of(
                "_:0",
                "_:1",
                "_:2",
                "_:3",
                "rdf:nil",
                "rdf:nil",
                "rdf:a\\.",
                "[]",
                "-01",
                "1.50",
                "\"1\"^^xsd:boolean");
        StringBuilder text = new StringBuilder("PREFIX rdf: <" + RDF.uri + "> PREFIX xsd: <" + XSD.NS + ">");
        for (String subject : List.of("_:0", "_:1", "_:2", "_:3", "<urn:a>")) {
            for (String predicate : List.of(" rdf:first ", " rdf:rest ", " a ")) {
                if (random.nextInt(5) < (predicate.equals(" a ") ? 1 : 4)) {
                    text.append(subject + predicate + objects.get(random.nextInt(objects.size())) + " .\n");
                }
            }
        }
        Graph graph = RDFParser.fromString(text.toString(), Lang.TURTLE).toGraph();
        String written = write(graph, RdfFormat.TURTLE);
        assertThat(RDFParser.fromString(written, Lang.TURTLE).toGraph().isIsomorphicWith(graph))
                .as(written)
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<urn:a> <https://example.org/123> 1 .",
                "<urn:a> <http://www.w3.org/1999/02/22-rdf-syntax-ns#li> 1 .",
                "<urn:a> <urn:p> <<( <urn:a> <urn:p> 'x' )>> .",
                "<urn:a> <urn:p> 'x'@ar--rtl ."
            })
    void whatRdfXmlCannotExpressIsRefusedThereAndKeptElsewhere(String turtle) throws IOException {
        Graph graph = RDFParser.fromString(turtle, Lang.TURTLE).toGraph();
        assertThatThrownBy(() -> write(graph, RdfFormat.RDF_XML)).hasMessageStartingWith("RDF/XML cannot express");
        for (RdfFormat format : List.of(RdfFormat.TURTLE, RdfFormat.N_TRIPLES)) {
            Graph back = RDFParser.fromString(write(graph, format), Lang.TURTLE).toGraph();
            assertThat(back.find().toList()).isEqualTo(graph.find().toList());
        }
    }

    @Test
    void subjectsAreSorted() throws IOException {
        Graph graph = RDFParser.fromString("<urn:c> a <urn:T> . <urn:a> a <urn:T> . <urn:b> a <urn:T> .", Lang.TURTLE)
                .toGraph();
        assertThat(write(graph, RdfFormat.TURTLE)).containsSubsequence("urn:a", "urn:b", "urn:c");
    }

    private static String write(Graph graph, RdfFormat format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        GraphWriter.write(graph, format, out);
        return out.toString(UTF_8);
    }
}
