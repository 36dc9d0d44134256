package dev.lintel.model.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.Model;
import dev.lintel.model.property.Unit;
import dev.lintel.testing.Fixtures;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Limits that an IFC library states with IfcMetric. */
class MetricsTest {
    private final List<Diagnostic> reported = new ArrayList<>();

    private PropertyTemplate read(String unit, String constraint) {
        return PropertyLibrary.from(Fixtures.model("IFC4", """
                #1=IFCPROPERTYSETTEMPLATE(G1,$,'Door',$,$,$,(#2));
                #2=IFCSIMPLEPROPERTYTEMPLATE(G2,$,'Width',$,.P_SINGLEVALUE.,'IfcLengthMeasure',$,$,%s,$,$,$);
                #3=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.); #4=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);
                #5=IFCPROJECT(G5,$,'P',$,$,$,$,$,#6); #6=IFCUNITASSIGNMENT((#4));
                #7=IFCMEASUREWITHUNIT(IFCLENGTHMEASURE(2.5),#4);
                #8=IFCMETRIC('a',$,.HARD.,$,$,$,$,.GREATERTHAN.,$,IFCLENGTHMEASURE(0.),$);
                #9=IFCMETRIC('b',$,.HARD.,$,$,$,$,.LESSTHANOREQUALTO.,$,#7,$);
                #10=%s; #11=IFCRELASSOCIATESCONSTRAINT(G9,$,$,$,(#2),$,#10);
                """.formatted(unit, constraint)), reported::add)
                .sets()
                .get(0)
                .properties()
                .get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            #3 | IFCMETRIC('m',$,.HARD.,$,$,$,$,.GREATERTHANOREQUALTO.,$,IFCLENGTHMEASURE(600.),$) | >=600 mm
            $  | IFCMETRIC('m',$,.NOTDEFINED.,$,$,$,$,.LESSTHAN.,$,IFCLENGTHMEASURE(3.),$)         | <3 m
            #3 | IFCOBJECTIVE('o',$,.HARD.,$,$,$,$,(#8,#9),.LOGICALAND.,.REQUIREMENT.,$)           | >0 <=2500 mm
            #3 | IFCOBJECTIVE('o',$,.HARD.,$,$,$,$,(#10,#9),$,.REQUIREMENT.,$)                     | <=2500 mm
            """)
    void aComparisonWithANumberIsALimit(String unit, String constraint, String expected) {
        PropertyTemplate width = read(unit, constraint);

        assertThat(width.minimum()
                                .map(limit -> (limit.inclusive() ? ">=" : ">") + limit.value() + " ")
                                .orElse("")
                        + width.maximum()
                                .map(limit -> (limit.inclusive() ? "<=" : "<") + limit.value() + " ")
                                .orElse("")
                        + width.unit().orElseThrow())
                .isEqualTo(expected);
        assertThat(width.annotations()).isEmpty();
        assertThat(reported).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "IFCMETRIC('m',$,.HARD.,$,$,$,$,.EQUALTO.,$,IFCLENGTHMEASURE(600.),$)",
                "IFCMETRIC('m',$,.ADVISORY.,$,$,$,$,.LESSTHAN.,$,IFCLENGTHMEASURE(600.),$)",
                "IFCMETRIC('m',$,.HARD.,$,$,$,$,.LESSTHAN.,$,IFCLABEL('wide'),$)",
                "IFCOBJECTIVE('m',$,.HARD.,$,$,$,$,(#8,#9),.LOGICALOR.,.REQUIREMENT.,$)"
            })
    void anyOtherConstraintIsReportedAndKeptByName(String constraint) {
        PropertyTemplate width = read("#3", constraint);

        assertThat(List.of(width.minimum(), width.maximum())).allMatch(Optional::isEmpty);
        assertThat(width.annotations()).containsEntry("Constraint", "m");
        assertThat(reported)
                .singleElement()
                .matches(note -> note.message().contains("models are not checked against it"));
    }

    @Test
    void limitsAndBreadthComeBackFromIfc() {
        PropertyTemplate width = PropertyTemplate.builder("Width")
                .type(TemplateType.P_SINGLEVALUE)
                .otherKinds(Set.of(TemplateType.P_LISTVALUE))
                .measureType("IfcPositiveLengthMeasure")
                .typeFamily(TypeFamily.NUMBER)
                .unit(Unit.parse("ft"))
                .minimum(Limit.exclusive(BigDecimal.ZERO))
                .maximum(Limit.inclusive(new BigDecimal("8.25")))
                .build();
        List<Omission> omitted = new ArrayList<>();

        Model model = PropertyLibrary.builder()
                .add(SetTemplate.builder("Door").add(width).build())
                .build()
                .toModel(omitted::add);

        assertThat(omitted).isEmpty();
        assertThat(model.instances("IfcMetric"))
                .map(metric -> metric.text("Benchmark").orElseThrow())
                .startsWith("GREATERTHAN", "LESSTHANOREQUALTO");
        assertThat(PropertyLibrary.from(model).sets().get(0).properties().get(0).toBuilder()
                        .globalId(null)
                        .build())
                .isEqualTo(width);
    }
}
