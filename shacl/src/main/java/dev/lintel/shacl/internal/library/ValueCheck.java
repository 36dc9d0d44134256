package dev.lintel.shacl.internal.library;

import dev.lintel.model.Instance;
import dev.lintel.model.Value;
import dev.lintel.model.internal.eval.Data;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.property.ProjectUnits;
import dev.lintel.model.property.Unit;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.Type;
import dev.lintel.shacl.internal.constraint.Words;
import dev.lintel.shacl.internal.library.Expectation.Slot;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks the values of one property against its template. A value of the wrong type gets no further finding. */
final class ValueCheck {
    private final ProjectUnits units;
    private final Consumer<Breach> breaches;

    ValueCheck(ProjectUnits units, Consumer<Breach> breaches) {
        this.units = units;
        this.breaches = breaches;
    }

    void check(String set, Expectation expected, Instance property) {
        for (Slot slot : expected.slots()) {
            Value held = property.get(slot.attribute());
            for (Value value : held instanceof Value.Aggregate ? held.members() : List.of(held)) {
                Breach breach = value instanceof Value.Absent ? null : check(set, expected, slot, property, value);
                if (breach != null) {
                    breaches.accept(breach);
                }
            }
        }
    }

    private @Nullable Breach check(String set, Expectation expected, Slot slot, Instance property, Value value) {
        NamedType type = value instanceof Instance instance
                ? instance.entity()
                : value instanceof Value.Typed typed ? typed.type() : null;
        if (type != null && !slot.admits(type)) {
            String wanted = Words.withArticle(String.valueOf(slot.type()));
            return new Breach(
                    LibraryRule.MEASURE,
                    set,
                    property,
                    "in " + set + " it takes " + wanted + ", but is " + Words.of(value));
        }
        Value plain = value.unwrapped();
        if (!slot.limited() || plain instanceof Value.Aggregate) {
            return null;
        }
        if (!expected.allowed().isEmpty() && !isAllowed(expected, slot, plain)) {
            List<String> texts = expected.allowed().stream()
                    .filter(Value.Text.class::isInstance)
                    .map(each -> ((Value.Text) each).value())
                    .toList();
            String hint = plain instanceof Value.Text text ? LibraryCheck.hint(text.value(), texts) : "";
            return new Breach(
                    LibraryRule.ALLOWED,
                    set,
                    property,
                    Words.of(plain) + " is not allowed in " + set + ", which has "
                            + Words.some(expected.allowed(), Words::of) + hint);
        }
        Pattern pattern = expected.pattern();
        if (pattern != null
                && plain instanceof Value.Text text
                && !pattern.matcher(text.value()).find()) {
            String written = expected.template().pattern().orElse("");
            return new Breach(
                    LibraryRule.PATTERN,
                    set,
                    property,
                    "in " + set + " it must match " + written + ", but is " + Words.of(plain));
        }
        return expected.hasLimits()
                ? range(set, expected, property, type == null ? slot.attribute().type() : type, plain)
                : null;
    }

    private static boolean isAllowed(Expectation expected, Slot slot, Value value) {
        if (expected.allowed().contains(value)) {
            return true;
        }
        Type type = slot.attribute().type();
        return expected.allowed().stream()
                .anyMatch(each -> Data.key(type, each).plain().equals(Data.key(type, value)));
    }

    private @Nullable Breach range(String set, Expectation expected, Instance property, Type type, Value value) {
        boolean finite =
                value instanceof Value.Int || (value instanceof Value.Real real && Double.isFinite(real.value()));
        if (!finite) {
            return null;
        }
        BigDecimal number =
                value instanceof Value.Real real ? BigDecimal.valueOf(real.value()) : new BigDecimal(value.toString());
        Unit wanted = expected.template().effectiveUnit().orElse(null);
        Unit given = wanted == null ? null : unitOf(property, type).orElse(wanted);
        BigDecimal converted = wanted == null || given == null
                ? number
                : given.convert(number, wanted).orElse(null);
        String is = value + (given == null ? "" : " " + given.symbol());
        if (converted != null && isWithin(expected.template(), converted)) {
            return null;
        }
        String message = "in " + set + " it must be " + expected.range() + ", but is " + is
                + (converted == null ? ", which cannot be converted" : "");
        return new Breach(LibraryRule.RANGE, set, property, message, wanted == null);
    }

    private Optional<Unit> unitOf(Instance property, Type type) {
        return property.instance("Unit")
                .or(() -> property.instance("DefiningUnit"))
                .or(() ->
                        property.instance("EnumerationReference").flatMap(enumeration -> enumeration.instance("Unit")))
                .flatMap(Unit::read)
                .or(() -> units.unitFor(type.toString()));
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
