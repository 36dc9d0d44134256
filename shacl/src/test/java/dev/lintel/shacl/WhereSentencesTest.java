package dev.lintel.shacl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.testing.Fixtures;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The WHERE rules that real files break most name their cause in words. */
class WhereSentencesTest {
    /** A 3D point, direction and polyline, and a context. */
    private static final String SHARED = """
            #90=IFCCARTESIANPOINT((0.,0.,0.)); #91=IFCDIRECTION((0.,0.,1.)); #92=IFCPOLYLINE((#90,#90));
            #93=IFCAXIS2PLACEMENT3D(#90,$,$); #94=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,$,#93,$);
            #95=IFCVECTOR(#91,1.); #96=IFCLINE(#90,#95);
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            IFCUNITASSIGNMENT((#2,#3,#4)); #2=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.); #3=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.); #4=IFCMONETARYUNIT('EUR') | WR01 | it may have only one unit of each type, but LENGTHUNIT has #2 (m), #3 (mm)
            IFCSIUNIT(*,.LENGTHUNIT.,$,.GRAM.) | WR1 | the unit GRAM does not fit the UnitType LENGTHUNIT
            IFCLIBRARYREFERENCE($,$,$,'d',$,$) | WR1 | it must have at least one of Identification, Location, Name, but has none
            IFCPROJECT(G1,$,$,$,$,$,$,$,$) | HasName | an IfcProject must have a Name
            IFCBUILDING(G1,$,$,$,$,$,$,$,$,$,$,$) | WR41 | it must be aggregated into exactly one project or spatial structure element, but is not part of anything
            IFCOWNERHISTORY(#2,#5,$,.ADDED.,$,$,$,0); #2=IFCPERSONANDORGANIZATION(#3,#4,$); #3=IFCPERSON('p',$,$,$,$,$,$,$); #4=IFCORGANIZATION($,'o',$,$,$); #5=IFCAPPLICATION(#4,'1','a','a') | CorrectChangeAction | ChangeAction is .ADDED., so it must have a LastModifiedDate
            IFCWALLSTANDARDCASE(G1,$,$,$,$,$,$,$,$); #2=IFCMATERIAL('m',$,$); #3=IFCRELASSOCIATESMATERIAL(G3,$,$,$,(#1),#2) | HasMaterialLayerSetUsage | but its material is #2 (IfcMaterial)
            IFCSHAPEREPRESENTATION(#94,'Axis','Curve2D',(#92)) | CorrectItemsForType | a representation of type 'Curve2D' cannot hold #92 (IfcPolyline) in 3D
            IFCSHAPEREPRESENTATION(#94,'Axis','Curve',(#92,#90)) | CorrectItemsForType | a representation of type 'Curve' cannot hold #90 (IfcCartesianPoint)
            IFCSHAPEREPRESENTATION(#94,'Axis','Curve',(#92)) | WR11 | but belongs to none
            IFCWALL(G1,$,$,$,$,$,#2,$,$); #2=IFCPRODUCTDEFINITIONSHAPE($,$,(#3)); #3=IFCSHAPEREPRESENTATION(#94,'Axis','Curve',(#92)) | PlacementForShapeRepresentation | so it must have an ObjectPlacement
            IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#92) | WR1 | the outer curve of a profile must be 2D, but #92 (IfcPolyline) is not
            IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,$,#93,#91) | North2D | TrueNorth must be a 2D direction, but #91 (IfcDirection) has three ratios
            IFCCOMPOSITECURVE((#2,#3),.F.); #2=IFCCOMPOSITECURVESEGMENT(.DISCONTINUOUS.,.T.,#92); #3=IFCCOMPOSITECURVESEGMENT(.DISCONTINUOUS.,.T.,#92) | CurveContinuous | may be DISCONTINUOUS, but so is #2
            IFCCOMPOSITECURVESEGMENT(.DISCONTINUOUS.,.T.,#96); #2=IFCCOMPOSITECURVE((#1),.F.) | ParentIsBoundedCurve | #96 (IfcLine) is not an IfcBoundedCurve
            IFCAXIS2PLACEMENT3D(#90,#91,#91) | AxisToRefDirPosition | its Axis #91 and its RefDirection #91 must not be parallel
            IFCADVANCEDFACE((#2),#8,.T.); #2=IFCFACEBOUND(#3,.T.); #3=IFCEDGELOOP((#4)); #4=IFCORIENTEDEDGE(*,*,#5,.T.); #5=IFCEDGECURVE(#6,#6,#7,.T.); #6=IFCVERTEXPOINT(#90); #7=IFCTRIMMEDCURVE(#96,(#90),(#90),.T.,.CARTESIAN.); #8=IFCPLANE(#93) | ApplicableEdgeCurves | and not on #7 (IfcTrimmedCurve)
            IFCPROPERTYSINGLEVALUE('p',$,IFCPOSITIVEINTEGER(0),$) | WR1 | an IfcPositiveInteger must be above 0
            """)
    void theCauseIsNamed(String data, String label, String ending) {
        assertThat(Validator.create()
                        .validate(Fixtures.model("IFC4", SHARED + "#1=" + data + ";"))
                        .findings())
                .filteredOn(finding ->
                        finding.instance().orElse(0) == 1 && finding.rule().endsWith("." + label))
                .singleElement()
                .satisfies(finding -> assertThat(finding.message()).endsWith(ending));
    }
}
