package dev.lintel.shacl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.FindingKind;
import dev.lintel.model.Model;
import dev.lintel.model.library.Limit;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.library.SetType;
import dev.lintel.model.property.Unit;
import dev.lintel.rdf.NamedQuery;
import dev.lintel.rdf.RdfView;
import dev.lintel.rdf.Source;
import dev.lintel.rdf.Sparql;
import dev.lintel.testing.Fixtures;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which template a set follows, where a set is required, and what is wrong with templates themselves. */
class SetTemplatesTest {
    private static final Validator VALIDATOR =
            Validator.create().only(Set.of(FindingKind.LIBRARY, FindingKind.PROPOSITION));

    private static Model model(String name) {
        return Model.read(Fixtures.ROOT.resolve("shacl/src/test/resources/templates/" + name + ".ifc"));
    }

    private static Validator with(SetTemplate.Builder set) {
        return VALIDATOR.withLibrary(PropertyLibrary.builder().add(set.build()).build());
    }

    private static List<String> findings(Validator validator, Model model) {
        return Findings.of(validator, model).stream()
                .map(each -> each.severity() + " " + each.rule().replace("Lintel.", "") + " #"
                        + each.instance().orElse(0))
                .toList();
    }

    @Test
    void aTypesSetSuppliesAValueWhateverItIsCalled() {
        SetTemplate.Builder set = SetTemplate.builder("Acme_Wall")
                .add(PropertyTemplate.builder("Tag").required(true).build())
                .add(PropertyTemplate.builder("Note").build());

        assertThat(findings(with(set.required(true)), model("by-template"))).isEmpty();
    }

    @Test
    void aSetWhoseTemplateTheLibraryLacksIsCheckedByItsName() {
        SetTemplate.Builder set =
                SetTemplate.builder("Mur").add(PropertyTemplate.builder("Tag").build());

        assertThat(findings(with(set), model("by-template"))).contains("VIOLATION UndeclaredProperty #2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PSET_TYPEDRIVENOVERRIDE | IfcDoor      | true  | 1 4
            PSET_TYPEDRIVENOVERRIDE | IfcDoor      | false |
            PSET_TYPEDRIVENOVERRIDE | IfcDoor/GATE | true  | 4
            PSET_TYPEDRIVENONLY     | IfcDoor      | true  | 6
            NOTDEFINED              | IfcDoorType  | true  | 6
            NOTDEFINED              | ''           | true  | 1 4 7
            PSET_MATERIALDRIVEN     | IfcMaterial  | true  | 8
            """)
    void aRequiredSetMayComeFromTheType(SetType type, String entities, boolean required, String lacking) {
        Model model = Fixtures.model("IFC4", """
                #1=IFCDOOR(G1,$,'bare',$,$,$,$,$,$,$,$,$,$);
                #2=IFCDOOR(G2,$,'of a type with the set',$,$,$,$,$,$,$,$,$,$);
                #4=IFCDOOR(G4,$,'of a bare type',$,$,$,$,$,$,$,$,$,$);
                #5=IFCDOORTYPE(G5,$,'t',$,$,(#10),$,$,$,.GATE.,.NOTDEFINED.,$,$);
                #6=IFCDOORTYPE(G6,$,'t',$,$,$,$,$,$,.GATE.,.NOTDEFINED.,$,$);
                #7=IFCWALL(G7,$,$,$,$,$,$,$,$); #8=IFCMATERIAL('Oak',$,$);
                #9=IFCPROPERTYSINGLEVALUE('P',$,$,$); #10=IFCPROPERTYSET($,$,'S',$,(#9));
                #11=IFCRELDEFINESBYTYPE($,$,$,$,(#2),#5); #12=IFCRELDEFINESBYTYPE($,$,$,$,(#4),#6);
                """);
        Validator validator = with(
                SetTemplate.builder("S").type(type).applicableEntity(entities).required(required));

        assertThat(findings(validator, model))
                .filteredOn(each -> each.startsWith("VIOLATION RequiredSet"))
                .map(each -> each.replaceFirst(".*#", ""))
                .containsExactly(lacking == null ? new String[0] : lacking.split(" "));
    }

    @Test
    void aLimitIsComparedInTheUnitsOfTheLibraryThatDeclaresAType() {
        Model model = Model.read(Fixtures.ROOT.resolve("rdf-export/src/test/resources/elements/library-units.ifc"));
        PropertyTemplate.Builder thickness =
                PropertyTemplate.builder("Thickness").unit(Unit.parse("m"));

        assertThat(findings(
                        with(SetTemplate.builder("S")
                                .add(thickness
                                        .maximum(Limit.inclusive(BigDecimal.ONE))
                                        .build())),
                        model))
                .isEmpty();
        assertThat(findings(
                        with(SetTemplate.builder("S")
                                .add(thickness
                                        .maximum(Limit.inclusive(new BigDecimal("0.2")))
                                        .build())),
                        model))
                .containsExactly("VIOLATION ValueRange #12");
    }

    @Test
    void aFilesOwnTemplatesGiveWarnings() {
        assertThat(findings(VALIDATOR, model("own-template")))
                .containsExactlyInAnyOrder("WARNING MeasureType #3", "WARNING TypeOrOccurrence #6");
    }

    @Test
    void slipsInTemplatesAreWarnedOf() {
        assertThat(findings(VALIDATOR, model("templates")))
                .containsExactlyInAnyOrder(
                        "WARNING UnknownPredefinedType #11",
                        "WARNING UnknownApplicableEntity #17",
                        "WARNING ApplicableEntitySyntax #17",
                        "WARNING ApplicableEntitySyntax #18",
                        "WARNING TemplateNeverApplies #19",
                        "WARNING TemplateKindMismatch #20",
                        "WARNING ApplicableEntitySyntax #22");
    }

    /** The faults that remain are real: boilers without a steam type have its sets, and a boiler has the set of a history. */
    @Test
    void aSoundModelIsNotBlamedForASlipInTheLibrary() {
        Validator validator = VALIDATOR.withLibrary(PropertyLibrary.from(model("templates")));

        assertThat(findings(validator, model("boilers")))
                .contains(
                        "WARNING UnknownPredefinedType #0",
                        "WARNING ApplicableEntitySyntax #0",
                        "WARNING TemplateKindMismatch #0")
                .filteredOn(each -> each.startsWith("VIOLATION"))
                .containsExactlyInAnyOrder(
                        "VIOLATION NotApplicable #2",
                        "VIOLATION NotApplicable #3",
                        "VIOLATION NotApplicable #4",
                        "VIOLATION NotApplicable #9");
    }

    @ParameterizedTest
    @CsvSource({"IfcBoilr,1", "IfcElectricDistributionPoint,0"})
    void aLibraryMayNameOnlyEntitiesThatSomeIfcVersionHas(String entity, int warnings) {
        assertThat(findings(with(SetTemplate.builder("S").applicableEntity(entity)), model("boilers")))
                .hasSize(warnings)
                .allMatch("WARNING UnknownApplicableEntity #0"::equals);
    }

    /** The third set has the template's name, so that the template's shapes have something to find. */
    @Test
    void aSetFollowsItsTemplateThoughThatIsRenamedOrItsNameHasSpaces() {
        String globalId = "1".repeat(22);
        Model model = Fixtures.model("IFC4", """
                #1=IFCPROPERTYSETTEMPLATE('%s',$,'Old name',$,$,$,(#2));
                #2=IFCSIMPLEPROPERTYTEMPLATE(G1,$,'Width',$,.P_SINGLEVALUE.,'IfcLabel',$,$,$,$,$,$);
                #3=IFCPROPERTYSINGLEVALUE('Width',$,$,$);
                #4=IFCRELDEFINESBYTEMPLATE(G2,$,$,$,(#11),#1);
                #11=IFCPROPERTYSET(G3,$,'Pset_Old',$,(#3));
                #12=IFCPROPERTYSET(G4,$,'Pset_New ',$,(#3));
                #13=IFCPROPERTYSET(G5,$,'Pset_New',$,(#3));""".formatted(globalId));
        SetTemplate.Builder set = SetTemplate.builder("Pset_New")
                .globalId(globalId)
                .add(PropertyTemplate.builder("Width").required(true).build());

        assertThat(findings(with(set), model))
                .containsExactly(
                        "VIOLATION RequiredProperty #11",
                        "VIOLATION RequiredProperty #12",
                        "VIOLATION RequiredProperty #13");
    }

    @Test
    void theQueryForApplicableSetsAgreesWithTheCheck() {
        Sparql sparql = Sparql.over(List.of(Source.of(model("templates"))), RdfView.PROPERTIES);

        assertThat(sparql.select(NamedQuery.APPLICABLE.query("IfcBoiler/STEAM")))
                .extracting(row -> row.get("set").getLiteralLexicalForm())
                .contains("Steam");
        assertThat(sparql.select(NamedQuery.APPLICABLE.query("IfcBoiler/WATER")))
                .extracting(row -> row.get("set").getLiteralLexicalForm())
                .doesNotContain("Steam");
    }
}
