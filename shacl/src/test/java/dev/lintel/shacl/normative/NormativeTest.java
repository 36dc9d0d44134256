package dev.lintel.shacl.normative;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.FindingKind;
import dev.lintel.model.Model;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.schema.Schema;
import dev.lintel.rules.internal.normative.Clause;
import dev.lintel.rules.internal.normative.NormativeCheck;
import dev.lintel.rules.internal.normative.NormativeRule;
import dev.lintel.rules.internal.normative.Supplement;
import dev.lintel.shacl.Finding;
import dev.lintel.shacl.ShapesExport;
import dev.lintel.shacl.Validator;
import dev.lintel.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class NormativeTest {
    private static final Validator NORMATIVE = Validator.create().normative().only(Set.of(FindingKind.NORMATIVE));

    private static List<Finding> findings(Model model) {
        return NORMATIVE.validate(model).findings();
    }

    @ParameterizedTest
    @ValueSource(strings = {"IFC2X3", "IFC4", "IFC4X3_ADD2"})
    void theSoundModelsBreakNoRule(String schema) {
        assertThat(findings(Scenario.model(schema, List.of()))).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("dev.lintel.shacl.normative.Scenario#all")
    void eachScenarioGivesItsFinding(Scenario scenario) {
        Model model = scenario.model();
        Supplement supplement = Supplement.of(model.schema());
        assertThat(NormativeCheck.check(supplement, supplement.clauses(model), model))
                .filteredOn(each -> each.label().equals(scenario.label()))
                .anySatisfy(each -> {
                    assertThat(
                                    each.instance() == null
                                            ? "-"
                                            : "" + each.instance().id())
                            .isEqualTo(scenario.instance());
                    assertThat(each.cause()).contains(scenario.words());
                });
    }

    @Test
    void everyClauseHasAScenario() {
        Stream<String> written = Scenario.SCHEMAS.stream()
                .flatMap(schema -> Supplement.of(Schema.of(schema)).clauses().stream())
                .map(Clause::label)
                .filter(label -> !label.startsWith("IFC102_Ifc"));
        assertThat(Stream.concat(written, NormativeCheck.codedRules().stream())
                        .filter(label -> !label.equals("IFC101")))
                .isSubsetOf(Scenario.all().stream().map(Scenario::label).toList());
    }

    @Test
    void isOffUnlessAskedForAndKeepsTheServicesSeverity() {
        Model model = Scenario.model("IFC4", List.of("200 IfcWall Name='Loose'", "33 Name='PsetDoor'"));
        assertThat(Validator.create().validate(model).findings())
                .noneMatch(each -> each.kind() == FindingKind.NORMATIVE);
        assertThat(findings(model))
                .map(each -> each.severity().label() + " " + each.rule() + " #"
                        + each.instance().orElseThrow())
                .containsExactly("warning PSE002 #33", "violation SPS005 #200", "violation SPS007 #200");
    }

    @Test
    void aMalformedGlobalIdGivesOneFinding() {
        Model model = Fixtures.model("IFC4", "#1=IFCPROJECT('9000000000000000000000',$,'P',$,$,$,$,$,$);");
        assertThat(Validator.create().validate(model).findings())
                .map(Finding::rule)
                .contains("Lintel.GlobalId");
        assertThat(Validator.create().normative().validate(model).findings())
                .map(Finding::rule)
                .contains("PJS003")
                .doesNotContain("Lintel.GlobalId");
    }

    @Test
    void theHeaderDecidesTwoRules() {
        assertThat(findings(Fixtures.model("IFC4X3_RC4", "")))
                .map(Finding::rule)
                .contains("IFC101");
        assertThat(findings(Fixtures.model("IFC2X3", ""))).map(Finding::rule).containsExactly("PJS101");
    }

    @Test
    void precisionIsThatOfTheContextWhichUsesTheItem() {
        String near = "200 IfcCartesianPoint Coordinates=(1.,0.0005,0.)";
        assertThat(findings(Scenario.model("IFC4", List.of(near, "45 Points=(#46,#47,#200)"))))
                .map(Finding::rule)
                .containsExactly("GEM111");
        assertThat(findings(Scenario.model(
                        "IFC4",
                        List.of(
                                near,
                                "45 Points=(#46,#47,#200)",
                                "42 ContextOfItems=#201",
                                "201 IfcGeometricRepresentationContext Precision=0.0001"))))
                .map(Finding::rule)
                .doesNotContain("GEM111");
    }

    @Test
    void aPrecisionBeyondTheRangeOfNumbersIsStillReported() {
        assertThat(findings(Scenario.model(
                        "IFC4",
                        List.of("42 ContextOfItems=#201", "201 IfcGeometricRepresentationContext Precision=1.E400"))))
                .map(Finding::rule)
                .contains("GEM111");
    }

    @Test
    void theStandardsSetsAreCheckedOnceTheyAreGiven() {
        Model templates = Fixtures.model("IFC4", """
                #1=IFCPROPERTYSETTEMPLATE(G1,$,'Pset_DoorCommon',$,.PSET_TYPEDRIVENOVERRIDE.,'IfcDoor',(#2));
                #2=IFCSIMPLEPROPERTYTEMPLATE(G2,$,'FireRating',$,.P_SINGLEVALUE.,'IfcLabel',$,$,$,$,$,$);""");
        Validator validator = NORMATIVE.withLibrary(PropertyLibrary.from(templates));
        assertThat(validator.validate(Scenario.model("IFC4", List.of())).findings())
                .isEmpty();
        assertThat(validator
                        .validate(Scenario.model("IFC4", List.of("34 Name='Colour'")))
                        .findings())
                .singleElement()
                .satisfies(finding ->
                        assertThat(finding.rule() + finding.message()).contains("PSE001", "Colour"));
    }

    @Test
    void theManualListsEachRuleAsItIsChecked() throws IOException {
        String manual = Files.readString(Fixtures.ROOT.resolve("docs/normative.md"));
        Set<String> leftOut = Scenario.SCHEMAS.stream()
                .flatMap(schema -> ShapesExport.of(Schema.of(schema)).normativeRulesLeftOut().stream())
                .collect(Collectors.toSet());
        assertThat(NormativeRule.all())
                .hasSize(63)
                .allSatisfy(rule -> assertThat(manual)
                        .contains("| %s | %s | %s | %s | %d | %s |"
                                .formatted(
                                        rule.code(),
                                        rule.summary(),
                                        rule.releases().size() == 3 ? "all" : String.join(", ", rule.releases()),
                                        rule.severity().label(),
                                        rule.version(),
                                        rule.code().equals("PSE001")
                                                ? "the library's"
                                                : leftOut.contains(rule.code()) ? "no" : "yes")));
    }

    @Test
    void agreesWithTheServiceOnItsOwnTestFiles() {
        assertThat(Fixtures.files(Fixtures.corpus("normative"), ".ifc"))
                .allSatisfy(file -> assertThat(findings(Model.read(file)).stream()
                                .anyMatch(each -> each.rule()
                                        .equals(file.getParent().getFileName().toString())))
                        .as("%s", file.getFileName())
                        .isEqualTo(file.getFileName().toString().startsWith("fail-")));
    }
}
