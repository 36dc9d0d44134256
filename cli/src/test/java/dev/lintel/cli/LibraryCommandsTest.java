package dev.lintel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LibraryCommandsTest {
    private static final Path STARTER = Fixtures.example("starter.csv");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"a.xlsx", "a.csv", "a.ttl", "a.csv.gz"})
    void aConversionThatLosesNothingExitsWith0(String name) {
        assertThat(Run.of("convert", STARTER, "-o", folder.resolve(name))).isEqualTo(new Run(0, "", ""));
        assertThat(Run.of("diff", STARTER, folder.resolve(name))).isEqualTo(new Run(0, "no changes\n", ""));
    }

    @Test
    void ifcIsValidAndStableAndItsOmissionsAreListed() throws IOException {
        Run run = Run.of("convert", STARTER, "-o", folder.resolve("a.ifc"));

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.err()).contains("IFC cannot hold patterns: Example_Door/ArticleNumber", "required");
        assertThat(Run.of("convert", STARTER, "--format", "ifc").out())
                .isEqualTo(Files.readString(folder.resolve("a.ifc")));
        assertThat(Run.of("validate", folder.resolve("a.ifc"), "--fail-on", "warning")
                        .exitCode())
                .isZero();
    }

    @Test
    void anExampleSharesTheEnumerationOfItsTemplateOrGetsAnotherName() throws IOException {
        Path library = Fixtures.example("library.ifc");
        Path same = folder.resolve("same.ifc");
        assertThat(Run.of("convert", library, "-o", same)).isEqualTo(new Run(0, "", ""));
        assertThat(same).content().containsOnlyOnce("'Fuels'");

        Path rival = Files.writeString(
                folder.resolve("rival.csv"), "Set,Property,Values,Enumeration name\nStove,Fuel,Coal|Peat,Fuels");
        Path both = folder.resolve("both.ifc");
        assertThat(Run.of("convert", rival, library, "-o", both).err()).contains("which was numbered");
        assertThat(both).content().containsOnlyOnce("'Fuels'").containsOnlyOnce("'Fuels_2'");
        assertThat(Run.of("validate", same, both).exitCode()).isZero();
    }

    @Test
    void aBreakingChangeExitsWith1() throws IOException {
        Path newer = Files.writeString(
                folder.resolve("new.csv"), Files.readString(STARTER).replace("EI30 | ", ""));

        Run run = Run.of("diff", STARTER, newer, "--format", "json");

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out()).isEqualToIgnoringWhitespace("""
                {"breaking": true, "changes": [{"change": "removed", "subject": "value", "path": ["Example_Door", "FireRating", "EI30"],
                  "field": null, "before": null, "after": null, "breaking": true}]}""");
        assertThat(Run.of("diff", newer, STARTER, "-o", folder.resolve("changes.json")))
                .isEqualTo(new Run(0, "", ""));
        assertThat(folder.resolve("changes.json")).content().contains("\"added\"");
    }

    @Test
    void mapsTheColumnsOfStandardInput() {
        Run run = Run.withInput(
                "A;B\nDoor;Width",
                "convert",
                "-",
                "--column",
                "set=A",
                "--column",
                "property=B",
                "--base",
                "https://example.com/p/");

        assertThat(run.out()).contains("https://example.com/p/", "Width");
        assertThat(run.exitCode()).isZero();
    }

    @Test
    void aRefusalLeavesTheOutputAsItWas() throws IOException {
        Path output = Files.writeString(folder.resolve("a.ifc"), "earlier");

        Run.of("convert", STARTER, "--column", "unit", "-o", output).assertRefused("FIELD=HEADER");
        Run.of("convert", STARTER, "--language", "de", "-o", output).assertRefused("only bSDD");
        Run.of("convert", STARTER, "--language", "fr", "--format", "bsdd").assertRefused("only into de");
        Run.of("convert", STARTER, "-o", folder.resolve("a.pdf")).assertRefused("--format");
        assertThat(output).hasContent("earlier");
    }
}
