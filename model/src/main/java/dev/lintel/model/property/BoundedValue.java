package dev.lintel.model.property;

import dev.lintel.model.Value;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An IfcPropertyBoundedValue: an interval that includes its bounds, and is open on a side that has none. */
public record BoundedValue(
        String name,
        Optional<String> description,
        Optional<TypedValue> lower,
        Optional<TypedValue> upper,
        Optional<TypedValue> setPoint,
        Optional<Unit> unit)
        implements Property {

    /** Null leaves a side open. */
    public static BoundedValue of(String name, @Nullable TypedValue lower, @Nullable TypedValue upper) {
        return new BoundedValue(
                name,
                Optional.empty(),
                Optional.ofNullable(lower),
                Optional.ofNullable(upper),
                Optional.empty(),
                Optional.empty());
    }

    public BoundedValue withDescription(String text) {
        return new BoundedValue(name, Optional.of(text), lower, upper, setPoint, unit);
    }

    public BoundedValue withSetPoint(TypedValue value) {
        return new BoundedValue(name, description, lower, upper, Optional.of(value), unit);
    }

    public BoundedValue withUnit(Unit own) {
        return new BoundedValue(name, description, lower, upper, setPoint, Optional.of(own));
    }

    /**
     * Whether a number, in the unit of the bounds, is within them. The answer is unknown if there are no bounds, or if
     * one bound is a text and the other alone does not decide.
     */
    public Value.Logical contains(BigDecimal number) {
        Optional<BigDecimal> least = lower.flatMap(TypedValue::number);
        Optional<BigDecimal> most = upper.flatMap(TypedValue::number);
        if (least.filter(bound -> number.compareTo(bound) < 0).isPresent()
                || most.filter(bound -> number.compareTo(bound) > 0).isPresent()) {
            return Value.Logical.FALSE;
        }
        boolean numeric = least.isPresent() == lower.isPresent() && most.isPresent() == upper.isPresent();
        return numeric && (least.isPresent() || most.isPresent()) ? Value.Logical.TRUE : Value.Logical.UNKNOWN;
    }

    @Override
    public boolean hasValue() {
        return lower.isPresent() || upper.isPresent() || setPoint.isPresent();
    }
}
