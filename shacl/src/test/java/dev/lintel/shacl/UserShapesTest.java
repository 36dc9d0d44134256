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
    void theWordServiceIsNoFault() throws IOException {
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
