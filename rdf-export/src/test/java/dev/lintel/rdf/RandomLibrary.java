package dev.lintel.rdf;

import dev.lintel.model.Value;
import dev.lintel.model.library.AccessState;
import dev.lintel.model.library.AllowedValue;
import dev.lintel.model.library.Definition;
import dev.lintel.model.library.Deprecation;
import dev.lintel.model.library.Limit;
import dev.lintel.model.library.PropertyEnumeration;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.library.SetType;
import dev.lintel.model.library.TemplateType;
import dev.lintel.model.library.TypeFamily;
import dev.lintel.model.property.AppliedValue;
import dev.lintel.model.property.ArithmeticOperator;
import dev.lintel.model.property.AttributePath;
import dev.lintel.model.property.BoundedValue;
import dev.lintel.model.property.ComplexProperty;
import dev.lintel.model.property.ComplexQuantity;
import dev.lintel.model.property.EnumeratedValue;
import dev.lintel.model.property.Interpolation;
import dev.lintel.model.property.ListValue;
import dev.lintel.model.property.Measure;
import dev.lintel.model.property.Property;
import dev.lintel.model.property.PropertySet;
import dev.lintel.model.property.Quantity;
import dev.lintel.model.property.ReferenceValue;
import dev.lintel.model.property.SingleValue;
import dev.lintel.model.property.TableValue;
import dev.lintel.model.property.TypedValue;
import dev.lintel.model.property.Unit;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A library in which every field is sometimes set, to text that is awkward for IRIs and for each syntax. */
final class RandomLibrary {
    private static final List<String> TEXTS = List.of(
            "Width",
            "WIDTH",
            "width",
            "Width-2",
            "Fire rating",
            "Fire_rating",
            "<script>",
            "../up",
            "a/b#c?d",
            "\"q\" 'r' \\",
            "=SUM(A1)",
            "耐火等級",
            "é",
            "e\u0301",
            "classes",
            "CON",
            "two\nlines\r\n\tand more",
            "100%",
            "😀",
            ".",
            "skos:x",
            "https://example.com/a",
            "https://example.com/a b",
            "https://example.com/a/../b",
            "javascript:alert(1)");
    private static final List<String> LANGUAGES = List.of("en", "en-GB", "de", "ja-JP", "zh-Hant-TW");
    private static final List<String> UNITS = List.of("mm", "W/m2K", "EUR", "piece", "°C", "kg/m³", "%");
    private static final List<String> NUMBERS =
            List.of("0", "-1.5", "1200", "1E+40", "1E-999", "0.1234567890123456789012");
    private static final List<Value> CONTENTS = List.of(
            new Value.Text(" a "),
            new Value.Text(""),
            new Value.Int(-3),
            new Value.Real("2."),
            new Value.Real("1.50E-3"),
            Value.Logical.TRUE,
            Value.Logical.FALSE,
            Value.Logical.UNKNOWN,
            new Value.Binary("1F"),
            new Value.Aggregate(List.of()),
            new Value.Aggregate(List.of(new Value.Real("1."), new Value.Real("1."))));

    private final Random random;

    RandomLibrary(long seed) {
        random = new Random(seed);
    }

    PropertyLibrary library() {
        PropertyLibrary.Builder library = PropertyLibrary.builder()
                .title(orNull(TEXTS))
                .code(orNull(TEXTS))
                .description(orNull(TEXTS))
                .publisher(orNull(TEXTS))
                .licence(orNull(TEXTS))
                .version(orNull(TEXTS))
                .iri(orNull(TEXTS))
                .language(orNull(LANGUAGES))
                .schemaName(orNull(List.of("IFC4X3_ADD2", "other")))
                .annotation(pick(TEXTS), orNull(TEXTS))
                .sets(some(this::set));
        some(this::enumeration).forEach(library::add);
        some(() -> new PropertySet(pick(TEXTS), maybe(TEXTS), maybe(TEXTS), some(this::property)))
                .forEach(library::add);
        some(() -> appliedValue(2)).forEach(library::add);
        return library.build();
    }

    private SetTemplate set() {
        return term(SetTemplate::builder)
                .type(pick(List.of(SetType.values())))
                .applicableEntity(pick(List.of("", "IfcWall,IfcSlab/ROOF", "Nothing[PerformanceHistory]")))
                .properties(some(() -> template(2)))
                .build();
    }

    private PropertyTemplate template(int depth) {
        return term(PropertyTemplate::builder)
                .type(orNull(List.of(TemplateType.values())))
                .accessState(orNull(List.of(AccessState.values())))
                .otherKinds(
                        random.nextBoolean() ? Set.of() : Set.of(TemplateType.P_SINGLEVALUE, TemplateType.P_LISTVALUE))
                .measureType(orNull(TEXTS))
                .typeFamily(orNull(List.of(TypeFamily.values())))
                .secondaryMeasureType(orNull(TEXTS))
                .expression(orNull(TEXTS))
                .usageName(orNull(TEXTS))
                .pattern(orNull(List.of(" \\d+ ", "[a-z]")))
                .required(random.nextBoolean())
                .unit(unit().orElse(null))
                .secondaryUnit(unit().orElse(null))
                .minimum(limit())
                .maximum(limit())
                .enumeration(random.nextInt(4) == 0 ? enumeration() : null)
                .properties(depth > 0 && random.nextInt(4) == 0 ? some(() -> template(depth - 1)) : List.of())
                .build();
    }

    private PropertyEnumeration enumeration() {
        return term(PropertyEnumeration::builder)
                .valueType(orNull(TEXTS))
                .unit(unit().orElse(null))
                .values(some(() -> term(AllowedValue::builder).build()))
                .build();
    }

    private <B extends Definition.Builder<B>> B term(Function<String, B> start) {
        return start.apply(pick(TEXTS))
                .label(orNull(TEXTS))
                .description(orNull(TEXTS))
                .globalId(orNull(TEXTS))
                .iri(orNull(TEXTS))
                .deprecation(random.nextInt(4) == 0 ? new Deprecation(maybe(TEXTS), maybe(TEXTS)) : null)
                .translation(pick(LANGUAGES), orNull(TEXTS), orNull(TEXTS))
                .translation(pick(LANGUAGES), orNull(TEXTS), orNull(TEXTS))
                .annotation(pick(TEXTS), orNull(TEXTS));
    }

    private Property property() {
        String name = pick(TEXTS);
        Optional<String> about = maybe(TEXTS);
        return switch (random.nextInt(9)) {
            case 0 -> new SingleValue(name, about, maybeValue(), unit());
            case 1 -> new BoundedValue(name, about, maybeValue(), maybeValue(), maybeValue(), unit());
            case 2 -> new ListValue(name, about, some(this::value), unit());
            case 3 ->
                new EnumeratedValue(
                        name,
                        about,
                        some(this::value),
                        maybe(TEXTS).map(text -> new EnumeratedValue.Enumeration(text, some(this::value), unit())));
            case 4 ->
                new TableValue(
                        name,
                        about,
                        some(this::value),
                        some(this::value),
                        maybe(TEXTS),
                        unit(),
                        unit(),
                        maybe(List.of(Interpolation.values())));
            case 5 -> new ReferenceValue(name, about, maybe(TEXTS), Optional.empty());
            case 6 -> new ComplexProperty(name, about, pick(TEXTS), some(() -> SingleValue.of(pick(TEXTS), value())));
            case 7 -> new ComplexQuantity(name, about, pick(TEXTS), maybe(TEXTS), maybe(TEXTS), some(this::quantity));
            default -> quantity();
        };
    }

    private Property quantity() {
        return new Quantity(
                pick(TEXTS),
                maybe(TEXTS),
                pick(List.of(Quantity.Kind.values())),
                maybe(NUMBERS).map(BigDecimal::new),
                unit(),
                maybe(TEXTS));
    }

    private AppliedValue appliedValue(int depth) {
        List<LocalDate> dates = List.of(LocalDate.of(2026, 1, 31), LocalDate.of(1999, 12, 1));
        List<AppliedValue> components = depth == 0 ? List.of() : some(() -> appliedValue(depth - 1));
        AppliedValue.Builder builder = AppliedValue.builder()
                .cost(random.nextBoolean())
                .name(orNull(TEXTS))
                .description(orNull(TEXTS))
                .category(orNull(TEXTS))
                .condition(orNull(TEXTS))
                .applicableDate(orNull(dates))
                .fixedUntilDate(orNull(dates))
                .unitBasis(unit().map(unit -> new Measure(value(), unit)).orElse(null))
                .formula(
                        orNull(List.of(ArithmeticOperator.values())),
                        Stream.concat(components.stream(), components.stream().limit(1))
                                .toList());
        switch (random.nextInt(3)) {
            case 0 -> builder.value(value(), Unit.parse(pick(UNITS)));
            case 1 ->
                builder.reference(new AttributePath(List.of(
                        new AttributePath.Step(maybe(TEXTS), maybe(TEXTS), maybe(TEXTS), some(random::nextLong)))));
            default -> builder.value(maybeValue().orElse(null));
        }
        return builder.build();
    }

    private TypedValue value() {
        return new TypedValue(pick(List.of("IfcLabel", "IfcReal")), pick(CONTENTS));
    }

    private Optional<TypedValue> maybeValue() {
        return maybe(List.of(value()));
    }

    private Optional<Unit> unit() {
        return maybe(UNITS).map(Unit::parse);
    }

    private @Nullable Limit limit() {
        return maybe(NUMBERS)
                .map(number -> new Limit(new BigDecimal(number), random.nextBoolean()))
                .orElse(null);
    }

    private <T> List<T> some(Supplier<T> one) {
        return Stream.generate(one).limit(random.nextInt(4)).toList();
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private <T> Optional<T> maybe(List<T> choices) {
        return random.nextBoolean() ? Optional.of(pick(choices)) : Optional.empty();
    }

    private <T> @Nullable T orNull(List<T> choices) {
        return maybe(choices).orElse(null);
    }
}
