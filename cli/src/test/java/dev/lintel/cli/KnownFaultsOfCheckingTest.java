package dev.lintel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.rdf.RdfFormat;
import dev.lintel.rdf.internal.read.RdfFiles;
import dev.lintel.testing.Fixtures;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** False alarms, missed faults and failures of scale that users of other IFC tools have reported. */
class KnownFaultsOfCheckingTest {
    private static final Pattern VIOLATION = Pattern.compile(
            "\"severity\": ?\"violation\",\\s*\"kind\": ?\"\\w+\",\\s*\"rule\": ?\"([^\"]+)\",\\s*\"instance\": ?(\\w+)");

    @TempDir
    Path folder;

    private static Run validate(String schema, String data, Object... options) {
        Object[] args = Stream.concat(Stream.of("validate", "-", "--format", "json"), Stream.of(options))
                .toArray();
        return Run.withInput(Fixtures.step(schema, data), args);
    }

    private static String violations(Run run) {
        String found = VIOLATION
                .matcher(run.out())
                .results()
                .map(match -> "#" + match.group(2) + " " + match.group(1))
                .sorted()
                .collect(Collectors.joining(", "));
        assertThat(run.exitCode()).as(run.err() + run.out()).isEqualTo(found.isEmpty() ? 0 : 1);
        return found;
    }

    private Path library(String data) throws IOException {
        return Files.writeString(folder.resolve("library.ifc"), Fixtures.step("IFC4", data));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            IFC4 | #1=IFCDIMENSIONALEXPONENTS(1.,0,0,0,0,0,0); | #1 IfcDimensionalExponents.LengthExponent
            IFC4 | #1=IFCCARTESIANPOINT((0.,0.)); #2=IFCPOLYLINE((#1,#9)); | #2 IfcPolyline.Points
            IFC4 | #1=IFCPROPERTYSINGLEVALUE('a',$,IFCBOOLEAN(.T.),$); #2=IFCWALL(G1,$,$,$,$,$,$,$,..); | #2 IfcWall.PredefinedType
            IFC4 | #1=IFCCARTESIANPOINT((0,1.5e-3,2.E0)); #2=IFCMATERIAL('\\X2\\00e4\\X0\\é',$,$); | ``
            IFC4 | #1=IFCCARTESIANPOINT((0.,0.,0.)); #2=IFCAXIS2PLACEMENT3D(#1,$,$); #3=IFCLOCALPLACEMENT($,#2); | ``
            IFC4 | #1=IFCPROPERTYENUMERATION('E',(IFCLABEL('A'),IFCLABEL('B')),$); #2=IFCPROPERTYENUMERATEDVALUE('p',$,(IFCLABEL('B')),#1); | ``
            IFC4 | #1=IFCPROPERTYENUMERATION('E',(IFCLABEL('A'),IFCLABEL('B')),$); #2=IFCPROPERTYENUMERATEDVALUE('p',$,(IFCLABEL('C')),#1); | #2 IfcPropertyEnumeratedValue.WR21
            IFC4 | #1=IFCQUANTITYCOUNT('n',$,$,3,$); #2=IFCQUANTITYCOUNT('n',$,$,2.5,$); | ``
            IFC4X3_ADD2 | #1=IFCQUANTITYCOUNT('n',$,$,3,$); #2=IFCQUANTITYCOUNT('n',$,$,2.5,$); | #2 IfcQuantityCount.CountValue
            IFC4X3_ADD2 | #1=IFCCARTESIANPOINTLIST3D(((0.,0.,0.)),$); | ``
            IFC4 | #1=IFCPROPERTYENUMERATION('E',(IFCLABEL('A')),$); #2=IFCPROPERTYENUMERATION('E',(IFCLABEL('A')),$); #3=IFCLIBRARYREFERENCE($,$,$,$,'de',$); | #1 IfcPropertyEnumeration.UR1, #2 IfcPropertyEnumeration.UR1, #3 IfcExternalReference.WR1
            """)
    void bothEnginesFindExactlyTheViolations(String schema, String data, String expected) {
        assertThat(violations(validate(schema, data, "--engine", "direct"))).isEqualTo(expected);
        assertThat(violations(validate(schema, data, "--engine", "shacl"))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"IfcDoor, true", "IfcDoorType, true", "IfcFastener/Long nail, true", "IfcWall, false"})
    void anApplicableEntityIsSplitTrimmedAndExtendedToTypes(String entity, boolean applies) throws IOException {
        Path library = library("""
                #1=IFCSIMPLEPROPERTYTEMPLATE(G1,$,'p',$,.P_SINGLEVALUE.,'IfcLabel',$,$,$,$,$,$);
                #2=IFCPROPERTYSETTEMPLATE(G2,$,'TheSet',$,.PSET_TYPEDRIVENOVERRIDE.,'IfcDoor, IfcFastener/Long nail',(#1));
                """);
        Run run = Run.of("query", library, "--named", "applicable", "--entity", entity, "--format", "csv");
        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.out().contains("TheSet")).isEqualTo(applies);
    }

    @Test
    void aMisspeltStandardTemplateAcceptsTheRightNameAndSaysSo() throws IOException {
        Path library = library("""
                #1=IFCSIMPLEPROPERTYTEMPLATE(G1,$,'NetHeigtht',$,.Q_LENGTH.,$,$,$,$,$,$,$);
                #2=IFCPROPERTYSETTEMPLATE(G2,$,'Qto_BuildingStoreyBaseQuantities',$,.QTO_TYPEDRIVENOVERRIDE.,'IfcBuildingStorey',(#1));
                """);
        Run run = validate("IFC4", """
                #1=IFCQUANTITYLENGTH('NetHeight',$,$,3.,$);
                #2=IFCELEMENTQUANTITY(G1,$,'Qto_BuildingStoreyBaseQuantities',$,$,(#1));
                """, "--library", library);
        assertThat(violations(run)).isEmpty();
        assertThat(run.out() + run.err()).contains("NetHeigtht");
    }

    @Test
    void aProxysAreaIsAcceptedAlthoughItsTemplateSaysCount() throws IOException {
        Path library = library("""
                #1=IFCSIMPLEPROPERTYTEMPLATE(G1,$,'NetSurfaceArea',$,.Q_COUNT.,$,$,$,$,$,$,$);
                #2=IFCPROPERTYSETTEMPLATE(G2,$,'Qto_BuildingElementProxyQuantities',$,$,$,(#1));
                """);
        String model = """
                #1=IFCQUANTITYAREA('NetSurfaceArea',$,$,3.,$);
                #2=IFCELEMENTQUANTITY(G1,$,'Qto_BuildingElementProxyQuantities',$,$,(#1));
                """;
        Run corrected = validate("IFC4", model, "--library", library);
        assertThat(violations(corrected)).isEmpty();
        assertThat(corrected.out()).contains("Lintel.TemplateErratum");
        assertThat(validate("IFC4", model, "--library", library, "--as-published")
                        .out())
                .contains("Lintel.PropertyKind");
    }

    @Test
    void aTemplateWithoutADataTypeIsWarnedOfAndAcceptsAny() throws IOException {
        Path library = library("""
                #1=IFCSIMPLEPROPERTYTEMPLATE(G1,$,'Sizes',$,.P_LISTVALUE.,$,$,$,$,$,$,$);
                #2=IFCPROPERTYSETTEMPLATE(G2,$,'S',$,$,$,(#1));
                """);
        Run run = validate("IFC4", """
                #1=IFCPROPERTYLISTVALUE('Sizes',$,(IFCBOOLEAN(.T.)),$);
                #2=IFCPROPERTYSET(G1,$,'S',$,(#1));
                """, "--library", library);
        assertThat(violations(run)).isEmpty();
        Run itself = Run.of("validate", library, "--format", "json");
        assertThat(violations(itself)).isEmpty();
        assertThat(itself.out()).contains("Lintel.IncompleteTemplate");
    }

    @ParameterizedTest
    @ValueSource(strings = {"IFC2X3", "IFC4"})
    void theReadyMadeQueryFindsAPropertyInEverySchema(String schema) {
        String data = "#1=IFCWALL(G1,$,$,$,$,$,$,$" + (schema.equals("IFC4") ? ",$);" : ");") + """
                #2=IFCPROPERTYSINGLEVALUE('Colour',$,IFCLABEL('ochre'),$);
                #3=IFCPROPERTYSET(G2,$,'S',$,(#2));
                #4=IFCRELDEFINESBYPROPERTIES(G3,$,$,$,(#1),#3);
                """;
        assertThat(Run.withInput(Fixtures.step(schema, data), "query", "-", "--named", "properties")
                        .out())
                .contains("ochre");
    }

    @Test
    void aLibraryIsTheSameGraphInEveryFormat() {
        List<Graph> graphs = new ArrayList<>();
        for (RdfFormat format : RdfFormat.values()) {
            Run run = Run.of(
                    "export", Fixtures.example("library.ifc"), "--view", "properties", "--format", format.label());
            graphs.add(RdfFiles.read(new ByteArrayInputStream(run.out().getBytes(UTF_8)), "out"));
        }
        assertThat(graphs.get(0).size()).isGreaterThan(100);
        assertThat(graphs.stream().map(graphs.get(0)::isIsomorphicWith)).containsOnly(true);
    }

    @Test
    void aPathAlongFiftyThousandCellsFinishes() {
        String data = "#1=IFCCARTESIANPOINTLIST2D((" + "(0.,1.),".repeat(49_999) + "(0.,1.)));";
        String query = "SELECT (COUNT(*) AS ?n) { ?list ifc:coordList_IfcCartesianPointList2D/list:hasNext* ?cell }";
        Run run = Run.withInput(Fixtures.step("IFC4", data), "query", "-", "-e", query, "--format", "csv");
        assertThat(run.out().lines()).as(run.err()).containsExactly("n", "50000");
        assertThat(violations(validate("IFC4", data, "--engine", "shacl"))).isEmpty();
    }
}
