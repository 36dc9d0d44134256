package dev.lintel.library;

import static dev.lintel.library.Libraries.csv;
import static dev.lintel.library.Libraries.load;
import static dev.lintel.library.Libraries.messages;
import static dev.lintel.library.Libraries.property;
import static dev.lintel.library.Libraries.values;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lintel.model.LintelException;
import dev.lintel.model.library.Limit;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.TemplateType;
import dev.lintel.model.property.Unit;
import dev.lintel.testing.Fixtures;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SheetTest {
    private static final String CLEAN = """
            Set,Property,Data type,Unit,Allowed values,Required,Minimum,Maximum,Applies to,Label@de
            Door,Width,IfcLengthMeasure,m,,yes,0.6,1.125,IfcDoor,Lichte Größe
            Door,Gap,IfcLengthMeasure,mm,0.5|1.5,,,,IfcDoor,
            Pump,Power,IfcPowerMeasure,W,,,>0,2500.5,"IfcPump/CIRCULATOR,IfcFan",
            """;
    private static final String GERMAN = """
            Merkmalsgruppe;Merkmal;Datentyp;Einheit;Werteliste;Pflicht;Min;Max;IFC-Klasse;Name (de)
            Door;Width;Länge;m;;ja;0,6;1,125;ifcdoor;Lichte Größe
            Door;Gap;Länge;mm;"0,5; 1,5";nein;;;Door;
            Pump;Power;Power;watt;-;;> 0;2.500,5;IfcPump.CIRCULATOR IfcFan;
            """;

    @Test
    void readsTheStarterSheet() {
        LoadedLibrary loaded = LibraryReader.create().read(Fixtures.example("starter.csv"));

        PropertyLibrary library = loaded.library();
        assertThat(messages(loaded)).isEmpty();
        assertThat(library.title()).contains("Starter library");
        assertThat(property(library, "Example_Door", "ClearWidth"))
                .isEqualTo(PropertyTemplate.builder("ClearWidth")
                        .description("The width of the opening when the door is fully open.")
                        .type(TemplateType.P_SINGLEVALUE)
                        .measureType("IfcLengthMeasure")
                        .unit(Unit.parse("mm"))
                        .required(true)
                        .minimum(Limit.inclusive(new BigDecimal(600)))
                        .maximum(Limit.inclusive(new BigDecimal(2500)))
                        .translation("de", "Lichte Breite", null)
                        .build());
        assertThat(values(property(library, "Example_Door", "FireRating"))).containsExactly("EI30", "EI60", "EI90");
        assertThat(property(library, "Example_Door", "ThermalTransmittance").minimum())
                .contains(Limit.exclusive(BigDecimal.ZERO));
    }

    static Stream<String> savedOtherwise() {
        return Stream.of(
                GERMAN,
                "sep=;\n" + GERMAN,
                GERMAN.replace("; ", "|").replace(';', '\t'),
                CLEAN.replace(',', ';'),
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.replace(",", " ,\u00A0").replace("\u00A0\"", " \""),
                "\uFEFF# Our library; version 2\nName:,Doors\n\n,,,\n" + CLEAN.replace("\nPump", "\n\n,,,,\nPump"),
                CLEAN.replace("\nDoor,Gap", "\n,Gap"),
                CLEAN.replace("Set,Property,Data type", "PSET_NAME,property name *,DataType"),
                CLEAN.replace("ö", "o\u0308").replace("2500", "２５００"),
                CLEAN + "Total,,,,,,0.6,2501.625\n",
                CLEAN + CLEAN,
                CLEAN + "Exported from our database\n");
    }

    @ParameterizedTest
    @MethodSource
    void savedOtherwise(String text) {
        assertThat(csv(text)).isEqualTo(csv(CLEAN));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
    void inAnotherEncoding(String encoding) {
        assertThat(load("test.txt", GERMAN.getBytes(Charset.forName(encoding))).library())
                .isEqualTo(csv(CLEAN));
    }

    @Test
    void aWorkbookHasNumbersAndASheetForEachSet() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(out, "Test", null)) {
            workbook.newWorksheet("Read me").value(0, 0, "Fill in the next sheet.");
            Worksheet sheet = workbook.newWorksheet("Door");
            sheet.value(0, 0, "Doors");
            List<String> headers = List.of("Name", "Required", "Min", "Max");
            headers.forEach(header -> sheet.value(2, 1 + headers.indexOf(header), header));
            sheet.value(3, 1, "Width");
            sheet.value(3, 2, true);
            sheet.value(3, 3, new BigDecimal("1.1249999999999999"));
            sheet.value(3, 4, "2,5");
        }

        LoadedLibrary loaded = load("test.xlsx", out.toByteArray());

        assertThat(loaded.library()).isEqualTo(csv("Set,Property,Required,Min,Max\nDoor,Width,yes,1.125,2.5"));
        assertThat(messages(loaded)).anyMatch(message -> message.contains("'Read me'") && message.contains("not read"));
    }

    @Test
    void aStrayByteDoesNotGarbleTheRest() {
        byte[] bytes = (CLEAN + "Door,Cafe").getBytes(UTF_8);
        bytes[bytes.length - 1] = (byte) 0xE9;

        assertThatThrownBy(() -> load("test.csv", bytes))
                .hasMessageStartingWith("test.csv:5: the file is mostly UTF-8");
    }

    @Test
    void aPointThatMayMarkThousandsIsReported() {
        assertThat(messages(load("test.csv", "Set,Property,Max\nDoor,Width,2.500")))
                .singleElement()
                .asString()
                .contains("'2.500' was read as 2.5");
    }

    @Test
    void aColumnCanBeMapped() {
        byte[] text = "Topic;Thing;Name;Owner\nDoor;Width;Clear width;Sales".getBytes(UTF_8);
        LibraryReader reader = LibraryReader.create().withColumn("set", "topic").withColumn("Thing", "property");

        PropertyTemplate width =
                property(reader.read(new ByteArrayInputStream(text), "test.csv").library(), "Door", "Width");

        assertThat(width.label()).contains("Clear width");
        assertThat(width.annotations()).isEqualTo(Map.of("Owner", "Sales"));
        assertThatThrownBy(() -> reader.withColumn("unit", "Measure").read(new ByteArrayInputStream(text), "test.csv"))
                .hasMessage(
                        "test.csv:1: LibraryReader.withColumn names 'Measure', but the headers are 'Topic', 'Thing', 'Name', 'Owner'");
        assertThatThrownBy(() -> reader.withColumn("colour", "Thing")).hasMessageContaining("'colour' is not a field");
    }

    @Test
    void kindsFollowFromTheOtherCells() {
        PropertyLibrary library = csv("""
                Set,Parent,Property,Type,Values
                Qto_Door,Leaf,Area,Area,
                Door,,Maker,IfcOrganization,
                Door,,Colour,,red
                Door,,Colour,,blue
                Door,,Sizes,List,
                """);

        assertThat(library.sets().stream().flatMap(set -> set.allProperties().stream()))
                .map(each -> each.name() + " " + each.type().orElseThrow())
                .containsExactly(
                        "Leaf Q_COMPLEX",
                        "Area Q_AREA",
                        "Maker P_REFERENCEVALUE",
                        "Colour P_ENUMERATEDVALUE",
                        "Sizes P_LISTVALUE");
        assertThat(values(property(library, "Door", "Colour"))).containsExactly("red", "blue");
    }

    @Test
    void whatIsLeftOutIsReportedWithItsLine() {
        LoadedLibrary loaded = load("test.csv", """
                Set,Property,Description,Min,Required
                Door,Width,"two
                lines",wide,perhaps
                Door,Width,,3,
                Door,Height,,0,5,yes
                Door,,Lost,,
                """);

        assertThat(messages(loaded))
                .satisfiesExactly(
                        message -> assertThat(message).startsWith(":2: error: Minimum: 'wide' is not a number"),
                        message -> assertThat(message).startsWith(":2: error: Required: 'perhaps' is not yes or no"),
                        message -> assertThat(message)
                                .startsWith(
                                        ":4: error: 'Door/Width' is already defined on line 2 and differs in minimum"),
                        message -> assertThat(message).startsWith(":5: error: this row has more cells than the header"),
                        message -> assertThat(message).startsWith(":6: error: this row names no property"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            Set,Property,Max\\nDoor,Width,"1,250"  => test.csv:2: '1,250' could have a decimal mark
            Set,Property\\nDoor,"Width\\nDoor,Gap  => test.csv:2: a cell that opens with a quotation mark
            Topic;Thing\\nDoor;Width               => rename one of 'Topic', 'Thing', or name it with LibraryReader.withColumn("property", header)
            Set,Property                           => no row below the header
            ,,,                                    => the file is empty
            """)
    void refuses(String text, String message) {
        assertThatThrownBy(() -> load("test.csv", text.replace("\\n", "\n")))
                .isInstanceOf(LintelException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aFormulaStaysText() {
        PropertyLibrary library = csv("Set,Property,Description,Min\n@Door,=SUM(A1),+1,-5");

        assertThat(new String(Libraries.bytes(library, LibraryFormat.CSV, new ArrayList<>()), UTF_8))
                .contains("'@Door,'=SUM(A1),'+1,P_SINGLEVALUE,-5");
    }
}
