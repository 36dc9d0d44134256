package dev.lintel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoadCommandTest {
    private static final String NAMES =
            "SELECT ?g ?name { GRAPH ?g { [] ifc:name_IfcMaterial/express:hasString ?name } } ORDER BY ?g";

    @TempDir
    Path folder;

    private Path material(String file, String name) throws IOException {
        Path path = folder.resolve(file);
        Files.createDirectories(path.getParent());
        return Files.writeString(path, Fixtures.step("IFC4", "#1=IFCMATERIAL('" + name + "',$,$);"));
    }

    @Test
    void loadsAFolderPastAFileThatItCannotRead() throws IOException {
        material("models/a/house.ifc", "Oak");
        material("models/b/house.ifc", "Ash");
        Files.writeString(folder.resolve("models/b/broken.ifc"), "Dear Sir");
        Path store = folder.resolve("store");
        Run load = Run.of("load", folder.resolve("models"), "--store", store, "--base", "https://example.com/");
        assertThat(load.out())
                .contains("broken.ifc: not loaded", "house.ifc: loaded <https://example.com/b/house/properties>");
        assertThat(load.err()).contains("not an IFC file", "2 of 3 loaded whole");
        assertThat(load.exitCode()).isEqualTo(1);
        assertThat(Run.of("query", "--store", store, "-e", NAMES, "--format", "csv")
                        .out())
                .isEqualTo("g,name\r\nhttps://example.com/a/house/,Oak\r\nhttps://example.com/b/house/,Ash\r\n");
    }

    @Test
    void oneFileOfARunDoesNotReplaceAnother() throws IOException {
        Path store = folder.resolve("store");
        Run load = Run.of("load", material("a/house.ifc", "Oak"), material("b/house.ifc", "Ash"), "--store", store);
        assertThat(load.err()).contains("would replace");
        assertThat(load.exitCode()).isEqualTo(1);
        assertThat(Run.of("query", "--store", store, "-e", NAMES).out())
                .contains("Oak")
                .doesNotContain("Ash");
    }

    @Test
    void mistakesGetOneMessage() {
        Run.of("load", "house.ifc").assertRefused("--store DIR or --endpoint URL");
        Run.of("load", "--store", folder).assertRefused("something to load");
        Run.of("load", "none.ifc", "--store", folder.resolve("new")).assertRefused("none.ifc", "no such file");
        Run.of("query", "--store", folder, "-e", NAMES).assertRefused("no store here");
        Run.of("query", "-e", NAMES).assertRefused("INPUT", "--store");
        Run.of("serve", "--store", folder).assertRefused("no store here");
        Run.of("serve", "--port", "70000").assertRefused("port");
        Run.of("serve", "none.ifc").assertRefused("no such file");
    }
}
