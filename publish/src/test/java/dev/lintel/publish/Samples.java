package dev.lintel.publish;

import dev.lintel.model.library.AllowedValue;
import dev.lintel.model.library.Deprecation;
import dev.lintel.model.library.Limit;
import dev.lintel.model.library.PropertyEnumeration;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.library.TemplateType;
import dev.lintel.model.property.AppliedValue;
import dev.lintel.model.property.ArithmeticOperator;
import dev.lintel.model.property.BoundedValue;
import dev.lintel.model.property.Interpolation;
import dev.lintel.model.property.PropertySet;
import dev.lintel.model.property.SingleValue;
import dev.lintel.model.property.TableValue;
import dev.lintel.model.property.TypedValue;
import dev.lintel.model.property.Unit;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/** Libraries to publish. */
final class Samples {
    static final String BASE = "https://example.com/doors/";

    private Samples() {}

    /** One with a little of everything. */
    static PropertyLibrary doors() {
        PropertyEnumeration ratings = PropertyEnumeration.builder("FireRatings")
                .add(AllowedValue.builder("EI30")
                        .description("Holds back fire for half an hour.")
                        .build())
                .add(AllowedValue.of("EI60"))
                .build();
        SetTemplate door = SetTemplate.builder("Door")
                .description("What every door states.")
                .applicableEntity("IfcDoor")
                .add(property("ClearWidth", TemplateType.P_SINGLEVALUE, "IfcPositiveLengthMeasure")
                        .label("Clear width")
                        .description("The width of the opening that is free when the leaf stands open.")
                        .translation("de", "Lichte Breite", "Die freie Breite bei geöffnetem Türblatt.")
                        .translation("ja", "有効幅", null)
                        .unit(Unit.parse("mm"))
                        .required(true)
                        .minimum(Limit.inclusive(new BigDecimal(600)))
                        .maximum(Limit.exclusive(new BigDecimal(1500)))
                        .build())
                .add(property("Width", TemplateType.P_SINGLEVALUE, "IfcLengthMeasure")
                        .deprecation(Deprecation.of("It did not say which width.", "ClearWidth"))
                        .build())
                .add(property("FireRating", TemplateType.P_ENUMERATEDVALUE, "IfcLabel")
                        .enumeration(ratings)
                        .build())
                .add(property("Temperature", TemplateType.P_BOUNDEDVALUE, "IfcThermodynamicTemperatureMeasure")
                        .build())
                .add(property("Damping", TemplateType.P_TABLEVALUE, "IfcFrequencyMeasure")
                        .secondaryMeasureType("IfcSoundPressureLevelMeasure")
                        .build())
                .build();
        return PropertyLibrary.builder()
                .title("Doors")
                .publisher("The Lintel project")
                .licence("https://creativecommons.org/licenses/by/4.0/")
                .language("en")
                .add(door)
                .add(SetTemplate.builder("Maintenance")
                        .applicableEntity("IfcElement")
                        .add(property("Interval", TemplateType.P_SINGLEVALUE, "IfcDuration")
                                .build())
                        .build())
                .add(example())
                .add(price())
                .build();
    }

    private static PropertyTemplate.Builder property(String name, TemplateType type, String measure) {
        return PropertyTemplate.builder(name).type(type).measureType(measure);
    }

    private static PropertySet example() {
        String degrees = "IfcThermodynamicTemperatureMeasure";
        return PropertySet.of(
                "Door",
                BoundedValue.of("Temperature", TypedValue.of(degrees, -20), TypedValue.of(degrees, 60))
                        .withSetPoint(TypedValue.of(degrees, 20))
                        .withUnit(Unit.parse("°C")),
                TableValue.of("Damping", List.of(row(100, 22), row(1000, 31), row(10000, 42)))
                        .withUnits(Unit.parse("Hz"), Unit.parse("dB"))
                        .withInterpolation(Interpolation.LOG_LINEAR));
    }

    private static TableValue.Row row(double hertz, double decibels) {
        return new TableValue.Row(
                TypedValue.of("IfcFrequencyMeasure", hertz), TypedValue.of("IfcSoundPressureLevelMeasure", decibels));
    }

    /** (300 + 100) × 1.25, with a stored value that has gone stale. */
    private static AppliedValue price() {
        AppliedValue net = AppliedValue.builder()
                .name("Net")
                .formula(
                        ArithmeticOperator.ADD,
                        List.of(
                                AppliedValue.cost("Leaf", new BigDecimal(300)),
                                AppliedValue.cost("Fitting", new BigDecimal(100))))
                .build();
        AppliedValue margin = AppliedValue.builder()
                .name("Margin")
                .value(TypedValue.of("IfcRatioMeasure", 1.25))
                .build();
        return AppliedValue.cost("Price", new BigDecimal(480)).toBuilder()
                .formula(ArithmeticOperator.MULTIPLY, List.of(net, margin))
                .build();
    }

    /** One set, whose properties have these names. */
    static PropertyLibrary withProperties(String... names) {
        return PropertyLibrary.builder()
                .add(SetTemplate.builder("Door")
                        .properties(Stream.of(names)
                                .map(name -> property(name, TemplateType.P_SINGLEVALUE, "IfcLabel")
                                        .build())
                                .toList())
                        .build())
                .build();
    }

    /** Has each text in every place where a library can have text. */
    static PropertyLibrary everywhere(List<String> texts) {
        String all = String.join(" ", texts);
        PropertyEnumeration enumeration = PropertyEnumeration.of(all, texts.toArray(String[]::new));
        PropertyLibrary.Builder library = PropertyLibrary.builder()
                .title(all)
                .description(all)
                .publisher(all)
                .licence("javascript:alert(1)")
                .version(all);
        for (String text : texts) {
            PropertyTemplate member = PropertyTemplate.builder(text)
                    .description(text)
                    .translation("de", all, text)
                    .measureType(text)
                    .unit(Unit.parse(text))
                    .pattern(text)
                    .iri(text)
                    .annotation(text, text)
                    .deprecation(Deprecation.of(text, text))
                    .enumeration(enumeration)
                    .minimum(Limit.inclusive(BigDecimal.ONE))
                    .build();
            library.add(SetTemplate.builder(text)
                            .applicableEntity(text)
                            .add(member)
                            .add(PropertyTemplate.builder(text).add(member).build())
                            .build())
                    .add(PropertySet.of(text, SingleValue.of(text, TypedValue.label(text))))
                    .add(AppliedValue.cost(text, BigDecimal.ONE));
        }
        return library.build();
    }
}
