package dev.lintel.shacl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.FindingKind;
import dev.lintel.model.Model;
import dev.lintel.model.Severity;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.shacl.engines.StockEngine;
import dev.lintel.testing.Fixtures;
import dev.lintel.testing.PropertyModels;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The portable shapes give the findings of {@code validate}, with their instances, in engines that we did not write. */
@Tag("thorough")
class PortableShapesTest {
    @ParameterizedTest
    @EnumSource
    void onTheExamplesAndTheCases(StockEngine engine) {
        assertAgree(
                engine,
                Stream.of("examples", "shacl/src/test/resources/cases", "shacl/src/test/resources/engines")
                        .map(Fixtures.ROOT::resolve));
    }

    @ParameterizedTest
    @EnumSource
    void onTheRuleSuite(StockEngine engine) {
        assertAgree(engine, Stream.of(Fixtures.corpus("rules")));
    }

    /** The files of a schema are merged, to save planning. Not so for shacl-engine, whose time grows faster than the data. */
    private static void assertAgree(StockEngine engine, Stream<Path> folders) {
        Map<String, List<Model>> runs = folders.flatMap(folder -> Fixtures.files(folder, ".ifc").stream())
                .map(Model::read)
                .collect(Collectors.groupingBy(model -> engine == StockEngine.SHACL_ENGINE
                        ? model.source()
                        : model.schema().name()));
        assertThat(runs.values().stream()
                        .flatMap(models -> PortableShapes.assertAgree(engine, RandomModels.merge(models)).stream()))
                .hasSizeGreaterThan(20);
    }

    @ParameterizedTest
    @EnumSource
    void onAnInstanceThatIsTwiceInASet(StockEngine engine) {
        assertThat(PortableShapes.assertAgree(engine, PortableShapes.sample("set-repeat.ifc")))
                .map(finding -> finding.split(" ")[0])
                .containsExactly(
                        "IfcComplexProperty.HasProperties",
                        "IfcRepresentation.Items",
                        "IfcShapeRepresentation.CorrectItemsForType");
    }

    @ParameterizedTest
    @EnumSource
    void onNearMissesOfTheUsualCases(StockEngine engine) {
        assertThat(PortableShapes.assertAgree(engine, PortableShapes.sample("usual-cases.ifc")))
                .hasSizeGreaterThan(50);
    }

    @ParameterizedTest
    @EnumSource
    void onValuesOfTheWrongTypeOrNumber(StockEngine engine) {
        Model sound = RandomModels.merge(
                List.of(Model.read(Fixtures.example("house.ifc")), PortableShapes.sample("list-ignored.ifc")));
        assertThat(PortableShapes.assertAgree(engine, RandomModels.mutate(sound, PortableShapes.SEED, 0.5)))
                .hasSizeGreaterThan(10);
    }

    @ParameterizedTest
    @EnumSource
    void onTheRulesOfALibrary(StockEngine engine) {
        PropertyLibrary library = PropertyLibrary.from(Model.read(Fixtures.example("library.ifc")));
        Model model = PortableShapes.sample("lib-faults.ifc");
        List<String> expected = Validator.create().withLibrary(library).validate(model).findings().stream()
                .filter(finding -> finding.kind() == FindingKind.LIBRARY && finding.severity() == Severity.VIOLATION)
                .map(finding -> finding.rule() + " " + finding.focus().orElseThrow())
                .toList();
        assertThat(new OtherEngine(ShapesExport.of(library, model.schema()).forModel(model), engine)
                        .violations(List.of(model)))
                .map(hit -> hit.rule() + " " + hit.value())
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(expected);
    }

    @ParameterizedTest
    @EnumSource
    void onTheWarnings(StockEngine engine) {
        assertThat(PortableShapes.assertAgree(engine, PropertyModels.warnings()))
                .hasSizeGreaterThan(20);
    }

    /** The libraries have different sets, and each has shapes for every schema that fits it. */
    @ParameterizedTest
    @EnumSource
    void onTwoLibrariesThatAreLoadedTogether(StockEngine engine) {
        PropertyLibrary whole = PropertyLibrary.from(Model.read(Fixtures.example("library.ifc")));
        List<SetTemplate> sets = whole.sets();
        List<Model> model = List.of(Model.read(Fixtures.example("faulty.ifc")));
        List<ShapesExport> halves = Stream.of(sets.subList(0, 1), sets.subList(1, sets.size()))
                .map(half ->
                        ShapesExport.of(PropertyLibrary.builder().sets(half).build()))
                .toList();
        assertThat(halves.get(0).schemas()).hasSizeGreaterThan(1);
        assertThat(new OtherEngine(halves, engine).violations(model))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(
                        OtherEngine.topBraid(ShapesExport.of(whole, model.get(0).schema()))
                                .violations(model));
    }

    @ParameterizedTest
    @EnumSource
    void onTwoLibrariesWithSetsOfTheSameName(StockEngine engine) {
        List<Model> model = List.of(Model.read(Fixtures.example("faulty.ifc")));
        List<ShapesExport> both = Stream.of(true, false)
                .map(first -> ShapesExport.of(
                        SeveralLibrariesTest.part(first), model.get(0).schema()))
                .toList();
        List<OtherEngine.Hit> ofEach = both.stream()
                .flatMap(shapes -> OtherEngine.topBraid(shapes).violations(model).stream())
                .toList();
        List<ShapesExport> loaded = engine == StockEngine.SHACL_ENGINE
                ? List.of(both.get(0), both.get(1).withLibraryBase("https://example.org/second/"))
                : both;
        assertThat(new OtherEngine(loaded, engine).violations(model))
                .isNotEmpty()
                .hasSameElementsAs(ofEach);
    }
}
