package dev.lintel.model.property.internal.unit;

import java.util.Arrays;

/** The exponents of the seven SI base quantities, in the order of IfcDimensionalExponents. */
public record Dimension(int length, int mass, int time, int current, int temperature, int amount, int luminosity) {
    public static final Dimension NONE = new Dimension(0, 0, 0, 0, 0, 0, 0);

    /** From up to seven exponents; those left out are 0. */
    public static Dimension of(int... exponents) {
        int[] e = Arrays.copyOf(exponents, 7);
        return new Dimension(e[0], e[1], e[2], e[3], e[4], e[5], e[6]);
    }

    public int[] exponents() {
        return new int[] {length, mass, time, current, temperature, amount, luminosity};
    }

    Dimension times(Dimension other, int exponent) {
        int[] sum = exponents();
        int[] more = other.exponents();
        Arrays.setAll(sum, i -> sum[i] + more[i] * exponent);
        return of(sum);
    }
}
