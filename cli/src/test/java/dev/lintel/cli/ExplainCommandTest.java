package dev.lintel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.ids.Ids;
import dev.lintel.model.internal.read.Fault;
import dev.lintel.model.schema.Schema;
import dev.lintel.rules.internal.library.LibraryRule;
import dev.lintel.rules.internal.normative.Clause;
import dev.lintel.rules.internal.normative.Supplement;
import dev.lintel.shacl.internal.catalogue.ExpressExcerpts;
import dev.lintel.shacl.internal.catalogue.NamedRule;
import dev.lintel.testing.Fixtures;
import dev.lintel.testing.IdsTexts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.shacl.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExplainCommandTest {
    private static final Path INDEX = Fixtures.ROOT.resolve("docs/rule-index.md");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            IfcPropertyBoundedValue.SameUnitUpperLower | (where)       | SameUnitUpperLower : NOT
            ifcroot.ur1                                | No two        | UR1 : GlobalId;
            IfcSingleProjectInstance.WR1               | (global)      | RULE IfcSingleProjectInstance
            IfcWall.GlobalId                           | must be set   | ENTITY IfcRoot
            IfcObjectDefinition.Decomposes             | may refer     | FOR RelatedObjects
            IfcPositiveLengthMeasure.WR1               | greater than  | TYPE IfcPositiveLengthMeasure
            IfcWall.WR1                                | in IFC2X3     | WR1 :
            IfcPropertySet.UniquePropertyNames         | (where)       | FUNCTION IfcUniquePropertyName
            IfcPropertyBoundedValue.IP1                | Swap          | sh:Warning
            Lintel.AbstractEntity                      | subtypes      | ifc:IfcElement
            sps007                                     | (normative)   | Forbid(
            """)
    void printsTheMeaningTheTextAndAShapeThatAnEngineCanRun(String id, String words, String text) {
        Run run = Run.of("explain", id);
        assertThat(run.out()).contains(words, text);
        String turtle = run.out().split("SHACL\n-----\n", 2)[1];
        assertThat(Shapes.parse(RDFParser.fromString(turtle, Lang.TURTLE).toGraph())
                        .getTargetShapes())
                .isNotEmpty();
    }

    @Test
    void saysWhereThePublishedTextIsCorrected() {
        assertThat(Run.of("explain", "IfcTransformer.CorrectTypeAssigned", "--schema", "IFC4")
                        .out())
                .contains("known defect");
        assertThat(Run.of("explain", "IfcTransformer.CorrectTypeAssigned").out())
                .doesNotContain("known defect");
    }

    @Test
    void takesShapesFromALibraryAndRulesFromAnIds(@TempDir Path folder) throws IOException {
        assertThat(Run.of("explain", "Lintel.ValueRange").out()).contains("beyond", "Give --library");
        assertThat(Run.of("explain", "Lintel.ValueRange", "--library", Fixtures.ROOT.resolve("examples/starter.csv"))
                        .out())
                .contains("ClearWidth")
                .doesNotContain("Lintel.AllowedValue");
        Path ids = Files.writeString(
                folder.resolve("walls.ids"),
                IdsTexts.document("", IdsTexts.entity("IFCWALL"), "<attribute>name{Tag}</attribute>"));
        String name = Ids.read(ids).specifications().get(0).name();
        assertThat(Run.of("explain", name, "--ids", ids).out())
                .contains("must have the attribute Tag", "sh:targetClass");
    }

    @Test
    void anUnknownIdGetsTheNearestOnes() {
        Run run = Run.of("explain", "Lintel.UnitMissmatch");
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("the nearest are Lintel.UnitMismatch");
        assertThat(Run.of("explain", "SameUnitUpperLower").err())
                .contains("are IfcPropertyBoundedValue.SameUnitUpperLower");
        assertThat(Run.of("explain", "IfcWall.WR1", "--schema", "IFC4").err()).contains("another IFC version has");
    }

    @Test
    void reportsPointToItOnce() {
        Path faulty = Fixtures.ROOT.resolve("examples/faulty.ifc");
        assertThat(Run.of("validate", faulty).out()).containsOnlyOnce("lintel explain");
        assertThat(Run.of("validate", faulty, "--format", "html").out()).containsOnlyOnce("lintel explain");
        assertThat(Run.of("validate", faulty, "--format", "json").out()).doesNotContain("lintel explain");
    }

    @Test
    void aReportOfOnlyTheUsersOwnShapesDoesNotPointToIt(@TempDir Path folder) throws IOException {
        Path data = Files.writeString(folder.resolve("data.ttl"), "<urn:door> a <urn:Door> .");
        Path shapes = Files.writeString(folder.resolve("shapes.ttl"), """
                PREFIX sh: <http://www.w3.org/ns/shacl#>
                <urn:shape> sh:targetClass <urn:Door> ; sh:path <urn:width> ; sh:minCount 1 .
                """);
        assertThat(Run.of("validate", data, "--shapes", shapes).out())
                .contains("violation urn:shape")
                .doesNotContain("lintel explain");
    }

    @Test
    void everyWrittenClauseOfTheNormativeRulesIsQuoted() {
        for (Clause clause : Supplement.of(Schema.of("IFC4X3_ADD2")).clauses()) {
            if (!clause.label().startsWith("IFC102")) {
                assertThat(ExpressExcerpts.of(List.of(clause))).contains(clause.label() + " : Forbid(");
            }
        }
    }

    @Test
    void theCatalogueHasExactlyTheIdsThatTheCodeReports() throws IOException {
        Set<String> reported = new TreeSet<>();
        Stream.of(Fault.values()).forEach(fault -> reported.add(fault.at(1, "").rule()));
        Stream.of(LibraryRule.values()).forEach(rule -> reported.add(rule.id()));
        Pattern literal = Pattern.compile("\"(Lintel\\.[A-Z]\\w+|Ifc\\w+\\.IP\\d)\"");
        for (String module :
                List.of("model", "ids", "rules", "ontology", "rdf-export", "shacl", "library", "publish", "cli")) {
            for (Path file : Fixtures.files(Fixtures.ROOT.resolve(module + "/src/main/java"), ".java")) {
                literal.matcher(Files.readString(file)).results().forEach(match -> reported.add(match.group(1)));
            }
        }
        assertThat(NamedRule.all().stream().map(NamedRule::id).filter(id -> id.contains(".")))
                .containsExactlyInAnyOrderElementsOf(reported);
    }

    @Test
    void theIndexInTheManualIsTheCatalogue() throws IOException {
        String page = Files.readString(INDEX);
        StringBuilder expected = new StringBuilder(page.substring(0, page.indexOf("-->\n") + 4));
        NamedRule.Topic topic = null;
        for (NamedRule rule : NamedRule.all()) {
            if (!rule.topic().equals(topic)) {
                topic = rule.topic();
                expected.append("\n## %s\n\nSee [%s](%s).\n\n| Rule | Severity | Meaning |\n|---|---|---|\n"
                        .formatted(topic.title(), topic.page().replaceFirst("#.*", ""), topic.page()));
            }
            expected.append("| `%s` | %s | %s |\n".formatted(rule.id(), rule.severity(), rule.meaning()));
        }
        if (Boolean.getBoolean("lintel.record")) {
            Files.writeString(INDEX, expected);
        }
        assertThat(INDEX)
                .as("run this test with -Dlintel.record=true to rewrite the page")
                .hasContent(expected.toString());
    }
}
