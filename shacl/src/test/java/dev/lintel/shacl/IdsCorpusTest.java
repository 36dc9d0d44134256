package dev.lintel.shacl;

import org.apache.jena.graph.Graph;
import dev.lintel.rdf.RdfExport;
import dev.lintel.rdf.RdfView;
import dev.lintel.rdf.ViewChoice;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.ids.Ids;
import dev.lintel.model.FindingKind;
import dev.lintel.model.LintelException;
import dev.lintel.model.Model;
import dev.lintel.testing.Fixtures;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The test cases that buildingSMART publishes with IDS, and a real model. */
class IdsCorpusTest {
    private static Report check(Path ids, Path model) {
        return Validator.create()
                .withIds(Ids.read(ids))
                .only(Set.of(FindingKind.IDS))
                .validate(Model.read(model));
    }

    static Graph bothViews(Model model) {
        return RdfExport.of(model).withViews(ViewChoice.of(RdfView.IFCOWL, RdfView.PROPERTIES)).graph();
    }

    private static Path modelOf(Path ids) {
        return Path.of(ids.toString().replaceFirst("ids$", "ifc"));
    }

    private static String verdict(Path ids) {
        try {
            return check(ids, modelOf(ids)).conforms() ? "pass" : "fail";
        } catch (LintelException refusal) {
            return refusal.file().equals(Optional.of(ids.toString()))
                            && refusal.line().isPresent()
                    ? "invalid"
                    : refusal.toString();
        }
    }

    @Test
    void everyOfficialCaseGetsTheVerdictInItsName() {
        assertThat(Fixtures.files(Fixtures.corpus("ids/cases"), ".ids"))
                .allSatisfy(ids -> assertThat(ids.getFileName().toString()).startsWith(verdict(ids) + "-"));
    }

    @Test
    void duplexHasTheKnownCounts() {
        Report report = check(Fixtures.corpus("../cases/duplex.ids"), Fixtures.corpus("models/Duplex.ifc"));
        assertThat(report.specifications())
                .extracting(each -> each.applicable() + "/" + each.failed())
                .containsExactly("57/0", "23/23", "14/4", "24/0", "21/1", "21/6", "78/1", "61/0", "8/8", "0/0");
    }
}
