package dev.lintel.model.property;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.Model;
import dev.lintel.model.ModelBuilder;
import dev.lintel.model.schema.Schema;
import dev.lintel.testing.Fixtures;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitTest {
    private static final String QUDT = "http://qudt.org/vocab/unit/";

    private static final String BASES = """
            #1=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);
            #2=IFCDIMENSIONALEXPONENTS(0,0,0,0,0,0,0);
            #3=IFCSIUNIT(*,.THERMODYNAMICTEMPERATUREUNIT.,$,.KELVIN.);
            """;

    private static Unit read(String data) {
        return Unit.read(Fixtures.model("IFC4", BASES + data).instance(9).orElseThrow())
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mm          | mm         | MilliM            | 0.001
            MILLIMETRE  | mm         | MilliM            | 0.001
            m2          | m²         | M2                | 1
            mm^2        | mm²        | MilliM2           | 0.000001
            square feet | ft²        | FT2               | 0.09290304
            kg          | kg         | KiloGM            | 1
            W/m2K       | W/(m²·K)   | W-PER-M2-K        | 1
            W/(K.m²)    | W/(m²·K)   | W-PER-M2-K        | 1
            W m-2 K-1   | W/(m²·K)   | W-PER-M2-K        | 1
            W/mK        | W/(m·K)    | W-PER-M-K         | 1
            m²K/W       | m²·K/W     | M2-K-PER-W        | 1
            J/kg·K      | J/(kg·K)   | J-PER-KiloGM-K    | 1
            N/mm²       | N/mm²      | N-PER-MilliM2     | 1000000
            kNm         | kN·m       | KiloN-M           | 1000
            kWh         | kWh        | KiloW-HR          | 3600000
            l/s         | L/s        | L-PER-SEC         | 0.001
            1/K         | 1/K        | PER-K             | 1
            μm          | µm         | MicroM            | 0.000001
            °C          | °C         | DEG_C             | 274.15
            °F          | °F         | DEG_F             | 255.9277777777778
            °C/min      | °C/min     | DEG_C-PER-MIN     | 0.01666666666666667
            deg         | °          | DEG               | 0.0174532925199433
            %           | %          | PERCENT           | 0.01
            1           | 1          | UNITLESS          | 1
            dB          | dB         | DeciB             |
            €           | EUR        | CCY_EUR           |
            EUR/m2      | EUR/m²     | CCY_EUR-PER-M2    |
            hL/ft       | hL/ft      |                   | 0.3280839895013123
            unit:BFT    | http://qudt.org/vocab/unit/BFT | BFT |
            kVA         | kVA        | KiloVA            | 1000
            unit:KiloV-A | kVA       | KiloVA            | 1000
            kVAh        | kVAh       | KiloVA-HR         | 3600000
            piece       | piece      |                   |
            kg C        | kg C       |                   |
            pH          | pH         |                   |
            dB(A)       | dB(A)      |                   |
            COP         | COP        |                   |
            """)
    void parsesAndSurvivesIfc(String text, String symbol, @Nullable String qudt, @Nullable BigDecimal oneInSi) {
        Unit unit = Unit.parse(text);
        assertThat(unit.symbol()).isEqualTo(symbol);
        assertThat(unit.qudt()).isEqualTo(Optional.ofNullable(qudt).map(QUDT::concat));
        assertThat(unit.toSi(BigDecimal.ONE)).isEqualTo(Optional.ofNullable(oneInSi));
        assertThat(Unit.parse(symbol)).isEqualTo(unit);
        unit.qudt().ifPresent(iri -> assertThat(Unit.parse(iri)).isEqualTo(unit));
        for (String schema : Schema.bundledNames()) {
            for (String measure : Arrays.asList(null, "IfcPressureMeasure", "IfcEnergyMeasure")) {
                ModelBuilder builder = Model.builder(Schema.of(schema), "units");
                long id = new PropertyWriter(builder).add(unit, measure).id();
                Model model = builder.build();
                assertThat(model.diagnostics()).isEmpty();
                assertThat(Unit.read(model.instance(id).orElseThrow()))
                        .as(schema)
                        .contains(unit);
            }
        }
    }

    @Test
    void thePrefixOfASquareMetreIsTheMetres() {
        assertThat(read("#9=IFCSIUNIT(*,.AREAUNIT.,.MILLI.,.SQUARE_METRE.);")).isEqualTo(Unit.parse("mm²"));
    }

    @ParameterizedTest
    @CsvSource({"FOOT,0.3048,ft,FT", "inch,0.02541,in,IN", "foot,0.3,foot,", "m,2.,m,", "Elle,0.6,Elle,"})
    void aNameCountsOnlyIfTheFactorBearsItOut(String name, BigDecimal factor, String symbol, @Nullable String qudt) {
        Unit unit = read("#8=IFCMEASUREWITHUNIT(IFCREAL(%sE0),#1); #9=IFCCONVERSIONBASEDUNIT(#2,.LENGTHUNIT.,'%s',#8);"
                .formatted(factor.setScale(5), name));
        assertThat(unit.symbol()).isEqualTo(symbol);
        assertThat(unit.qudt()).isEqualTo(Optional.ofNullable(qudt).map(QUDT::concat));
        assertThat(unit.toSi(BigDecimal.ONE)).contains(factor);
        assertThat(unit.si()).contains(Unit.parse("m"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.8", "0.5555556"})
    void fahrenheitIsReadWhicheverWayItsFactorIsStated(String factor) {
        Unit unit = read("#8=IFCMEASUREWITHUNIT(IFCREAL(" + factor + "),#3);"
                + "#9=IFCCONVERSIONBASEDUNITWITHOFFSET(#2,.THERMODYNAMICTEMPERATUREUNIT.,'Fahrenheit',#8,-459.67);");
        assertThat(unit.toSi(new BigDecimal(32))).contains(new BigDecimal("273.15"));
        assertThat(unit.convert(new BigDecimal(212), Unit.parse("°C"))).contains(new BigDecimal(100));
    }

    @Test
    void aUnitDefinedByItselfIsNotConverted() {
        Unit unit =
                read("#8=IFCMEASUREWITHUNIT(IFCREAL(2.),#9); #9=IFCCONVERSIONBASEDUNIT(#2,.LENGTHUNIT.,'foot',#8);");
        assertThat(unit.si()).isEmpty();
        assertThat(unit.qudt()).isEmpty();
    }

    @Test
    void absurdExponentsDoNoHarm() {
        assertThat(Unit.parse("(L9)9").si().map(Unit::symbol)).contains("m²⁴³");
        assertThat(Unit.parse("(m9)9").convert(BigDecimal.ONE, Unit.parse("1/(m9)9")))
                .isEmpty();
        assertThat(Unit.parse("(".repeat(12) + "km9" + ")9".repeat(12)).si()).isEmpty();
        assertThat(read("#8=IFCDERIVEDUNITELEMENT(#1,2000000000); #9=IFCDERIVEDUNIT((#8),.USERDEFINED.,'vast');")
                        .si())
                .isEmpty();
    }

    @Test
    void convertsOnlyWithinOneKind() {
        assertThat(Unit.parse("ft").convert(BigDecimal.ONE, Unit.parse("in"))).contains(new BigDecimal(12));
        assertThat(Unit.parse("ft").convert(BigDecimal.ONE, Unit.parse("kg"))).isEmpty();
        assertThat(Unit.parse("EUR").convert(BigDecimal.ONE, Unit.parse("USD"))).isEmpty();
        assertThat(Unit.parse("kWh").si()).contains(Unit.parse("J"));
        assertThat(Unit.parse("kg").fits("IfcLengthMeasure")).isFalse();
        assertThat(Unit.parse("MPa").fits("IfcModulusOfElasticityMeasure")).isTrue();
    }

    @Test
    void aProjectAssignsUnitsToMeasureTypes() {
        ProjectUnits units = ProjectUnits.of(Fixtures.model("IFC2X3", """
                #1=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
                #2=IFCMONETARYUNIT(.GBP.);
                #3=IFCUNITASSIGNMENT((#1,#2));
                #4=IFCPROJECT(G1,$,$,$,$,$,$,$,#3);
                """));
        assertThat(units.unitFor("IfcPositiveLengthMeasure")).contains(Unit.parse("mm"));
        assertThat(units.unitFor("IfcMonetaryMeasure")).contains(Unit.currency("GBP"));
        assertThat(units.unitFor("IfcAreaMeasure")).isEmpty();
    }
}
