package dev.lintel.rdf.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.rdf.RdfFormat;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.riot.RDFParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GraphWriterTest {
    private static final String TURTLE = """
            @prefix : <urn:x:> . @prefix ex: <https://example.org/> . @prefix unused: <urn:unused:> .
            ex:b a ex:T ; ex:p [ ex:q 1 ], [ ex:q 1 ], [ ex:q [ ex:r 2.5, "1."^^<http://www.w3.org/2001/XMLSchema#double> ] ] .
            ex:a ex:list (1 1 1 "a\\"\\n<é>"@fr) ; ex:same _:s ; ex:q :c .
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
