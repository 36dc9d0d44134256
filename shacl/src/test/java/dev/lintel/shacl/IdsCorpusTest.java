package dev.lintel.shacl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.ids.Ids;
import dev.lintel.model.FindingKind;
import dev.lintel.model.LintelException;
import dev.lintel.model.Model;
import dev.lintel.rdf.RdfExport;
import dev.lintel.rdf.RdfView;
import dev.lintel.rdf.ViewChoice;
import dev.lintel.shacl.engines.StockEngine;
import dev.lintel.testing.Fixtures;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Graph;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The test cases that buildingSMART publishes with IDS, and a real model. */
class IdsCorpusTest {
    private static Report check(Path ids, Path model) {
        return Validator.create()
                .withIds(Ids.read(ids))
                .only(Set.of(FindingKind.IDS))
                .validate(Model.read(model));
    }

    static Graph bothViews(Model model) {
        return RdfExport.of(model)
                .withViews(ViewChoice.of(RdfView.IFCOWL, RdfView.PROPERTIES))
                .graph();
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

    @Tag("thorough")
    @ParameterizedTest
    @EnumSource(names = {"JENA", "RDF4J"})
    void theShapesGiveEachOfficialVerdictInOtherEngines(StockEngine engine) {
        assertThat(Fixtures.files(Fixtures.corpus("ids/cases"), ".ids"))
                .filteredOn(ids -> !ids.getFileName().toString().startsWith("invalid-"))
                .allSatisfy(ids -> {
                    Graph shapes = IdsShapesExport.of(Ids.read(ids)).graph();
                    boolean conforms = engine.validate(shapes, bothViews(Model.read(modelOf(ids))))
                            .isEmpty();
                    assertThat(ids.getFileName().toString()).startsWith(conforms ? "pass-" : "fail-");
                });
    }

    @Test
    void duplexHasTheKnownCounts() {
        Report report = check(Fixtures.corpus("../cases/duplex.ids"), Fixtures.corpus("models/Duplex.ifc"));
        assertThat(report.specifications())
                .extracting(each -> each.applicable() + "/" + each.failed())
                .containsExactly("57/0", "23/23", "14/4", "24/0", "21/1", "21/6", "78/1", "61/0", "8/8", "0/0");
    }
}
