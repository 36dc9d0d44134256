package dev.lintel.shacl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.Model;
import dev.lintel.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShapesFileNameTest {
    @Test
    void findingsDoNotShowTheFoldersOfAnAbsolutePath(@TempDir Path folder) throws IOException {
        Path shapes = Files.writeString(folder.resolve("own.ttl"), """
                @prefix sh: <http://www.w3.org/ns/shacl#> .
                @prefix ifc: <https://w3id.org/ifc/IFC4X3_ADD2#> .
                [] sh:targetClass ifc:IfcWall ; sh:path ifc:name_IfcWall ; sh:minCount 1 .""");
        Report report =
                Validator.create().withShapes(shapes).validate(Model.read(Fixtures.ROOT.resolve("examples/house.ifc")));
        assertThat(report.findings())
                .map(finding -> finding.rule() + " " + finding.message())
                .anyMatch(text -> text.startsWith("own.ttl "))
                .anyMatch(text -> text.contains("in own.ttl,"))
                .noneMatch(text -> text.contains(folder.toString()));
    }
}
