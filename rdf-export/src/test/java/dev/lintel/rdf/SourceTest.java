package dev.lintel.rdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lintel.model.LintelException;
import dev.lintel.model.Model;
import dev.lintel.model.ReadOptions;
import dev.lintel.testing.Fixtures;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPOutputStream;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTest {
    private static final Model MODEL = Fixtures.model(
            "IFC4",
            "#1=IFCMATERIAL('B\\X\\E9ton',$,$);#2=IFCCARTESIANPOINT((0.,1.5E-3));#3=IFCDIMENSIONALEXPONENTS(1,0,0,0,0,0,0);");
    private static final String IFC4 = "https://standards.buildingsmart.org/IFC/DEV/IFC4/ADD2_TC1/OWL#";

    static Source read(byte[] bytes, String name) {
        return Source.read(new ByteArrayInputStream(bytes), name, ReadOptions.defaults());
    }

    static Source read(String text) {
        return read(text.getBytes(UTF_8), "in");
    }

    static byte[] bytes(RdfExport export, RdfFormat format) {
        try {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            export.write(out, format);
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void assertSameTriples(Source source) {
        assertThat(source.isRdf()).isTrue();
        assertThat(source.schema()).contains(MODEL.schema());
        assertThat(source.graph().find().toSet())
                .isEqualTo(RdfExport.of(MODEL).graph().find().toSet());
        assertThat(source.graph().getPrefixMapping().getNsPrefixURI("ifc")).isEqualTo(IFC4);
    }

    @ParameterizedTest
    @EnumSource
    void everySyntaxIsKnownByItsContentAlsoPackedOrInUtf16(RdfFormat format) throws IOException {
        byte[] plain = bytes(RdfExport.of(MODEL), format);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(plain);
        }
        assertSameTriples(read(plain, "stdin"));
        assertSameTriples(read(packed.toByteArray(), "stdin"));
        assertSameTriples(read(new String(plain, UTF_8).getBytes(StandardCharsets.UTF_16), "wrong.ifc"));
    }

    @ParameterizedTest
    @EnumSource
    void aFileThatIsCutShortIsRefused(RdfFormat format) {
        String whole = new String(bytes(RdfExport.of(MODEL), format), UTF_8).strip();
        assertThatThrownBy(() -> read(whole.substring(0, whole.length() - 1)))
                .isInstanceOf(LintelException.class)
                .hasMessageMatching("in:\\d+: .*");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "http://standards.buildingsmart.org/IFC/DEV/IFC4/ADD2_TC1/OWL#",
                "https://standards.buildingsmart.org/IFC/DEV/IFC4/ADD1/OWL#",
                "http://ifcowl.openbimstandards.org/IFC4_ADD2#",
                "https://example.com/own/"
            })
    void otherNamespacesAreRenamed(String namespace) {
        assertSameTriples(read(bytes(RdfExport.of(MODEL).withNamespace(namespace), RdfFormat.TURTLE), "a.ttl"));
    }

    @Test
    void anUnknownNamespaceIsIfcOwlOnlyIfASchemaIsGiven() {
        byte[] turtle = "<urn:a> a <urn:own:IfcWall> .".getBytes(UTF_8);
        ReadOptions options = ReadOptions.defaults().withSchema(MODEL.schema());
        Graph graph =
                Source.read(new ByteArrayInputStream(turtle), "in", options).graph();
        assertThat(graph.find().next().getObject().getURI()).isEqualTo(IFC4 + "IfcWall");
        assertThat(read(turtle, "in").schema()).isEmpty();
    }

    @Test
    void jsonLdGivesWhatJenaReads() {
        String json = """
                {"@graph": [{"@id": "a", "@type": ["T", "ex:U"], "list": [1, true, {"@id": "_:b"}], "n": [7, 2.0],
                  "@reverse": {"of": {"@id": "_:b", "name": {"@value": "x", "@language": "de"}}}, "in": {"name": "y"}}],
                 "@context": {"@base": "http://e/", "@vocab": "urn:v:", "ex": "http://x/", "list": {"@container": "@list"}}}
                """;
        Graph expected = RDFParser.fromString(json, Lang.JSONLD).toGraph();
        assertThat(expected.size()).isEqualTo(15);
        assertThat(read(json).graph().isIsomorphicWith(expected)).isTrue();
    }

    @Test
    void faultsNameTheLineAndNothingIsFetched() {
        assertThatThrownBy(() -> read("@prefix a: <urn:a> .\n\na:b c:d 1 ."))
                .hasMessageContainingAll("in:3:", "Undefined prefix");
        assertThatThrownBy(() -> read("\n<urn:a> <urn:b> 'é' .".getBytes(ISO_8859_1), "in"))
                .hasMessageContainingAll("in:2:", "UTF-8", "ReadOptions.withEncoding");
        assertThatThrownBy(() -> read("{\"@context\": \"file:///none.jsonld\", \"@id\": \"urn:a\"}"))
                .hasMessageContainingAll("none.jsonld", "does not fetch");
        assertThatThrownBy(() -> read("{\"@context\": {}, \"@graph\": [\n{\"urn:p\": 1},\n{\"colour\": 1}]}"))
                .hasMessageContainingAll("in:3:", "colour");
        assertThatThrownBy(() -> read("{\"urn:p\": 1,\n\"urn:p\": 2}")).hasMessageContainingAll("in:2:", "twice");
        assertThatThrownBy(() -> read("{\"urn:p\":".repeat(1000))).hasMessageContaining("limit of 500");
        assertThatThrownBy(() -> read("<urn:a> <urn:b> " + "(".repeat(1_000_000)))
                .hasMessageContaining("nested too deeply");
        assertThatThrownBy(() -> read("<!DOCTYPE rdf:RDF [<!ENTITY e SYSTEM 'none.txt'>]><rdf:RDF/>"))
                .hasMessageContaining("another file");
    }
}
