package dev.lintel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QueryWorkbookTest {
    @TempDir
    Path folder;

    private Run query(String text) {
        return Run.of(
                "query", Fixtures.ROOT.resolve("examples/faulty.ifc"), "-e", text, "-o", folder.resolve("a.xlsx"));
    }

    private List<Row> rows(String text) throws IOException {
        assertThat(query(text).err()).isEmpty();
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(folder.resolve("a.xlsx").toFile())) {
            return workbook.getFirstSheet().read();
        }
    }

    @Test
    void cellsAreTypedAndTextStaysText() throws IOException {
        List<Row> rows = rows("""
                SELECT ?v { VALUES ?v { 914.4 true "007" "=1+1" " x " 1234567890123456789 "INF"^^xsd:double
                  "2026-01-31T08:00:00Z"^^xsd:dateTime "1850-01-01"^^xsd:date <urn:x:y> "2026-01-31"^^xsd:date } }""");
        assertThat(rows.subList(0, 11))
                .map(row -> row.getCell(0).getType() + " " + row.getCell(0).getValue())
                .containsExactly(
                        "STRING v",
                        "NUMBER 914.4",
                        "BOOLEAN true",
                        "STRING 007",
                        "STRING =1+1",
                        "STRING  x ",
                        "STRING 1234567890123456789",
                        "STRING INF",
                        "STRING 2026-01-31T08:00:00Z",
                        "STRING 1850-01-01",
                        "STRING urn:x:y");
        assertThat(rows.get(11).getCell(0).asDate()).isEqualTo(LocalDateTime.of(2026, 1, 31, 0, 0));
    }

    @Test
    void noRowIsLostBetweenBatches() throws IOException {
        String digit = "{ 0 1 2 3 4 5 6 7 8 9 }";
        List<Row> rows = rows("SELECT (?a * 1000 + ?b * 100 + ?c * 10 + ?d AS ?n) { VALUES ?a { 0 1 2 } VALUES ?b "
                + digit + " VALUES ?c " + digit + " VALUES ?d " + digit + " } ORDER BY ?n");
        assertThat(rows).hasSize(3001);
        assertThat(rows.subList(1, 3001))
                .allMatch(row -> row.getCell(0).asNumber().intValue() == row.getRowNum() - 2);
    }

    @Test
    void answersAnAskInOneCell() throws IOException {
        assertThat(rows("ASK {}").get(1).getCell(0).asBoolean()).isTrue();
    }

    @Test
    void refusesATextThatNoCellHolds() {
        assertThat(query("SELECT ('" + "x".repeat(40_000) + "' AS ?long) {}").err())
                .contains("?long in row 1", "32767");
        assertThat(folder).isEmptyDirectory();
    }
}
