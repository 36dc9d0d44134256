package dev.lintel.model.property;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.Model;
import dev.lintel.testing.Fixtures;
import java.util.List;
import org.junit.jupiter.api.Test;

class EffectivePropertiesTest {
    private static final String PROPERTIES = """
            #1=IFCPROPERTYSINGLEVALUE('A',$,IFCLABEL('type'),$); #2=IFCPROPERTYSINGLEVALUE('B',$,IFCLABEL('type'),$);
            #3=IFCPROPERTYSINGLEVALUE('C',$,IFCLABEL('type'),$); #4=IFCPROPERTYSINGLEVALUE('A',$,IFCLABEL('own'),$);
            #5=IFCPROPERTYSINGLEVALUE('C',$,$,$); #6=IFCPROPERTYSINGLEVALUE('B',$,IFCLABEL('other'),$);
            #10=IFCPROPERTYSET(G1,$,'S',$,(#1,#2,#3)); #11=IFCPROPERTYSET(G2,$,'S',$,(#4,#5));
            #12=IFCPROPERTYSET(G3,$,'T',$,(#6));
            #21=IFCWALLTYPE(G4,$,$,$,$,(#10),$,$,$,.STANDARD.); #22=IFCRELDEFINESBYTYPE(G5,$,$,$,(#20),#21);
            """;

    private static List<String> ofWall(String schema, String data) {
        Model model = Fixtures.model(schema, PROPERTIES + data);
        assertThat(model.diagnostics()).isEmpty();
        return EffectiveProperties.of(model).all(model.instance(20).orElseThrow()).stream()
                .map(each -> each.setName() + "." + each.property().name() + "="
                        + ((SingleValue) each.property()).value().orElseThrow().text() + " "
                        + each.source().label())
                .toList();
    }

    @Test
    void overridesPropertyByPropertyAndAddsMaterialAndProfile() {
        assertThat(ofWall("IFC4", """
                #20=IFCWALL(G6,$,$,$,$,$,$,$,$);
                #23=IFCRELDEFINESBYPROPERTIES(G7,$,$,$,(#20),IFCPROPERTYSETDEFINITIONSET((#11,#12)));
                #30=IFCMATERIAL('Steel',$,$); #31=IFCCIRCLEPROFILEDEF(.AREA.,$,$,1.);
                #32=IFCMATERIALPROFILE($,$,#30,#31,$,$); #33=IFCMATERIALPROFILESET($,$,(#32),$);
                #34=IFCRELASSOCIATESMATERIAL(G8,$,$,$,(#21),#33);
                #35=IFCMATERIALPROPERTIES('M',$,(#6),#30); #36=IFCPROFILEPROPERTIES('P',$,(#6),#31);
                """))
                .containsExactly(
                        "S.A=own occurrence",
                        "T.B=other occurrence",
                        "S.B=type type",
                        "S.C=type type",
                        "M.B=other material",
                        "P.B=other profile");
    }

    @Test
    void knowsTheFormsOfIfc2x3() {
        assertThat(ofWall("IFC2X3", """
                #20=IFCWALL(G6,$,$,$,$,$,$,$); #23=IFCRELOVERRIDESPROPERTIES(G7,$,$,$,(#20),#10,(#4));
                #30=IFCMATERIAL('Brick'); #31=IFCMATERIALLAYER(#30,0.1,$); #32=IFCMATERIALLAYERSET((#31,#31),$);
                #34=IFCRELASSOCIATESMATERIAL(G8,$,$,$,(#20),#32); #35=IFCGENERALMATERIALPROPERTIES(#30,$,$,1800.);
                """))
                .containsExactly(
                        "S.B=type occurrence",
                        "S.C=type occurrence",
                        "S.A=own occurrence",
                        "IfcGeneralMaterialProperties.MassDensity=1800 material");
    }
}
