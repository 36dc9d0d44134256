package dev.lintel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.testing.Fixtures;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QueryCommandTest {
    private static final String MATERIAL = Fixtures.step("IFC4", "#1=IFCMATERIAL('Oak',$,$);");
    private static final String NAMES = "SELECT ?m ?name { ?m ifc:name_IfcMaterial/express:hasString ?name }";

    @TempDir
    Path folder;

    @Test
    void printsATable() {
        Run run = Run.withInput(MATERIAL, "query", "-", "-e", NAMES);
        assertThat(run).isEqualTo(new Run(0, """
                m                   name
                ------------------  ----
                inst:IfcMaterial_1  Oak
                (1 row)
                """, ""));
    }

    @Test
    void readsAQueryFileAsWindowsSavesItAndFollowsTheExtension() throws IOException {
        Path query = Files.writeString(folder.resolve("q.rq"), NAMES + "\r\n", StandardCharsets.UTF_16);
        Path output = folder.resolve("names.csv");
        assertThat(Run.withInput(MATERIAL, "query", "-", "-q", query, "-o", output)
                        .exitCode())
                .isZero();
        assertThat(output).hasContent("m,name\r\nhttps://example.org/stdin/IfcMaterial_1,Oak\r\n");
    }

    @Test
    void csvKeepsFormulasAsTextAndNumbersAsNumbers() {
        String query = "SELECT * { VALUES ?v { '=SUM(A1)' '@x'@en '-' '-2.5' -1.E-3 +4 'a=b' } }";
        assertThat(Run.withInput(MATERIAL, "query", "-", "-e", query, "--format", "csv")
                        .out()
                        .lines())
                .containsExactly("v", "'=SUM(A1)", "'@x", "-", "-2.5", "-1.E-3", "+4", "a=b");
        assertThat(Run.withInput(MATERIAL, "query", "-", "-e", query, "--format", "tsv")
                        .out())
                .contains("\n\"=SUM(A1)\"\n");
    }

    @Test
    void warnsOfATermThatTheSchemaLacks() {
        Run run = Run.withInput(MATERIAL, "query", "-", "-e", "ASK {\n?m a ifc:IfcMateriel }");
        assertThat(run)
                .isEqualTo(new Run(
                        0,
                        "false\n",
                        "query:2: warning: ifc:IfcMateriel is not in IFC4; did you mean ifc:IfcMaterial?\n"));
    }

    @Test
    void mistakesGetOneMessageBeforeAnyInputIsRead() {
        Run.of("query", "none.ifc", "-e", "SELECT * {\n ?s ?p }").assertRefused("query:2:", "unexpected '}'");
        Run.of("query", "none.ifc", "-q", "none.rq").assertRefused("none.rq", "no such file");
        Run.of("query", "none.ifc").assertRefused("-q FILE.rq");
        Run.of("query", "none.ifc", "-e", NAMES, "--format", "ttl").assertRefused("SELECT", "csv");
        Run.of("query", "none.ifc", "-e", "DESCRIBE inst:x", "--format", "csv").assertRefused("DESCRIBE", "ttl");
    }
}
