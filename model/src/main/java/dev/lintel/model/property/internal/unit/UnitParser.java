package dev.lintel.model.property.internal.unit;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads a unit as people write it. Text that is not clearly a known unit is kept as a unit that cannot be converted.
 */
public final class UnitParser {
    static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private static final int MAX_LENGTH = 80;
    private static final String TIMES = "·⋅*.× ";
    private static final List<String> QUDT_PREFIXES = List.of(Qudt.NAMESPACE, "https://qudt.org/vocab/unit/", "unit:");

    /** Symbols that are customarily run together or abbreviated. */
    private static final Map<String, String> CUSTOMARY = Map.ofEntries(
            Map.entry("€", "EUR"),
            Map.entry("£", "GBP"),
            Map.entry("℃", "°C"),
            Map.entry("sqm", "m²"),
            Map.entry("cfm", "ft³/min"),
            Map.entry("mph", "mi/h"),
            Map.entry("ksi", "kip/in²"),
            Map.entry("kgK", "kg·K"));

    private static final List<String> RUN_TOGETHER = List.of("Wh", "Ah", "VA", "Nm");

    private final String text;
    private int at;

    private UnitParser(String text) {
        this.text = text;
    }

    public static Product parse(String written) {
        String text = written.strip();
        for (String prefix : QUDT_PREFIXES) {
            if (text.startsWith(prefix) && Qudt.isIri(Qudt.NAMESPACE + text.substring(prefix.length()))) {
                String name = text.substring(prefix.length());
                return Qudt.unit(name).orElseGet(() -> Product.of(Atom.unknown(Qudt.NAMESPACE + name)));
            }
        }
        return known(text).orElseGet(() -> Product.of(Atom.unknown(text)));
    }

    static Optional<Product> known(String written) {
        if (written.length() > MAX_LENGTH) {
            return Optional.empty();
        }
        // The Greek mu and the ohm sign look like the micro sign and the omega, and keyboards give either.
        String text =
                written.strip().replace('\u03bc', 'µ').replace('\u2126', 'Ω').replace('º', '°');
        Optional<Product> whole = named(text);
        if (whole.isPresent()) {
            return whole;
        }
        UnitParser parser = new UnitParser(text.replaceAll(" *([/·⋅*×]) *", "$1"));
        try {
            // A space also joins a unit to a remark, as in "kg C" for carbon, so it multiplies only in a known unit.
            return Optional.ofNullable(parser.quotient())
                    .filter(unit -> parser.at == parser.text.length() && unit.isModest())
                    .filter(unit -> !parser.text.contains(" ") || Qudt.iri(unit).isPresent());
        } catch (ArithmeticException tooLarge) {
            return Optional.empty();
        }
    }

    private static Optional<Product> named(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        for (String power : List.of("square", "cubic")) {
            if (lower.startsWith(power)) {
                return Atoms.byName(lower.substring(power.length()))
                        .map(atom -> Product.ONE.times(Product.of(atom), power.equals("square") ? 2 : 3));
            }
        }
        return Atoms.bySymbol(text).or(() -> Atoms.byName(text)).map(Product::of);
    }

    /** Everything after a slash is below the line, as in J/kg·K. */
    private @Nullable Product quotient() {
        Product product = Product.ONE;
        int sign = 1;
        while (true) {
            Product factor = factor(sign < 0);
            if (factor == null) {
                return null;
            }
            int before = at;
            product = product.times(factor, sign * exponent());
            boolean raised = at > before;
            if (accept("/")) {
                sign = -1;
            } else if (!accept(TIMES) && !(raised && at < text.length() && Character.isLetter(text.charAt(at)))) {
                return product;
            }
        }
    }

    private @Nullable Product factor(boolean below) {
        if (accept("(")) {
            Product inner = quotient();
            return accept(")") ? inner : null;
        }
        if (at == 0 && accept("1")) {
            return at == text.length() || text.charAt(at) == '/' ? Product.ONE : null;
        }
        int start = at;
        while (at < text.length() && (Character.isLetter(text.charAt(at)) || "°%‰€£℃".indexOf(text.charAt(at)) >= 0)) {
            at++;
        }
        return word(text.substring(start, at), below);
    }

    private static @Nullable Product word(String word, boolean below) {
        // Nothing in a building is measured per millikelvin, so W/mK means per metre and kelvin.
        String customary = below && word.equals("mK") ? "m·K" : CUSTOMARY.get(word);
        if (customary != null) {
            return parse(customary);
        }
        Optional<Atom> atom = Atoms.bySymbol(word).or(() -> Atoms.byName(word));
        if (atom.isPresent()) {
            return Product.of(atom.get());
        }
        if (word.endsWith("VAh")) {
            return known(word.replace("VAh", "V·A·h")).orElse(null);
        }
        int last = word.length() - 1;
        if (last > 0 && last < 3 && RUN_TOGETHER.contains(word.substring(last - 1))) {
            return known(word.substring(0, last) + "·" + word.substring(last)).orElse(null);
        }
        // COP is the coefficient of performance far more often than the Colombian peso.
        return word.length() == 3 && !word.equals("COP") && Qudt.hasCurrency(word) ? Product.currency(word) : null;
    }

    /** Reads ², ^2, 2, -1 or ⁻¹; 1 if there is none. */
    private int exponent() {
        int start = at;
        accept("^");
        int sign = accept("-⁻") ? -1 : 1;
        int digit = at < text.length() ? ("0123456789" + SUPERSCRIPTS).indexOf(text.charAt(at)) % 10 : -1;
        if (digit < 1) {
            at = start;
            return 1;
        }
        at++;
        return sign * digit;
    }

    private boolean accept(String anyOf) {
        boolean found = at < text.length() && anyOf.indexOf(text.charAt(at)) >= 0;
        at += found ? 1 : 0;
        return found;
    }
}
