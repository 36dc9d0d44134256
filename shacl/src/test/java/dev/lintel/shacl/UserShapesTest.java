package dev.lintel.shacl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lintel.model.LintelException;
import dev.lintel.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A user's shapes never seem to hold just because they were not run. */
class UserShapesTest {
    private static final String START = """
            @prefix sh: <http://www.w3.org/ns/shacl#> .
            @prefix ifc: <https://standards.buildingsmart.org/IFC/DEV/IFC4/ADD2_TC1/OWL#> .
            [] sh:prefixes [ sh:declare [ sh:prefix "ifc" ; sh:namespace ifc: ] ] .
            <urn:s> sh:targetClass ifc:IfcWall ;
            """;

    @TempDir
    Path folder;

    private List<Finding> check(String shape) throws IOException {
        return Validator.create()
                .withShapes(Files.writeString(folder.resolve("shapes.ttl"), START + shape + " ."))
                .validate(Fixtures.model("IFC4", "#1=IFCWALL(G1,$,'w',$,$,$,$,$,$);"))
                .findings();
    }

    private static String select(String rest) {
        return "sh:sparql [ sh:select '''SELECT $this " + rest + "''' ]";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            { FILTER (true)service<urn:x> {} } | SERVICE
            { FILTER NOT EXISTS { SERVICE SILENT ?s {} } } | SERVICE
            { } ORDER BY (EXISTS { SERVICE <urn:x> {} }) | SERVICE
            { } GROUP BY $this HAVING (SUM(IF(EXISTS { SERVICE <urn:x> {} }, 1, 0)) > 0) | SERVICE
            { { SELECT $this { BIND (EXISTS { SERVICE <urn:x> {} } AS ?e) } } } | SERVICE
            { $this a ?c MINUS { $this ?p ?o } } | a query of <urn:s> uses MINUS
            { FILTER (!EXISTS { ?s ?p ?o MINUS { ?s a ?c } }) } | MINUS
            { VALUES ?x { 1 } } | VALUES
            { } VALUES ?x { 1 } | VALUES
            { BIND (true AS $this) } | assigns $this
            { BIND (true AS $currentShape) } | assigns $currentShape
            { { SELECT ?other { ?other ?p $this } } } | does not return $this
            { { SELECT * { FILTER (BOUND($this)) } } } | does not return $this
            { FILTER (<urn:isBad>($this)) } | calls <urn:isBad>
            { FILTER (<java:org.example.Check>($this)) } | a function that shapes cannot use
            { FILTER (<https://w3id.org/lintel#violates>($this, "x")) } | only for the schema's own shapes
            """)
    void queriesThatCannotRunAreRefused(String query, String words) {
        assertThatThrownBy(() -> check(select(query)))
                .isInstanceOf(LintelException.class)
                .hasMessageContaining(words);
    }

    @Test
    void aShapeCopiedFromTheSchemasMeansOnlyTheClassesThatItLists() throws IOException {
        String abstractOnly = "a sh:NodeShape . <urn:t> sh:targetClass ifc:IfcElement ; sh:in ()";
        assertThat(check(abstractOnly)).hasSize(1);
        assertThat(check(abstractOnly + " ; <https://w3id.org/lintel#express> 'ABSTRACT'"))
                .isEmpty();
    }

    @Test
    void aValidatorMayNotAssignItsValueOrItsParameters() throws IOException {
        String component =
                "<urn:x:limit> 1 . <urn:c> a sh:ConstraintComponent ; sh:parameter [ sh:path <urn:x:limit> ] ;"
                        + " sh:validator [ a sh:SPARQLAskValidator ; sh:ask 'ASK { BIND (true AS ?%s) }' ]";
        assertThatThrownBy(() -> check(component.formatted("value"))).hasMessageContaining("assigns $value");
        assertThatThrownBy(() -> check(component.formatted("limit"))).hasMessageContaining("assigns $limit");
        assertThat(check(component.formatted("other"))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            sh:property [ sh:path ifc:tag_IfcElement ; sh:minCount 1 ] | ifc:tag_IfcElement must have at least 1 value, but has none
            sh:property [ sh:path ifc:name_IfcRoot ; sh:name "Name" ; sh:maxCount 0 ] | 'Name' must have at most 0 values, but has 1
            sh:property [ sh:path ifc:name_IfcRoot ; sh:class ifc:IfcText ] | ifc:name_IfcRoot must be an instance of ifc:IfcText, but is 'w'
            sh:property [ sh:path ( ifc:name_IfcRoot <https://w3id.org/express#hasString> ) ; sh:name "N" ; sh:in ( "a" 1 ) ] | 'N' must be one of 'a', 1, but is 'w'
            sh:or ( [ sh:class ifc:IfcDoor ] [ sh:class ifc:IfcSlab ] ) | it must conform to at least one of 2 shapes
            sh:closed true ; sh:ignoredProperties ( ifc:globalId_IfcRoot <http://www.w3.org/1999/02/22-rdf-syntax-ns#type> ) | it has ifc:name_IfcRoot, which its closed shape does not allow
            sh:sparql [ sh:select "SELECT $this { { SELECT $this { } } }" ] | it fails the shape's SPARQL constraint
            sh:sparql [ sh:message "mine" ; sh:select "SELECT $this { }" ] | mine
            sh:class ifc:IfcDoor ; sh:message "mine" | mine
            """)
    void aShapeWithoutAMessageGetsASentence(String shape, String sentence) throws IOException {
        assertThat(check(shape)).extracting(Finding::message).containsExactly("'w': " + sentence);
    }

    @Test
    void theWordServiceIsNotAFault() throws IOException {
        assertThat(check(select("{ $this ?p \"our service class: A\" } # the service ?x is gone\\n")))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            sh:targetClass ifc:IfcDor | UnknownTerm | did you mean ifc:IfcDoor?
            sh:property [ sh:path ifc:name_IfcWall ; sh:maxCount 0 ] | UnknownTerm | ifc:name_IfcRoot?
            sh:sparql [ sh:select "SELECT $this { $this ifc:isTypedBy_IfcObject+ ?r }" ] | UnknownTerm | inverse attribute
            sh:property [ sh:path ifc:name_IfcRoot ; sh:or ( <urn:s> [ sh:minLength 1 ] ) ] | ShapeNotRun | refers to itself
            sh:property [ sh:path <https://w3id.org/lintel#property> ; sh:maxCount 0 ] | UnknownTerm | an export of that view
            sh:expression false | ShapeNotRun | sh:expression
            """)
    void whatChecksNothingGivesAWarning(String shape, String rule, String words) throws IOException {
        assertThat(check(shape)).singleElement().satisfies(finding -> {
            assertThat(finding.rule()).isEqualTo("Lintel." + rule);
            assertThat(finding.message()).contains(words);
        });
    }
}
