package dev.lintel.rdf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.ReadOptions;
import dev.lintel.ontology.internal.Namespaces;
import dev.lintel.testing.Fixtures;
import dev.lintel.testing.PropertyModels;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The named query of all properties walks the graph itself, and must give the rows that its text gives. */
class NamedPropertiesTest {
    /** Any change to the text leaves the query to Jena's engine. */
    private static final SparqlQuery AS_TEXT =
            SparqlQuery.of(NamedQuery.PROPERTIES.query().text() + " ");

    static Stream<Path> models() {
        return Stream.of("rdf-export/src/test/resources/elements", "model/src/test/resources", "examples")
                .flatMap(folder -> Fixtures.files(Fixtures.ROOT.resolve(folder), ".ifc").stream());
    }

    @ParameterizedTest
    @MethodSource("models")
    void aModelHasTheRowsOfTheText(Path file) {
        assertSameRows(Sparql.over(List.of(Source.read(file)), RdfView.PROPERTIES));
    }

    @Test
    void soHaveSeveralModelsInTwoViews() {
        Source source = Source.of(PropertyModels.read(PropertyModels.everyKind()));
        Sparql sparql = Sparql.over(List.of(source, source), ViewChoice.of(RdfView.IFCOWL, RdfView.PROPERTIES));

        assertThat(assertSameRows(sparql)).isPositive();
    }

    /** Users can query RDF that no model would give: with several names, cycles, and values of any kind. */
    @Test
    void soHasAnyGraphInTheViewsTerms() {
        List<String> links =
                List.of("property", "property", "material", "profile", "predefinedSet", "member", "unassigned");
        List<String> texts = List.of(
                "lintel:name",
                "lintel:name",
                "lintel:set",
                "lintel:source",
                "lintel:value",
                "lintel:globalId",
                "rdfs:label");
        List<String> literals = List.of("'a'", "'b'", "'PanelPosition'", "'c'@de", "7");
        int rows = 0;
        for (int seed = 0; seed < 25; seed++) {
            Random random = new Random(seed);
            Function<List<String>, String> any = list -> list.get(random.nextInt(list.size()));
            StringBuilder turtle = new StringBuilder(
                    "PREFIX lintel: <" + Namespaces.LINTEL + "> PREFIX rdfs: <" + Namespaces.RDFS + ">\n");
            for (int i = 0; i < 14; i++) {
                turtle.append(
                        "<n%d> lintel:%s <n%d> .\n".formatted(random.nextInt(6), any.apply(links), random.nextInt(6)));
                for (int j = 0; j < 3; j++) {
                    turtle.append(
                            "<n%d> %s %s .\n".formatted(random.nextInt(6), any.apply(texts), any.apply(literals)));
                }
            }
            Source source = Source.read(
                    new ByteArrayInputStream(turtle.toString().getBytes(UTF_8)), "odd.ttl", ReadOptions.defaults());
            rows += assertSameRows(Sparql.over(List.of(source), RdfView.PROPERTIES));
        }
        assertThat(rows).isGreaterThan(200);
    }

    @ParameterizedTest
    @EnumSource(names = {"CSV", "TSV", "XML"})
    void aFileHasTheLinesOfTheText(ResultFormat format) throws IOException {
        Sparql sparql =
                Sparql.over(List.of(Source.of(PropertyModels.read(PropertyModels.everyKind()))), RdfView.PROPERTIES);
        ByteArrayOutputStream walked = new ByteArrayOutputStream();
        ByteArrayOutputStream evaluated = new ByteArrayOutputStream();
        sparql.write(NamedQuery.PROPERTIES.query(), walked, format);
        sparql.write(AS_TEXT, evaluated, format);

        assertThat(walked.toString(UTF_8).lines().sorted().toList())
                .isEqualTo(evaluated.toString(UTF_8).lines().sorted().toList());
    }

    private static int assertSameRows(Sparql sparql) {
        List<Map<String, Node>> rows = sparql.select(NamedQuery.PROPERTIES.query());
        assertThat(counted(rows)).isEqualTo(counted(sparql.select(AS_TEXT)));
        return rows.size();
    }

    private static Map<Map<String, Node>, Long> counted(List<Map<String, Node>> rows) {
        return rows.stream().collect(Collectors.groupingBy(row -> row, Collectors.counting()));
    }
}
