package dev.lintel.model.property;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.ModelBuilder;
import dev.lintel.model.Value;
import dev.lintel.model.schema.Schema;
import dev.lintel.testing.Fixtures;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tables of the standard's pages on bounded, enumerated and table values, and the way to a model and back. */
class PropertyTest {
    private static final TableValue SOUND = (TableValue) read("""
            #1=IFCDIMENSIONALEXPONENTS(0,0,0,0,0,0,0); #2=IFCCONTEXTDEPENDENTUNIT(#1,.USERDEFINED.,'dB');
            #9=IFCPROPERTYTABLEVALUE('SoundTransmissionLoss',$,(%s),(%s),'not evaluated',$,#2,$);
            """.formatted(
                    column("IFCFREQUENCYMEASURE", 100, 200, 400, 800, 1600, 3200),
                    column("IFCNUMERICMEASURE", 20, 42, 46, 56, 60, 65)));

    private static String column(String type, int... numbers) {
        return IntStream.of(numbers)
                .mapToObj(number -> type + "(" + number + ".)")
                .collect(Collectors.joining(","));
    }

    private static Property read(String data) {
        Model model = Fixtures.model("IFC4", data);
        return PropertyReader.of(model)
                .property(model.instance(9).orElseThrow())
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            'OverallHeight',$,IFCPOSITIVELENGTHMEASURE(1930.),IFCPOSITIVELENGTHMEASURE(2300.),$ |    | 2000  | FALSE
            'OverallWidth',$,IFCPOSITIVELENGTHMEASURE(0.9),IFCPOSITIVELENGTHMEASURE(1.25),#1    | m  | 1     | FALSE
            'OverallWidth',$,IFCPOSITIVELENGTHMEASURE(1.25),IFCPOSITIVELENGTHMEASURE(0.9),#1    | m  | 0.90  | TRUE
            'MaxHeight',$,IFCPOSITIVELENGTHMEASURE(20.),$,$                                     |    | 20    | TRUE
            'MaxHeight',$,IFCPOSITIVELENGTHMEASURE(20.),$,$                                     |    | 20.01 | FALSE
            'MinWeight',$,$,IFCMASSMEASURE(20.),#2                                              | kg | 1E9   | TRUE
            'MinWeight',$,$,IFCMASSMEASURE(20.),#2                                              | kg | 19    | FALSE
            'NotAssigned',$,$,$,$                                                               |    | 1     | UNKNOWN
            'Descriptive',$,IFCLABEL('A'),IFCLABEL('C'),$                                       |    | 1     | UNKNOWN
            """, quoteCharacter = '"')
    void boundsAreInclusiveAndOpenWhereMissing(
            String attributes, @Nullable String unit, BigDecimal number, Value.Logical within) {
        String data = "#1=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.); #2=IFCSIUNIT(*,.MASSUNIT.,.KILO.,.GRAM.);"
                + "#9=IFCPROPERTYBOUNDEDVALUE(" + attributes + ",$);";
        BoundedValue bounded = (BoundedValue) read(data);
        assertThat(bounded.contains(number)).isEqualTo(within);
        assertThat(bounded.unit().map(Unit::symbol)).isEqualTo(Optional.ofNullable(unit));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Opposed", "Parallel"})
    void aChoiceComesFromItsEnumeration(String choice) {
        EnumeratedValue action = (EnumeratedValue) read("""
                #1=IFCPROPERTYENUMERATION('DamperBladeActionEnum',
                  (IFCLABEL('Parallel'),IFCLABEL('Opposed'),IFCLABEL('Other'),IFCLABEL('Unset')),$);
                #9=IFCPROPERTYENUMERATEDVALUE('BladeAction',$,(IFCLABEL('%s')),#1);
                """.formatted(choice));
        assertThat(action)
                .isEqualTo(EnumeratedValue.of("BladeAction", TypedValue.label(choice))
                        .withEnumeration(EnumeratedValue.Enumeration.ofLabels(
                                "DamperBladeActionEnum", "Parallel", "Opposed", "Other", "Unset")));
        assertThat(action.enumeration().orElseThrow().contains(TypedValue.label(choice)))
                .isTrue();
        assertThat(action.enumeration().orElseThrow().contains(TypedValue.label("Round")))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({"100,20", "200,42", "400,46", "800,56", "1600,60", "3200,65"})
    void aTablePairsItsColumns(BigDecimal frequency, BigDecimal loss) {
        assertThat(SOUND.lookUp(TypedValue.of("IfcFrequencyMeasure", frequency)))
                .contains(TypedValue.of("IfcNumericMeasure", loss));
        assertThat(SOUND.withInterpolation(Interpolation.NOTDEFINED).valueAt(frequency))
                .contains(loss);
        assertThat(SOUND.definedUnit()).contains(Unit.parse("dB"));
        assertThat(SOUND.definingUnit()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        ",150,31",
        "LINEAR,300,44",
        "LOG_LINEAR,141.4213562373095,31",
        "LOG_LOG,141.4213562373095,28.982753492379",
        "NOTDEFINED,150,",
        "LINEAR,99,",
        "LINEAR,3201,"
    })
    void aTableInterpolatesAsItSaysAndNeverBeyondItsRows(
            @Nullable Interpolation curve, BigDecimal at, @Nullable BigDecimal value) {
        assertThat((curve == null ? SOUND : SOUND.withInterpolation(curve)).valueAt(at))
                .isEqualTo(Optional.ofNullable(value));
    }

    @ParameterizedTest
    @ValueSource(strings = {"IFC2X3", "IFC4", "IFC4X3_ADD2"})
    void whatIsWrittenIsReadBack(String schema) {
        TypedValue length = TypedValue.of("IfcLengthMeasure", 2.5);
        Unit foot = Unit.parse("ft");
        PropertySet properties = PropertySet.of(
                        "Set",
                        SingleValue.of("Single", length).withUnit(foot).withDescription("About"),
                        BoundedValue.of("Bounded", length, null).withUnit(foot),
                        EnumeratedValue.of("Several", length, TypedValue.of("IfcLengthMeasure", 3))
                                .withEnumeration(
                                        new EnumeratedValue.Enumeration("E", List.of(length), Optional.of(foot))),
                        ListValue.of("List", TypedValue.integer(2), TypedValue.integer(1)),
                        SOUND,
                        ComplexProperty.of("Complex", "Use", SingleValue.of("Inner", TypedValue.bool(true))))
                .withGlobalId("0000000000000000000001");
        PropertySet quantities = PropertySet.of(
                        "Quantities",
                        Quantity.of("Count", Quantity.Kind.COUNT, 3),
                        ComplexQuantity.of(
                                "Layer",
                                "layer",
                                Quantity.of("Width", Quantity.Kind.LENGTH, 0.2).withUnit(foot)))
                .withGlobalId("0000000000000000000002");
        AppliedValue rate = AppliedValue.cost("Rate", BigDecimal.TEN).toBuilder()
                .unitBasis(new Measure(length, foot))
                .applicableDate(LocalDate.of(2026, 1, 31))
                .build();
        AppliedValue twice = AppliedValue.builder()
                .cost(true)
                .category("Sum")
                .value(TypedValue.of("IfcMonetaryMeasure", 20), Unit.currency("EUR"))
                .formula(
                        ArithmeticOperator.ADD,
                        List.of(rate, rate.toBuilder().name("Again").build()))
                .build();
        ModelBuilder builder = Model.builder(Schema.of(schema), "built");
        PropertyWriter writer = new PropertyWriter(builder);
        List<Value.Reference> added = List.of(writer.add(properties), writer.add(quantities), writer.add(twice));
        Model model = builder.build();
        List<Instance> instances = added.stream()
                .map(each -> model.instance(each.id()).orElseThrow())
                .toList();
        PropertyReader reader = PropertyReader.of(model);

        assertThat(model.diagnostics()).isEmpty();
        assertThat(model.instances("IfcConversionBasedUnit")).hasSize(1);
        assertThat(reader.set(instances.get(0))).contains(properties);
        assertThat(reader.set(instances.get(1))).contains(quantities);
        assertThat(reader.appliedValue(instances.get(2))).contains(twice);
    }

    @Test
    void aReferenceTakesItsTargetAlong() {
        Property reference = read("#1=IFCMATERIAL('Oak',$,$); #9=IFCPROPERTYREFERENCEVALUE('Finish',$,$,#1);");
        ModelBuilder builder = Model.builder(Schema.of("IFC2X3"), "built");
        long id = new PropertyWriter(builder).add(reference).id();
        assertThat(builder.build()
                        .instance(id)
                        .flatMap(each -> each.instance("PropertyReference"))
                        .flatMap(each -> each.text("Name")))
                .contains("Oak");
    }

    @Test
    void whatAVersionCannotHoldIsRefused() {
        PropertyWriter writer = new PropertyWriter(Model.builder(Schema.of("IFC2X3"), "built"));
        assertThatThrownBy(() -> writer.add(BoundedValue.of("B", null, null).withSetPoint(TypedValue.integer(1))))
                .hasMessageContaining("no attribute SetPointValue");
        assertThatThrownBy(() -> writer.add(SingleValue.of("S", TypedValue.of("IfcInteger", 1.5))))
                .hasMessage("an IfcInteger cannot be 1.5");
    }

    @Test
    void aComplexPropertyInsideItselfIsRefused() {
        assertThatThrownBy(() -> read("#9=IFCCOMPLEXPROPERTY('C',$,'U',(#9,#9));"))
                .hasMessageStartingWith("test.ifc:8: #9: ");
    }
}
