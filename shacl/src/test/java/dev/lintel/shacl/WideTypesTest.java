package dev.lintel.shacl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.library.Limit;
import dev.lintel.model.library.PropertyEnumeration;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.library.TemplateType;
import dev.lintel.model.library.TypeFamily;
import dev.lintel.model.property.Unit;
import dev.lintel.testing.Fixtures;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Templates that take a family of types, or several kinds, in both engines. */
class WideTypesTest {
    private static List<String> rules(PropertyTemplate.Builder template, String property) {
        PropertyLibrary library = PropertyLibrary.builder()
                .add(SetTemplate.builder("S").add(template.build()).build())
                .build();
        return Findings.rules(
                Findings.violations(
                        Validator.create().withLibrary(library),
                        Fixtures.model(
                                "IFC4",
                                "#1=IFCWALL(G1,$,$,$,$,$,$,$,$); #2=" + property
                                        + "; #3=IFCPROPERTYSET(G3,$,'S',$,(#2)); #4=IFCRELDEFINESBYPROPERTIES(G4,$,$,$,(#1),#3);")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            IfcText          |         |       | IFCLABEL('a')                  | false
            IfcText          | TEXT    |       | IFCLABEL('a')                  | true
            IfcText          | TEXT    |       | IFCREAL(1.)                    | false
            IfcLengthMeasure | NUMBER  | mm    | IFCREAL(1.)                    | true
            IfcLengthMeasure | NUMBER  | mm    | IFCMASSMEASURE(1.)             | false
            IfcLengthMeasure | NUMBER  | mm    | IFCRATIOMEASURE(1.)            | false
            IfcLengthMeasure | NUMBER  | mm    | IFCSOUNDPOWERMEASURE(1.)       | false
            IfcReal          | NUMBER  | kN/m² | IFCPLANARFORCEMEASURE(1.)      | true
            IfcReal          | NUMBER  | %     | IFCNORMALISEDRATIOMEASURE(1.)  | true
            IfcReal          | NUMBER  | dB    | IFCSOUNDPOWERLEVELMEASURE(1.)  | true
            IfcReal          | NUMBER  |       | IFCMASSMEASURE(1.)             | true
            IfcInteger       | INTEGER |       | IFCCOUNTMEASURE(1.)            | true
            IfcInteger       | INTEGER |       | IFCREAL(1.5)                   | false
            IfcBoolean       | BOOLEAN |       | IFCLOGICAL(.T.)                | true
            IfcDateTime      | TIME    |       | IFCDATE('2026-03-01')          | true
            IfcDate          | DATE    |       | IFCDURATION('P1D')             | false
            """)
    void aFamilyTakesTheTypesOfItsMeaning(
            String type, @Nullable TypeFamily family, @Nullable String unit, String value, boolean fits) {
        PropertyTemplate.Builder template = PropertyTemplate.builder("P")
                .type(TemplateType.P_SINGLEVALUE)
                .measureType(type)
                .typeFamily(family)
                .unit(unit == null ? null : Unit.parse(unit));

        assertThat(rules(template, "IFCPROPERTYSINGLEVALUE('P',$," + value + ",$)"))
                .isEqualTo(fits ? List.of() : List.of("Lintel.MeasureType"));
    }

    @Test
    void aRatioIsComparedWithLimitsInPercent() {
        PropertyTemplate.Builder share = PropertyTemplate.builder("P")
                .measureType("IfcRatioMeasure")
                .unit(Unit.parse("%"))
                .minimum(Limit.inclusive(BigDecimal.TEN))
                .maximum(Limit.inclusive(BigDecimal.valueOf(100)));

        assertThat(rules(share, "IFCPROPERTYSINGLEVALUE('P',$,IFCRATIOMEASURE(0.5),$)"))
                .isEmpty();
        assertThat(rules(share, "IFCPROPERTYSINGLEVALUE('P',$,IFCRATIOMEASURE(1.5),$)"))
                .containsExactly("Lintel.ValueRange");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            IFCPROPERTYENUMERATEDVALUE('P',$,(IFCLABEL('A')),$) |
            IFCPROPERTYSINGLEVALUE('P',$,IFCLABEL('A'),$)       |
            IFCPROPERTYSINGLEVALUE('P',$,IFCLABEL('Z'),$)       | Lintel.AllowedValue
            IFCPROPERTYSINGLEVALUE(' P ',$,IFCLABEL('Z'),$)     | Lintel.AllowedValue
            IFCPROPERTYLISTVALUE('P',$,(IFCLABEL('A')),$)       | Lintel.PropertyKind
            """)
    void theValuesOfAnotherKindAreCheckedToo(String property, @Nullable String rule) {
        PropertyTemplate.Builder template = PropertyTemplate.builder("P")
                .type(TemplateType.P_ENUMERATEDVALUE)
                .otherKinds(Set.of(TemplateType.P_SINGLEVALUE))
                .enumeration(PropertyEnumeration.of("E", "A"));

        assertThat(rules(template, property)).isEqualTo(rule == null ? List.of() : List.of(rule));
    }
}
