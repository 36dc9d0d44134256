package dev.lintel.model.property.internal.unit;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A unit that is not a product of others: mm, foot, EUR, piece.
 *
 * @param name what IFC calls it; for an SI unit the item of IfcSIUnitName, without the prefix
 * @param qudt its part of a QUDT name, or "" if it has none
 * @param factor how many of the SI unit make one, or null if nothing converts it
 * @param si the symbol of that SI unit
 */
record Atom(
        Kind kind,
        String symbol,
        String name,
        @Nullable Prefix prefix,
        String qudt,
        @Nullable BigDecimal factor,
        String si,
        Dimension dimension) {

    enum Kind {
        SI,
        CONVERTED,
        CURRENCY,
        CONTEXT_DEPENDENT
    }

    static Atom unknown(String name) {
        return new Atom(Kind.CONTEXT_DEPENDENT, name, name, null, "", null, "", Dimension.NONE);
    }

    static Atom currency(String code) {
        return new Atom(Kind.CURRENCY, code, code, null, "CCY_" + code, null, "", Dimension.NONE);
    }

    Atom prefixed(Prefix by) {
        BigDecimal scaled = requireNonNull(factor).scaleByPowerOfTen(by.exponent);
        String called = kind == Kind.SI ? name : by.word() + name;
        return new Atom(kind, by.symbol + symbol, called, by, by.qudt() + qudt, scaled, si, dimension);
    }

    /** Where it stands in a product, so that symbols come out as people write them: N·m, kg·m², m²·K, Pa·s. */
    int rank() {
        int base = List.of("A", "kg", "mol", "m", "m³", "m²", "s", "K", "rad", "sr")
                .indexOf(si);
        return kind == Kind.CURRENCY ? -2 : base;
    }
}
