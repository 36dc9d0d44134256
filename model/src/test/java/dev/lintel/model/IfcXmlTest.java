package dev.lintel.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lintel.testing.Fixtures;
import dev.lintel.testing.Models;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IfcXmlTest {
    private static final String IFC4 = "http://www.buildingsmart-tech.org/ifcXML/IFC4/Add2";

    /** The content begins on line 2. */
    private static String file(String namespace, String content) {
        return "<ifcXML xmlns='" + namespace + "' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'>\n" + content
                + "</ifcXML>";
    }

    private static Model read(String content) {
        return Fixtures.read(file(IFC4, content).getBytes(UTF_8));
    }

    private static void assertReadsAs(String xml, String step) {
        Model model = read(xml);
        assertThat(model.diagnostics()).isEmpty();
        assertThat(Models.content(model)).isEqualTo(Models.content(Fixtures.model("IFC4", step)));
    }

    @Test
    void valuesReferencesAndSelects() {
        assertReadsAs("""
                <IfcPropertyTableValue id='i7' Name=' a &amp; b ' CurveInterpolation='log_linear'>
                  <DefiningValues>
                    <IfcReal-wrapper pos='1'> 2 </IfcReal-wrapper><IfcCountMeasure-wrapper pos='0'>1</IfcCountMeasure-wrapper>
                  </DefiningValues>
                  <DefinedValues>
                    <IfcLabel-wrapper>x<!-- c --><![CDATA[<]]> </IfcLabel-wrapper><IfcLabel-wrapper/>
                    <IfcLogical-wrapper>unknown</IfcLogical-wrapper><IfcComplexNumber-wrapper>1 -2e3</IfcComplexNumber-wrapper>
                    <IfcBinary-wrapper extraBits='3'>a8</IfcBinary-wrapper>
                  </DefinedValues>
                  <DefiningUnit><IfcSIUnit href='#i3' xsi:nil='true'/></DefiningUnit>
                  <DefinedUnit xsi:nil='true'/>
                </IfcPropertyTableValue>
                <IfcSIUnit id='i3' unittype='lengthunit' Name='metre'/>
                <IfcPerson MiddleNames='A B' PrefixTitles=''/>
                """, """
                #7=IFCPROPERTYTABLEVALUE(' a & b ',$,(IFCCOUNTMEASURE(1),IFCREAL(2.)),(IFCLABEL('x< '),IFCLABEL(''),
                    IFCLOGICAL(.U.),IFCCOMPLEXNUMBER((1.,-2.E3)),IFCBINARY("315")),$,#3,$,.LOG_LINEAR.);
                #3=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);
                #8=IFCPERSON($,$,$,('A','B'),$,$,$,$);
                """);
    }

    @Test
    void anAttributesElementIsItsInstanceOrSurroundsIt() {
        assertReadsAs("""
                <IfcPlane><Position><Location Coordinates='0 0 1'/><Axis><IfcDirection/></Axis></Position></IfcPlane>
                <IfcVector><Orientation ref='d' xsi:nil='true'/></IfcVector>
                <IfcLocalPlacement><RelativePlacement xsi:type='ifc:IfcAxis2Placement2D'/></IfcLocalPlacement>
                <IfcDirection id='d'/>
                """, """
                #1=IFCPLANE(#2);#2=IFCAXIS2PLACEMENT3D(#3,#4,$);#3=IFCCARTESIANPOINT((0.,0.,1.));#4=IFCDIRECTION($);
                #5=IFCVECTOR(#8,$);#6=IFCLOCALPLACEMENT($,#7);#7=IFCAXIS2PLACEMENT2D($,$);#8=IFCDIRECTION($);
                """);
    }

    @Test
    void theElementOfASetMayBeItsOneMember() {
        assertReadsAs("""
                <IfcWall id='i1'/>
                <IfcRelDefinesByProperties id='i2'><RelatedObjects xsi:type='IfcWall' xsi:nil='true' ref='i1'/></IfcRelDefinesByProperties>
                <IfcRelDefinesByProperties id='i3'><RelatedObjects xsi:type='IfcWall' id='i4'/></IfcRelDefinesByProperties>
                <IfcRelDefinesByProperties id='i5'>
                  <RelatedObjects xsi:type='IfcWall' id='i6' Name='W'><Tag>T</Tag></RelatedObjects><RelatedObjects ref='i1'/>
                </IfcRelDefinesByProperties>
                <IfcRelDeclares id='i7'><RelatedDefinitions href='#i1' xsi:nil='true'/></IfcRelDeclares>
                <IfcRelNests id='i8'><RelatedObjects xsi:type='IfcWall'><IfcWall ref='i1'/></RelatedObjects></IfcRelNests>
                <IfcPropertyListValue id='i9'><ListValues xsi:type='IfcLabel-wrapper'>x</ListValues></IfcPropertyListValue>
                """, """
                #1=IFCWALL($,$,$,$,$,$,$,$,$);#2=IFCRELDEFINESBYPROPERTIES($,$,$,$,(#1),$);
                #3=IFCRELDEFINESBYPROPERTIES($,$,$,$,(#4),$);#4=IFCWALL($,$,$,$,$,$,$,$,$);
                #5=IFCRELDEFINESBYPROPERTIES($,$,$,$,(#6,#1),$);#6=IFCWALL($,$,'W',$,$,$,$,'T',$);
                #7=IFCRELDECLARES($,$,$,$,$,(#1));#8=IFCRELNESTS($,$,$,$,$,(#1));
                #9=IFCPROPERTYLISTVALUE($,$,(IFCLABEL('x')),$);
                """);
    }

    @Test
    void theLongFormOfIfc2x3() {
        Model model = Model.read(Fixtures.sample("2x3.ifcxml"));
        assertThat(model.diagnostics()).isEmpty();
        assertThat(model.header().descriptions()).containsExactly("ViewDefinition [CoordinationView]", "One site");
        assertThat(model.header().authors()).containsExactly("Café");
        assertThat(Models.content(model)).isEqualTo(Models.content(Fixtures.model("IFC2X3", """
                #1=IFCSITE(G1,$,'',$,$,#2,$,$,.ELEMENT.,(51,30,0),$,12.,$,$);
                #2=IFCLOCALPLACEMENT($,#3);#3=IFCAXIS2PLACEMENT3D(#4,#5,$);#4=IFCCARTESIANPOINT((1.5,0.,-2.E3));
                #5=IFCDIRECTION((0.,0.,1.));#6=IFCSIUNIT(*,.AREAUNIT.,$,.SQUARE_METRE.);#7=IFCUNITASSIGNMENT((#6));
                #8=IFCPROPERTYLISTVALUE('List',$,(IFCLABEL('a b'),IFCBOOLEAN(.T.),IFCCOMPLEXNUMBER((1.,2.))),#6);
                #9=IFCPERSON('p1',$,$,('Ada Mary'),$,$,$,$);#10=IFCPRESENTATIONSTYLEASSIGNMENT((IFCNULLSTYLE(.NULL.)));
                #11=IFCPIXELTEXTURE(.T.,.F.,.BUMP.,$,1,2,1,("0FF","00A"));
                """)));
    }

    @ParameterizedTest
    @CsvSource({"<express id='e' external='' schema_name='IFC4'/>, IFC4", "'', IFC2X3"})
    void revitsNamespaceDoesNotTellTheSchema(String express, String schema) {
        Model model = Fixtures.read("""
                <doc:iso_10303_28 xmlns:doc='urn:oid:1.0.10303.28.2.1.3' version='2.0'
                    xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xmlns:ifc='http://www.iai-tech.org/ifcXML/IFC2x2/FINAL'>
                  %s<doc:schema_population governing_schema='e' governed_sections='u'/>
                  <ifc:uos id='u' description='' schema='e' edo='' xsi:schemaLocation='urn:a ifc2x3g_alpha.xsd'><IfcWall/></ifc:uos>
                </doc:iso_10303_28>
                """.formatted(express).getBytes(UTF_8));
        assertThat(model.schema().name()).isEqualTo(schema);
        assertThat(model.instances("IfcWall")).hasSize(1);
        assertThat(model.diagnostics()).isEmpty();
    }

    @Test
    void inverseAttributesGiveTheWayBack() {
        assertReadsAs("""
                <IfcWall id='i1'>
                  <IsDecomposedBy><IfcRelAggregates id='i2'/></IsDecomposedBy>
                  <IsTypedBy id='i3' Name='t'/>
                </IfcWall>
                <IfcWall id='i4'><IsTypedBy ref='i3' xsi:nil='true'/><HasOpenings/></IfcWall>
                """, """
                #1=IFCWALL($,$,$,$,$,$,$,$,$);#2=IFCRELAGGREGATES($,$,$,$,#1,$);
                #3=IFCRELDEFINESBYTYPE($,$,'t',$,(#1,#4),$);#4=IFCWALL($,$,$,$,$,$,$,$,$);
                """);
    }

    @Test
    void listsOfListsGetTheirRowsBack() {
        String weights = "<IfcReal-wrapper>1</IfcReal-wrapper>".repeat(4);
        String points = "<IfcCartesianPoint ref='i9'/>".repeat(6);
        assertReadsAs("""
                <IfcCartesianPointList2D id='i1' CoordList='0 1 2 3'/>
                <IfcIndexedPolygonalFaceWithVoids id='i2'><InnerCoordIndices>
                  <Seq-IfcPositiveInteger-wrapper>1 2 3</Seq-IfcPositiveInteger-wrapper>
                  <Seq-IfcPositiveInteger-wrapper>4 5 6 7</Seq-IfcPositiveInteger-wrapper>
                </InnerCoordIndices></IfcIndexedPolygonalFaceWithVoids>
                <IfcRationalBSplineSurfaceWithKnots id='i3' UDegree='1' UMultiplicities='2 2'>
                  <ControlPointsList>%s</ControlPointsList><WeightsData arraySize='1 4'>%s</WeightsData>
                </IfcRationalBSplineSurfaceWithKnots>
                <IfcStructuralLoadConfiguration id='i4'><Locations>
                  <double-wrapper pos='1 0'>2</double-wrapper><double-wrapper pos='0 0'>1</double-wrapper>
                </Locations></IfcStructuralLoadConfiguration>
                <IfcCartesianPoint id='i9'/>
                """.formatted(points, weights), """
                #1=IFCCARTESIANPOINTLIST2D(((0.,1.),(2.,3.)));
                #2=IFCINDEXEDPOLYGONALFACEWITHVOIDS($,((1,2,3),(4,5,6,7)));
                #3=IFCRATIONALBSPLINESURFACEWITHKNOTS(1,$,((#9,#9,#9),(#9,#9,#9)),$,$,$,$,(2,2),$,$,$,$,((1.,1.,1.,1.)));
                #4=IFCSTRUCTURALLOADCONFIGURATION($,$,((1.),(2.)));#9=IFCCARTESIANPOINT($);
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <IfcNothing><Name>x</Name></IfcNothing>               | Lintel.UnknownEntity     | IfcNothing is not an entity
            <IfcNothing><Owner id='o'/></IfcNothing><IfcWall><OwnerHistory ref='o'/></IfcWall> | Lintel.UnknownEntity | IfcNothing
            <IfcWall Colour='red'/>                               | Lintel.UnknownAttribute  | Colour is not an attribute
            <IfcWall Name='a'><Name>b</Name></IfcWall>            | IfcRoot.Name             | more than once
            <IfcWall>words</IfcWall>                              | Lintel.Syntax            | 'words'
            words                                                 | Lintel.Syntax            | 'words'
            <IfcWall id='a'/><IfcDoor id='a'/>                    | Lintel.DuplicateInstance | again on line 2
            <IfcWall><OwnerHistory ref='x'/></IfcWall>            | IfcRoot.OwnerHistory     | 'x', which is not in the file
            <IfcWall><IsTypedBy ref='x'/></IfcWall>               | Lintel.Syntax            | 'x', which is not in the file
            <IfcVector><Orientation ref='d' DirectionRatios='1 0'/></IfcVector><IfcDirection id='d'/> | Lintel.Syntax | the rest of its content
            <IfcWall PredefinedType='wavy'/>                      | IfcWall.PredefinedType   | .WAVY.
            <IfcVector Magnitude='1 m'/>                          | IfcVector.Magnitude      | not a number
            <IfcCartesianPointList3D CoordList='1 2 3 4'/>        | IfcCartesianPointList3D.CoordList | rows of 3
            <IfcStructuralLoadConfiguration Locations='1 2'/>     | IfcStructuralLoadConfiguration.Locations | where its rows end
            <IfcMeasureWithUnit ValueComponent='1'/>              | IfcMeasureWithUnit.ValueComponent | names a type
            <IfcMeasureWithUnit><ValueComponent><IfcRael-wrapper>1</IfcRael-wrapper></ValueComponent></IfcMeasureWithUnit> | IfcMeasureWithUnit.ValueComponent | IfcRael
            <IfcWall><Name xml:lang='de'>Wand</Name></IfcWall>    | Lintel.LeftOver          | xml:lang='de' in <Name>
            <IfcWall proxy='p'/>                                  | Lintel.LeftOver          | proxy='p'
            <IfcWall xmlns:a='urn:a' Name='x' a:Name='y'/>        | Lintel.UnknownAttribute  | a:Name
            <include href='more.xml'/>                            | Lintel.LeftOver          | 'more.xml', which is not in the file
            <IfcWall id='a'/><IfcWall ref='a' Name='x'/>          | Lintel.Syntax            | Name='x'
            <IfcPixelTexture><Pixel><hexBinary-wrapper size='2'>FF</hexBinary-wrapper></Pixel></IfcPixelTexture> | Lintel.LeftOver | size='2'
            <IfcRelNests><RelatedObjects xsi:type='IfcWal'/></IfcRelNests> | Lintel.UnknownEntity | IfcWal
            <header mood='fine'/>                                 | Lintel.Header            | mood='fine'
            <configuration><entity/></configuration>              | Lintel.Header            | <entity>
            <header><mood>fine</mood></header>                    | Lintel.Header            | <mood>
            """)
    void whatIsLeftOutIsReported(String xml, String rule, String words) {
        assertThat(read(xml).diagnostics()).singleElement().satisfies(fault -> {
            assertThat(List.of(fault.rule(), fault.line(), fault.lost())).containsExactly(rule, 2, true);
            assertThat(fault.message()).contains(words);
        });
    }

    @Test
    void aDecimalCommaIsReadAndRemarkedOn() {
        Model model = read("<IfcDirection DirectionRatios='0,5 1'/>");
        assertThat(Models.content(model)).containsExactly("#1=IfcDirection((0.5,1.0))");
        assertThat(model.diagnostics()).extracting(Diagnostic::rule).containsExactly("Lintel.NumberForm");
    }

    @ParameterizedTest
    @CsvSource({
        "https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/XML, IFC4",
        "http://www.buildingsmart-tech.org/ifc/IFC4x1/final, IFC4X1",
        "https://standards.buildingsmart.org/IFC/RELEASE/IFC4/3/ADD2, IFC4X3_ADD2",
        "https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/ADD2/XML, IFC4X3_ADD2",
        "http://www.iai-tech.org/ifcXML/IFC2x3/FINAL, IFC2X3",
        "https://standards.buildingsmart.org/IFC/RELEASE/IFC4x3/ADD2, IFC4X3_ADD2"
    })
    void theNamespaceTellsTheSchema(String namespace, String schema) {
        Model model = Fixtures.read(file(namespace, "").getBytes(UTF_8));
        assertThat(model.schema().name()).isEqualTo(schema);
        assertThat(model.diagnostics()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, UTF-8", "UTF-16, UTF-8", "UTF-8, UTF-16", "UTF-32, UTF-32", "windows-1252, Windows-1252"})
    void theBytesOrElseTheDeclarationTellTheEncoding(String actual, String declared) {
        String text = (actual.equals("UTF-32") ? "\uFEFF" : "") + "<?xml version='1.0' encoding='" + declared + "'?>"
                + file(IFC4, "<header><author>Zoë</author><author>€</author></header>");
        assertThat(Fixtures.read(text.getBytes(Charset.forName(actual)))
                        .header()
                        .authors())
                .containsExactly("Zoë", "€");
    }

    @Test
    void whatCannotBeReadIsRefused() {
        Map<String, String> refusals = Map.of(
                "<ex:iso_10303_28 xmlns:ex='urn:iso.org:standard:10303:part(28)'/>",
                "test.ifc:1: the file names no schema",
                "<?xml version='1.0'?>\n<html/>",
                "test.ifc:2: this is not an IFC file: its root is <html>",
                "<ifcXML></ifcXML>",
                "ReadOptions.withSchema",
                "<!-- -->\n<!DOCTYPE a [<!ENTITY e SYSTEM 'none.txt'>]>" + file(IFC4, "&e;"),
                "test.ifc:2: a DOCTYPE is not allowed",
                "<!--" + " ".repeat(70_000) + "--><!DOCTYPE a SYSTEM 'none.dtd'>" + file(IFC4, ""),
                "a DOCTYPE is not allowed",
                file(IFC4, "<IfcWall/>").replace("</ifcXML>", ""),
                "test.ifc:2: the XML is faulty",
                file(IFC4, "") + "<more/>",
                "the XML is faulty",
                file(IFC4, "<a>".repeat(501)),
                "limit of 500",
                file(IFC4, "<IfcWall Name='é'/>"),
                "test.ifc:2: the text is not valid UTF-8");
        refusals.forEach((text, message) -> assertThatThrownBy(() -> Fixtures.read(text.getBytes(ISO_8859_1)))
                .isInstanceOf(LintelException.class)
                .hasMessageContaining(message));
    }

    @Test
    void theCorpusLibraryIsItsStepTwin() {
        Model xml = Model.read(Fixtures.corpus("libraries/ifcxml/DoPLibrary.ifcxml"));
        Model step = Model.read(Fixtures.corpus("libraries/ifc/DoPLibrary.ifc"));
        assertThat(xml.diagnostics()).isEmpty();
        assertThat(xml.header()).isEqualTo(step.header());
        // The STEP file escapes its line ends as CR LF. The XML file has them bare, and XML reads those as LF.
        List<String> expected = Models.content(step).stream()
                .map(line -> line.replace("\r\n", "\n"))
                .toList();
        // Only the XML file gives template #52 a unit, in nine elements without ids.
        List<String> actual = Models.content(xml).stream()
                .map(line -> line.replace("#53,#369", "#53,$"))
                .toList();
        assertThat(actual.subList(0, step.size())).isEqualTo(expected);
        assertThat(xml.size()).isEqualTo(step.size() + 9);
        assertThat(xml.instance(52)
                        .flatMap(template -> template.instance("PrimaryUnit"))
                        .flatMap(unit -> unit.text("Name")))
                .contains("newton per square millimetre");
    }
}
