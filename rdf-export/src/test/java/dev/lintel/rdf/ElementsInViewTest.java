package dev.lintel.rdf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.Model;
import dev.lintel.testing.Fixtures;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** What the properties view and the named queries say of small models that were once misread. */
class ElementsInViewTest {
    private static Model model(String name) {
        return Model.read(Fixtures.ROOT.resolve("rdf-export/src/test/resources/elements/" + name + ".ifc"));
    }

    private static List<String> rows(Model model, SparqlQuery query) {
        return Sparql.over(List.of(Source.of(model)), RdfView.PROPERTIES).select(query).stream()
                .map(row -> row.values().stream()
                        .map(node -> node.isLiteral() ? node.getLiteralLexicalForm() : node.getLocalName())
                        .filter(text -> !text.matches("0{20}.."))
                        .collect(Collectors.joining("|")))
                .toList();
    }

    private static List<String> rows(Model model, String query) {
        return rows(model, SparqlQuery.of(query));
    }

    private static List<String> pairs(String name, String path) {
        return rows(model(name), "SELECT ?a ?b { ?x rdfs:label ?a ; " + path + "/rdfs:label ?b }");
    }

    private static List<String> properties(String name) {
        return rows(model(name), NamedQuery.PROPERTIES.query());
    }

    @Test
    void aTypeFromALibraryKeepsTheLibrarysUnitsOnItsOccurrences() {
        assertThat(rows(
                        model("library-units"),
                        "SELECT ?e ?si { [] rdfs:label ?e ; lintel:property/lintel:siValue ?si }"))
                .containsExactlyInAnyOrder("T|0.24", "W|0.24", "W|5.0");
    }

    @Test
    void twoLengthUnitsGiveAWarningAndNoSiValue() {
        Model model = model("two-length-units");

        assertThat(rows(model, "SELECT ?value ?si { ?p lintel:value ?value OPTIONAL { ?p lintel:siValue ?si } }"))
                .containsExactly("300.0");
        assertThat(RdfView.PROPERTIES.diagnostics(Source.of(model), null))
                .extracting(Diagnostic::rule)
                .containsExactly("Lintel.AmbiguousUnit");
    }

    @Test
    void everyNumberGetsAnSiValue() {
        Model model = Fixtures.model("IFC4", """
                #1=IFCPROJECT(G1,$,'P',$,$,$,$,$,#2);
                #2=IFCUNITASSIGNMENT((#3));
                #3=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
                #4=IFCSIUNIT(*,.LENGTHUNIT.,.CENTI.,.METRE.);
                #5=IFCSIUNIT(*,.THERMODYNAMICTEMPERATUREUNIT.,$,.DEGREE_CELSIUS.);
                #10=IFCPROPERTYBOUNDEDVALUE('Span',$,IFCLENGTHMEASURE(900.),IFCLENGTHMEASURE(600.),$,IFCLENGTHMEASURE(750.));
                #11=IFCPROPERTYLISTVALUE('Steps',$,(IFCLENGTHMEASURE(10.)),#4);
                #12=IFCPROPERTYTABLEVALUE('Growth',$,(IFCTHERMODYNAMICTEMPERATUREMEASURE(20.)),(IFCLENGTHMEASURE(2.)),$,#5,$,$);
                #13=IFCPROPERTYENUMERATION('Sizes',(IFCLENGTHMEASURE(30.)),$);
                #14=IFCPROPERTYENUMERATION('Sizes',(IFCLENGTHMEASURE(30.)),#4);
                #15=IFCPROPERTYENUMERATEDVALUE('Small',$,(IFCLENGTHMEASURE(30.)),#13);
                #16=IFCPROPERTYENUMERATEDVALUE('Large',$,(IFCLENGTHMEASURE(30.)),#14);
                """);

        assertThat(rows(model, """
                SELECT ?name ?term ?si {
                  [] lintel:name ?name ; (lintel:item|lintel:enumeration)? [ ?term ?si ]
                  FILTER STRSTARTS(STR(?term), STR(lintel:si))
                }"""))
                .containsExactlyInAnyOrder(
                        "Span|siLowerBound|0.6",
                        "Span|siUpperBound|0.9",
                        "Span|siSetPoint|0.75",
                        "Steps|siValue|0.1",
                        "Growth|siDefiningValue|293.15",
                        "Growth|siValue|0.002",
                        "Small|siValue|0.03",
                        "Small|siChoice|0.03",
                        "Large|siValue|0.3",
                        "Large|siChoice|0.3");
    }

    @Test
    void aNestedPropertyIsNamedByItsWholePath() {
        assertThat(properties("nested-names"))
                .containsExactlyInAnyOrder(
                        "W|S|Carbon|occurrence",
                        "W|S|Carbon.Making|occurrence",
                        "W|S|Carbon.Disposal|occurrence",
                        "W|S|Carbon.Making.Amount|50.0|occurrence",
                        "W|S|Carbon.Disposal.Amount|2.0|occurrence");
    }

    @Test
    void equalMembersOfTwoComplexPropertiesAreTwoRows() {
        Model model = Fixtures.model("IFC4", """
                #1=IFCCOMPLEXPROPERTY('A',$,'u',(#2,#3));
                #2=IFCCOMPLEXPROPERTY('B',$,'u',(#4));
                #3=IFCCOMPLEXPROPERTY('C',$,'u',(#4));
                #4=IFCPROPERTYSINGLEVALUE('D',$,IFCINTEGER(1),$);
                """);

        assertThat(rows(model, NamedQuery.PROPERTIES.query()))
                .containsExactlyInAnyOrder("A", "A.B", "A.C", "A.B.D|1", "A.C.D|1");
    }

    @Test
    void aRowSaysWhichMaterialOrPanelItIsOf() {
        assertThat(properties("materials"))
                .contains(
                        "W|Pset_MaterialCommon|MassDensity|1800.0|material|Brick",
                        "W|Pset_MaterialCommon|MassDensity|30.0|material|Wool",
                        "B|Pset_ProfileMechanical|Perimeter|600.0|mm|profile|R1");
        assertThat(properties("door-panels"))
                .hasSize(16)
                .contains(
                        "D|IfcDoorPanelProperties|PanelDepth|40.0|type|Left leaf (LEFT)",
                        "D|IfcDoorPanelProperties|PanelDepth|40.0|type|Right leaf (RIGHT)",
                        "D|IfcDoorPanelProperties|PanelWidth|0.3|type|Right leaf (RIGHT)");
    }

    @Test
    void everyElementHasItsPlace() {
        assertThat(pairs("adheres", "bot:hasSubElement")).containsExactly("Asphalt|Centre line");
        assertThat(rows(model("spatial"), NamedQuery.ELEMENTS.query()))
                .contains("PierColumn|IfcColumn|Pier", "NestedTap|IfcValve|L1|101", "Mark|IfcSurfaceFeature|L1|L1");
        assertThat(pairs("spatial", "bot:adjacentElement")).containsExactly("101|TallWall");
        assertThat(pairs("spatial", "bot:intersectingElement")).containsExactly("L2|TallWall");
        assertThat(pairs("spatial", "lintel:groupMember")).containsExactlyInAnyOrder("Flat|101", "Water|Sink");
        assertThat(rows(model("spatial"), "SELECT ?name { [] lintel:longName ?name }"))
                .containsExactly("Kitchen");
    }

    @Test
    void aTypesClassificationReachesItsOccurrences() {
        assertThat(
                        rows(
                                model("type-occurrence"),
                                "SELECT ?e ?code { [] a ifc:IfcWall ; rdfs:label ?e ; lintel:classification/skos:notation ?code }"))
                .containsExactlyInAnyOrder("W|B7", "W|21.1", "W2|21.1");
    }
}
