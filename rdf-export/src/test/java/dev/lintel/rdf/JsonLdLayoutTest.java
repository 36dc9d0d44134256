package dev.lintel.rdf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lintel.model.LintelException;
import dev.lintel.testing.Fixtures;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonLdLayoutTest {
    private static final RdfExport EXPORT =
            RdfExport.of(Fixtures.model("IFC4", """
                    #1=IFCPROPERTYSINGLEVALUE('Width',$,IFCLENGTHMEASURE(2500.),$);
                    #2=IFCPROPERTYSET(G1,$,'Set',$,(#1));
                    #3=IFCCARTESIANPOINT((1.,2.));
                    """)).withNamespace("urn:ifc:");

    @TempDir
    Path folder;

    private Path file(String json) throws IOException {
        return Files.writeString(folder.resolve("layout.json"), "\uFEFF" + json.replace('\'', '"'));
    }

    private static String write(RdfExport export, JsonLdLayout layout) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        export.write(out, layout);
        return out.toString(UTF_8);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'@context': {'title': 'urn:ifc:name_IfcRoot'}} | title
            {'title': 'urn:ifc:name_IfcRoot'} | title
            {'@context': {'about': '@nest', 'title': {'@id': 'urn:ifc:name_IfcRoot', '@nest': 'about'}}} | about
            """)
    void aContextRenamesAndKeepsTheGraph(String context, String key) throws IOException {
        String json = write(EXPORT, JsonLdLayout.context(file(context)));
        assertThat(new ObjectMapper()
                        .readTree(json)
                        .get("@graph")
                        .findValue(key)
                        .toString())
                .contains("IfcPropertySet_2-name");
        assertThat(RDFParser.fromString(json, Lang.JSONLD).toGraph().find().toSet())
                .isEqualTo(EXPORT.graph().find().toSet());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'@type': 'IfcPropertySet'} | /@graph/0
            {'@id': 'inst:IfcPropertySet_2', '@embed': '@once'} | ``
            """)
    void aFrameSelectsAndNests(String frame, String top) throws IOException {
        String json = write(EXPORT, JsonLdLayout.frame(file(frame)));
        JsonNode value = new ObjectMapper()
                .readTree(json)
                .at(top + "/hasProperties_IfcPropertySet/nominalValue_IfcPropertySingleValue/hasDouble");
        assertThat(value.asText()).isEqualTo("2500.");
        assertThat(json).doesNotContain("IfcCartesianPoint");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'@context': 'file:///none.jsonld'} | does not fetch
            {'@context': {'@version': 1.1, '@import': 'file:///none.jsonld'}} | does not fetch
            {'@context': {'a': 7}} | the JSON-LD is faulty
            {'@context': { | layout.json:1: the JSON is faulty
            [] | must be a JSON object
            """)
    void refusesAFaultyFile(String json, String message) {
        assertThatThrownBy(() -> write(EXPORT, JsonLdLayout.context(file(json))))
                .isInstanceOf(LintelException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"1100, deeper than the limit", "200000, at most 32 MiB"})
    void refusesPastItsLimits(int members, String message) {
        RdfExport large =
                RdfExport.of(Fixtures.model("IFC4", "#1=IFCCARTESIANPOINT((" + "1.,".repeat(members) + "1.));"));
        assertThatThrownBy(() -> write(large, JsonLdLayout.frame(file("{'@type': 'IfcCartesianPoint'}"))))
                .isInstanceOf(LintelException.class)
                .hasMessageContaining(message);
    }
}
