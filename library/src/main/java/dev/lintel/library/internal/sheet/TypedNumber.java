package dev.lintel.library.internal.sheet;

import dev.lintel.library.internal.read.Numerals;
import dev.lintel.library.internal.read.TypedUnits;
import dev.lintel.model.property.Unit;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A number as typed, with the unit that stands beside it: {@code 600 mm}, {@code 100%}, {@code € 20}. */
record TypedNumber(String numeral, Optional<Unit> unit) {
    private static final Pattern SYNTAX = Pattern.compile(
            "([€£]?)\\s*+([+−-]?\\s*+[.,]?[\\d０-９](?:[\\d０-９.,．]|[\\p{Z}'’](?=\\d{3}))*+(?:[eE][+-]?\\d++)?)\\s*+(.*)");
    private static final int LONGEST = 200;

    /** Empty unless the text is a number, alone or with a unit that Lintel knows or that the property has. */
    static Optional<TypedNumber> parse(String text, @Nullable Unit ofProperty) {
        Matcher parts = SYNTAX.matcher(text.strip());
        if (text.length() > LONGEST || !parts.matches()) {
            return Optional.empty();
        }
        String numeral = parts.group(2).replaceFirst("(?<=^[+−-])\\s+", "");
        String symbol = parts.group(1) + parts.group(3);
        Optional<Unit> unit = TypedUnits.find(symbol)
                .or(() -> Optional.ofNullable(ofProperty)
                        .filter(own -> own.symbol().equals(symbol)));
        return Numerals.EITHER.parse(numeral).isPresent() && (symbol.isEmpty() || unit.isPresent())
                ? Optional.of(new TypedNumber(numeral, unit))
                : Optional.empty();
    }

    /** With this unit, unless it has its own. */
    TypedNumber orIn(Optional<Unit> other) {
        return new TypedNumber(numeral, unit.or(() -> other));
    }

    /** The number in the property's unit. If it cannot be converted, that is reported. */
    Optional<BigDecimal> in(@Nullable Unit wanted, SheetRow row) {
        Optional<BigDecimal> number = row.number(numeral);
        if (unit.isEmpty() || wanted == null) {
            return number;
        }
        Optional<BigDecimal> converted = number.flatMap(value -> unit.get().convert(value, wanted));
        if (converted.isEmpty()) {
            row.place()
                    .leftOut("'" + numeral + " " + unit.get() + "' cannot be converted to the property's unit " + wanted
                            + "; it was left out");
        }
        return converted;
    }
}
