package dev.lintel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PublishCommandTest {
    private static final String BASE = "https://example.com/library/";

    @TempDir
    private Path folder;

    private Run publish(String data, String... options) throws IOException {
        Path library = Files.writeString(folder.resolve("doors.ifc"), Fixtures.step("IFC4", data));
        return Run.of(Stream.concat(
                        Stream.of("publish", library, "--base", BASE, "-o", folder.resolve("site")), Stream.of(options))
                .toArray());
    }

    private static String templates(String members) {
        return """
                #1=IFCPROPERTYSETTEMPLATE(G1,$,'Door',$,.PSET_OCCURRENCEDRIVEN.,'IfcDoor',(%s));
                #2=IFCSIMPLEPROPERTYTEMPLATE(G2,$,'Width',$,.P_SINGLEVALUE.,'IfcLengthMeasure',$,$,$,$,$,$);
                #3=IFCSIMPLEPROPERTYTEMPLATE(G3,$,'Width',$,.P_SINGLEVALUE.,'IfcLabel',$,$,$,$,$,$);
                """.formatted(members);
    }

    @Test
    void theOptionsReachTheSite() throws IOException {
        Run run = publish(
                templates("#2"),
                "--title",
                "Türen",
                "--language",
                "de",
                "--publisher",
                "Verband",
                "--licence",
                "CC0",
                "--release",
                "1.0",
                "--issued",
                "2026-03-01");
        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.out()).isEmpty();
        assertThat(folder.resolve("site/releases/1.0/index.ttl"))
                .content(UTF_8)
                .contains("\"Türen\"@de", "\"Verband\"", "\"CC0\"", "\"2026-03-01\"");
    }

    @Test
    void anInvalidLibraryIsPublishedWithItsFindings() throws IOException {
        Run run = publish(templates("#2,#3"));
        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.err()).contains("1 violation");
        assertThat(Files.readString(folder.resolve("site/checks.html")).replace("<wbr>", ""))
                .contains(
                        "IfcPropertySetTemplate.UniquePropertyNames",
                        "href=\"Door/index.html\"",
                        "doors.ifc, line 8",
                        "Door/Width-2")
                .doesNotContain(folder.toString());
    }

    @Test
    void aSheetIsCheckedAsIfc() throws IOException {
        Path sheet = Files.writeString(folder.resolve("doors.csv"), "Set,Property,Applies to\nDoor,Width,IfcDoorway\n");
        Run.of("publish", sheet, "--base", BASE, "-o", folder.resolve("site"));
        assertThat(folder.resolve("site/checks.html"))
                .content(UTF_8)
                .contains("IfcDoorway", "href=\"Door/index.html\"");
    }

    @Test
    void findingsDoNotTellWhereTheSourcesAreKept() throws IOException {
        Path first = Files.writeString(folder.resolve("a.csv"), "Set,Property,Unit\nDoor,Width,mm\n");
        Path second = Files.writeString(folder.resolve("b.csv"), "Set,Property,Unit\nDoor,Width,m\n");
        assertThat(Run.of("publish", first, second, "--base", BASE, "-o", folder.resolve("site"))
                        .exitCode())
                .isOne();
        assertThat(folder.resolve("site/checks.html"))
                .content(UTF_8)
                .contains(" a.csv")
                .doesNotContain(folder.toString());
    }

    @Test
    void badOptionsLeaveNoFolder() throws IOException {
        publish(templates("#2"), "--issued", "2026-03-01").assertRefused("--release");
        publish(templates("#2"), "--language", "German").assertRefused("--language", "German");
        publish(templates("#2"), "--logo", "logo.bmp").assertRefused("logo.bmp", ".svg");
        publish(templates("#2"), "--stylesheet", "missing.css").assertRefused("missing.css", "no such file");
        assertThat(folder.resolve("site")).doesNotExist();
    }
}
