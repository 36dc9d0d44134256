package dev.lintel.shacl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lintel.model.Model;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.schema.Schema;
import dev.lintel.rdf.RdfExport;
import dev.lintel.rdf.RdfFormat;
import dev.lintel.rules.internal.schema.Constraint;
import dev.lintel.shacl.engines.StockEngine;
import dev.lintel.shacl.internal.shapes.ShapeGraph;
import dev.lintel.testing.Fixtures;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.system.G;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShapesExportTest {
    private static final Model FAULTY = Fixtures.model("IFC2X3", """
            #1=IFCCARTESIANPOINT((0.,0.,0.)); #2=IFCPOLYLINE((#1)); #3=IFCDIRECTION((1.,0.));
            #4=IFCAXIS2PLACEMENT3D(#1,#3,#3); #5=IFCQUANTITYLENGTH('l',$,$,-1.); #6=IFCVECTOR(#1,1.);
            """);
    private static final ShapesExport FOR_FAULTY =
            ShapesExport.of(FAULTY.schema()).portable().forModel(FAULTY);

    @Test
    void eachShapeSaysWhatItIsAndWhatMustHold() {
        Graph shapes = PortableShapes.of(FAULTY.schema());
        for (Node shape : G.listPO(shapes, ShapeGraph.RULE, Node.ANY)) {
            assertThat(List.of(SHACL.name, SHACL.description)).allMatch(text -> shapes.contains(shape, text, Node.ANY));
            assertThat(G.getOneSP(shapes, shape, SHACL.message).getLiteralLexicalForm())
                    .containsPattern("must|may|should");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            IfcActorRole.WR1 | If Role is USERDEFINED, UserDefinedRole must be set.
            IfcPHMeasure.WR21 | The IfcPHMeasure must be at least 0 and at most 14.
            IfcExternalReference.WR1 | ItemReference, Location or Name must be set.
            IfcDoorLiningProperties.WR31 | If LiningThickness is set, LiningDepth must be set.
            IfcFace.WR1 | Bounds must have at most 1 member that is an IfcFaceOuterBound.
            IfcGeometricCurveSet.WR1 | No member of Elements may be an IfcSurface.
            IfcZone.WR1 | Each member of IsGroupedBy.RelatedObjects must be an IfcZone or an IfcSpace.
            """)
    void aMessageIsAPlainSentence(String rule, String message) {
        Node shape = NodeFactory.createURI(Constraint.namespace(FAULTY.schema()) + rule);
        assertThat(G.getOneSP(PortableShapes.of(FAULTY.schema()), shape, SHACL.message))
                .isEqualTo(ShapeGraph.text(message));
    }

    @Test
    void theShapesForAModelNameOnlyTheLeftOutRulesThatCanApply() {
        Model model = Fixtures.model("IFC4", "#1=IFCSEAMCURVE($,$,$);");
        ShapesExport shapes = ShapesExport.of(model.schema()).portable().forModel(model);
        assertThat(shapes.interpretedRules())
                .containsExactly("IfcSeamCurve.SameSurface", "IfcRepresentationContextSameWCS.WR1");
        assertThat(G.listSP(shapes.graph(), Node.ANY, ShapeGraph.LEFT_OUT))
                .map(Node::getLiteralLexicalForm)
                .containsExactlyInAnyOrderElementsOf(shapes.interpretedRules());
    }

    @Test
    void queriesAreWrittenOnSeveralLinesAndReadBackUnchanged() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        FOR_FAULTY.write(out, RdfFormat.TURTLE);
        assertThat(out.toString(UTF_8))
                .contains("sh:select \"\"\"PREFIX ifc:", "\nSELECT", "sh:prefixes", "owl:versionInfo")
                .doesNotContain("\\n", "PREFIX list");
        assertThat(queries(
                        RDFParser.fromString(out.toString(UTF_8), Lang.TURTLE).toGraph()))
                .isEqualTo(queries(FOR_FAULTY.graph()));
    }

    private static Set<Node> queries(Graph shapes) {
        return G.allSP(shapes, Node.ANY, SHACL.select);
    }

    @Test
    void theShapesForAModelFindWhatAllShapesFind() {
        Graph all = PortableShapes.of(FAULTY.schema());
        assertThat(FOR_FAULTY.graph().size()).isLessThan(all.size() / 10);
        assertThat(results(FOR_FAULTY.graph())).hasSizeGreaterThan(3).isEqualTo(results(all));
        assertThatThrownBy(() -> ShapesExport.of(Schema.of("IFC4")).forModel(FAULTY))
                .hasMessageContaining("is a model of IFC2X3");
    }

    private static Set<String> results(Graph shapes) {
        return StockEngine.JENA.validate(shapes, RdfExport.of(FAULTY).graph()).stream()
                .map(hit -> hit.focus() + " " + hit.shape())
                .collect(Collectors.toSet());
    }

    @Test
    void theOwnReportNamesThePathAndTheValue() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ReportFormat.TURTLE.write(List.of(Validator.create().validate(FAULTY)), out);
        Graph report = RDFParser.fromString(out.toString(UTF_8), Lang.TURTLE).toGraph();
        Graph data = RdfExport.of(FAULTY).graph();
        List<Node> results = G.listSP(report, Node.ANY, SHACL.result);
        assertThat(results)
                .hasSize(5)
                .allMatch(result -> data.contains(
                        G.getOneSP(report, result, SHACL.focusNode),
                        G.getOneSP(report, result, SHACL.resultPath),
                        G.getOneSP(report, result, SHACL.value)));
    }

    @Test
    void theShapesOfTwoLibrariesWorkTogether() {
        Model model = Fixtures.model("IFC4", """
                #1=IFCPROPERTYSINGLEVALUE('A',$,$,$); #2=IFCPROPERTYSINGLEVALUE('B',$,$,$); #3=IFCPROPERTYSET(G3,$,'Set',$,(#1,#2));
                """);
        Graph plain = GraphMemFactory.createDefaultGraph();
        Graph apart = GraphMemFactory.createDefaultGraph();
        for (String name : List.of("A", "B")) {
            SetTemplate set = SetTemplate.builder("Set")
                    .add(PropertyTemplate.builder(name).build())
                    .build();
            ShapesExport shapes =
                    ShapesExport.of(PropertyLibrary.builder().add(set).build(), model.schema());
            shapes.graph().find().forEach(plain::add);
            shapes.withLibraryBase("https://example.org/" + name + "/")
                    .graph()
                    .find()
                    .forEach(apart::add);
        }
        Graph data = RdfExport.of(model).graph();
        assertThat(StockEngine.JENA.validate(plain, data))
                .map(hit -> hit.value().getLocalName())
                .containsExactlyInAnyOrder("IfcPropertySingleValue_1", "IfcPropertySingleValue_2");
        assertThat(StockEngine.JENA.validate(apart, data))
                .map(hit -> hit.shape().getURI())
                .containsExactlyInAnyOrder(
                        "https://example.org/A/shapes/IFC4/Set/Lintel.UndeclaredProperty",
                        "https://example.org/B/shapes/IFC4/Set/Lintel.UndeclaredProperty");
    }
}
