package dev.lintel.rules.internal.library;

import dev.lintel.model.Instance;
import dev.lintel.model.Value;
import dev.lintel.model.internal.text.XsdPattern;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.internal.TemplateNumbers;
import dev.lintel.model.property.Unit;
import dev.lintel.model.property.internal.element.UnitScope;
import dev.lintel.model.property.internal.unit.Decimals;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.Type;
import dev.lintel.rules.internal.check.Words;
import dev.lintel.rules.internal.interpreter.Data;
import dev.lintel.rules.internal.interpreter.Datum;
import dev.lintel.rules.internal.library.Expectation.Slot;
import java.math.BigDecimal;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks the values of one property against its template. A value of the wrong type gets no further finding. */
final class ValueCheck {
    /** A number with the model's unit, and in the template's unit if it can be converted. */
    private record Measure(String written, @Nullable BigDecimal converted) {}

    private final Consumer<Breach> breaches;
    private final Map<Expectation, Set<Datum>> allowedKeys = new IdentityHashMap<>();

    ValueCheck(Consumer<Breach> breaches) {

        this.breaches = breaches;
    }

    void check(String set, Expectation expected, Instance property, UnitScope units) {
        for (Slot slot : expected.slots()) {
            Value held = property.get(slot.attribute());
            for (Value value : held instanceof Value.Aggregate ? held.members() : List.of(held)) {
                Breach breach =
                        value instanceof Value.Absent ? null : check(set, expected, slot, property, value, units);
                if (breach != null) {
                    breaches.accept(breach);
                }
            }
        }
    }

    private @Nullable Breach check(
            String set, Expectation expected, Slot slot, Instance property, Value value, UnitScope units) {
        NamedType type = value instanceof Instance instance
                ? instance.entity()
                : value instanceof Value.Typed typed ? typed.type() : null;
        if (type != null && !slot.admits(type)) {
            return new Breach(
                    LibraryRule.MEASURE,
                    set,
                    property,
                    "in " + set + " it takes " + slot.wanted() + ", but is " + Words.of(value));
        }
        Value plain = value.unwrapped();
        if (!slot.limited() || plain instanceof Value.Aggregate) {
            return null;
        }
        Type measureType = type == null ? slot.attribute().type() : type;
        Optional<Unit> own = expected.template().effectiveUnit().flatMap(wanted -> ownUnit(property));
        if (own.isEmpty()
                && expected.template().effectiveUnit().isPresent()
                && units.candidatesFor(measureType.toString()).size() > 1) {
            // The number's unit is ambiguous, which Lintel.AmbiguousUnit reports.
            return null;
        }
        Measure measure = expected.hasLimits() || expected.allowsMeasures()
                ? measure(
                        expected,
                        own.or(() -> units.unitFor(measureType.toString()))
                                .or(() -> TemplateNumbers.impliedUnit(
                                        measureType.toString(),
                                        expected.template().effectiveUnit())),
                        plain)
                : null;
        if (!expected.allowed().isEmpty() && !isAllowed(expected, slot, plain, measure)) {
            return notAllowed(set, expected, property, plain, measure);
        }
        XsdPattern pattern = expected.pattern();
        if (pattern != null && plain instanceof Value.Text text && !pattern.matches(text.value())) {
            String written = expected.template().pattern().orElse("");
            return new Breach(
                    LibraryRule.PATTERN,
                    set,
                    property,
                    "in " + set + " it must match " + written + ", but is " + Words.of(plain));
        }
        if (measure == null
                || !expected.hasLimits()
                || (measure.converted != null && isWithin(expected.template(), measure.converted))) {
            return null;
        }
        String message = "in " + set + " it must be " + expected.range() + ", but is " + measure.written
                + (measure.converted == null ? ", which cannot be converted" : "");
        return new Breach(
                LibraryRule.RANGE,
                set,
                property,
                message,
                measure.converted != null,
                expected.template().effectiveUnit());
    }

    private boolean isAllowed(Expectation expected, Slot slot, Value value, @Nullable Measure measure) {
        if (measure != null && expected.allowsMeasures()) {
            BigDecimal number = measure.converted;
            return number != null
                    && expected.allowed().stream()
                            .flatMap(each -> Decimals.of(each).stream())
                            .anyMatch(each -> each.compareTo(number) == 0);
        }
        Type type = slot.attribute().type();
        return allowedKeys
                .computeIfAbsent(
                        expected,
                        key -> key.allowed().stream()
                                .map(each -> Data.key(type, each))
                                .collect(Collectors.toSet()))
                .contains(Data.key(type, value));
    }

    private static Breach notAllowed(
            String set, Expectation expected, Instance property, Value value, @Nullable Measure measure) {
        List<String> texts = expected.allowed().stream()
                .filter(Value.Text.class::isInstance)
                .map(each -> ((Value.Text) each).value())
                .toList();
        String hint = value instanceof Value.Text text ? LibraryCheck.hint(text.value(), texts) : "";
        String unit = expected.allowsMeasures()
                ? " " + expected.template().effectiveUnit().orElseThrow()
                : "";
        return new Breach(
                LibraryRule.ALLOWED,
                set,
                property,
                (measure == null ? Words.of(value) : measure.written) + " is not allowed in " + set + ", which has "
                        + Words.some(expected.allowed(), Words::of) + unit + hint,
                !expected.allowsMeasures() || (measure != null && measure.converted != null),
                expected.template().effectiveUnit().filter(any -> expected.allowsMeasures()));
    }

    /** Null if the value is not a finite number. */
    private static @Nullable Measure measure(Expectation expected, Optional<Unit> unit, Value value) {
        BigDecimal number = Decimals.of(value).orElse(null);
        Unit wanted = expected.template().effectiveUnit().orElse(null);
        if (number == null || wanted == null) {
            return number == null ? null : new Measure(value.toString(), number);
        }
        Unit given = unit.orElse(wanted);
        return new Measure(
                given.symbol().equals("1") ? value.toString() : value + " " + given,
                TemplateNumbers.convert(number, given, wanted).orElse(null));
    }

    private static Optional<Unit> ownUnit(Instance property) {
        return property.instance("Unit")
                .or(() -> property.instance("DefiningUnit"))
                .or(() ->
                        property.instance("EnumerationReference").flatMap(enumeration -> enumeration.instance("Unit")))
                .flatMap(Unit::read);
    }

    private static boolean isWithin(PropertyTemplate template, BigDecimal value) {
        return template.minimum()
                        .map(limit -> value.compareTo(limit.value()) >= (limit.inclusive() ? 0 : 1))
                        .orElse(true)
                && template.maximum()
                        .map(limit -> limit.value().compareTo(value) >= (limit.inclusive() ? 0 : 1))
                        .orElse(true);
    }
}
