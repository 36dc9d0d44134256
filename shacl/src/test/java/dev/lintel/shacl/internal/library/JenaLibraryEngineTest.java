package dev.lintel.shacl.internal.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.Model;
import dev.lintel.model.library.Limit;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.property.Unit;
import dev.lintel.rules.internal.library.Breach;
import dev.lintel.rules.internal.library.LibraryCheck;
import dev.lintel.testing.Fixtures;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class JenaLibraryEngineTest {
    private static final Model DOORS = Fixtures.model("IFC4", """
            #1=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.); #2=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);
            #3=IFCPROPERTYSINGLEVALUE('Width',$,IFCLENGTHMEASURE(900.),#1);
            #4=IFCPROPERTYSINGLEVALUE('Width',$,IFCLENGTHMEASURE(0.9),#2);
            #5=IFCPROPERTYSET(G1,$,'Door',$,(#3)); #6=IFCPROPERTYSET(G2,$,'Door',$,(#4));
            """);

    private static PropertyLibrary upTo(int millimetres) {
        PropertyTemplate width = PropertyTemplate.builder("Width")
                .measureType("IfcLengthMeasure")
                .unit(Unit.parse("mm"))
                .maximum(new Limit(BigDecimal.valueOf(millimetres), true))
                .build();
        return PropertyLibrary.builder()
                .add(SetTemplate.builder("Door").add(width).build())
                .build();
    }

    private static List<Long> instances(List<Breach> breaches) {
        return breaches.stream().map(breach -> breach.instance().id()).sorted().toList();
    }

    /** The direct check is made to be wrong, by giving it another limit than the shapes have. */
    @Test
    void theShapesDecideALimitUnlessTheNumberNeedsConverting() {
        List<Breach> tooStrict = LibraryCheck.check(upTo(800), DOORS);
        assertThat(instances(tooStrict)).containsExactly(3L, 4L);

        assertThat(instances(JenaLibraryEngine.check(upTo(1000), DOORS, tooStrict)))
                .containsExactly(4L);
        assertThat(instances(JenaLibraryEngine.check(upTo(800), DOORS, List.of())))
                .containsExactly(3L);
    }

    @Test
    void aSetThatIsLinkedToATemplateWithoutANameKeepsItsFindings() {
        Model model = Fixtures.model("IFC4", """
                #1=IFCSIMPLEPROPERTYTEMPLATE(G1,$,'Width',$,$,$,$,$,$,$,$,$); #2=IFCPROPERTYSETTEMPLATE(G2,$,$,$,$,$,(#1));
                #3=IFCPROPERTYSINGLEVALUE('Colour',$,$,$); #4=IFCPROPERTYSET(G4,$,'Door',$,(#3));
                #5=IFCRELDEFINESBYTEMPLATE(G5,$,$,$,(#4),#2);
                """);
        PropertyLibrary own = PropertyLibrary.templatesOf(model, warning -> {});
        assertThat(instances(JenaLibraryEngine.check(own, model, LibraryCheck.check(own, model))))
                .containsExactly(3L);
    }
}
