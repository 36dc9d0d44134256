package dev.lintel.rdf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lintel.model.LintelException;
import dev.lintel.testing.Fixtures;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SparqlTest {
    private static final String PROPERTIES = """
            #1=IFCPROPERTYSINGLEVALUE('Width',$,IFCPOSITIVELENGTHMEASURE(2500.),$);
            #2=IFCPROPERTYLISTVALUE('Colours',$,(IFCLABEL('red'),IFCLABEL('blue')),$);
            #3=IFCMATERIAL('Oak',$,$);
            """;
    private static final Sparql ONE = Sparql.over(source("IFC4", PROPERTIES));

    private static Source source(String schema, String data) {
        return Source.of(Fixtures.model(schema, data));
    }

    private static List<String> column(Sparql sparql, String query) {
        return sparql.select(SparqlQuery.of(query)).stream()
                .map(row -> row.values().iterator().next())
                .map(node -> node.isLiteral()
                        ? node.getLiteralLexicalForm()
                        : node.getURI().replace("https://example.org/", ""))
                .toList();
    }

    private static String written(String query, ResultFormat format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ONE.write(SparqlQuery.of(query), out, format);
        return out.toString(UTF_8);
    }

    @ParameterizedTest
    @CsvSource({
        "ifc:IfcProperty, test/IfcPropertySingleValue_1 test/IfcPropertyListValue_2",
        "ifc:IfcMaterialSelect, test/IfcMaterial_3",
        "ifc:IfcLengthMeasure, test/IfcPropertySingleValue_1-nominalValue",
        "express:REAL, test/IfcPropertySingleValue_1-nominalValue"
    })
    void knowsTheHierarchy(String type, String expected) {
        assertThat(column(ONE, "SELECT ?x { ?x a/rdfs:subClassOf* " + type + " }"))
                .containsExactlyInAnyOrder(expected.split(" "));
    }

    @Test
    void allTriplesAreJustTheData() {
        assertThat(ONE.graph(SparqlQuery.of("CONSTRUCT WHERE { ?s ?p ?o }"))
                        .find()
                        .toSet())
                .isEqualTo(source("IFC4", PROPERTIES).graph().find().toSet());
    }

    @Test
    void aDescriptionHoldsTheValues() {
        for (String query :
                List.of("DESCRIBE inst:IfcPropertyListValue_2", "DESCRIBE ?p { ?p a ifc:IfcPropertyListValue }")) {
            assertThat(ONE.graph(SparqlQuery.of(query))
                            .find()
                            .mapWith(Triple::getObject)
                            .filterKeep(Node::isLiteral)
                            .toList())
                    .extracting(Node::getLiteralLexicalForm)
                    .containsExactlyInAnyOrder("Colours", "red", "blue");
        }
    }

    @Test
    void inputsOfOneNameAndOfSeveralVersionsAreAllFound() {
        Sparql both = Sparql.over(source("IFC4", PROPERTIES), source("IFC2X3", "#3=IFCMATERIAL('Ash');"));
        String materials = "SELECT ?m { ?m a/rdfs:subClassOf* ifc:IfcMaterialSelect }";
        assertThat(column(both, materials)).containsExactly("test/IfcMaterial_3", "test-2/IfcMaterial_3");
        assertThat(column(both, "PREFIX ifc: <" + both.prefixes().get("ifc") + "> " + materials))
                .containsExactly("test/IfcMaterial_3");
        assertThat(column(both, "SELECT ?n { inst2:IfcMaterial_3 ifc:name_IfcMaterial/express:hasString ?n }"))
                .containsExactly("Ash");
        assertThat(column(both, "SELECT ?g { GRAPH ?g { ?v express:hasString 'Ash' } }"))
                .containsExactly("test-2/");
        assertThat(column(both, "SELECT ?m FROM inst2: { ?m a ifc:IfcMaterial }"))
                .containsExactly("test-2/IfcMaterial_3");
    }

    @Test
    void regularExpressionsWorkInEveryClause() {
        assertThat(column(ONE, """
                        SELECT (GROUP_CONCAT(REPLACE(?s, '(r)E', '$1i', 'i')) AS ?all) {
                          ?v express:hasString ?s FILTER EXISTS { FILTER(REGEX(?s, '^R', 'i') || fn:matches(?s, 'x')) } }""")).containsExactly("rid");
    }

    @Test
    void walksALongList() {
        String members = IntStream.range(0, 50_000)
                .mapToObj(i -> "IFCINTEGER(" + i + ")")
                .collect(Collectors.joining(","));
        Sparql sparql = Sparql.over(source("IFC4", "#1=IFCPROPERTYLISTVALUE('n',$,(" + members + "),$);"));
        assertThat(column(sparql, """
                        SELECT (SUM(?n) AS ?sum) {
                          ?p ifc:listValues_IfcPropertyListValue/list:hasNext*/list:hasContents/express:hasInteger ?n }""")).containsExactly("1249975000");
    }

    @Test
    void theTableAlignsNumbersAndKeepsEachRowOnALine() throws IOException {
        assertThat(written(
                        "SELECT * { VALUES (?text ?n) { ('a\\nb' 2500.0e0) ('木材' 7) (UNDEF 0.5) } }",
                        ResultFormat.TABLE))
                .isEqualTo("""
                        text     n
                        ----  ----
                        a\\nb  2500
                        木材     7
                               0.5
                        (3 rows)
                        """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CSV | Oak
            TSV | "Oak"
            JSON | "value": "Oak"
            XML | <literal>Oak</literal>
            """)
    void writesTheStandardFormats(ResultFormat format, String expected) throws IOException {
        assertThat(written("SELECT ?n { ?m ifc:name_IfcMaterial/express:hasString ?n }", format))
                .contains(expected);
        assertThat(written("ASK { ?m a ifc:IfcMaterial }", format)).contains("true");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ASK { ?x ifc:name_IfcWall ?y } | did you mean ifc:name_IfcRoot?
            ASK { ?x ifc:name ?y } | did you mean ifc:name_IfcRoot?
            ASK { ?x a ifc:IFCWALL } | did you mean ifc:IfcWall?
            ASK { ?x a ifc:Wall } | did you mean ifc:IfcWall?
            ASK { ?x ifc:relatedObjects_IfcRelDefines ?y } | ifc:relatedObjects_IfcRelDefines is not in IFC4; did you mean
            ASK { ?x ifc:partOfPset_IfcProperty ?y } | use ^ifc:hasProperties_IfcPropertySet
            PREFIX i: <http://ifcowl.openbimstandards.org/IFC4#> ASK { ?x a i:IfcWall, i:IfcSlab } | but the data under <https://standards
            """)
    void warnsOfTermsThatCannotMatch(String query, String warning) {
        assertThat(ONE.warnings(SparqlQuery.of(query)))
                .singleElement()
                .satisfies(only -> assertThat(only.message()).contains(warning));
    }

    @Test
    void rightTermsGetNoWarning() {
        assertThat(
                        ONE.warnings(
                                SparqlQuery.of(
                                        "ASK { ?x a ifc:IfcValue_List, ifc:IfcLabel ; ifc:name_IfcSIUnit ifc:METRE FILTER(?x != 'ifc:No') }")))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            SELECT * {~?s ex:p ?o } | query:2: the prefix of ex:p is not declared
            SELECT * {~~ ?s ?p ?o | query:3: syntax error: the query ends too soon
            SELEKT * {} | query:1: syntax error
            SELECT ?s {} GROUP BY ?o | Non-group key variable
            LOAD <file:none.ttl> | LOAD belongs to an update
            ASK {~FILTER EXISTS { SERVICE <urn:none> {} } } | query:2: SERVICE is refused
            SELECT * FROM <file:none.ttl> { ?s ?p ?o } | there is no graph <file:
            SELECT (<java:java.lang.Object>(1) AS ?x) {} | there is no function
            SELECT ?x { BIND('\\u0001' AS ?x) } | U+0001
            """)
    void refusesWithTheLineAndTheCause(String query, String message) {
        assertThatThrownBy(() -> written(query.replace('~', '\n'), ResultFormat.XML))
                .isInstanceOf(LintelException.class)
                .hasMessageContaining(message);
    }
}
