package dev.lintel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.ids.Ids;
import dev.lintel.library.LibraryReader;
import dev.lintel.library.LoadedLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.testing.Fixtures;
import dev.lintel.testing.IdsTexts;
import dev.lintel.testing.XmlSchemas;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IdsCommandsTest {
    private static final Path HOUSE = Fixtures.example("house.ifc");
    private static final Path HOUSE_IDS = Fixtures.example("house.ids");
    private static final String WALL = IdsTexts.entity("IFCWALL");

    @TempDir
    private Path folder;

    private Path ids(String occurs, String applicability, String requirements) throws IOException {
        return Files.writeString(folder.resolve("a.ids"), IdsTexts.document(occurs, applicability, requirements));
    }

    @Test
    void onlyTheChosenKindsDecideTheExitCode() throws IOException {
        Path faulty = Fixtures.example("faulty.ifc");
        Path ids = ids("minOccurs='0'", WALL, "<material/>");
        assertThat(Run.of("validate", faulty, "--ids", ids).exitCode()).isEqualTo(1);
        Run run = Run.of("validate", faulty, "--ids", ids, "--only", "ids,global");
        assertThat(run.out()).contains("applies to nothing, so nothing was checked", "no violations");
        assertThat(run.exitCode()).isZero();
        Run.of("validate", faulty, "--only", "ids").assertRefused("give --ids");
        Run.of("validate", faulty, "--ids", ids("", IdsTexts.entity("IfcWall"), ""))
                .assertRefused("a.ids:4: ", "IFCWALL");
    }

    @Test
    void eachReportShowsEachSpecification() throws IOException {
        Path ids = ids("", WALL, "<attribute instructions='&lt;b>Ask'>name{Name}value{South wall}</attribute>");
        Function<String, String> report =
                format -> Run.of("validate", HOUSE, "--ids", ids, "--ids", HOUSE_IDS, "--format", format)
                        .out();
        String sentence = "Every IFCWALL must have the attribute Name with the value ";
        assertThat(report.apply("text"))
                .contains("fail S\n  " + sentence, "██████████░░░░░░░░░░ 1 of 2 pass", "its Name is 'Party wall'");
        assertThat(report.apply("html"))
                .contains(sentence, "max=\"2\" value=\"1\"", "&lt;b&gt;Ask", "Walls are at most 8 m long");
        assertThat(report.apply("junit")).contains("name=\"Walls are at most 8 m long\"/>", "<failure type=\"ids\"");
        assertThat(report.apply("json"))
                .containsIgnoringWhitespaces(
                        "a.ids\", \"name\": \"S\", \"status\": \"fail\", \"applicable\": 2, \"failed\": 1}",
                        "\"kind\": \"ids\"");
    }

    @Test
    void bcfSelectsTheElementsBehindFindingsOfEveryKind() throws IOException {
        Path model = Files.writeString(folder.resolve("a.ifc"), Fixtures.step("IFC4", """
                #1=IFCWALL(G1,$,'a\\X\\01<b>',$,$,$,$,$,$);
                #2=IFCDOOR(G2,$,$,$,$,$,$,$,$,$,$,$,$);
                #3=IFCPROPERTYSET(G3,$,'S',$,(#4));
                #4=IFCPROPERTYSINGLEVALUE('P',$,IFCPOSITIVELENGTHMEASURE(-1.),$);
                #5=IFCRELDEFINESBYPROPERTIES(G5,$,$,$,(#2),#3);
                #6=IFCNOTHING();
                """));
        Path bcf = folder.resolve("a.bcf");
        assertThat(Run.of("validate", model, "--ids", ids("", WALL, "<material/>"), "-o", bcf)
                        .exitCode())
                .isEqualTo(1);
        Map<String, String> entries = new TreeMap<>();
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(bcf))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                entries.put(entry.getName(), new String(zip.readAllBytes(), UTF_8));
            }
        }
        Map<String, String> viewpoints = new HashMap<>();
        entries.forEach((name, xml) -> viewpoints.put(
                xml.replaceFirst("(?s).*<Title>(.*)</Title>.*", "$1"),
                entries.getOrDefault(name.replace("markup.bcf", "viewpoint.bcfv"), "")));
        assertThat(viewpoints.get("S")).containsOnlyOnce("<Component ").contains("0000000000000000000001");
        assertThat(viewpoints.get("IfcPositiveLengthMeasure.WR1"))
                .containsOnlyOnce("<Component ")
                .contains("0000000000000000000002");
        assertThat(entries.values()).anyMatch(xml -> xml.contains("IFCNOTHING"));
        entries.forEach((name, xml) -> XmlSchemas.requireValid(
                name.endsWith(".bcfv")
                        ? "bcf/visinfo.xsd"
                        : name.endsWith(".bcf") ? "bcf/markup.xsd" : "bcf/version.xsd",
                xml.getBytes(UTF_8)));
    }

    @Test
    void shapesAreCoreAndNameWhatTheyLeaveOut() throws IOException {
        Run whole = Run.of("shapes", HOUSE_IDS, "--schema", "IFC4");
        assertThat(whole.out()).contains("sh:targetClass ifc:IfcWall").doesNotContain("sh:sparql");
        assertThat(whole.exitCode()).isZero();
        Run partial = Run.of(
                "shapes",
                ids(
                        "",
                        WALL,
                        "<property dataType='IFCDATE'>propertySet{A}baseName{B}value{minInclusive=2026-01-01}</property>"));
        assertThat(partial.err()).contains("left out: requirement 1 of 'S'");
        assertThat(partial.exitCode()).isEqualTo(1);
    }

    @Test
    void aLibraryBecomesAnIdsAndComesBack() throws IOException {
        Path ids = folder.resolve("starter.ids");
        Run written = Run.of("convert", Fixtures.example("starter.csv"), "--base", "https://example.org/p/", "-o", ids);
        assertThat(written.err()).contains("IDS cannot hold the ban on properties that a set does not declare");
        assertThat(ids)
                .content()
                .contains(
                        "<xs:minInclusive value=\"0.6\"/>",
                        "<xs:maxInclusive value=\"413.15\"/>",
                        "uri=\"https://example.org/p/Example_Door/ClearWidth\"");
        assertThat(Ids.read(ids).warnings()).isEmpty();

        LoadedLibrary back = LibraryReader.create().read(ids);
        assertThat(back.isComplete()).isTrue();
        SetTemplate door = back.library().set("Example_Door").orElseThrow();
        assertThat(door.required()).isFalse();
        assertThat(door.applicableEntity().toString()).isEqualTo("IfcDoor,IfcDoorStyle,IfcDoorType");
        PropertyTemplate width = door.property("ClearWidth").orElseThrow();
        assertThat(width.required()).isTrue();
        assertThat(width.maximum().orElseThrow().value() + " " + width.unit().orElseThrow())
                .isEqualTo("2.5 m");
        XmlSchemas.requireValidIds(Files.readAllBytes(ids));
    }

    @Test
    void anIdsIsALibraryThatListsWhatItCannotHold() throws IOException {
        assertThat(Run.of("validate", HOUSE, "--library", HOUSE_IDS, "--only", "library")
                        .out())
                .contains("Lintel.UndeclaredProperty");
        Run run = Run.of(
                "convert",
                ids(
                        "",
                        WALL + "<material/>",
                        "<attribute>name{Name}</attribute><property dataType='IFCLABEL'>propertySet{A}baseName{B}value{C}</property>"),
                "--format",
                "csv");
        assertThat(run.err())
                .contains("a.ids:3", "cannot hold that it must have the attribute Name", "IFCWALL that has a material");
        assertThat(run.out()).contains("A,B,").doesNotContain(",C");
        assertThat(run.exitCode()).isEqualTo(1);
    }
}
