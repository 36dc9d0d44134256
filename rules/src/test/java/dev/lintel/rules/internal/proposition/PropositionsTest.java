package dev.lintel.rules.internal.proposition;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.FindingKind;
import dev.lintel.model.Model;
import dev.lintel.model.Severity;
import dev.lintel.testing.Fixtures;
import dev.lintel.testing.PropertyModels;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PropositionsTest {
    @Test
    void findsEachFaultOnceAndNothingElse() {
        assertThat(Propositions.check(PropertyModels.warnings(), null))
                .allMatch(each -> each.severity() == Severity.WARNING && each.kind() == FindingKind.PROPOSITION)
                .map(each -> each.instance().orElseThrow() + " " + each.rule())
                .isEqualTo(PropertyModels.expectedWarnings(PropertyModels.warnings()));
    }

    @Test
    void saysWhatIsWrong() {
        assertThat(Propositions.check(PropertyModels.warnings(), null))
                .map(each -> each.message().replaceFirst("^'.*?': ", ""))
                .contains(
                        "the upper bound 1 is not above the lower bound 2",
                        "the unit m (LENGTHUNIT) does not fit an IfcMassMeasure",
                        "ApplicableEntity names 'IfcWal', 'IfcLabel', but IFC4 has no such entity",
                        "the stored value is 5, but it computes to 4");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            IFCPOSITIVELENGTHMEASURE(1930.),IFCPOSITIVELENGTHMEASURE(2300.) | 1
            IFCPOSITIVELENGTHMEASURE(1.25),IFCPOSITIVELENGTHMEASURE(0.9)    | 0
            IFCPOSITIVELENGTHMEASURE(20.),$                                 | 0
            $,IFCMASSMEASURE(20.)                                           | 0
            $,$                                                             | 0
            IFCLABEL('A'),IFCLABEL('C')                                     | 0
            """)
    void onlyTwoNumbersCanBeReversedBounds(String bounds, int warnings) {
        Model model = Fixtures.model("IFC4", "#9=IFCPROPERTYBOUNDEDVALUE('Size',$," + bounds + ",$,$);");
        assertThat(Propositions.check(model, null))
                .hasSize(warnings)
                .allMatch(warning -> warning.rule().equals("IfcPropertyBoundedValue.IP1"));
    }

    @Test
    void realModelsGetNoWarnings() {
        for (Path file : Fixtures.files(Fixtures.corpus("models"), ".ifc")) {
            assertThat(Propositions.check(Model.read(file), null))
                    .as("%s", file)
                    .isEmpty();
        }
    }
}
