package dev.lintel.model.library;

import java.math.BigDecimal;

/** The least or greatest value of a property, in the property's unit. Trailing zeros make no difference. */
public record Limit(BigDecimal value, boolean inclusive) {
    private static final int MAX_PLAIN_ZEROS = 30;

    public Limit {
        value = value.stripTrailingZeros();
        if (value.scale() < 0 && value.scale() >= -MAX_PLAIN_ZEROS) {
            value = value.setScale(0);
        }
    }

    public static Limit inclusive(BigDecimal value) {
        return new Limit(value, true);
    }

    public static Limit exclusive(BigDecimal value) {
        return new Limit(value, false);
    }
}
