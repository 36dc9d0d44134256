package dev.lintel.ids;

import static dev.lintel.testing.IdsTexts.document;
import static dev.lintel.testing.IdsTexts.entity;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lintel.ids.Facet.MaterialFacet;
import dev.lintel.ids.internal.EntityChoice;
import dev.lintel.ids.internal.ValueTest;
import dev.lintel.model.Diagnostic;
import dev.lintel.model.LintelException;
import dev.lintel.model.schema.Schema;
import dev.lintel.testing.Fixtures;
import dev.lintel.testing.XmlSchemas;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdsReaderTest {
    private static final String WALL = entity("IFCWALL");
    private static final String NAMED_WALLS = document("", WALL, "<attribute>name{Name}value{Wänd}</attribute>");

    private static Ids read(String text) {
        return read(text.getBytes(UTF_8));
    }

    private static Ids read(byte[] file) {
        return Ids.read(new ByteArrayInputStream(file), "a.ids");
    }

    private static byte[] written(Ids ids) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ids.write(out);
        return out.toByteArray();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ; ", quoteCharacter = '`', textBlock = """
            <entity>name{IfcWall}</entity> ; did you mean IFCWALL?
            <entity>name{IFCWALLSTANDARDCASE}</entity> ; nothing that it applies to is an IFCWALLSTANDARDCASE
            <entity>name{pattern=IFC.*TYPE}</entity> ; nothing that it applies to is
            <partOf><entity>name{IFCRABBIT}</entity></partOf> ; 'IFCRABBIT' is not the name of an IFC class
            <partOf relation="IFCRELCONNECTS"><entity>name{IFCSITE}</entity></partOf> ; no relation 'IFCRELCONNECTS'
            <attribute>name{Nane}</attribute> ; did you mean Name?
            <attribute>name{IsDefinedBy}</attribute> ; derived or inverse
            <attribute>name{OwnerHistory}value{A}</attribute> ; only be checked for presence
            <attribute>name{Name}value{minLength=3|maxLength=2}</attribute> ; no value has at least 3
            <attribute>name{Name}value{pattern=[a}</attribute> ; is not a regular expression
            <attribute>name{Name}value{minInclusive=2,5}</attribute> ; needs a number such as 2.5
            <attribute cardinality="maybe">name{Name}</attribute> ; but is 'maybe'
            <attribute><name>Name</name></attribute> ; <name> holds bare text
            <attribute>value{A}</attribute> ; <attribute> needs <name>
            <attribute>name{Name}value{A}value{B}</attribute> ; has <value> twice
            <quantity/> ; no <quantity> in <requirements>
            <property dataType="IFCBOOLEAN">propertySet{A}baseName{B}value{FALSE}</property> ; true or false, in lower case
            <property dataType="IFCREAL">propertySet{A}baseName{B}value{42,3}</property> ; as in 42.3
            <property dataType="IFCINTEGER">propertySet{A}baseName{B}value{42.0}</property> ; without a point
            <property dataType="IFCREAL">propertySet{A}baseName{B}value{pattern=.*}</property> ; only for texts
            <property dataType="IFCREAL">propertySet{A}baseName{B}value{minExclusive=1|maxInclusive=1}</property> ; no value is above 1
            <property dataType="IFCLABLE">propertySet{A}baseName{B}</property> ; did you mean IFCLABEL?
            """)
    void aFaultyRequirementIsRefusedWithItsLine(String requirement, String cause) {
        assertThatThrownBy(() -> read(document("", WALL, requirement)))
                .isInstanceOf(LintelException.class)
                .hasMessageStartingWith("a.ids:5: ")
                .hasMessageContaining(cause);
    }

    @Test
    void aFaultyDocumentIsRefused() {
        Map.of(
                        document("minOccurs='0' maxOccurs='0'", WALL, "<material/>"),
                        "cannot have requirements",
                        document("minOccurs='1' maxOccurs='0'", WALL, ""),
                        "has no meaning in IDS",
                        document("", "", "<material/>"),
                        "does not say what it applies to",
                        "<!DOCTYPE ids [<!ENTITY e 'x'>]>" + NAMED_WALLS,
                        "DOCTYPE is not allowed",
                        NAMED_WALLS.substring(0, 300),
                        "the XML is faulty",
                        "<ids>" + "<info>".repeat(600),
                        "nested deeper than the limit",
                        document("", WALL, "<material>value{pattern=" + "a".repeat(10_001) + "}</material>"),
                        "at most 10000",
                        "<ids>" + " ".repeat(32 << 20),
                        "at most 32 MiB",
                        "<ifcXML/>",
                        "its root is <ifcXML>",
                        "ISO-10303-21;",
                        "not XML")
                .forEach((text, cause) -> assertThatThrownBy(() -> read(text))
                        .isInstanceOf(LintelException.class)
                        .hasMessageContainingAll("a.ids", cause));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ; ", quoteCharacter = '`', textBlock = """
            <attribute cardinality="prohibited">name{Nane}</attribute> ; can never match
            <attribute>name{Name}value{pattern=^A$}</attribute> ; needs no anchors
            <attribute>name{Name}value{pattern=(?!B).*}</attribute> ; XML Schema does not allow
            <attribute>name{Name}value{totalDigits=3}</attribute> ; is not checked
            <entity>name{enumeration=IFCWALL|enumeration=IFCWAL}</entity> ; 'IFCWAL' is not the name
            <property>propertySet{A}baseName{B}value{C}</property> ; requires a dataType
            <property cardinality="optional">propertySet{A}baseName{B}</property> ; can never fail
            """)
    void aDoubtfulRequirementGetsAWarning(String requirement, String warning) {
        assertThat(read(document("", WALL, requirement)).warnings())
                .singleElement()
                .satisfies(found -> assertThat(found.format("a.ids"))
                        .startsWith("a.ids:5: warning: ")
                        .contains(warning));
    }

    @Test
    void theVersionThatASpecificationNamesDoesNotLimitIt() {
        assertThat(read(document("", entity("IFCROAD"), "")).warnings()).isEmpty();
        assertThat(read(document("", entity("IFCFLOWTERMINAL"), entity("IFCAIRTERMINAL")))
                        .warnings())
                .isEmpty();
    }

    @Test
    void ifc2x3HasFiftySevenLaterNames() {
        assertThat(EntityChoice.of(ValueTest.ANY, Schema.of("IFC2X3")))
                .filteredOn(choice -> choice.type().isPresent())
                .hasSize(57)
                .extracting(choice -> choice.name() + " " + choice.entity())
                .contains(
                        "IFCAIRTERMINAL IfcFlowTerminal",
                        "IFCFURNITURE IfcFurnishingElement",
                        "IFCSENSOR IfcDistributionControlElement",
                        "IFCVIBRATIONISOLATOR IfcEquipmentElement");
    }

    @Test
    void aDraftIsReadWithWarnings() {
        Ids draft = read(document(
                        "",
                        WALL,
                        "<property measure='IfcLabel' minOccurs='0' maxOccurs='1'>propertyset{A}name{B}</property>")
                .replace("name=\"S\"", "name='S' minOccurs='0' maxOccurs='unbounded'"));
        Ids current = read(document(
                "minOccurs='0'",
                WALL,
                "<property dataType='IFCLABEL' cardinality='optional'>propertySet{A}baseName{B}</property>"));
        assertThat(draft.specifications()).isEqualTo(current.specifications());
        assertThat(draft.warnings()).isNotEmpty();
        assertThat(current.warnings()).isEmpty();
    }

    @Test
    void theEncodingAndTheNamespaceChangeNothing() {
        List<Specification> plain = read(NAMED_WALLS).specifications();
        assertThat(read(NAMED_WALLS.getBytes(StandardCharsets.UTF_16)).specifications())
                .isEqualTo(plain);
        assertThatThrownBy(() -> read(NAMED_WALLS.getBytes(StandardCharsets.ISO_8859_1)))
                .hasMessageContainingAll("a.ids:5: ", "not valid UTF-8", "the XML declaration");
        Ids bare = read(NAMED_WALLS.replaceAll(" xmlns\\S*\"|xs:", ""));
        assertThat(bare.specifications()).isEqualTo(plain);
        assertThat(bare.warnings())
                .singleElement()
                .extracting(Diagnostic::message)
                .asString()
                .contains("namespace");
    }

    @Test
    void aSpecificationReadsAsASentence() {
        Ids ids = read(document("", WALL + "<material>value{Brick}</material>", """
                <property dataType="IFCLENGTHMEASURE">propertySet{Q}baseName{Width}value{minInclusive=0.2}</property>
                <attribute cardinality="optional">name{Tag}value{pattern=[0-9]+}</attribute>
                <partOf cardinality="prohibited" relation="IFCRELNESTS"><entity>name{IFCSLAB}</entity></partOf>"""));
        assertThat(ids.specifications().get(0).sentence())
                .isEqualTo(
                        "Every IFCWALL that has a material with the name or category 'Brick' must have the property"
                                + " Width in the set Q as an IFCLENGTHMEASURE with a value that is at least 0.2, may have the"
                                + " attribute Tag only with a value that matches '[0-9]+' and must not be nested in an IFCSLAB.");
    }

    @Test
    void textSurvivesWriting() throws IOException {
        String text = "a <b> & \"c\"\n\td\r 😀 ";
        List<Requirement> requirements = Stream.of(Parameter.of(text), Parameter.oneOf(List.of(text, "")))
                .map(value -> Requirement.of(new MaterialFacet(Optional.of(value)), Cardinality.OPTIONAL))
                .toList();
        Ids ids = Ids.of(
                IdsInfo.titled("T"),
                List.of(Specification.of(
                        "S", Cardinality.OPTIONAL, List.of(new MaterialFacet(Optional.empty())), requirements)));
        assertThat(read(written(ids)).specifications().get(0).requirements()).isEqualTo(requirements);
    }

    @Test
    void everyRealFileIsReadAndWrittenAgain() throws IOException {
        for (Path file : Fixtures.files(Fixtures.corpus("ids/real"), ".ids")) {
            Ids ids = Ids.read(file);
            byte[] written = written(ids);
            XmlSchemas.requireValidIds(written);
            assertThat(read(written))
                    .usingRecursiveComparison()
                    .ignoringFields("source", "warnings", "specifications.line")
                    .isEqualTo(ids);
        }
    }
}
