package dev.lintel.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.Schema;
import dev.lintel.testing.Fixtures;
import dev.lintel.testing.Models;
import dev.lintel.testing.RandomModels;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The first line of data is line 8. */
class StepReaderTest {
    private static final String GOOD = "#2=IFCMATERIAL('ok',$,$);";

    private static String name(Model model) {
        return model.instance(1).flatMap(material -> material.text("Name")).orElseThrow();
    }

    private static String rules(Model model) {
        return model.diagnostics().stream().map(Diagnostic::rule).collect(Collectors.joining(" "));
    }

    private static Model read(String file) {
        return Fixtures.read(file.getBytes(UTF_8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            \\X\\E4\\X2\\00F600FC\\X0\\        | äöü          | ``
            \\X4\\0001F600\\X0\\              | 😀           | ``
            \\X2\\D83DDE00\\X0\\              | 😀           | ``
            \\S\\d\\PE\\\\S\\0\\PA\\\\S\\d    | äАä          | ``
            a\\S\\'                           | a§           | ``
            a\\S\\''b                         | a§b          | ``
            \\S\\\\                           | Ü            | ``
            \\\\S\\\\                         | \\S\\        | ``
            \\X2\\\\X0\\x                     | x            | ``
            \\X2\\00E4                        | \\X2\\00E4   | Lintel.StringEscape
            \\X4\\00110000\\X0\\              | \uFFFD       | Lintel.StringEscape
            ends in \\                        | ends in \\   | Lintel.StringEscape
            """)
    void escapes(String written, String meant, String rules) {
        Model model = Fixtures.model("IFC4", "#1=IFCMATERIAL('" + written + "',$,$);" + GOOD);
        assertThat(name(model)).isEqualTo(meant);
        assertThat(rules(model)).isEqualTo(rules);
        assertThat(model.size()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false, UTF-8",
        "UTF-8, true, byte-order mark",
        "UTF-16LE, true, UTF-16LE",
        "UTF-16BE, false, UTF-16BE",
        "UTF-32LE, true, UTF-32LE",
        "windows-1252, false, windows-1252"
    })
    void encodingsAreFoundAndNamed(String encoding, boolean marked, String said) {
        String file = (marked ? "\uFEFF" : "") + Fixtures.step("IFC4", "#1=IFCMATERIAL('Béton 5 €',$,$);");
        Model model = Fixtures.read(file.getBytes(Charset.forName(encoding)));
        assertThat(name(model)).isEqualTo("Béton 5 €");
        assertThat(model.diagnostics()).allMatch(fault -> fault.severity() == Severity.WARNING);
        assertThat(model.diagnostics().get(0).message()).contains(said);
    }

    @ParameterizedTest
    @CsvSource({"windows-1251, Бетон", "Shift_JIS, 表示"})
    void aGivenEncodingIsUsedEvenWhereItsBytesLookLikeBackslashes(String encoding, String text) {
        Charset charset = Charset.forName(encoding);
        byte[] file =
                Fixtures.step("IFC4", "#1=IFCMATERIAL('" + text + "',$,$);").getBytes(charset);
        Model model = Model.read(
                new ByteArrayInputStream(file), "in", ReadOptions.defaults().withEncoding(charset));
        assertThat(name(model)).isEqualTo(text);
        assertThat(model.diagnostics()).isEmpty();
    }

    @Property(tries = 50, seed = "6")
    void lineBreaksMayStandAnywhere(@ForAll long seed) {
        Model model = RandomModels.of(seed);
        Random random = new Random(seed);
        StringBuilder broken = new StringBuilder();
        for (byte next : Models.step(model)) {
            broken.append((char) next)
                    .append(
                            random.nextInt(4) > 0
                                    ? ""
                                    : List.of("\n", "\r", "\r\n").get(random.nextInt(3)));
        }
        Model again = read(broken.toString());
        assertThat(Models.content(again)).isEqualTo(Models.content(model));
        assertThat(again.header()).isEqualTo(model.header());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            #1 /**/ = /**/ ifcDirection /**/ ( ( 1. /**/ , +2. ) ) /**/ ; | #1=IfcDirection((1.0,2.0))      | Lintel.LetterCase
            #1=IFCDIRECTION((.5,-.5,1E3));                         | #1=IfcDirection((0.5,-0.5,1000.0))     | Lintel.NumberForm
            #1=IFCDIRECTION((NaN,-inf,1.#QNAN0));                  | #1=IfcDirection((NaN,-Infinity,NaN))   | Lintel.NotANumber
            #1=IFCDIRECTION((100000000000000000000));              | #1=IfcDirection((1.0E20))              | Lintel.NumberForm
            #9223372036854775807=IFCVECTOR(#9223372036854775807,$); | #9223372036854775807=IfcVector(#9223372036854775807,$) | ``
            #1=IFCMATERIAL('a');                                   | #1=IfcMaterial('a',$,$)                | Lintel.AttributeCount
            #1=IFCMATERIAL('a',*,$);                               | #1=IfcMaterial('a',$,$)                | Lintel.DerivedAttribute
            #1=IFCSIUNIT($,.lengthunit.,$,.METRE.);                | #1=IfcSIUnit(*,.LENGTHUNIT.,$,.METRE.) | Lintel.DerivedAttribute Lintel.LetterCase
            #1=IFCMATERIAL(IFCLABEL('a'),$,$);                     | #1=IfcMaterial('a',$,$)                | IfcMaterial.Name
            #1=IFCDIRECTION((IFCREAL(1.)));                        | #1=IfcDirection((1.0))                 | IfcDirection.DirectionRatios
            #1=IFCUNITASSIGNMENT(#1);                              | #1=IfcUnitAssignment((#1))             | IfcUnitAssignment.Units
            ENDSEC;DATA('b',('IFC4'));#1=IFCMATERIAL('a',$,$);     | #1=IfcMaterial('a',$,$)                | Lintel.FileStructure
            """)
    void looseFormsLoseNothing(String data, String meant, String rules) {
        Model model = Fixtures.model("IFC4", data);
        assertThat(Models.content(model)).containsExactly(meant);
        assertThat(rules(model)).isEqualTo(rules);
        assertThat(model.isComplete()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#1=IFCMATERIAL('open,$,$);",
                "#1=IFCMATERIAL('a',$,$)",
                "#1=IFCMATERIAL('a',$,$;",
                "#1=IFCMATERIAL('a',,$);",
                "#1=IFCMATERIAL(1.2.3,$,$);",
                "#1=IFCMATERIAL(\"9F\",$,$);",
                "#1=IFCMATERIAL(#9223372036854775808,$,$);",
                "#1=IFCMATERIAL(;\n/*\n#7=IFCMATERIAL('put aside',$,$);\n*/",
                "#1=(IFCWALL()IFCDOOR());",
                "#1=IFCLABEL('a');"
            })
    void aBrokenInstanceIsOneFaultAndTheNextIsRead(String broken) {
        Model model = Fixtures.model("IFC4", broken + "\n" + GOOD + "#3=IFCMATERIALLIST((#1));");
        assertThat(model.instances()).extracting(Instance::id).containsExactly(2L, 3L);
        assertThat(model.diagnostics())
                .extracting(Diagnostic::line, Diagnostic::instance, Diagnostic::lost)
                .containsExactly(tuple(8, OptionalLong.of(1), true));
    }

    @Test
    void aDerivedAttributeIsDerivedEvenIfTheRecordIsTooShortToSaySo() {
        Model model = Fixtures.model("IFC4", "#1=IFCSIUNIT();");
        assertThat(model.instances().get(0).get("Dimensions")).isEqualTo(Value.Absent.DERIVED);
        assertThat(model.diagnostics()).extracting(Diagnostic::rule).containsExactly("Lintel.AttributeCount");
    }

    @Test
    void noCutGivesACompleteModel() throws IOException {
        String whole = Files.readString(Fixtures.sample("ifc")).strip();
        for (int length = 0; length < whole.length() - 1; length++) {
            try {
                assertThat(read(whole.substring(0, length)).isComplete())
                        .as("cut at %d", length)
                        .isFalse();
            } catch (LintelException refusal) {
                assertThat(refusal).hasMessageMatching("test.ifc:\\d+: .*(not an IFC file|cut short).*");
            }
        }
    }

    @Test
    void nestingIsLimitedAndMessagesStayShort() {
        Model deep = Fixtures.model("IFC4", "#1=IFCDIRECTION(" + "(".repeat(100_000) + ");\n" + GOOD);
        assertThat(deep.diagnostics()).singleElement().asString().contains("limit of 64");
        assertThat(deep.size()).isEqualTo(1);
        Model wide = Fixtures.model("IFC4", "#1=IFCUNITASSIGNMENT('" + "x".repeat(100_000) + "');");
        assertThat(wide.diagnostics().get(0).message()).hasSizeLessThan(1000);
    }

    @Test
    void recoveryDoesNotScanTheRestOfTheFileAgainForEachFault() {
        Model model = Fixtures.model("IFC4", "#1=A(/*;\n".repeat(10_000));
        assertThat(model.diagnostics())
                .hasSizeLessThan(100)
                .anyMatch(fault -> fault.message().matches(".*lines \\d+ to 100\\d\\d were left out"));
    }

    @ParameterizedTest
    @CsvSource({
        "IFC2X3_TC1, IFC2X3",
        "IFC4_ADD2_TC1, IFC4",
        "IFC4X2, IFC4X3_ADD2",
        "IFC4X3, IFC4X3_ADD2",
        "ifc4x3_add1, IFC4X3_ADD2",
        "IFC4X3_RC4, IFC4X3_ADD2"
    })
    void theNearestSchemaIsUsedAndNamed(String named, String used) {
        Model model = Fixtures.model(named, "");
        assertThat(model.schema().name()).isEqualTo(used);
        assertThat(model.diagnostics())
                .singleElement()
                .asString()
                .contains(named, "read as " + used, "ReadOptions.withSchema");
    }

    @Test
    void aModelReadWithAnotherSchemaIsWrittenAsThat() {
        byte[] file = Fixtures.step("IFC2X2_FINAL", "#1=IFCCARTESIANPOINT((.5,-1e3,1.50));")
                .getBytes(UTF_8);
        Model model = Model.read(
                new ByteArrayInputStream(file), "in", ReadOptions.defaults().withSchema(Schema.of("IFC2X3")));
        assertThat(new String(Models.step(model), UTF_8))
                .isEqualTo(Fixtures.step("IFC2X3", "#1=IFCCARTESIANPOINT((0.5,-1.E3,1.50));"));
    }

    @Test
    void anotherSchemasEntitiesAndAttributesGoByTheirNames() {
        Model model = Fixtures.model("IFC4", "#1=IFCWALL(G1,$,'W',$,$,$,$,$,$);#2=IFCRELAGGREGATES(G2,$,$,$,$,(#1));");
        Schema other = Schema.of("IFC2X3");
        Entity wall = other.entity("IfcWall").orElseThrow();
        Entity link = other.entity("IfcRelAggregates").orElseThrow();
        Instance first = model.instance(1).orElseThrow();
        assertThat(model.instances(wall)).containsExactly(first);
        assertThat(model.directInstances(wall)).containsExactly(first);
        assertThat(model.instances(other.entity("IfcRelAssignsTasks").orElseThrow()))
                .isEmpty();
        assertThat(first.get(wall.attribute("Name").orElseThrow())).isEqualTo(new Value.Text("W"));
        assertThat(first.referrers(link, link.attribute("RelatedObjects").orElseThrow()))
                .extracting(Instance::id)
                .containsExactly(2L);
    }

    @ParameterizedTest
    @CsvSource({
        "IFC4RC4, IFC4",
        "IFC2X4_RC3, IFC4",
        "ifc4 rc 4, IFC4",
        "IFC2X3RC1, IFC2X3",
        "IFC4X1-RC3, IFC4X1",
        "IFC4X3RC1, IFC4X3_ADD2",
        "IFC4.3 RC4, IFC4X3_ADD2",
        "IFC4_3_RC2, IFC4X3_ADD2",
        "IFC4X3ADD2, IFC4X3_ADD2"
    })
    void aReleaseCandidateIsReadWithTheNearestSchemaAndAWarning(String named, String schema) {
        Model model = Fixtures.model(named, "");
        assertThat(model.schema().name()).isEqualTo(schema);
        assertThat(rules(model)).isEqualTo("Lintel.SchemaName");
        assertThat(Schema.nearest(named + ".exp")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"'this is not a GUID !!!', holds ' '", "zzzzzzzzzzzzzzzzzzzzzz, begins with 'z'"})
    void aMalformedGlobalIdIsKeptWithAWarning(String id, String cause) {
        Model model = Fixtures.model("IFC4", "#1=IFCWALL('" + id + "',$,$,$,$,$,$,$,$);");
        assertThat(model.instances().get(0).text("GlobalId")).contains(id);
        assertThat(model.diagnostics()).singleElement().asString().contains("WARNING", "Lintel.GlobalId", cause);
    }

    @Test
    void nothingInTheHeaderOrAnInstanceIsPassedOverUnnamed() {
        Model model = Fixtures.read(Fixtures.step("IFC4','IFC2X3", "#1=IFCMATERIAL(ONE('a'),TWO('b'),$);")
                .replace("'2;1'", "'2;1','extra'")
                .getBytes(UTF_8));
        assertThat(model.diagnostics())
                .asString()
                .contains("'extra' of FILE_DESCRIPTION was left out", "was read with the first", "ONE is", "TWO is");
    }
}
