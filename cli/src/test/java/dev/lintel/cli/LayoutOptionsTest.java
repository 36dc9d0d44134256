package dev.lintel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LayoutOptionsTest {
    private static final String MATERIAL = Fixtures.step("IFC4", "#1=IFCMATERIAL('Oak',$,$);");

    @Test
    void aFrameMeansJsonLd(@TempDir Path folder) throws IOException {
        Path frame = Files.writeString(folder.resolve("frame.json"), "{\"@type\": \"IfcMaterial\"}");
        assertThat(Run.withInput(MATERIAL, "export", "-", "--frame", frame).out())
                .contains("\"hasString\": \"Oak\"")
                .doesNotContain("Ontology");
        Run.of("export", "none.ifc", "--frame", frame, "--format", "nt").assertRefused("jsonld");
        Run.of("export", "none.ifc", "--frame", frame, "--context", frame).assertRefused("not both");
    }
}
