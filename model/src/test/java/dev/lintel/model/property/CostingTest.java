package dev.lintel.model.property;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.testing.Fixtures;
import java.time.LocalDate;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CostingTest {
    private static final String UNITS = """
            #101=IFCMONETARYUNIT('EUR'); #102=IFCMONETARYUNIT('USD');
            #103=IFCSIUNIT(*,.AREAUNIT.,$,.SQUARE_METRE.); #104=IFCSIUNIT(*,.AREAUNIT.,.DECI.,.SQUARE_METRE.);
            #105=IFCUNITASSIGNMENT((#101,#103)); #106=IFCPROJECT(G9,$,$,$,$,$,$,$,#105);
            #107=IFCDIMENSIONALEXPONENTS(0,0,0,0,0,0,0); #108=IFCCONTEXTDEPENDENTUNIT(#107,.USERDEFINED.,'%');
            #110=IFCMEASUREWITHUNIT(IFCMONETARYMEASURE(7.),#102); #111=IFCMEASUREWITHUNIT(IFCAREAMEASURE(2.),#103);
            #112=IFCMEASUREWITHUNIT(IFCAREAMEASURE(100.),#104); #113=IFCMEASUREWITHUNIT(IFCRATIOMEASURE(10.),#108);
            """;

    private static Model model(String... lines) {
        return Fixtures.model("IFC4X3_ADD2", UNITS + String.join("\n", lines));
    }

    /** A bare number is money. */
    private static String value(int id, String stored) {
        return dated(id, stored, "$,$");
    }

    private static String dated(int id, String stored, String dates) {
        return "#%d=IFCCOSTVALUE($,$,%s,$,%s,$,$,$,$);".formatted(id, money(stored), dates);
    }

    private static String money(String stored) {
        return stored.matches("[-\\d].*") ? "IFCMONETARYMEASURE(" + stored + ")" : stored;
    }

    private static String formula(int id, String stored, String operator, String components) {
        return "#%d=IFCCOSTVALUE($,$,%s,$,$,$,$,$,.%s.,(%s));".formatted(id, money(stored), operator, components);
    }

    private static String category(int id, String stored, String category) {
        return "#%d=IFCCOSTVALUE($,$,%s,$,$,$,'%s',$,$,$);".formatted(id, money(stored), category);
    }

    private static String item(int id, String values, String quantities) {
        return "#%d=IFCCOSTITEM(G1,$,$,$,$,$,$,%s,%s);".formatted(id, values, quantities);
    }

    private static String computed(Costing costing, Model model, int id) {
        return costing.computed(model.instance(id).orElseThrow())
                .map(Amount::toString)
                .orElse("none");
    }

    private static List<String> computed(Model model, int... ids) {
        Costing costing = Costing.of(model);
        return IntStream.of(ids).mapToObj(id -> computed(costing, model, id)).toList();
    }

    private static List<String> findings(Model model) {
        return Costing.of(model).diagnostics().stream()
                .map(each -> each.instance().orElseThrow() + " " + each.rule())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ADD      | 0.1 0.2                                 | 0.3 EUR |
            SUBTRACT | 10. 3. 2.                               | 5 EUR   |
            MULTIPLY | 150. IFCRATIOMEASURE(1.2)               | 180 EUR |
            MULTIPLY | 150. 2.                                 | 300 EUR |
            MULTIPLY | 150. #113                               | 15 EUR  |
            DIVIDE   | 100. IFCINTEGER(5) IFCINTEGER(2)        | 10 EUR  |
            DIVIDE   | 100. #111                               | 50 EUR/m² |
            DIVIDE   | #111 #112                               | 2       |
            ADD      | #111 #112                               | 3 m²    |
            MODULO   | IFCINTEGER(17) IFCINTEGER(5)            | 2       |
            ADD      | 1. $                                    | none    |
            ADD      | 1. IFCLABEL('x')                        | none    |
            MODULO   | IFCREAL(1.5) IFCINTEGER(5)              | none    | Lintel.NotComputable
            MODULO   | IFCINTEGER(9) IFCINTEGER(5) IFCREAL(2.) | none    | Lintel.NotComputable
            MULTIPLY | 1.E300 1.E300                           | none    | Lintel.NotComputable
            MODULO   | IFCINTEGER(9) IFCINTEGER(0)             | none    | Lintel.DivisionByZero
            DIVIDE   | 1. IFCREAL(0.)                          | none    | Lintel.DivisionByZero
            ADD      | 1. #110                                 | none    | Lintel.MixedCurrencies
            MULTIPLY | 1. #110                                 | none    | Lintel.MixedCurrencies
            ADD      | 1. #111                                 | none    | Lintel.MixedUnits
            """)
    void appliesOperatorsAndReportsAFaultOnce(String operator, String operands, String result, @Nullable String rule) {
        String[] stored = operands.split(" ");
        StringBuilder lines = new StringBuilder();
        StringJoiner components = new StringJoiner(",");
        for (int i = 0; i < stored.length; i++) {
            lines.append(value(10 + i, stored[i]));
            components.add("#" + (10 + i));
        }
        Model model =
                model(lines.toString(), formula(1, "$", operator, components.toString()), formula(2, "$", "ADD", "#1"));
        assertThat(computed(model, 1, 2)).containsOnly(result);
        assertThat(findings(model)).isEqualTo(rule == null ? List.of() : List.of("1 " + rule));
    }

    @ParameterizedTest
    @CsvSource({"33.33,false", "33.333,false", "33.34,true", "33.,true", "50.,true"})
    void keepsStoredAndComputedApart(String stored, boolean contradicted) {
        Model model = model(
                value(1, "100."),
                value(2, "IFCREAL(3.)"),
                formula(3, stored, "DIVIDE", "#1,#2"),
                formula(4, "$", "MULTIPLY", "#3,#2"));
        assertThat(Costing.of(model)
                        .stored(model.instance(3).orElseThrow())
                        .orElseThrow()
                        .number())
                .isEqualByComparingTo(stored);
        assertThat(computed(model, 4)).containsExactly("100 EUR");
        assertThat(findings(model)).isEqualTo(contradicted ? List.of("3 Lintel.StoredValueContradicted") : List.of());
    }

    @Test
    void reportsTheValuesOnACycleAndNotThoseAroundIt() {
        Model model = model(
                formula(1, "5.", "ADD", "#2"),
                formula(2, "$", "ADD", "#1,#3"),
                formula(3, "$", "ADD", "#4"),
                formula(4, "$", "ADD", "#4"),
                formula(5, "$", "ADD", "#1"));
        assertThat(computed(model, 1, 2, 3, 4, 5)).containsOnly("none");
        assertThat(findings(model))
                .containsExactlyInAnyOrder(
                        "1 Lintel.AppliedValueCycle", "2 Lintel.AppliedValueCycle", "4 Lintel.AppliedValueCycle");
    }

    @Test
    void computesSharedComponentsOnceAtAnyDepth() {
        StringBuilder lines = new StringBuilder(value(21_000, "1."));
        for (int id = 1000; id < 21_000; id++) {
            String next = "#" + (id + 1);
            lines.append(formula(
                    id, "$", id % 2 == 0 ? "SUBTRACT" : "ADD", id % 2 == 0 ? next + ",#21000" : next + "," + next));
        }
        Model model = model(lines.toString());
        assertThat(computed(model, 1000)).containsExactly("1 EUR");
        PropertyReader reader = PropertyReader.of(model);
        Instance hundredDeep = model.instance(20_900).orElseThrow();
        assertThat(reader.appliedValue(hundredDeep))
                .isEqualTo(PropertyReader.of(model).appliedValue(hundredDeep));
        assertThatThrownBy(() -> reader.appliedValue(model.instance(1000).orElseThrow()))
                .hasMessageContaining("200 deep");
    }

    @ParameterizedTest
    @CsvSource({"2025-12-31,110 EUR,50 EUR,50 EUR", "2026-01-01,120 EUR,100 EUR,none", "2024-12-31,100 EUR,100 EUR,none"
    })
    void leavesOutWhatDoesNotApplyOnTheDay(LocalDate day, String sum, String discounted, String lapsed) {
        Model model = model(
                value(1, "100."),
                dated(2, "10.", "'2025-01-01','2025-12-31'"),
                dated(3, "20.", "'2026-01-01',$"),
                dated(4, "IFCRATIOMEASURE(0.5)", "'2025-01-01','2025-12-31'"),
                value(5, "IFCREAL(5.)"),
                formula(6, "120.", "ADD", "#1,#2,#3"),
                formula(7, "$", "MULTIPLY", "#1,#4"),
                formula(8, "$", "MULTIPLY", "#5,#2"));
        Costing costing = Costing.of(model, day);
        assertThat(IntStream.of(6, 7, 8).mapToObj(id -> computed(costing, model, id)))
                .containsExactly(sum, discounted, lapsed);
        assertThat(costing.diagnostics()).hasSize(sum.startsWith("120") ? 0 : 1);
        assertThat(computed(model, 6)).containsExactly("130 EUR");
        assertThat(findings(model)).isEmpty();
    }

    @Test
    void eachRateKeepsItsOwnUnitBasis() {
        Model model = model(
                "#1=IFCCOSTVALUE($,$,IFCMONETARYMEASURE(5.),#111,$,$,$,$,$,$);",
                "#2=IFCCOSTVALUE($,$,IFCMONETARYMEASURE(3.),#112,$,$,$,$,$,$);",
                formula(3, "$", "ADD", "#1,#2"),
                "#4=IFCQUANTITYAREA('A',$,$,10.,$);",
                item(5, "(#1,#2)", "(#4)"),
                item(6, "(#3)", "(#4)"),
                value(7, "IFCAREAMEASURE(10.)"),
                formula(8, "$", "MULTIPLY", "#7,#1"));
        assertThat(computed(model, 1, 3, 5, 6, 8))
                .containsExactly("5 EUR per 2 m²", "5.5 EUR per 1 m²", "55 EUR", "55 EUR", "25 EUR");
    }

    @Test
    void sumsCategoriesOverNestedItemsAtEveryLevel() {
        Model model = model(
                category(1, "5.", "Material"),
                category(2, "3.", "Labour"),
                category(3, "$", "*"),
                category(4, "$", "Material"),
                category(5, "9.", "Overhead"),
                category(6, "$", "Plant"),
                "#7=IFCQUANTITYCOUNT('n',$,$,4,$); #8=IFCQUANTITYCOUNT('n',$,$,0,$);",
                item(10, "(#1,#2)", "(#7,#7)"),
                item(11, "(#1)", "(#8)"),
                item(12, "(#3)", "$"),
                item(13, "(#4,#5,#6)", "$"),
                "#20=IFCRELNESTS(G2,$,$,$,#12,(#10,#11)); #21=IFCRELNESTS(G3,$,$,$,#13,(#12));");
        assertThat(computed(model, 10, 11, 3, 4, 5, 6, 13))
                .containsExactly("64 EUR", "0 EUR", "64 EUR", "40 EUR", "9 EUR", "0", "49 EUR");
        assertThat(findings(model)).isEmpty();
    }

    @Test
    void anItemThatSharesARatesSumGetsThatRate() {
        Model model = model(
                category(1, "$", "*"),
                value(2, "15."),
                value(3, "25."),
                value(4, "10."),
                category(5, "$", "*"),
                "#6=IFCQUANTITYAREA('A',$,$,3.,$);",
                item(10, "(#1)", "$"),
                item(11, "(#2)", "$"),
                item(12, "(#3)", "$"),
                item(20, "(#5)", "$"),
                item(21, "(#1)", "(#6)"),
                item(22, "(#4)", "$"),
                "#30=IFCRELNESTS(G2,$,$,$,#10,(#11,#12)); #31=IFCRELNESTS(G3,$,$,$,#20,(#21,#22));");
        assertThat(computed(model, 10, 21, 20)).containsExactly("40 EUR", "120 EUR", "130 EUR");
        assertThat(findings(model)).isEmpty();
    }

    @Test
    void anItemWithoutATotalSaysWhy() {
        Model model = model(
                category(1, "$", "*"),
                value(2, "$"),
                value(3, "1."),
                "#4=IFCPHYSICALCOMPLEXQUANTITY('C',$,(#5),'d',$,$);",
                "#5=IFCQUANTITYAREA('A',$,$,3.,$);",
                item(10, "(#1)", "$"),
                item(11, "(#2)", "$"),
                item(12, "(#1)", "$"),
                item(13, "(#3)", "(#4)"),
                "#30=IFCRELNESTS(G2,$,$,$,#10,(#11,#12));");
        assertThat(Costing.of(model).diagnostics())
                .map(each -> each.instance().orElseThrow() + " " + each.message())
                .containsExactlyInAnyOrder(
                        "10 it has no total, because the value #2 has no number",
                        "11 it has no total, because the value #2 has no number",
                        "12 it has no total, because the value #1 has no number, and no nested items of one cost item to sum up",
                        "13 its total leaves out the quantity #4, which is not a single number");
    }

    @ParameterizedTest
    @CsvSource({
        "2026-01-01-soon,1",
        "2026-01-01Tea,1",
        "2026-01-01Z!,1",
        "2026-01-01T25:00:00,1",
        "2026-01-01+02:00,0",
        "2026-01-01T08:30:00.5Z,0"
    })
    void onlyATimeOrAZoneMayFollowADate(String date, int warnings) {
        assertThat(findings(model(dated(1, "1.", "'" + date + "',$"))))
                .hasSize(warnings)
                .allMatch("1 Lintel.InvalidDate"::equals);
    }

    @Test
    void anItemNestedInItselfHasNoTotal() {
        Model model = model(category(1, "$", "*"), item(2, "(#1)", "$"), "#3=IFCRELNESTS(G2,$,$,$,#2,(#2));");
        assertThat(computed(model, 1, 2)).containsOnly("none");
        assertThat(findings(model)).containsExactly("2 Lintel.CostItemCycle");
    }

    @Test
    void readsTheRelationshipsOfIfc2x3() {
        Model model = Fixtures.model("IFC2X3", """
                #1=IFCCOSTVALUE('A',$,IFCMONETARYMEASURE(100.),$,$,$,'Material',$);
                #2=IFCCOSTVALUE('B',$,IFCMONETARYMEASURE(30.),$,#5,$,'Rebate',$);
                #3=IFCCOSTVALUE('Net',$,$,$,$,$,'Total',$);
                #4=IFCAPPLIEDVALUERELATIONSHIP(#3,(#1,#2),.SUBTRACT.,$,$);
                #5=IFCCALENDARDATE(1,6,2026);
                #6=IFCCOSTITEM(G1,$,$,$,$);
                #7=IFCRELASSOCIATESAPPLIEDVALUE(G2,$,$,$,(#6),#3);
                """);
        assertThat(computed(model, 3, 6)).containsOnly("70");
        assertThat(computed(Costing.of(model, LocalDate.of(2026, 5, 31)), model, 6))
                .isEqualTo("100");
    }

    @Test
    void givesTheTotalsOfTheCorpus() {
        Model model = Model.read(Fixtures.corpus("costs/buildingsmart-cost-composition.ifc"));
        assertThat(computed(model, 34, 35, 37, 38, 40, 41, 42))
                .containsExactly("2100 GBP", "1500 GBP", "150 GBP", "2250 GBP", "800 GBP", "1300 GBP", "2250 GBP");
        Model geometry = Model.read(Fixtures.corpus("costs/140822_urinal.ifc"));
        assertThat(computed(geometry, 139, 140)).containsExactly("2", "none");
        assertThat(findings(geometry)).isEmpty();
    }
}
