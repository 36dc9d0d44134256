package dev.lintel.library.internal.read;

import dev.lintel.model.library.internal.Place;
import dev.lintel.model.property.Unit;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Units as people type them: {@code Kg}, {@code [mm]}, {@code Jahre}. */
public final class TypedUnits {
    private static final String AS_TYPED = "AS_TYPED";
    private static final Memo<Optional<Unit>> FOUND = new Memo<>();
    private static final Pattern BRACKETED = Pattern.compile("^\\[(.*)]$|^\\(([^()]*)\\)$");
    private static final Pattern PRICE = Pattern.compile("([A-Z]{3}|[€£])/.+");

    /** Symbols that, in building data, are usually a typing mistake for another symbol. */
    private static final Map<String, String> SLIPS = Map.of("Mm", "mm", "C", "°C", "F", "°F");

    private TypedUnits() {}

    /** The text without the brackets that are often put around a unit. */
    public static String bare(String text) {
        return BRACKETED.matcher(text).replaceFirst("$1$2").strip();
    }

    /** The unit, if the text is one that Lintel knows. */
    public static Optional<Unit> find(String text) {
        return FOUND.get(text, () -> lookUp(bare(text)));
    }

    private static Optional<Unit> lookUp(String bare) {
        if (bare.isEmpty() || bare.equalsIgnoreCase("n/a")) {
            return Optional.empty();
        }
        Unit plain = Unit.parse(bare);
        if (plain.siFactor().isPresent()
                || plain.qudt().isPresent()
                || plain.currencyCode().isPresent()
                || PRICE.matcher(bare).matches()) {
            return Optional.of(plain);
        }
        return Glossary.UNITS.meaning(bare).map(symbol -> symbol.equals(AS_TYPED) ? plain : Unit.parse(symbol));
    }

    /** As {@link #find}, but an unknown unit is kept as text, and whatever is doubtful is reported. */
    public static Unit resolve(String text, Place place) {
        if (SLIPS.containsKey(text)) {
            place.mended("the unit '" + text + "' was read as the SI symbol; write '" + SLIPS.get(text)
                    + "' if you mean that unit");
        }
        return find(text).orElseGet(() -> {
            place.mended("'" + text
                    + "' is not a unit that Lintel knows, so values cannot be converted to it; it was kept as it is"
                    + (text.length() > 2
                            ? Glossary.UNITS.suggestion(
                                    text,
                                    Stream.of(
                                            "metre",
                                            "meter",
                                            "millimetre",
                                            "millimeter",
                                            "kilogram",
                                            "years",
                                            "degrees"))
                            : ""));
            return Unit.parse(text);
        });
    }
}
