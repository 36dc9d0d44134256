package dev.lintel.shacl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.Model;
import dev.lintel.testing.Fixtures;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ErrataTest {
    private static final String POINTS = "#1=IFCCARTESIANPOINT((0.,0.,0.)); #2=IFCCARTESIANPOINT((0.,0.,1.));";
    private static final String CLIPPED_DISK = POINTS
            + "#3=IFCPOLYLINE((#1,#2)); #4=IFCSWEPTDISKSOLID(#3,0.1,$,$,$); #5=IFCAXIS2PLACEMENT3D(#1,$,$);"
            + "#6=IFCPLANE(#5); #7=IFCHALFSPACESOLID(#6,.F.); #8=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#4,#7);";
    private static final String TWO_ORIGINS = POINTS
            + "#3=IFCAXIS2PLACEMENT3D(#1,$,$); #4=IFCAXIS2PLACEMENT3D(#2,$,$);"
            + "#5=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,#3,$);"
            + "#6=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Plan',3,1.E-5,#4,$);";
    private static final String SAME_WCS = "IfcRepresentationContextSameWCS.WR1";

    static Stream<Arguments> errata() {
        return Stream.of(
                Arguments.of("IFC2X3", "#1=IFCSIUNIT(*,.ELECTRICCAPACITANCEUNIT.,$,.FARAD.);", "IfcNamedUnit.WR1", ""),
                Arguments.of(
                        "IFC4",
                        "#1=IFCTRANSFORMER(G1,$,$,$,$,$,$,$,$); #2=IFCTRANSFORMERTYPE(G2,$,'t',$,$,$,$,$,$,.VOLTAGE.);"
                                + "#3=IFCRELDEFINESBYTYPE(G3,$,$,$,(#1),#2);",
                        "IfcTransformer.CorrectTypeAssigned",
                        ""),
                Arguments.of("IFC4", CLIPPED_DISK, "IfcBooleanClippingResult.FirstOperandType", ""),
                Arguments.of("IFC4X3_ADD2", CLIPPED_DISK, "IfcBooleanClippingResult.FirstOperandType", ""),
                Arguments.of(
                        "IFC4X3_ADD2",
                        POINTS + "#3=IFCPRESENTATIONLAYERWITHSTYLE('L',$,(#1),$,.T.,.F.,.F.,());",
                        "IfcPresentationLayerWithStyle.ApplicableOnlyToItems",
                        ""),
                Arguments.of("IFC2X3", TWO_ORIGINS, "", SAME_WCS),
                Arguments.of("IFC4", TWO_ORIGINS, "", SAME_WCS),
                Arguments.of("IFC4X3_ADD2", TWO_ORIGINS, SAME_WCS, SAME_WCS),
                Arguments.of(
                        "IFC4",
                        "#1=IFCTEXTSTYLEFONTMODEL('F',('Arial'),$,$,'bold',IFCLENGTHMEASURE(2.));",
                        "IfcFontWeight.WR1",
                        "IfcFontWeight.WR1"));
    }

    @ParameterizedTest
    @MethodSource("errata")
    void defectsAreCorrectedUnlessDisputedOrAskedFor(String schema, String data, String published, String corrected) {
        Model model = Fixtures.model(schema, data);
        assertThat(String.join(
                        " ",
                        Findings.rules(Findings.violations(Validator.create().asPublished(), model))))
                .isEqualTo(published);
        assertThat(String.join(" ", Findings.rules(Findings.violations(Validator.create(), model))))
                .isEqualTo(corrected);
    }
}
