package dev.lintel.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.testing.Fixtures;
import dev.lintel.testing.Models;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Faults that users of other IFC tools have reported, each run through export and back. A tilde is a line break. */
class KnownFaultsOfReadingTest {
    private static Run export(String schema, String data, String format) {
        return Run.withInput(Fixtures.step(schema, data.replace('~', '\n')), "export", "-", "--format", format);
    }

    private static String back(Run turtle) {
        Run step = Run.withInput(turtle.out(), "export", "-", "--format", "ifc");
        assertThat(step.exitCode()).as(step.err()).isZero();
        return String.join(" ", Models.content(Fixtures.read(step.out().getBytes(UTF_8))));
    }

    /** The columns: the data, what the Turtle holds, the exit code, and all that is said, in order. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            #1=IFCMATERIAL('Art. \\S\\' 12',$,$); | #1=IfcMaterial('Art. § 12',$,$) | 0 |
            #1=IFCMATERIAL('\\X2\\D801\\X0\\x',$,$); | #1=IfcMaterial('\uFFFDx',$,$) | 0 | :8: warning: #1: .*U.FFFD
            #1=IFCMATERIAL('Bob''s d=20 a\\\\b',$,$); | #1=IfcMaterial('Bob''s d=20 a\\b',$,$) | 0 |
            #1=IFCMATERIAL('C:\\temp\\new',$,$); #2=IFCMATERIAL('ok',$,$); | #1=IfcMaterial('C:\\temp\\new',$,$) #2=IfcMaterial('ok',$,$) | 0 | #1: a backslash
            #1=IFCMATERIAL('\\X2\\00e4\\X0\\',$,$); | #1=IfcMaterial('ä',$,$) | 0 | #1: .*lower case
            #1=IFCMATERIAL('Béton',$,$); | #1=IfcMaterial('Béton',$,$) | 0 | read as UTF-8
            /* it's #9=X(); */ #1=IFCMATERIAL(/* n */'a /* b */',$,$); | #1=IfcMaterial('a /* b */',$,$) | 0 |
            #1=IFCMATERIAL('a;~b',$,$);#2=~IFCMATERIAL('c',$,$); | #1=IfcMaterial('a;b',$,$) #2=IfcMaterial('c',$,$) | 0 |
            #1=IFCCARTESIANPOINT((0,1.5e-3,2.E0)); | #1=IfcCartesianPoint((0.0,0.0015,2.0)) | 0 | 0 has no decimal point.*~.*1.5e-3
            #1=IFCCARTESIANPOINT((1.#INF,-1.#IND,-nan(ind).)); | #1=IfcCartesianPoint((Infinity,NaN,NaN)) | 0 | #1: 1.#INF is not a number
            #1=IFCMATERIALLAYER($,1.,.U.,$,$,$,$); #2=IFCMATERIALLAYER($,1.,$,$,$,$,$); | #1=IfcMaterialLayer($,1.0,.U.,$,$,$,$) #2=IfcMaterialLayer($,1.0,$,$,$,$,$) | 0 |
            #1=IFCMATERIAL('a',$,$);~#1=IFCMATERIAL('b',$,$); | #1=IfcMaterial('a',$,$) | 1 | error: #1: .*line 8 and again on line 9
            #1=IFCCARTESIANPOINT((0.,0.)); #2=IFCPOLYLINE((#1,#9)); | #1=IfcCartesianPoint((0.0,0.0)) #2=IfcPolyline((#1,$)) | 1 | error: #2: Points refers to #9
            #1=IFCMATERIAL('it's',$,$); #2=IFCMATERIAL('b',$,$); | #2=IfcMaterial('b',$,$) | 1 | :8: error: #1: expected
            #1=IFCCARTESIANPOINTLIST3D(((0.,0.,0.)),$); | #1=IfcCartesianPointList3D(((0.0,0.0,0.0))) | 0 | 1 attributes in IFC4, but 2
            #1=!MYTHING(1); #2=(IFCNAMEDUNIT(*,.LENGTHUNIT.)IFCSIUNIT($,.METRE.)); | #2=IfcSIUnit(*,.LENGTHUNIT.,$,.METRE.) | 1 | #1: !MYTHING is a user-defined.*~.*#2: the complex instance .IFCNAMEDUNIT IFCSIUNIT.
            #1=IFCCARTESIANPOINTLIST3D(((0.,0.,0.))); #2=IFCINDEXEDPOLYGONALFACE((1,2,3)); #3=IFCPOLYGONALFACESET(#1,$,(#2),$); | #1=IfcCartesianPointList3D(((0.0,0.0,0.0))) #2=IfcIndexedPolygonalFace((1,2,3)) #3=IfcPolygonalFaceSet(#1,$,(#2),$) | 0 |
            #1=IFCPROPERTYSINGLEVALUE('a',$,IFCBOOLEAN(.T.),$); #2=IFCWALL('g',$,$,$,$,$,$,$,..); | #1=IfcPropertySingleValue('a',$,IfcBoolean(.T.),$) #2=IfcWall('g',$,$,$,$,$,$,$,$) | 1 | #2: PredefinedType is
            #1=IFCWALL('0$_000000000000000000$',$,$,$,$,$,$,$,$); | #1=IfcWall('0$_000000000000000000$',$,$,$,$,$,$,$,$) | 0 |
            #1=IFCQUANTITYCOUNT('n',$,$,3,$); #2=IFCQUANTITYCOUNT('n',$,$,2.5,$); | #1=IfcQuantityCount('n',$,$,3,$) #2=IfcQuantityCount('n',$,$,2.5,$) | 0 |
            #1=IFCPROPERTYENUMERATION('E',(IFCLABEL('A')),$); #2=IFCPROPERTYENUMERATION('E',(IFCLABEL('A')),$); | #1=IfcPropertyEnumeration('E',(IfcLabel('A')),$) #2=IfcPropertyEnumeration('E',(IfcLabel('A')),$) | 0 |
            """)
    void fragments(String data, String content, int exitCode, @Nullable String said) {
        Run run = export("IFC4", data, "ttl");
        assertThat(back(run)).isEqualTo(content);
        assertThat(run.exitCode()).isEqualTo(exitCode);
        assertThat(run.err().strip()).matches(said == null ? "" : ".*" + said.replace("~", "\\R") + ".*");
    }

    @Test
    void latin1AndAByteOrderMarkAreReadAndNamed(@TempDir Path folder) throws IOException {
        String file = Fixtures.step("IFC4", "#1=IFCMATERIAL('Béton',$,$);");
        Run latin = Run.of("export", Files.writeString(folder.resolve("a.ifc"), file, ISO_8859_1));
        Run marked = Run.withInput("\uFEFF" + file, "export", "-");
        assertThat(List.of(latin, marked)).allMatch(run -> run.out().contains("\"Béton\"") && run.exitCode() == 0);
        assertThat(latin.err()).contains("read as windows-1252", "--encoding");
        assertThat(marked.err()).contains("byte-order mark");
    }

    @Test
    void unsetHeaderFieldsGiveOnlyWarningsAboutTheHeader() {
        String file = Fixtures.step("IFC4", "")
                .replaceFirst(
                        "FILE_NAME.*",
                        Matcher.quoteReplacement("FILE_NAME('a','2024-01-01T00:00:00',($),(),$,'x',$);"));
        Run run = Run.withInput(file, "export", "-");
        assertThat(run.err().lines()).hasSize(4).allMatch(line -> line.startsWith("stdin:4: warning: FILE_NAME."));
        assertThat(run.exitCode()).isZero();
    }

    @Test
    void aFileThatIsCutShortNeverSucceeds() {
        String file = Fixtures.step("IFC4", "#1=IFCMATERIAL('a',$,$);");
        Run run = Run.withInput(file.substring(0, file.lastIndexOf("ENDSEC")), "export", "-");
        assertThat(run.err()).startsWith("stdin:9: error: the file is cut short");
        assertThat(run.exitCode()).isEqualTo(1);
    }

    @Test
    void aRealInAnIntegerAttributeIsNotAnIllFormedInteger() {
        assertThat(export("IFC4", "#1=IFCDIMENSIONALEXPONENTS(1.,0,0,0,0,0,0);", "nt")
                        .out())
                .contains("hasDouble> \"1.\"^^<http://www.w3.org/2001/XMLSchema#double>")
                .doesNotContain("\"1.\"^^<http://www.w3.org/2001/XMLSchema#integer>");
    }

    @Test
    void schemaNames() {
        assertThat(export("IFC4X3_ADD2", "#1=IFCCARTESIANPOINTLIST3D(((0.,0.,0.)),$);", "ttl")
                        .err())
                .isEmpty();
        Run near = export("IFC4X3_DEV_0abc123", "", "ttl");
        assertThat(near.err()).contains("read as IFC4X3_ADD2", "--schema");
        assertThat(near.exitCode()).isZero();
        for (String old : List.of("IFC2X2_FINAL", "IFC2X_FINAL", "MY_IFC4")) {
            export(old, "", "ttl").assertRefused(old, "IFC2X3, IFC4, IFC4X1, IFC4X3_ADD2", "--schema");
        }
    }

    @Test
    void equalValuesHaveNodesOfTheirOwn() {
        String data = "#1=IFCPROPERTYSINGLEVALUE('a',$,IFCREAL(1.),$); #2=IFCPROPERTYSINGLEVALUE('b',$,IFCREAL(1.),$);";
        assertThat(export("IFC4", data, "nt")
                        .out()
                        .lines()
                        .filter(line -> line.contains("hasDouble"))
                        .distinct())
                .hasSize(2);
    }

    @Test
    void aPredicateNamesTheEntityThatDeclaresItInEachSchema() {
        String data = "#1=IFCRELDEFINESBYPROPERTIES(G1,$,$,$,(#1),#1);";
        assertThat(export("IFC2X3", data, "ttl").out()).contains("relatedObjects_IfcRelDefines ");
        assertThat(export("IFC4", data, "ttl").out()).contains("relatedObjects_IfcRelDefinesByProperties ");
    }

    @Test
    void geometryIsFaithfulUnlessLeftOutAndTheNamespaceCanBeChosen() {
        String file = Fixtures.step("IFC4", "#1=IFCDIRECTION((0.,0.,1.)); #2=IFCSHAPEREPRESENTATION($,$,$,(#1));");
        String namespace = "http://standards.buildingsmart.org/IFC/DEV/IFC4/ADD2_TC1/OWL#";
        assertThat(Run.withInput(file, "export", "-").out())
                .contains("list:hasNext", namespace.replace("http", "https"));
        assertThat(Run.withInput(file, "export", "-", "--no-geometry", "--namespace", namespace)
                        .out())
                .contains(namespace)
                .doesNotContain("IfcDirection");
    }

    /** Quadratic reading would take an hour, and recursion along the list would overflow the stack. */
    @Test
    void aHugeSetAndALongListComeBackFromJsonLd() {
        int size = 50_000;
        String members =
                IntStream.rangeClosed(1, size).mapToObj(i -> "#" + i).collect(Collectors.joining(",", "(", ")"));
        String points = IntStream.rangeClosed(1, size)
                .mapToObj(i -> "#" + i + "=IFCPOINT();")
                .collect(Collectors.joining());
        String data = points + "#50001=IFCGEOMETRICSET(" + members + ");#50002=IFCPOLYLINE(" + members + ");";
        Run step = Run.withInput(export("IFC4", data, "jsonld").out(), "export", "-", "--format", "ifc");
        assertThat(step.out().equals(export("IFC4", data, "ifc").out())).isTrue();
    }

    private static final String OAK = """
            @prefix ifc: <https://standards.buildingsmart.org/IFC/DEV/%s/OWL#> .
            @prefix express: <https://w3id.org/express#> .
            <urn:IfcMaterial_1> a ifc:IfcMaterial ; ifc:name_IfcMaterial [ a ifc:IfcLabel ; express:hasString "Oak" ] .
            """;

    /** The columns: the release, more triples, the exit codes of validate and export, and what both say. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            IFC4_3/RC1    | | 0 | 0 | the schema IFC4X3_RC1 was read as IFC4X3_ADD2
            IFC4/ADD2_TC1 | <urn:w> a <https://standards.buildingsmart.org/IFC/DEV/IFC2x3/TC1/OWL#IfcWall> . | 1 | 1 | <urn:w>
            IFC4/ADD2_TC1 | <urn:IfcMaterial_1> <urn:colour> 3 . | 0 | 1 | was left out: <urn:IfcMaterial_1> <urn:colour> 3
            IFC4/ADD2_TC1 | <urn:m> a ifc:IfcMaterial ; ifc:name_IfcMaterial [ a ifc:IfcLabel ; express:hasString "Eiche"@de ] . | 0 | 1 | language tag
            IFC4/ADD2_TC1 | <urn:d> <http://www.w3.org/2002/07/owl#imports> ifc:, <urn:mine> . | 0 | 1 | <urn:mine>
            """)
    void validateReportsWhatTheReaderOfRdfLeftOut(
            String release, @Nullable String more, int validate, int export, String said) {
        String turtle = OAK.formatted(release) + (more == null ? "" : more);
        Run validation = Run.withInput(turtle, "validate", "-");
        Run conversion = Run.withInput(turtle, "export", "-", "--format", "ifc");
        assertThat(validation.out()).contains(said);
        assertThat(conversion.err()).contains(said);
        assertThat(validation.exitCode()).isEqualTo(validate);
        assertThat(conversion.exitCode()).isEqualTo(export);
    }

    @Test
    void ifc5IsRefusedByName() {
        Run.withInput("{\"header\": {\"ifcxVersion\": \"ifcx_alpha\"}, \"data\": []}", "validate", "-")
                .assertRefused("this is IFC5 (.ifcx), which Lintel does not read");
    }
}
