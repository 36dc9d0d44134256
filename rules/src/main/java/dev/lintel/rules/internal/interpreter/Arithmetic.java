package dev.lintel.rules.internal.interpreter;

import dev.lintel.model.schema.internal.Operator;

/** The operators on numbers. Whatever has no numeric result, such as a division by zero, is indeterminate. */
final class Arithmetic {
    private Arithmetic() {}

    static boolean isNumber(Datum value) {
        return value instanceof Datum.Real || value instanceof Datum.Int;
    }

    /** NaN if the value is not a number. */
    static double real(Datum value) {
        return value instanceof Datum.Real real
                ? real.value()
                : value instanceof Datum.Int integer ? (double) integer.value() : Double.NaN;
    }

    static Datum of(double value) {
        return Double.isNaN(value) ? Datum.NONE : new Datum.Real(value);
    }

    static Datum apply(Operator operator, Datum left, Datum right) {
        double a = real(left);
        double b = real(right);
        double result =
                switch (operator) {
                    case PLUS -> a + b;
                    case MINUS -> a - b;
                    case TIMES -> a * b;
                    case DIVIDE -> b == 0 ? Double.NaN : a / b;
                    case DIV -> b == 0 ? Double.NaN : Math.floor(a / b);
                    case MOD -> a - b * Math.floor(a / b);
                    case POWER -> Math.pow(a, b);
                    default -> Double.NaN;
                };
        // Integers stay integers while a double holds them exactly.
        boolean whole = left instanceof Datum.Int
                && right instanceof Datum.Int
                && operator != Operator.DIVIDE
                && result == Math.rint(result)
                && Math.abs(result) < 0x1p53;
        return whole ? new Datum.Int((long) result) : of(result);
    }
}
