package dev.lintel.model.property.internal.unit;

import java.util.Locale;

/** The items of IfcSIPrefix. */
enum Prefix {
    EXA("E", 18),
    PETA("P", 15),
    TERA("T", 12),
    GIGA("G", 9),
    MEGA("M", 6),
    KILO("k", 3),
    HECTO("h", 2),
    DECA("da", 1),
    DECI("d", -1),
    CENTI("c", -2),
    MILLI("m", -3),
    MICRO("µ", -6),
    NANO("n", -9),
    PICO("p", -12),
    FEMTO("f", -15),
    ATTO("a", -18);

    final String symbol;
    final int exponent;

    Prefix(String symbol, int exponent) {
        this.symbol = symbol;
        this.exponent = exponent;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    String qudt() {
        return name().charAt(0) + word().substring(1);
    }
}
