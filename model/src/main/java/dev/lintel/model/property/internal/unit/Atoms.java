package dev.lintel.model.property.internal.unit;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The units that Lintel knows by symbol, by name and by QUDT name. */
final class Atoms {
    private static final Map<String, Atom> BY_SYMBOL = new HashMap<>();
    private static final Map<String, Atom> BY_NAME = new HashMap<>();
    private static final Map<String, Atom> BY_QUDT = new HashMap<>();

    /** With a rare prefix most symbols mean something else: pH, PS, EA. */
    private static final Set<String> TAKE_RARE_PREFIXES = Set.of("m", "g", "F", "W", "J", "Hz");

    static {
        si("m", "METRE", "M", 1);
        si("s", "SECOND", "SEC", 0, 0, 1);
        si("A", "AMPERE", "A", 0, 0, 0, 1);
        si("K", "KELVIN", "K", 0, 0, 0, 0, 1);
        si("mol", "MOLE", "MOL", 0, 0, 0, 0, 0, 1);
        si("cd", "CANDELA", "CD", 0, 0, 0, 0, 0, 0, 1);
        si("rad", "RADIAN", "RAD");
        si("sr", "STERADIAN", "SR");
        si("Hz", "HERTZ", "HZ", 0, 0, -1);
        si("N", "NEWTON", "N", 1, 1, -2);
        si("Pa", "PASCAL", "PA", -1, 1, -2);
        si("J", "JOULE", "J", 2, 1, -2);
        si("W", "WATT", "W", 2, 1, -3);
        si("C", "COULOMB", "C", 0, 0, 1, 1);
        si("V", "VOLT", "V", 2, 1, -3, -1);
        si("F", "FARAD", "FARAD", -2, -1, 4, 2);
        si("Ω", "OHM", "OHM", 2, 1, -3, -2);
        si("S", "SIEMENS", "S", -2, -1, 3, 2);
        si("Wb", "WEBER", "WB", 2, 1, -2, -1);
        si("T", "TESLA", "T", 0, 1, -2, -1);
        si("H", "HENRY", "H", 2, 1, -2, -2);
        si("lm", "LUMEN", "LM", 0, 0, 0, 0, 0, 0, 1);
        si("lx", "LUX", "LUX", -2, 0, 0, 0, 0, 0, 1);
        si("Bq", "BECQUEREL", "BQ", 0, 0, -1);
        si("Gy", "GRAY", "GRAY", 2, 0, -2);
        si("Sv", "SIEVERT", "SV", 2, 0, -2);
        prefixable(new Atom(Atom.Kind.SI, "g", "GRAM", null, "GM", new BigDecimal("0.001"), "kg", Dimension.of(0, 1)));
        add(new Atom(Atom.Kind.SI, "°C", "DEGREE_CELSIUS", null, "DEG_C", BigDecimal.ONE, "K", dimension("K")));

        add(converted("in", "inch", "IN", "0.0254", "m"), "inches");
        add(converted("ft", "foot", "FT", "0.3048", "m"), "feet");
        add(converted("yd", "yard", "YD", "0.9144", "m"));
        add(converted("mi", "mile", "MI", "1609.344", "m"));
        add(converted("ha", "hectare", "HA", "10000", "m²"));
        add(converted("ac", "acre", "AC", "4046.8564224", "m²"));
        prefixable(converted("L", "litre", "L", "0.001", "m³"));
        add(converted("galUK", "gallon UK", "GAL_UK", "0.00454609", "m³"));
        add(converted("galUS", "gallon US", "GAL_US", "0.003785411784", "m³"), "US gallon");
        add(converted("pintUK", "pint UK", "PINT_UK", "0.00056826125", "m³"));
        add(converted("pintUS", "pint US", "PINT_US", "0.000473176473", "m³"));
        add(converted("t", "tonne", "TONNE", "1000", "kg"));
        add(converted("tonUK", "ton UK", "TON_UK", "1016.0469088", "kg"));
        add(converted("tonUS", "ton US", "TON_US", "907.18474", "kg"));
        add(converted("lb", "pound", "LB", "0.45359237", "kg"));
        add(converted("oz", "ounce", "OZ", "0.028349523125", "kg"));
        add(converted("lbf", "pound-force", "LB_F", "4.4482216152605", "N"));
        add(converted("kip", "kip", "KIP_F", "4448.2216152605", "N"));
        add(converted("kgf", "kilogram-force", "KiloGM_F", "9.80665", "N"));
        add(converted("psi", "psi", "PSI", "6894.757293168361", "Pa"), "pound-force per square inch");
        prefixable(converted("bar", "bar", "BAR", "100000", "Pa"));
        add(converted("atm", "atmosphere", "ATM", "101325", "Pa"));
        add(converted("min", "minute", "MIN", "60", "s"));
        add(converted("h", "hour", "HR", "3600", "s"), "hr");
        add(converted("d", "day", "DAY", "86400", "s"));
        add(converted("wk", "week", "WK", "604800", "s"));
        add(converted("yr", "year", "YR", "31557600", "s"));
        add(converted("°", "degree", "DEG", "0.017453292519943295", "rad"), "deg");
        add(converted("gon", "gon", "GON", "0.015707963267948967", "rad"));
        add(converted("Btu", "Btu", "BTU_IT", "1055.05585262", "J"));
        String fiveNinths = BigDecimal.valueOf(5)
                .divide(BigDecimal.valueOf(9), MathContext.DECIMAL128)
                .toString();
        add(converted("°F", "Fahrenheit", "DEG_F", fiveNinths, "K"), "degree Fahrenheit", "degF");
        add(ratio("%", "percent", "PERCENT", new BigDecimal("0.01")));
        add(ratio("‰", "permille", "PPTH", new BigDecimal("0.001")));
        add(ratio("ppm", "parts per million", "PPM", new BigDecimal("0.000001")));
        add(ratio("dB", "decibel", "DeciB", null));
        add(requireNonNull(BY_SYMBOL.get("°C")), "Celsius", "degC");
    }

    private Atoms() {}

    static Optional<Atom> bySymbol(String symbol) {
        String spelled = symbol.length() <= 2 && symbol.endsWith("l") ? symbol.replace('l', 'L') : symbol;
        return Optional.ofNullable(BY_SYMBOL.get(spelled.replace("Ohm", "Ω")));
    }

    /** By its name in any letter case, singular or plural, in British or American spelling. */
    static Optional<Atom> byName(String name) {
        String key = key(name);
        Atom atom = BY_NAME.get(key);
        if (atom == null && key.length() > 3 && key.endsWith("s")) {
            atom = BY_NAME.get(key.substring(0, key.length() - 1));
        }
        return Optional.ofNullable(atom);
    }

    static Optional<Atom> byQudt(String name) {
        return name.startsWith("CCY_")
                ? Optional.of(Atom.currency(name.substring(4)))
                : Optional.ofNullable(BY_QUDT.get(name));
    }

    private static String key(String name) {
        StringBuilder letters = new StringBuilder();
        for (char c : name.toLowerCase(Locale.ROOT).toCharArray()) {
            if (c != ' ' && c != '_' && c != '-') {
                letters.append(c);
            }
        }
        return letters.toString()
                .replace("meter", "metre")
                .replace("liter", "litre")
                .replace("degrees", "degree");
    }

    private static void si(String symbol, String name, String qudt, int... exponents) {
        prefixable(new Atom(Atom.Kind.SI, symbol, name, null, qudt, BigDecimal.ONE, symbol, Dimension.of(exponents)));
    }

    private static Atom converted(String symbol, String name, String qudt, String factor, String si) {
        return new Atom(Atom.Kind.CONVERTED, symbol, name, null, qudt, new BigDecimal(factor), si, dimension(si));
    }

    private static Atom ratio(String symbol, String name, String qudt, @Nullable BigDecimal factor) {
        return new Atom(Atom.Kind.CONTEXT_DEPENDENT, symbol, name, null, qudt, factor, "1", Dimension.NONE);
    }

    private static Dimension dimension(String si) {
        return switch (si) {
            case "m²" -> Dimension.of(2);
            case "m³" -> Dimension.of(3);
            default -> requireNonNull(BY_SYMBOL.get(si)).dimension();
        };
    }

    private static void prefixable(Atom atom) {
        add(atom);
        for (Prefix prefix : Prefix.values()) {
            Atom prefixed = atom.prefixed(prefix);
            BY_NAME.put(prefix.word().concat(atom.name().toLowerCase(Locale.ROOT)), prefixed);
            BY_QUDT.put(prefixed.qudt(), prefixed);
            if (Math.abs(prefix.exponent) <= 9 || TAKE_RARE_PREFIXES.contains(atom.symbol())) {
                BY_SYMBOL.putIfAbsent(prefixed.symbol(), prefixed);
            }
        }
    }

    private static void add(Atom atom, String... otherNames) {
        BY_SYMBOL.put(atom.symbol(), atom);
        BY_QUDT.put(atom.qudt(), atom);
        BY_NAME.put(key(atom.name()), atom);
        for (String name : otherNames) {
            BY_NAME.put(key(name), atom);
        }
    }
}
