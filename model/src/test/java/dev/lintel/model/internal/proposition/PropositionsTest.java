package dev.lintel.model.internal.proposition;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.FindingKind;
import dev.lintel.model.Model;
import dev.lintel.model.Severity;
import dev.lintel.testing.Fixtures;
import dev.lintel.testing.PropertyModels;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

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

    @Test
    void realModelsGetNoWarnings() {
        for (Path file : Fixtures.files(Fixtures.corpus("models"), ".ifc")) {
            assertThat(Propositions.check(Model.read(file), null))
                    .as("%s", file)
                    .isEmpty();
        }
    }
}
