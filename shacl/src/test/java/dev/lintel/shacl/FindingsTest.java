package dev.lintel.shacl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.lintel.model.Model;
import dev.lintel.model.ModelBuilder;
import dev.lintel.model.Severity;
import dev.lintel.model.Value;
import dev.lintel.model.schema.Schema;
import dev.lintel.testing.Fixtures;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One fault gives one finding, which says what is wrong. */
class FindingsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            `#1=IFCMATERIAL($,$,$);` | IfcMaterial.Name | Name is required, but is not set
            `#1=IFCMATERIAL(7,$,$);` | IfcMaterial.Name | Name must be an IfcLabel (STRING(255)), but is 7
            `#1=IFCDIRECTION((1.));` | IfcDirection.DirectionRatios | must have 2 to 3 members, but has 1
            `#1=IFCCARTESIANPOINT((1.));` | IfcCartesianPoint.CP2Dor3D | Coordinates is (1.); the rule is: HIINDEX
            `#1=IFCCARTESIANPOINTLIST2D(((0.,0.),(1.,'a')));` | IfcCartesianPointList2D.CoordList | CoordList[2][2] must be an IfcLengthMeasure
            `#1=IFCCARTESIANPOINT((0.,0.)); #2=IFCPOLYLINE((#1,#9));` | IfcPolyline.Points | Points refers to #9
            `#1=IFCMATERIAL('m',$,$); #2=IFCAXIS2PLACEMENT3D(#1,$,$);` | IfcPlacement.Location | must be an IfcCartesianPoint, but is #1 (IfcMaterial)
            `#1=IFCPROPERTYSINGLEVALUE('p',$,1.5,$);` | IfcPropertySingleValue.NominalValue | 'p': NominalValue must be an IfcValue, but is 1.5, which names no type
            `#1=IFCSIUNIT(*,.METRE.,$,.METRE.);` | IfcNamedUnit.UnitType | must be an item of IfcUnitEnum, but is .METRE.
            `#1=IFCWALL('short',$,$,$,$,$,$,$,$);` | IfcRoot.GlobalId | must have exactly 22 characters, but 'short' has 5
            `#1=IFCWALLTYPE(G1,$,'t',$,$,(),$,$,$,.SHEAR.);` | IfcTypeObject.HasPropertySets | must have at least 1 member, but is empty
            `#1=IFCPROPERTYSINGLEVALUE('p',$,$,$); #2=IFCPROPERTYSET(G1,$,'s',$,(#1,#1));` | IfcPropertySet.HasProperties | holds #1 more than once
            `#1=IFCRECURRENCEPATTERN(.DAILY.,(3,3),$,$,$,$,$,$);` | IfcRecurrencePattern.DayComponent | holds 3 more than once
            `#1=IFCPROPERTYENUMERATION('e',(IFCREAL(100.),IFCREAL(1.E2)),$);` | IfcPropertyEnumeration.EnumerationValues | holds IfcReal(1.E2) more than once
            `#1=IFCPRESENTATIONSTYLEASSIGNMENT((IFCNULLSTYLE(.NULL.),IFCNULLSTYLE(.NULL.)));` | IfcPresentationStyleAssignment.Styles | more than once
            `#1=IFCELEMENT(G1,$,$,$,$,$,$,$);` | Lintel.AbstractEntity | IfcElement is abstract
            `#1=IFCINDEXEDPOLYGONALFACE((1,2,3));` | IfcIndexedPolygonalFace.ToFaceSet | at least 1 IfcPolygonalFaceSet must refer to it by Faces, but none does
            `#1=IFCWALL(G1,$,'w',$,$,$,$,$,.USERDEFINED.);` | IfcWall.CorrectPredefinedType | 'w': PredefinedType is .USERDEFINED., ObjectType is not set
            `#1=IFCQUANTITYLENGTH('l',$,$,-2.,$);` | IfcQuantityLength.WR22 | 'l': a quantity cannot be negative, but this is -2.
            `#1=IFCSITE(G1,$,$,$,$,$,$,$,$,(1,70,0),$,$,$,$); #2=IFCPROJECT(G2,$,'p',$,$,$,$,$,$); #3=IFCRELAGGREGATES(G3,$,$,$,#2,(#1));` | IfcCompoundPlaneAngleMeasure.MinutesInRange | RefLatitude holds (1, 70, 0)
            `#1=IFCPROJECT(G1,$,'a',$,$,$,$,$,$); #2=IFCPROJECT(G2,$,'b',$,$,$,$,$,$);` | IfcSingleProjectInstance.WR1 | the model has 2 IfcProject: #1, #2
            `#1=IFCPROPERTYBOUNDEDVALUE('Height',$,IFCPOSITIVELENGTHMEASURE(3.),IFCLENGTHMEASURE(2.),$,$);` | IfcPropertyBoundedValue.SameUnitUpperLower | 'Height': the upper bound is an IfcPositiveLengthMeasure but the lower bound is an IfcLengthMeasure
            `#1=IFCPROPERTYENUMERATION('E',(IFCCOMPLEXNUMBER((1.,2.))),$); #2=IFCPROPERTYENUMERATEDVALUE('p',$,(IFCCOMPLEXNUMBER((1.,3.))),#1);` | IfcPropertyEnumeratedValue.WR21 | (1., 3.) is not in the enumeration 'E'
            """)
    void oneFaultGivesOneFinding(String data, String rule, String words) {
        assertThat(Findings.violations("IFC4", data)).singleElement().satisfies(finding -> {
            assertThat(finding.rule()).isEqualTo(rule);
            assertThat(finding.message()).contains(words);
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#1=IFCPROPERTYENUMERATION('E',(IFCTEXT('A')),$); #2=IFCPROPERTYENUMERATEDVALUE('p',$,(IFCLABEL('A')),#1);",
                "#1=IFCPROPERTYENUMERATION('E',(IFCREAL(100.)),$); #2=IFCPROPERTYENUMERATEDVALUE('p',$,(IFCINTEGER(100)),#1);",
                "#1=IFCPROPERTYENUMERATION('E',(IFCCOMPLEXNUMBER((1.,2.))),$); #2=IFCPROPERTYENUMERATEDVALUE('p',$,(IFCCOMPLEXNUMBER((1.E0,2.))),#1);",
                "#1=IFCPROPERTYTABLEVALUE('t',$,$,$,$,$,$,$);",
                "#1=IFCQUANTITYLENGTH('l',$,$,-0.,$); #2=IFCMATERIALLAYER($,-0.,.U.,$,$,$,$); #3=IFCMATERIALLAYERSET((#2),$,$);",
                "#1=IFCQUANTITYCOUNT('n',$,$,3,$); #2=IFCQUANTITYCOUNT('n',$,$,2.5,$);"
            })
    void validData(String data) {
        assertThat(Findings.violations("IFC4", data)).isEmpty();
    }

    @Test
    void widthCountsCharacters() {
        String smiles = "\\X4\\" + "0001F600".repeat(255) + "\\X0\\";
        assertThat(Findings.violations("IFC4", "#1=IFCMATERIAL('" + smiles + "',$,$);"))
                .isEmpty();
        assertThat(Findings.violations("IFC4", "#1=IFCMATERIAL('" + smiles + "!',$,$);"))
                .hasSize(1);
    }

    @Test
    void aFindingSaysWhereItIs() {
        List<Finding> findings =
                Findings.violations("IFC4", "#4=IFCWALL(G1,$,'A',$,$,$,$,$,$);\n#7=IFCSLAB(G1,$,'B',$,$,$,$,$,$);");
        assertThat(findings).extracting(Finding::rule).containsExactly("IfcRoot.UR1", "IfcRoot.UR1");
        Finding slab = findings.get(1);
        assertThat(slab.instance()).hasValue(7);
        assertThat(slab.line()).hasValue(9);
        assertThat(slab.entity()).hasValue("IfcSlab");
        assertThat(slab.name()).hasValue("B");
        assertThat(slab.globalId()).hasValue("0000000000000000000001");
        assertThat(slab.focus()).hasValue("https://example.org/test/IfcSlab_7");
        assertThat(slab.message()).contains("the same as for #4");
    }

    @Test
    void aRuleWithNoResultIsNeitherPassedNorViolated() {
        Model circle = Fixtures.model("IFC4", """
                #1=IFCTRIMMEDCURVE(#1,(IFCPARAMETERVALUE(0.)),(IFCPARAMETERVALUE(1.)),.T.,.PARAMETER.);
                #2=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#1);""");
        assertThat(Findings.of(Validator.create(), circle))
                .filteredOn(finding -> finding.instance().getAsLong() == 2)
                .singleElement()
                .satisfies(finding -> {
                    assertThat(finding.severity()).isEqualTo(Severity.WARNING);
                    assertThat(finding.message())
                            .contains("IfcArbitraryClosedProfileDef.WR1 could not be evaluated", "circle");
                });
    }

    @Test
    void aCircleBehindAFaultyValueDoesNotPreventExplaining() {
        Schema schema = Schema.parse("toy.exp", """
                SCHEMA Toy; ENTITY Link; size : REAL; next : Link; DERIVE last : REAL := next.last;
                WHERE sized : EXISTS(size) AND (last > 0); END_ENTITY; END_SCHEMA;""");
        ModelBuilder builder = Model.builder(schema, "toy");
        builder.add(1, 0, schema.entity("Link").orElseThrow(), List.of(Value.Absent.UNSET, new Value.Reference(1)));
        assertThat(Findings.rules(Findings.of(Validator.create(), builder.build())))
                .containsExactly("Link.size");
    }

    @Test
    void whatSparqlCannotSayIsLeftToTheInterpreter() {
        Schema schema = Schema.parse("toy.exp", """
                SCHEMA Toy; TYPE Size = ENUMERATION OF (Small, Large); END_TYPE;
                ENTITY Kit; bits : BINARY(4) FIXED; fit : Size; WHERE ordered : fit < Large; END_ENTITY; END_SCHEMA;""");
        ModelBuilder builder = Model.builder(schema, "toy");
        builder.add(1, 0, schema.entity("Kit").orElseThrow(), List.of(new Value.Binary("1F"), new Value.Item("LARGE")));
        assertThat(Findings.rules(Findings.of(Validator.create(), builder.build())))
                .containsExactly("Kit.bits", "Lintel.RuleNotEvaluated");
    }

    @Test
    void aCircleBehindAValueOfTheWrongTypeGivesNoFurtherFinding() {
        Model model = Fixtures.model("IFC4", """
                #1=IFCTRIMMEDCURVE(#1,(IFCPARAMETERVALUE(0.)),(IFCPARAMETERVALUE(1.)),.T.,.PARAMETER.);
                #2=IFCCARTESIANPOINT((0.,0.,0.)); #3=IFCAXIS1PLACEMENT(#2,#1);""");
        assertThat(Findings.of(Validator.create(), model))
                .filteredOn(finding -> finding.instance().getAsLong() == 3)
                .extracting(Finding::rule)
                .containsExactly("IfcAxis1Placement.Axis");
    }

    @Test
    void aStrippedAttributeMustNotBeSet() {
        String relation =
                "#1=IFCGROUP(G1,$,$,$,$); #2=IFCGROUP(G2,$,$,$,$); #3=IFCRELASSIGNSTOGROUP(G3,$,$,$,(#1),%s,#2);";
        assertThat(Findings.violations("IFC4X3_ADD2", relation.formatted("$"))).isEmpty();
        assertThat(Findings.violations("IFC4X3_ADD2", relation.formatted(".T.")))
                .extracting(Finding::rule, finding -> finding.message().contains("must not be set"))
                .containsExactly(tuple("IfcRelAssigns.RelatedObjectsType", true));
    }

    @Test
    void aListOfFiftyThousandValidatesUnderBothEngines() {
        int size = 50_000;
        String values =
                IntStream.range(0, size).mapToObj(i -> "IFCINTEGER(" + i + "),").collect(Collectors.joining());
        assertThat(Findings.rules(Findings.violations(
                        "IFC4", "#1=IFCPROPERTYENUMERATION('e',(" + values + "IFCLABEL('last')),$);")))
                .containsExactly("IfcPropertyEnumeration.WR01");
    }
}
