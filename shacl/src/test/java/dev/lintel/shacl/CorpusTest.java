package dev.lintel.shacl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.FindingKind;
import dev.lintel.model.Model;
import dev.lintel.model.Severity;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.schema.Schema;
import dev.lintel.rdf.RdfExport;
import dev.lintel.testing.Fixtures;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CorpusTest {
    private static final Set<FindingKind> RULES = Set.of(FindingKind.WHERE, FindingKind.GLOBAL);

    private static boolean mustFail(Path file) {
        return file.getFileName().toString().startsWith("fail-");
    }

    @Tag("thorough")
    @ParameterizedTest
    @CsvSource({"rules, true", "structure, false"})
    void eachFileGetsItsVerdictUnderBothEngines(String folder, boolean aboutRules) {
        for (Path file : Fixtures.files(Fixtures.corpus(folder), ".ifc")) {
            List<Finding> found = Findings.violations(Validator.create(), Model.read(file));
            assertThat(found.stream().anyMatch(finding -> RULES.contains(finding.kind()) == aboutRules))
                    .as("%s: %s", file, found)
                    .isEqualTo(mustFail(file));
        }
    }

    @ParameterizedTest
    @CsvSource({"Pset_IFC2X3, 39, 0, 0", "Pset_IFC4_ADD2, 155, 155, 391", "Pset_IFC4X3, 208, 0, 0"})
    void theStandardLibrariesHaveTheirKnownFaults(String name, int enumerations, int globalIds, int references) {
        List<String> rules = Findings.rules(Validator.create()
                .validate(Model.read(Fixtures.corpus("libraries/ifc/" + name + ".ifc")))
                .findings());
        assertThat(rules).filteredOn("IfcPropertyEnumeration.UR1"::equals).hasSize(enumerations);
        assertThat(rules).filteredOn("IfcRoot.UR1"::equals).hasSize(globalIds);
        assertThat(rules).filteredOn("IfcExternalReference.WR1"::equals).hasSize(references);
    }

    @Test
    void realModelsGiveOnlyTheFaultsThatTheyHave() {
        Map<String, Long> counts = Fixtures.files(Fixtures.corpus("models"), ".ifc").stream()
                .flatMap(file -> Validator.create().validate(Model.read(file)).findings().stream())
                .filter(finding -> finding.severity() == Severity.VIOLATION)
                .collect(Collectors.groupingBy(Finding::rule, Collectors.counting()));
        assertThat(counts)
                .isEqualTo(Map.of(
                        "IfcOwnerHistory.CorrectChangeAction", 1L,
                        "IfcShapeModel.WR11", 140L,
                        "IfcPositiveRatioMeasure.WR1", 8L,
                        "IfcQuantityLength.WR22", 9L,
                        "IfcTypeObject.NameRequired", 2L,
                        "IfcRelSpaceBoundary.RelatedBuildingElement", 5L,
                        "IfcCartesianPointList2D.CoordList", 1L,
                        "IfcShapeRepresentation.CorrectItemsForType", 8L));
    }

    @Tag("thorough")
    @ParameterizedTest
    @CsvSource({"IFC2X3, Pset_IFC2X3", "IFC4, Pset_IFC4_ADD2", "IFC4X3_ADD2, Pset_IFC4X3"})
    void standardSetsGetTheirVerdictsHereAndInTopBraid(String schema, String name) {
        PropertyLibrary library = PropertyLibrary.from(Model.read(Fixtures.corpus("libraries/ifc/" + name + ".ifc")));
        List<Model> models = Fixtures.files(Fixtures.corpus("standard-psets"), ".ifc").stream()
                .map(Model::read)
                .filter(model -> model.schema().name().equals(schema))
                .toList();
        assertThat(ShapesExport.of(library).schemas()).contains(Schema.of(schema));
        // The shapes of sets that no model names would only take time.
        PropertyLibrary used = library.toBuilder()
                .sets(library.sets().stream()
                        .filter(set -> set.name().matches(".*(Wall|Actuator).*"))
                        .toList())
                .build();
        List<OtherEngine.Hit> hits =
                OtherEngine.topBraid(ShapesExport.of(used, Schema.of(schema))).violations(models);
        for (Model model : models) {
            List<String> rules = Findings.violations(Validator.create().withLibrary(library), model).stream()
                    .filter(finding -> finding.kind() == FindingKind.LIBRARY)
                    .map(Finding::rule)
                    .toList();
            assertThat(!rules.isEmpty())
                    .as("%s: %s", model.source(), rules)
                    .isEqualTo(mustFail(Path.of(model.source())));
            assertThat(hits.stream()
                            .filter(hit -> hit.value()
                                    .getURI()
                                    .startsWith(RdfExport.of(model).base()))
                            .map(OtherEngine.Hit::rule))
                    .as(model.source())
                    .containsExactlyInAnyOrderElementsOf(rules);
        }
    }
}
