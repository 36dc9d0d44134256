package dev.lintel.library;

import static dev.lintel.library.Libraries.load;
import static dev.lintel.library.Libraries.messages;
import static dev.lintel.library.Libraries.property;
import static dev.lintel.library.Libraries.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lintel.model.library.Definition;
import dev.lintel.model.library.Limit;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.library.SetType;
import dev.lintel.model.library.TemplateType;
import dev.lintel.model.library.Translation;
import dev.lintel.rdf.RdfExport;
import dev.lintel.rdf.RdfFormat;
import dev.lintel.testing.Fixtures;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryReaderTest {
    private static final String PSD = """
            <PropertySetDef xmlns="urn:any" templatetype="PSET_OCCURRENCEDRIVEN" ifdguid="9f80f380d21511e1800000215ad4efdf">
              <IfcVersion version="2x3 TC1"/><Name>Fan</Name>
              <ApplicableClasses><ClassName>IfcFan</ClassName><ClassName>IfcPump/CIRCULATOR</ClassName></ApplicableClasses>
              <PropertyDefs>
                <PropertyDef><Name>Mode</Name><NameAliases><NameAlias lang="de-DE">Betrieb</NameAlias></NameAliases>
                  <PropertyType><TypePropertyEnumeratedValue><EnumList name="Modes"/><ConstantList>
                    <ConstantDef><Name>ON</Name><Definition>Running</Definition></ConstantDef><ConstantDef><Name>OFF</Name></ConstantDef>
                  </ConstantList></TypePropertyEnumeratedValue></PropertyType></PropertyDef>
                <PropertyDef><Name>Motor</Name><PropertyType><TypeComplexProperty name="motor">
                  <PropertyDef><Name>Curve</Name><ValueDef><MinValue value="0"/><MaxValue value="?"/></ValueDef>
                    <PropertyType><TypePropertyTableValue>
                      <DefiningValue><DataType type="IfcFrequencyMeasure"/></DefiningValue>
                      <DefinedValue><DataType type="IfcPowerMeasure"/></DefinedValue>
                    </TypePropertyTableValue></PropertyType></PropertyDef>
                </TypeComplexProperty></PropertyType></PropertyDef>
              </PropertyDefs>
            </PropertySetDef>
            """;

    @Test
    void readsPsd() {
        PropertyLibrary library = load("test", PSD).library();

        assertThat(library.schemaName()).contains("IFC2X3");
        assertThat(library.sets().get(0).globalId()).contains("2VWFE0qXKHuO00025QrE$V");
        assertThat(library.sets().get(0).applicableEntity()).hasToString("IfcFan,IfcPump/CIRCULATOR");
        assertThat(values(property(library, "Fan", "Mode"))).containsExactly("ON", "OFF");
        assertThat(property(library, "Fan", "Mode").translations())
                .containsEntry("de-DE", Translation.of("Betrieb", null));
        assertThat(property(library, "Fan", "Motor").properties())
                .containsExactly(PropertyTemplate.builder("Curve")
                        .type(TemplateType.P_TABLEVALUE)
                        .measureType("IfcFrequencyMeasure")
                        .secondaryMeasureType("IfcPowerMeasure")
                        .minimum(Limit.inclusive(BigDecimal.ZERO))
                        .build());
    }

    @Test
    void readsRevitsUserDefinedSets() {
        LoadedLibrary loaded = load("test.txt", """
                # A comment
                PropertySet:\t\tFan\tI\tIfcFan; ifcpump
                \tVoltage\t\tElectricalVoltage\tMains
                Curve\tPropertyTableValue.Frequency/Power
                \tNoType
                PropertySet:\tFan\tType\tIfcFanType
                \tClass\tClassificationReference
                """);

        SetTemplate fan = loaded.library().sets().get(0);
        assertThat(fan.type()).isEqualTo(SetType.NOTDEFINED);
        assertThat(fan.applicableEntity()).hasToString("IfcFan,IfcPump,IfcFanType");
        assertThat(fan.properties())
                .map(LibraryReaderTest::summary)
                .containsExactly(
                        "Voltage P_SINGLEVALUE IfcElectricVoltageMeasure",
                        "Curve P_TABLEVALUE IfcPowerMeasure",
                        "Class P_REFERENCEVALUE IfcClassificationReference");
        assertThat(messages(loaded))
                .anyMatch(message -> message.startsWith(":5: error:") && message.contains("NoType"));
    }

    @Test
    void readsRevitsSharedParametersByTheirHeaders() {
        PropertyLibrary library =
                load("test.txt", """
                *GROUP\tID\tNAME
                GROUP\t2\tFan
                *PARAM\tNAME\tGUID\tDATATYPE\tDATACATEGORY\tGROUP\tDESCRIPTION
                PARAM\tHeat\t9f80f380-d215-11e1-8000-00215ad4efdf\tHVAC_TEMPERATURE\t\t2\tOf the air
                PARAM\tPset_FanCommon.Reference\t\tTEXT\t\t2\tIfcIdentifier
                """.getBytes(StandardCharsets.UTF_16)).library();

        assertThat(summary(property(library, "Fan", "Heat")))
                .isEqualTo("Heat P_SINGLEVALUE IfcThermodynamicTemperatureMeasure");
        assertThat(property(library, "Fan", "Heat").globalId()).contains("2VWFE0qXKHuO00025QrE$V");
        assertThat(property(library, "Pset_FanCommon", "Reference").measureType())
                .contains("IfcIdentifier");
    }

    @Test
    void mergesAFolderAndNamesWhatItLeavesOut(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("a.xml"), PSD);
        Files.writeString(
                Files.createDirectory(folder.resolve("more")).resolve("b.csv"),
                "Set,Property,Type\nFan,Noise,Real\nFan,Mode,Real");
        Files.writeString(folder.resolve("broken.xml"), PSD.substring(0, 200));
        Files.writeString(folder.resolve("~$lock.xlsx"), "");

        LoadedLibrary loaded = LibraryReader.create().read(folder);

        assertThat(loaded.library().sets())
                .singleElement()
                .extracting(
                        set -> set.properties().stream().map(Definition::name).toList())
                .isEqualTo(List.of("Mode", "Motor", "Noise"));
        assertThat(messages(loaded))
                .satisfiesExactlyInAnyOrder(
                        message -> assertThat(message).contains("error", "broken.xml:3"),
                        message -> assertThat(message).contains("error: 'Fan/Mode' is already defined in", "a.xml"));
    }

    @Test
    void readsTemplatesFromIfcOwl() throws IOException {
        PropertyLibrary library = load("test", PSD).library();
        ByteArrayOutputStream ifcOwl = new ByteArrayOutputStream();
        RdfExport.of(library.toModel()).write(ifcOwl, RdfFormat.TURTLE);

        assertThat(LibraryDiff.between(
                                library, load("test.ttl", ifcOwl.toByteArray()).library())
                        .changes())
                .map(Change::toString)
                .isEmpty();
    }

    @Test
    void refusesWhatIsNotALibrary() {
        String building =
                Fixtures.step("IFC4", "#1=IFCWALL(G1,$,$,$,$,$,$,$,$);\n#2=IFCPROPERTYSINGLEVALUE('A',$,$,$);");

        assertThatThrownBy(() -> load("a.ifc", building)).hasMessageContaining("no IfcPropertySetTemplate");
        assertThatThrownBy(() -> load("a.ttl", "<urn:a> <urn:b> <urn:c> ."))
                .hasMessageContaining("neither a lintel:PropertyLibrary nor ifcOWL");
        assertThatThrownBy(() -> load("a.xls", HexFormat.of().parseHex("d0cf11e0a1b1")))
                .hasMessageContaining("save it as plain .xlsx");
        assertThatThrownBy(() -> load("a.xlsx", HexFormat.of().parseHex("504b03040000")))
                .hasMessageContaining("damaged or cut short");
        assertThatThrownBy(() -> load("a.png", HexFormat.of().parseHex("89504e470d0a1a0a0000")))
                .hasMessageContaining("neither text nor");
    }

    private static String summary(PropertyTemplate property) {
        return property.name() + " " + property.type().orElseThrow() + " "
                + property.measureType().orElseThrow();
    }
}
