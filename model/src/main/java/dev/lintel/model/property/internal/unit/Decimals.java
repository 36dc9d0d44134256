package dev.lintel.model.property.internal.unit;

import dev.lintel.model.Value;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;

/** Numbers of a model as decimals, with the digits that the file gave them. */
public final class Decimals {
    /**
     * A number beyond the range of a double is not a measurement, and writing it without an exponent would fill the
     * memory.
     */
    private static final int MAX_EXPONENT = 400;

    private Decimals() {}

    /** Empty if the value is not a finite number. */
    public static Optional<BigDecimal> of(Value value) {
        Value content = value.unwrapped();
        if (content instanceof Value.Int integer) {
            return Optional.of(BigDecimal.valueOf(integer.value()));
        }
        if (!(content instanceof Value.Real real) || !Double.isFinite(real.value())) {
            return Optional.empty();
        }
        return Optional.of(
                real.value() == 0
                        ? BigDecimal.ZERO
                        : real.digits().length() > MAX_EXPONENT
                                ? BigDecimal.valueOf(real.value())
                                : new BigDecimal(real.digits(), MathContext.DECIMAL128));
    }

    public static boolean isInRange(BigDecimal number) {
        return number.signum() == 0 || Math.abs((long) number.precision() - number.scale()) <= MAX_EXPONENT;
    }

    /** Without trailing zeros and without an exponent: 180, not 1.8E+2. */
    public static BigDecimal plain(BigDecimal number) {
        BigDecimal stripped = number.stripTrailingZeros();
        return stripped.scale() < 0 && isInRange(stripped) ? stripped.setScale(0) : stripped;
    }

    public static Value.Real real(BigDecimal number) {
        String digits = plain(number).toString();
        return new Value.Real(digits.contains(".") ? digits : digits.replaceFirst("E|$", ".$0"));
    }
}
