package dev.lintel.rdf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.rdf.internal.mapping.NodeName;
import dev.lintel.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RdfExportTest {
    /** Every sort of value, some where they do not belong. */
    private static final Model VALUES = Fixtures.model("IFC4", """
            #1=IFCPROPERTYSINGLEVALUE('Bob''s "<d>" & \\\\ \\X2\\00E4\\X0\\\\X4\\0001F600\\X0\\',' a\\X\\0A\\X\\0D\\X\\09b ',IFCREAL(-1.5E-3),$);
            #2=IFCPROPERTYLISTVALUE('',$,(IFCINTEGER(12345678901234567),IFCINTEGER(-3),IFCBOOLEAN(.F.),IFCLOGICAL(.U.),
              IFCBINARY("1FF"),IFCCOMPLEXNUMBER((1.,2.)),IFCCOUNTMEASURE(3),IFCLABEL('true'),IFCLABEL('-3')),$);
            #3=IFCPROPERTYSET(G1,$,'Set',$,(#1,#2,#1));
            #4=IFCPROPERTYSET(G2,$,'Empty',$,());
            #5=IFCRELDEFINESBYPROPERTIES(G3,$,$,$,(#6),IFCPROPERTYSETDEFINITIONSET((#3,#4)));
            #6=IFCWALL(G4,$,'Wall',$,$,#12,#7,$,.SHEAR.);
            #7=IFCPRODUCTDEFINITIONSHAPE($,$,(#8));
            #8=IFCSHAPEREPRESENTATION(#15,'Axis','Curve2D',(#9,#16));
            #9=IFCINDEXEDPOLYCURVE(#10,(IFCLINEINDEX((1,2)),IFCLINEINDEX(())),.F.);
            #10=IFCCARTESIANPOINTLIST2D(((0.,0.),(1.,0.),()));
            #11=IFCCARTESIANPOINT((0.,0.));
            #12=IFCLOCALPLACEMENT($,#13);
            #13=IFCAXIS2PLACEMENT2D(#11,$);
            #14=IFCSTYLEDITEM(#9,(#18),$);
            #15=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Plan',2,$,#13,$);
            #16=IFCPOLYLINE((#11,#17,#11,#99));
            #17=IFCCARTESIANPOINT((5.,$));
            #18=IFCCURVESTYLE('Thin',$,$,$,$);
            #19=IFCMATERIAL(7,(1.,2.),#11);
            #20=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);
            #21=IFCPROJECT(G5,$,'P',$,$,$,$,(#15),$);
            """);

    @Test
    void everySyntaxHoldsTheGraph() throws IOException {
        ExportChecks.everySyntaxHoldsTheGraph(RdfExport.of(VALUES));
        ExportChecks.everySyntaxHoldsTheGraph(
                RdfExport.of(VALUES).withoutGeometry().withBase("urn:a&b:").withNamespace("https://example.com/é/"));
    }

    @Test
    void theGraphAnswersEveryPattern() throws IOException {
        ExportChecks.everyPatternIsAnswered(RdfExport.of(VALUES));
        ExportChecks.everyPatternIsAnswered(RdfExport.of(VALUES).withoutGeometry());
    }

    @Test
    void everyInstanceIsANodeThatTheOntologyDescribes() throws IOException {
        ExportChecks.everyInstanceIsANode(VALUES, 21);
        ExportChecks.theOntologyDeclaresEveryTerm(VALUES);
    }

    @Test
    void geometryGoesButNotWhatPlacementsShareWithIt() {
        ExportChecks.geometryGoesWhole(VALUES);
        RdfExport export = RdfExport.of(VALUES).withoutGeometry();
        assertThat(VALUES.instances())
                .filteredOn(each -> !export.graph()
                        .contains(NodeFactory.createURI(export.base() + NodeName.of(each)), Node.ANY, Node.ANY))
                .extracting(Instance::id)
                .containsExactly(7L, 8L, 9L, 10L, 14L, 16L, 17L, 18L);
    }

    @Test
    void anyNumberOfCoresWritesTheSameBytes(@TempDir Path folder) throws IOException, InterruptedException {
        String points = IntStream.range(1, 9000)
                .mapToObj(i -> "#" + i + "=IFCCARTESIANPOINT((" + i + ".,0.));")
                .collect(Collectors.joining("\n"));
        Path file = Files.writeString(folder.resolve("points.ifc"), Fixtures.step("IFC4", points));
        assertThat(exported(file, 4)).hasSizeGreaterThan(9000 * 2000).isEqualTo(exported(file, 1));
    }

    private static byte[] exported(Path file, int cores) throws IOException, InterruptedException {
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:ActiveProcessorCount=" + cores,
                        "-cp",
                        System.getProperty("java.class.path"),
                        AllFormats.class.getName(),
                        file.toString())
                .start();
        byte[] bytes = java.getInputStream().readAllBytes();
        assertThat(java.waitFor()).isZero();
        return bytes;
    }

    /** A program, because the number of cores is fixed when Java starts. */
    static final class AllFormats {
        private AllFormats() {}

        public static void main(String[] args) throws IOException {
            for (RdfFormat format : RdfFormat.values()) {
                RdfExport.of(Model.read(Path.of(args[0]))).write(System.out, format);
            }
        }
    }
}
