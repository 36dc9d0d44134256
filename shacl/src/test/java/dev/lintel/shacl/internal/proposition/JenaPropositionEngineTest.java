package dev.lintel.shacl.internal.proposition;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.property.internal.Proposition;
import dev.lintel.rdf.internal.mapping.View;
import dev.lintel.rules.internal.proposition.Propositions;
import dev.lintel.testing.Fixtures;
import dev.lintel.testing.PropertyModels;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class JenaPropositionEngineTest {
    private static List<Diagnostic> byShapes(Model model, List<Diagnostic> direct) {
        View view = View.of(model);
        return JenaPropositionEngine.check(PropositionFamily.shapes(view.names()), view, direct);
    }

    @Test
    void theShapesDecideWhateverTheDirectCheckSays() {
        Model model = Fixtures.model("IFC4", """
                #1=IFCPROPERTYBOUNDEDVALUE('Reversed',$,IFCREAL(1.),IFCREAL(2.),$,$);
                #2=IFCPROPERTYBOUNDEDVALUE('Sound',$,IFCREAL(2.),IFCREAL(1.),$,$);
                """);
        Instance sound = model.instance(2).orElseThrow();
        List<Diagnostic> wrong = List.of(
                Proposition.BOUNDS_REVERSED.at(sound, "it has a shape"),
                Proposition.DIVISION_BY_ZERO.at(sound, "it has no shape"));

        assertThat(byShapes(model, wrong))
                .extracting(each -> each.instance().orElseThrow() + " " + each.rule())
                .containsExactlyInAnyOrder("1 IfcPropertyBoundedValue.IP1", "2 Lintel.DivisionByZero");
    }

    @Test
    void bothEnginesGiveTheSameWarnings() {
        Model edges = Fixtures.model("IFC4", """
                #1=IFCPROPERTYBOUNDEDVALUE('Zeros',$,IFCREAL(0.),IFCREAL(-0.),$,$);
                #2=IFCPROPERTYBOUNDEDVALUE('At zero',$,IFCREAL(1.),IFCREAL(0.),$,IFCREAL(-0.));
                #3=IFCCOSTVALUE('Cycle',$,$,$,$,$,$,$,.ADD.,(#4));
                #4=IFCCOSTVALUE('Expired',$,$,$,'2020-01-01','2020-12-31',$,$,.ADD.,(#3));
                #5=IFCCOSTVALUE('Leap day',$,$,$,'2023-02-29',$,$,$,$,$);
                """);
        for (Model model : List.of(PropertyModels.warnings(), edges)) {
            for (List<Diagnostic> direct :
                    List.of(Propositions.check(model, null), Propositions.check(model, LocalDate.of(2026, 1, 1)))) {
                assertThat(byShapes(model, direct)).isNotEmpty().containsExactlyInAnyOrderElementsOf(direct);
            }
        }
    }
}
