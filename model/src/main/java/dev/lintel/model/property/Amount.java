package dev.lintel.model.property;

import dev.lintel.model.property.internal.unit.Decimals;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * A number with what it measures.
 *
 * @param unit empty for a ratio, and for money in a project that names no currency
 * @param per for a rate, the amount that it is for
 */
public record Amount(BigDecimal number, Optional<Unit> unit, Optional<Measure> per) {
    @Override
    public String toString() {
        return Decimals.plain(number).toPlainString()
                + unit.map(each -> " " + each).orElse("")
                + per.map(basis -> " per " + basis.value().text() + " " + basis.unit())
                        .orElse("");
    }
}
