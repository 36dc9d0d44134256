package dev.lintel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.jena.atlas.json.JSON;
import org.apache.jena.atlas.json.JsonObject;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.shacl.ValidationReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

class ValidateCommandTest {
    private static final String HOSTILE = "<script>&\"\u001b";
    private static final String NEGATIVE =
            Fixtures.step("IFC4", "#1=IFCQUANTITYLENGTH('<script>&\"\\X\\1B',$,$,-2.,$);");
    private static final String PREFIXES = """
            @prefix sh: <http://www.w3.org/ns/shacl#> .
            @prefix ifc: <http://standards.buildingsmart.org/IFC/DEV/IFC4/ADD1/OWL#> .
            """;

    @TempDir
    Path folder;

    @Test
    void aValidModelGivesOneLine() {
        Run run = Run.of("validate", Fixtures.example("house.ifc"), "--library", Fixtures.example("library.ifc"));
        assertThat(run.out()).hasLineCount(1).endsWith("instances): no violations\n");
        assertThat(run.exitCode()).isZero();
    }

    @Test
    void textGroupsRepeatsAndEndsWithASummary() {
        String walls = IntStream.rangeClosed(1, 9)
                .mapToObj(i -> "#" + i + "=IFCWALL(G" + i + ",$,$,$,$,$,$,$,.USERDEFINED.);\n")
                .collect(Collectors.joining());
        Run run = Run.withInput(Fixtures.step("IFC4", walls), "validate", "-");
        assertThat(run.out())
                .startsWith(
                        "violation IfcWall.CorrectPredefinedType (9 times)\n  stdin:8: #1 IfcWall [0000000000000000000001] ")
                .contains("and 4 more")
                .containsOnlyOnce("The rule is: NOT(EXISTS(PredefinedType))")
                .endsWith("stdin (IFC4, 9 instances): 9 violations\n");
        assertThat(run.exitCode()).isEqualTo(1);
    }

    @Test
    void json() {
        JsonObject report = JSON.parse(
                Run.withInput(NEGATIVE, "validate", "-", "--format", "json").out());
        JsonObject file = report.getArray("files").findFirst().orElseThrow().getAsObject();
        JsonObject finding = file.getArray("findings").findFirst().orElseThrow().getAsObject();
        assertThat(report.getBoolean("conforms")).isFalse();
        assertThat(file.getString("schema")).isEqualTo("IFC4");
        assertThat(finding.keys())
                .containsExactlyInAnyOrder(
                        "severity",
                        "kind",
                        "rule",
                        "instance",
                        "entity",
                        "globalId",
                        "name",
                        "line",
                        "focus",
                        "message");
        assertThat(finding.getString("kind")).isEqualTo("where");
        assertThat(finding.getString("name")).isEqualTo(HOSTILE);
        assertThat(finding.getNumber("line").intValue()).isEqualTo(8);
        assertThat(finding.get("globalId").isNull()).isTrue();
    }

    @Test
    void theRdfReportIsASHACLReport() {
        Graph graph = RDFParser.fromString(
                        Run.withInput(NEGATIVE, "validate", "-", "--format", "ttl")
                                .out(),
                        Lang.TURTLE)
                .toGraph();
        ValidationReport report = ValidationReport.fromGraph(graph);
        assertThat(report.conforms()).isFalse();
        assertThat(report.getEntries()).singleElement().satisfies(entry -> {
            assertThat(entry.focusNode().getURI()).endsWith("/IfcQuantityLength_1");
            assertThat(entry.source().getURI()).endsWith("IFC4#IfcQuantityLength.WR22");
        });
    }

    @Test
    void namesStayTextInEveryReport() throws Exception {
        assertThat(Run.withInput(NEGATIVE, "validate", "-").out()).contains("<script>&\"\\u001b");
        assertThat(Run.withInput(NEGATIVE, "validate", "-", "--format", "html").out())
                .contains("&lt;script&gt;&amp;", "data-rule=\"IfcQuantityLength.WR22\"")
                .containsOnlyOnce("<script>")
                .doesNotContain("http");
        Path junit = folder.resolve("report.xml");
        Run.withInput(NEGATIVE, "validate", "-", "-o", junit);
        Document xml = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(junit.toFile());
        assertThat(xml.getDocumentElement().getAttribute("failures")).isEqualTo("1");
        assertThat(xml.getElementsByTagName("failure").item(0).getTextContent()).contains("<script>&");
    }

    @Test
    void aNodeWithoutANumberIsShownByItsIri() {
        assertThat(Run.withInput(PREFIXES + "<urn:oak> a ifc:IfcMaterial .", "validate", "-")
                        .out())
                .contains("#1 IfcMaterial <urn:oak> Name is required");
    }

    @Test
    void warningsFailOnlyWhenAsked() {
        String loose = Fixtures.step("IFC4", "#1=IFCDIRECTION((1,0));");
        assertThat(Run.withInput(loose, "validate", "-").exitCode()).isZero();
        assertThat(Run.withInput(loose, "validate", "-", "--fail-on", "warning").exitCode())
                .isEqualTo(1);
    }

    @Test
    void aFolderIsCheckedPastAFileThatCannotBeRead() throws IOException {
        Files.writeString(folder.resolve("a.ifc"), "no model");
        Files.writeString(folder.resolve("b.IFC"), NEGATIVE);
        Files.writeString(folder.resolve("notes.txt"), "no model either");
        Run run = Run.of("validate", folder);
        assertThat(run.out()).contains("Lintel.Unreadable", "IfcQuantityLength.WR22", "0 of 2 files conform");
        assertThat(run.err()).contains("a.ifc").hasLineCount(1);
        assertThat(run.exitCode()).isEqualTo(2);
    }

    @Test
    void usersShapesSeeTheHierarchyUnderAnyNamespaceOfTheRelease() throws IOException {
        Path shapes = Files.writeString(folder.resolve("shapes.ttl"), PREFIXES + """
                <urn:named> sh:targetClass ifc:IfcElement ;
                  sh:property [ sh:path ifc:name_IfcRoot ; sh:minCount 1 ; sh:message "give it a name" ] .
                """);
        String wall = "#5=IFCWALL(G1,$,$,$,$,$,$,$,$);";
        assertThat(Run.withInput(Fixtures.step("IFC4", wall), "validate", "-", "--shapes", shapes)
                        .out())
                .startsWith("violation urn:named\n  stdin:8: #5 IfcWall [0000000000000000000001] give it a name");
        assertThat(Run.withInput(Fixtures.step("IFC4X3_ADD2", wall), "validate", "-", "--shapes", shapes)
                        .out())
                .startsWith("warning Lintel.ShapesForOtherSchema");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <urn:s> a sh:NodeShape . | no SHACL shape with a target
            <urn:s> sh:targetClass | shapes.ttl:
            <urn:s> sh:targetNode <urn:n> ; sh:sparql [ sh:select "SELECT {" ] . | not valid SHACL shapes
            <urn:s> sh:targetNode <urn:n> ; sh:sparql [ sh:select "SELECT $this { SERVICE <urn:x> {} }" ] . | SERVICE
            """)
    void badShapesAreRefused(String turtle, String words) throws IOException {
        Path shapes = Files.writeString(folder.resolve("shapes.ttl"), PREFIXES + turtle);
        Run.withInput(NEGATIVE, "validate", "-", "--shapes", shapes).assertRefused(words);
    }

    @Test
    void shapesOfSchemasAndLibraries() {
        assertThat(Run.of("shapes", "IFC2X3", "--coverage").out())
                .contains("where (363)", "IfcRepresentationContextSameWCS.WR1 (a loop)");
        assertThat(Run.of("shapes", Fixtures.example("library.ifc"), "--schema", "IFC4")
                        .out())
                .contains("\"Example_Boiler\"", "Lintel.AllowedValue");
        Run.of("shapes", "IFC9").assertRefused("unknown schema 'IFC9'");
    }
}
