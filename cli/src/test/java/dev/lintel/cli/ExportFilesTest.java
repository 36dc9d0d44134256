package dev.lintel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lintel.model.internal.file.OutputFile;
import dev.lintel.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Packed files, folders, RDF as input, and output that fails. */
class ExportFilesTest {
    private static final String MATERIAL = Fixtures.step("IFC4", "#1=IFCMATERIAL('Oak',$,$);");

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void aModelGoesThroughPackedRdfAndComesBackTheSame() throws IOException {
        Path current = file("in.ifc", MATERIAL);
        for (String name : List.of("a.ttl.gz", "b.jsonld", "c.ifczip", "d.rdf", "e.ifc")) {
            assertThat(Run.of("export", current, "-o", folder.resolve(name))).isEqualTo(new Run(0, "", ""));
            current = folder.resolve(name);
        }
        assertThat(current).hasContent(MATERIAL);
        assertThat(folder.resolve("b.jsonld"))
                .as("RDF keeps its IRIs")
                .content()
                .contains("https://example.org/in/");
    }

    @Test
    void aGraphThatIsNotAModelIsRefusedAndOneWithMoreInItIsReported() {
        String turtle =
                Run.withInput(MATERIAL, "export", "-", "--baseURI", "urn:x:").out();
        Run.withInput(turtle + "inst:IfcMaterial_1 ifc:name_IfcMaterial [] .", "export", "-", "--format", "ifc")
                .assertRefused("Name of <urn:x:IfcMaterial_1> has 2 values");
        Run run = Run.withInput(turtle + "inst:IfcMaterial_1 <urn:price> 3 .", "export", "-", "--format", "ifc");
        assertThat(run.out()).isEqualTo(MATERIAL);
        assertThat(run.err()).contains("left out", "<urn:x:IfcMaterial_1> <urn:price> 3");
        assertThat(run.exitCode()).isEqualTo(1);
    }

    @Test
    void optionsThatWouldDoNothingAreRefused() {
        Run.withInput(MATERIAL, "export", "-", "--format", "ifc", "--no-geometry")
                .assertRefused("--no-geometry");
        Run.withInput(MATERIAL, "export", "-", "--format", "ttl", "-o", folder.resolve("a.ifczip"))
                .assertRefused(".gz");
    }

    @Test
    void aFolderGivesOneFileForEachModelAndGoesOnAfterABadOne() throws IOException {
        file("in/a.ifc", "Dear Sir");
        file("in/b.IFC", MATERIAL);
        file("in/old plans/b.ifc", MATERIAL);
        file("in/notes.txt", "…");
        file("in/.trash/c.ifc", "Dear Sir");
        Run run = Run.of("export", folder.resolve("in"), "--base", "http://e/", "-o", folder.resolve("out"));
        assertThat(run.err()).contains("a.ifc", "not an IFC file").hasLineCount(1);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(folder.resolve("out/b.ttl")).content().contains("<http://e/b/>");
        assertThat(folder.resolve("out/old plans/b.ttl")).content().contains("<http://e/old%20plans/b/>");

        assertThat(Run.of("export", folder.resolve("in/old plans"), "--format", "nt")
                        .exitCode())
                .isZero();
        assertThat(folder.resolve("in/old plans/b.nt")).exists();
    }

    @Test
    void aFolderNeverOverwritesItsInputOrItsOwnOutput() throws IOException {
        Run.of("export", folder).assertRefused("holds no .ifc");
        file("a.ifc", MATERIAL);
        Run.of("export", folder, "--format", "ifc").assertRefused("a.ifc", "would be overwritten");
        Run.of("export", folder, "-o", folder.resolve("all.ttl")).assertRefused("must be one too");
        file("a.ifcxml", "");
        Run.of("export", folder).assertRefused("would both be written to");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ttl", "ifc"})
    void aFullDiskIsAFailure(String format) {
        assumeTrue(Files.exists(Path.of("/dev/full")), "this system has no device that is always full");
        Run.withInput(MATERIAL, "export", "-", "--format", format, "-o", "/dev/full")
                .assertRefused("/dev/full");
    }

    @Test
    void nothingIsUnderTheFinalNameUntilAllIsWritten() {
        Path output = folder.resolve("a.ttl.gz");
        assertThatThrownBy(() -> OutputFile.write(output, out -> {
                    out.write(new byte[1 << 20]);
                    out.flush();
                    // This is what a process that is killed now leaves behind.
                    assertThat(output).doesNotExist();
                    throw new IOException("No space left on device");
                }))
                .hasMessageEndingWith("a.ttl.gz: No space left on device");
        assertThat(folder).isEmptyDirectory();
    }
}
