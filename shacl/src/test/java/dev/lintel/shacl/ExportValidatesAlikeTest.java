package dev.lintel.shacl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.FindingKind;
import dev.lintel.model.Model;
import dev.lintel.model.ReadOptions;
import dev.lintel.model.Value;
import dev.lintel.rdf.RdfExport;
import dev.lintel.rdf.RdfFormat;
import dev.lintel.rdf.Source;
import dev.lintel.testing.Fixtures;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A model and its export break the same rules, at the same instances. */
class ExportValidatesAlikeTest {
    private static List<String> ruleFindings(Report report) {
        return report.findings().stream()
                .filter(finding -> finding.kind() != FindingKind.SYNTAX && finding.kind() != FindingKind.HEADER)
                .map(finding -> finding.rule() + " " + finding.instance() + " " + finding.severity())
                .sorted()
                .toList();
    }

    /** Returns the number of findings. */
    private static int assertAlike(Model model) throws IOException {
        ByteArrayOutputStream turtle = new ByteArrayOutputStream();
        RdfExport.of(model).write(turtle, RdfFormat.TURTLE);
        Source export = Source.read(new ByteArrayInputStream(turtle.toByteArray()), "export", ReadOptions.defaults());
        List<String> expected = ruleFindings(Validator.create().validate(model));
        List<String> actual = ruleFindings(Validator.create().validate(export));
        assertThat(actual.stream().filter(Predicate.not(Set.copyOf(expected)::contains)))
                .as("only in the export of %s", model.source())
                .isEmpty();
        assertThat(expected.stream().filter(Predicate.not(Set.copyOf(actual)::contains)))
                .as("only in %s", model.source())
                .isEmpty();
        assertThat(actual).hasSameSizeAs(expected);
        return expected.size();
    }

    @Test
    void theFaultyExampleAndRandomModels() throws IOException {
        assertThat(assertAlike(Model.read(Fixtures.example("faulty.ifc")))).isPositive();
        for (int seed = 0; seed < 12; seed++) {
            assertThat(assertAlike(dev.lintel.testing.RandomModels.of(seed))).isPositive();
        }
    }

    /** A value that the reader had to leave out is a fault of the file in one and a missing value in the other. */
    @Tag("thorough")
    @Test
    void theCorpusWhereAllValuesCouldBeRead() throws IOException {
        int findings = 0;
        for (Path file : Fixtures.files(Fixtures.corpus(""), ".ifc")) {
            if (Files.size(file) < 50_000 || Boolean.getBoolean("lintel.large")) {
                Model model = Model.read(file);
                boolean isWhole = model.isComplete()
                        && model.instances().stream()
                                .noneMatch(each -> each.values().contains(Value.Absent.UNREADABLE));
                findings += isWhole ? assertAlike(model) : 0;
            }
        }
        assertThat(findings).isPositive();
    }
}
