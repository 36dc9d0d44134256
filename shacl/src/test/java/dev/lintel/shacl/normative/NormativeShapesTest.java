package dev.lintel.shacl.normative;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.FindingKind;
import dev.lintel.model.Model;
import dev.lintel.rdf.RdfExport;
import dev.lintel.rdf.internal.mapping.View;
import dev.lintel.rules.internal.normative.Clause;
import dev.lintel.rules.internal.normative.NormativeCheck;
import dev.lintel.rules.internal.normative.Supplement;
import dev.lintel.shacl.Engine;
import dev.lintel.shacl.Finding;
import dev.lintel.shacl.Validator;
import dev.lintel.shacl.engines.StockEngine;
import dev.lintel.shacl.internal.normative.NormativeShapes;
import dev.lintel.testing.Fixtures;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The shapes name the same instances as the direct check, in engines that we did not write. */
class NormativeShapesTest {
    /** Runs the shapes of one rule, and compares clause and instance. */
    private static void assertAgree(StockEngine engine, Model model, String code) {
        Supplement supplement = Supplement.of(model.schema());
        List<Clause> clauses = supplement.clauses(model).stream()
                .filter(each -> each.rule().code().equals(code))
                .toList();
        View view = View.of(model);
        NormativeShapes shapes = new NormativeShapes(view.names(), clauses);
        if (!clauses.isEmpty() && !shapes.leftOut().contains(code)) {
            Stream<String> direct = NormativeCheck.check(supplement, clauses, model).stream()
                    .filter(each -> each.rule().code().equals(code))
                    .map(each -> each.label() + " " + (each.instance() == null ? "" : view.iri(each.instance())));
            assertThat(engine.validate(shapes.graph(), RdfExport.of(model).graph()))
                    .as("%s in %s", code, model.source())
                    .map(hit -> hit.shape().getLocalName() + " "
                            + (hit.focus().getURI().startsWith(view.names().namespace())
                                    ? ""
                                    : hit.focus().getURI()))
                    .containsExactlyInAnyOrderElementsOf(direct.toList());
        }
    }

    static Stream<Scenario> everyTenthScenario() {
        List<Scenario> all = Scenario.all();
        return IntStream.range(0, all.size()).filter(i -> i % 10 == 0).mapToObj(all::get);
    }

    @ParameterizedTest
    @MethodSource("everyTenthScenario")
    void aSampleInJena(Scenario scenario) {
        inJena(scenario);
    }

    @Tag("thorough")
    @ParameterizedTest
    @MethodSource("dev.lintel.shacl.normative.Scenario#all")
    void inJena(Scenario scenario) {
        assertAgree(StockEngine.JENA, scenario.model(), scenario.code());
    }

    @Tag("thorough")
    @ParameterizedTest
    @MethodSource("dev.lintel.shacl.normative.Scenario#all")
    void inRdf4j(Scenario scenario) {
        assertAgree(StockEngine.RDF4J, scenario.model(), scenario.code());
    }

    @Tag("thorough")
    @ParameterizedTest
    @EnumSource(names = {"JENA", "RDF4J"})
    void onTheServicesOwnTestFiles(StockEngine engine) {
        for (Path file : Fixtures.files(Fixtures.corpus("normative"), ".ifc")) {
            Model model = Model.read(file);
            if (model.size() < 2000) {
                assertAgree(engine, model, file.getParent().getFileName().toString());
            }
        }
    }

    @Test
    void bothOfLintelsEnginesGiveTheSameFindings() {
        Model model = Scenario.model(
                "IFC4X3_ADD2", List.of("200 IfcWall", "201 IfcProject", "121 SegmentLength=1.", "54 Orientation=.T."));
        Validator validator = Validator.create().normative().only(Set.of(FindingKind.NORMATIVE));
        assertThat(validator.withEngine(Engine.SHACL).validate(model).findings())
                .isEqualTo(validator.validate(model).findings())
                .map(Finding::rule)
                .contains("SPS007", "PJS101", "ALB015", "GEM001");
    }
}
