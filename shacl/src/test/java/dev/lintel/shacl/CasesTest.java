package dev.lintel.shacl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.Model;
import dev.lintel.model.Severity;
import dev.lintel.model.schema.Schema;
import dev.lintel.rdf.RdfExport;
import dev.lintel.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The header of each case lists exactly the rules that it violates. */
class CasesTest {
    static List<Path> cases() {
        return Fixtures.files(Fixtures.ROOT.resolve("shacl/src/test/resources/cases"), ".ifc");
    }

    private static List<String> listed(Path file, String label) throws IOException {
        Matcher comment = Pattern.compile(label + ": (.*?) \\*/").matcher(Files.readString(file));
        return comment.find() && !comment.group(1).equals("none")
                ? List.of(comment.group(1).split(" "))
                : List.of();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void givesTheFindingsInItsHeader(Path file) throws IOException {
        Map<Boolean, List<Finding>> violating = Findings.of(Validator.create(), Model.read(file)).stream()
                .collect(Collectors.partitioningBy(finding -> finding.severity() == Severity.VIOLATION));
        assertThat(Findings.rules(violating.get(true))).containsExactlyInAnyOrderElementsOf(listed(file, "violations"));
        assertThat(Findings.rules(violating.get(false))).containsAll(listed(file, "warnings include"));
    }

    /** All cases of a schema go into one graph, where only the UNIQUE rules can tell. */
    @ParameterizedTest
    @ValueSource(strings = {"IFC2X3", "IFC4", "IFC4X3_ADD2"})
    void topBraidFindsTheSameWithThePortableShapes(String schema) throws IOException {
        List<Model> models = cases().stream()
                .map(Model::read)
                .filter(model -> model.schema().name().equals(schema))
                .toList();
        List<OtherEngine.Hit> hits =
                OtherEngine.topBraid(ShapesExport.of(Schema.of(schema))).violations(models);
        for (Model model : models) {
            assertThat(hits.stream()
                            .filter(hit -> hit.focus()
                                            .getURI()
                                            .startsWith(RdfExport.of(model).base())
                                    && !hit.rule().endsWith(".UR1"))
                            .map(OtherEngine.Hit::rule)
                            .distinct())
                    .as(model.source())
                    .containsExactlyInAnyOrderElementsOf(listed(Path.of(model.source()), "violations"));
        }
    }
}
