package dev.lintel.rdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.FindingKind;
import dev.lintel.model.Instance;
import dev.lintel.model.LintelException;
import dev.lintel.model.Model;
import dev.lintel.model.Value;
import dev.lintel.model.schema.Schema;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.rdf.internal.read.GraphModel;
import dev.lintel.testing.Models;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditedGraphTest {
    private static Source source(String turtle) {
        return SourceTest.read("""
                PREFIX : <http://e/>
                PREFIX ifc: <http://standards.buildingsmart.org/IFC/DEV/IFC4/ADD2_TC1/OWL#>
                PREFIX express: <https://w3id.org/express#>
                PREFIX list: <https://w3id.org/list#>
                PREFIX xsd: <http://www.w3.org/2001/XMLSchema#>
                """ + turtle);
    }

    private static List<String> content(String turtle) {
        Model model = source(turtle).model();
        assertThat(model.isComplete()).as("%s", model.diagnostics()).isTrue();
        return Models.content(model);
    }

    @Test
    void newNodesGetNumbersAboveTheOthers() {
        assertThat(content("""
                :IfcPolyline_7 a ifc:IfcPolyline, ifc:IfcCurve; ifc:points_IfcPolyline (:corner [a ifc:IfcCartesianPoint]) .
                :corner a ifc:IfcCartesianPoint; ifc:coordinates_IfcCartesianPoint [
                    list:hasContents [express:hasDouble 1.5];
                    list:hasNext [list:hasContents [express:hasDouble 2]; list:hasNext [a list:EmptyList]]] .
                """))
                .containsExactly(
                        "#7=IfcPolyline((#8,#9))", "#8=IfcCartesianPoint((1.5,2.0))", "#9=IfcCartesianPoint($)");
    }

    @Test
    void aNumberThatIsTakenIsReplacedAndSaidSo() {
        Model model = source(":IfcWall_1 a ifc:IfcWall . :copyOfWall_1 a ifc:IfcWall .")
                .model();
        assertThat(model.instances()).extracting(Instance::id).containsExactly(1L, 2L);
        assertThat(model.diagnostics()).singleElement().asString().contains("copyOfWall_1", "#1 is taken");
    }

    @Test
    void looseFormsWithACertainMeaningAreReadAndRemarkedOn() {
        Source source = source("""
                :m a ifc:IfcMaterial; ifc:name_IfcMaterial "Oak";
                    ifc:description_IfcMaterial [a ifc:IfcLabel; express:hasString "Hard"];
                    ifc:category_IfcMaterial [a ifc:IfcLabel; express:hasString 12] .
                """);
        Model model = source.model();
        assertThat(Models.content(model)).containsExactly("#1=IfcMaterial('Oak','Hard','12')");
        assertThat(model.diagnostics())
                .singleElement()
                .asString()
                .contains("Name of <http://e/m>", "2 more", "lost=false");
        assertThat(GraphModel.read(source, new IfcOwl(model.schema())).model().diagnostics())
                .extracting(Diagnostic::rule, Diagnostic::lost)
                .containsExactly(
                        tuple("IfcMaterial.Name", false),
                        tuple("IfcMaterial.Description", false),
                        tuple("IfcMaterial.Category", false));
    }

    @Test
    void aNodeThatLacksItsClassDoesNotPassValidationUnseen() {
        Source source = source(":w a ifc:IfcWall; :mine 1 . :door ifc:name_IfcRoot [express:hasString 'd'] .");
        assertThat(GraphModel.read(source, new IfcOwl(Schema.of("IFC4")))
                        .model()
                        .diagnostics())
                .extracting(Diagnostic::message)
                .satisfiesExactly(
                        first -> assertThat(first).contains("<http://e/door> has attributes but no entity class"),
                        second -> assertThat(second).contains("was left out: <http://e/w> <http://e/mine> 1"));
    }

    @Test
    void theEscapesThatIfcToRdfLeavesInAreDecoded() {
        assertThat(content("""
                :IfcMaterial_1 a ifc:IfcMaterial; ifc:name_IfcMaterial :IfcLabel_2; ifc:category_IfcMaterial :own .
                :IfcLabel_2 a ifc:IfcLabel; express:hasString "B\\\\X2\\\\00E9\\\\X0\\\\ton" .
                :own a ifc:IfcLabel; express:hasString "\\\\X\\\\41" .
                """)).containsExactly("#1=IfcMaterial('Béton',$,'\\X\\41')");
    }

    @Test
    void theSharedValuesAndQuotedBinariesOfIfcToRdfAreRead() {
        Model model = source("""
                :IfcVector_1 a ifc:IfcVector; ifc:magnitude_IfcVector :IfcReal_4 .
                :IfcMeasureWithUnit_2 a ifc:IfcMeasureWithUnit; ifc:valueComponent_IfcMeasureWithUnit :IfcReal_4 .
                :IfcBlobTexture_3 a ifc:IfcBlobTexture; ifc:rasterCode_IfcBlobTexture :IfcBinary_5 .
                :IfcReal_4 a ifc:IfcReal; express:hasDouble "1."^^xsd:double .
                :IfcBinary_5 a ifc:IfcBinary; express:hasHexBinary '"089AB"'^^xsd:hexBinary .
                """).model();
        assertThat(Models.content(model))
                .containsExactly(
                        "#1=IfcVector($,1.0)",
                        "#2=IfcMeasureWithUnit(IfcReal(1.0),$)",
                        "#3=IfcBlobTexture($,$,$,$,$,$,\"089AB\")");
        assertThat(model.diagnostics())
                .anyMatch(fault -> fault.message().contains("share nodes such as <http://e/IfcReal_4>"));
    }

    @Test
    void aRequiredListThatMayBeEmptyIsEmptyWhereIfcToRdfWritesNothing() {
        assertThat(content(":r a ifc:IfcRelConnectsPathElements ."))
                .containsExactly("#1=IfcRelConnectsPathElements($,$,$,$,$,$,$,(),(),$,$)");
    }

    @Test
    void anAttributeIsFoundWhereAnotherReleaseDeclaredIt() {
        assertThat(
                        content(
                                ":f a ifc:IfcTriangulatedFaceSet; ifc:closed_IfcTessellatedFaceSet [express:hasBoolean true] ."))
                .containsExactly("#1=IfcTriangulatedFaceSet($,$,.T.,$,$)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            :v, :w . :v express:hasString "a" . :w express:hasString "b"  | has 2 values, but takes one
            :v . :v a ifc:IfcLabel; express:hasString "a", "b"            | <http://e/v>, which has 2 values
            :v . :v a ifc:IfcLabel; express:hasString "a"; express:hasInteger 1 | values of two types
            :v . :v a ifc:IfcLabel, ifc:IfcText; express:hasString "a"    | both an IfcLabel and an IfcText
            :v . :v express:hasString "a"                                 | needs a class
            :v . :v a ifc:IfcReal; express:hasDouble "1,5"^^xsd:double    | which is not a number
            :v . :v a ifc:IfcInteger; express:hasInteger 9223372036854775808 | up to 64 bits
            :v . :v a ifc:IfcBoolean; express:hasBoolean "yes"            | not a truth value
            :v . :v a ifc:IfcLabel                                        | has no value
            :v . :v a ifc:IfcComplexNumber; list:hasNext :w . :w list:hasNext :v | loops back to <http://e/v>
            :v . :v a ifc:IfcComplexNumber; list:hasNext :w, :x           | 2 values for list:hasNext
            :v . :v a ifc:IfcComplexNumber; list:hasNext :w               | <http://e/w>, which is not a list cell
            :v . :v a ifc:IfcComplexNumber; list:hasContents :v           | holds itself
            :gone                                                         | <http://e/gone>, which is not described
            1.5                                                           | whose IFC type cannot be determined
            """)
    void whatNoModelCanSayIsRefusedAndValidationGetsADiagnostic(String value, String cause) {
        Source source =
                source(":p a ifc:IfcPropertySingleValue; ifc:nominalValue_IfcPropertySingleValue " + value + " .");
        assertThatThrownBy(source::model)
                .isInstanceOf(LintelException.class)
                .hasMessageContainingAll("NominalValue of <http://e/p>", cause);

        GraphModel lenient = GraphModel.read(source, new IfcOwl(Schema.of("IFC4")));
        Node node = NodeFactory.createURI("http://e/p");
        Instance instance = lenient.instance(node).orElseThrow();
        assertThat(lenient.node(instance)).isEqualTo(node);
        assertThat(instance.get("NominalValue")).isEqualTo(Value.Absent.UNREADABLE);
        assertThat(lenient.model().diagnostics())
                .extracting(Diagnostic::kind, Diagnostic::rule, Diagnostic::lost)
                .containsExactly(tuple(FindingKind.ATTRIBUTE, "IfcPropertySingleValue.NominalValue", true));
    }

    @Test
    void twoEntitiesOrNoIfcAtAllAreRefused() {
        assertThatThrownBy(source(":x a ifc:IfcWall, ifc:IfcDoor .")::model)
                .hasMessageContaining("<http://e/x> is both an IfcDoor and an IfcWall");
        assertThatThrownBy(source(":x a :Wall .")::model)
                .hasMessageContainingAll("no ifcOWL", "ReadOptions.withSchema");
    }

    @Test
    void whatHasNoPlaceInIfcIsReported() {
        Source source = source("""
                :w a ifc:IfcWall; :colour "red"; ifc:name_IfcRoot [a ifc:IfcLabel; express:hasString "Wand"@de];
                    ifc:nmae_IfcRoot "x"; ifc:hasOpenings_IfcElement :r, :s .
                :r a ifc:IfcRelVoidsElement; ifc:relatingBuildingElement_IfcRelVoidsElement :w .
                :u a ifc:IfcWal; ifc:name_IfcRoot "y" .
                """);
        assertThat(source.model().size()).isEqualTo(2);
        assertThat(source.diagnostics())
                .allMatch(Diagnostic::lost)
                .extracting(Diagnostic::message)
                .satisfiesExactlyInAnyOrder(
                        message -> assertThat(message).contains("IfcWal>", "not an entity of IFC4"),
                        message -> assertThat(message).contains("nmae_IfcRoot>", "not an attribute of IfcWall"),
                        message -> assertThat(message).contains("<http://e/s> lacks ifc:relatingBuildingElement"),
                        message -> assertThat(message).contains("language tag", "\"Wand\"@de"),
                        message -> assertThat(message).contains("<http://e/w> <http://e/colour> \"red\""));
    }

    @Test
    void sharedListsCannotBlowUp() {
        StringBuilder turtle = new StringBuilder(":p a ifc:IfcCartesianPoint; ifc:coordinates_IfcCartesianPoint :l0 .");
        for (int i = 0; i < 40; i++) {
            turtle.append(" :l%d list:hasContents :l%d; list:hasNext [list:hasContents :l%2$d] .".formatted(i, i + 1));
        }
        assertThatThrownBy(source(turtle + " :l40 a list:EmptyList .")::model).hasMessageContaining("100 values");
    }
}
