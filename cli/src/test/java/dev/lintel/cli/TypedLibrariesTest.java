package dev.lintel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.testing.Fixtures;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sheets as people type them and Revit's files, each against a model that follows it as its author meant it. */
class TypedLibrariesTest {
    private static final Path FILES = Fixtures.ROOT.resolve("cli/src/test/resources/typed-libraries");
    private static final Pattern VIOLATION = Pattern.compile(
            "\"severity\": ?\"violation\",\\s*\"kind\": ?\"\\w+\",\\s*\"rule\": ?\"Lintel\\.(\\w+)\",\\s*\"instance\": ?(\\d+)");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            values.csv      | values.ifc       | ''
            number-unit.csv | number-unit.ifc  | #18 ValueRange, #19 ValueRange
            typeword.csv    | typeword.ifc     | #11 MeasureType
            revit-type.txt  | revit-type.ifc   | ''
            revit-psets.txt | revit-export.ifc | ''
            revit-table.txt | revit-table.ifc  | ''
            """)
    void onlyTheModelsRealFaultsAreFound(String library, String model, String expected) {
        Run run = Run.of("validate", FILES.resolve(model), "--library", FILES.resolve(library), "--format", "json");

        assertThat(VIOLATION
                        .matcher(run.out())
                        .results()
                        .map(found -> "#" + found.group(2) + " " + found.group(1))
                        .sorted()
                        .collect(Collectors.joining(", ")))
                .isEqualTo(expected);
        assertThat(run.exitCode()).as(run.out() + run.err()).isEqualTo(expected.isEmpty() ? 0 : 1);
    }

    @Test
    void aSheetOfProductsIsLeftOutUnlessItIsChosen() {
        Path workbook = FILES.resolve("two-sheets.xlsx");

        Run all = Run.of("convert", workbook, "--format", "csv");
        assertThat(all.out()).contains("Lamp,Height").doesNotContain("Lamp 100");
        assertThat(all.err()).contains("warning: sheet 'Products'", "--sheet").hasLineCount(1);
        assertThat(all.exitCode()).isZero();

        assertThat(Run.of("convert", workbook, "--format", "csv", "--sheet", "template"))
                .isEqualTo(new Run(0, all.out(), ""));
        assertThat(Run.of("convert", workbook, "--format", "csv", "--sheet", "Products")
                        .out())
                .contains("Lamp 100")
                .doesNotContain("Lamp,Height");
        Run.of("convert", workbook, "--sheet", "Lamps")
                .assertRefused("--sheet names 'Lamps'", "'Template', 'Products'");
    }
}
