package dev.lintel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportCommandTest {
    private static final String MATERIAL = Fixtures.step("IFC4", "#1=IFCMATERIAL('Oak',$,$);");

    @TempDir
    Path folder;

    @Test
    void readsStandardInputAndWritesTurtle() {
        Run run = Run.withInput(MATERIAL, "export", "-", "--base", "urn:x:");
        assertThat(run.out()).contains("@prefix inst: <urn:x:> .", "inst:IfcMaterial_1 a ifc:IfcMaterial", "\"Oak\"");
        assertThat(run.err()).isEmpty();
        assertThat(run.exitCode()).isZero();
    }

    @Test
    void theExtensionChoosesTheFormat() {
        Path output = folder.resolve("out.JSONLD");
        assertThat(Run.withInput(MATERIAL, "export", "-", "-o", output).exitCode())
                .isZero();
        assertThat(output).content().startsWith("{\"@context\"");
    }

    @Test
    void whatIsLeftOutIsReportedAndTheRestIsWritten() {
        Run run = Run.withInput(Fixtures.step("IFC4", "#1=IFCNOTHING();\n#2=IFCMATERIAL('Oak',$,$);"), "export", "-");
        assertThat(run.err()).startsWith("stdin:8: error: #1: IFCNOTHING is not an entity of IFC4");
        assertThat(run.out()).contains("IfcMaterial_2");
        assertThat(run.exitCode()).isEqualTo(1);
    }

    @Test
    void mistakesGetOneMessage() {
        Run.of("export", folder.resolve("none.ifc")).assertRefused("none.ifc", "no such file");
        Run.withInput("Dear Sir", "export", "-").assertRefused("stdin", "not an IFC file");
        Run.withInput(Fixtures.step("IFC2X2_FINAL", ""), "export", "-").assertRefused("IFC2X2_FINAL", "--schema");
        Run.withInput(MATERIAL, "export", "-", "--schema", "IFC9").assertRefused("IFC9", "IFC4X3_ADD2");
        Run.withInput(MATERIAL, "export", "-", "--base", "a b>").assertRefused("is not an IRI");
        Run.withInput(MATERIAL, "export", "-", "--format", "pdf").assertRefused("pdf", "jsonld");
    }

    @Test
    void aFailureLeavesExistingOutputAlone() throws IOException {
        Path output = Files.writeString(folder.resolve("out.rdf"), "before");
        Run.withInput(Fixtures.step("IFC4", "#1=IFCMATERIAL('\\X\\01',$,$);"), "export", "-", "-o", output)
                .assertRefused("IfcMaterial_1", "U+0001");
        assertThat(output).hasContent("before");
        assertThat(folder.toFile().list()).containsExactly("out.rdf");
    }
}
