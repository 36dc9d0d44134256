package dev.lintel.model.property.internal.unit;

import dev.lintel.model.internal.file.Bundled;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The names of units in QUDT. They are made of their factors' names, but QUDT lacks most products and orders the
 * factors freely, so a name is given out only if it is on the list of those that exist.
 */
public final class Qudt {
    public static final String NAMESPACE = "http://qudt.org/vocab/unit/";

    private static final Map<String, String> BY_KEY = load();

    private Qudt() {}

    public static Optional<String> iri(Product unit) {
        if (unit.powers().isEmpty()) {
            return Optional.of(NAMESPACE + "UNITLESS");
        }
        List<String> above = new ArrayList<>();
        List<String> below = new ArrayList<>();
        for (Product.Power power : unit.powers()) {
            if (power.atom().qudt().isEmpty()) {
                return unit.atom().map(Atom::symbol).filter(Qudt::isIri);
            }
            int size = Math.abs(power.exponent());
            (power.exponent() > 0 ? above : below).add(power.atom().qudt() + (size == 1 ? "" : size));
        }
        return Optional.ofNullable(BY_KEY.get(key(above, below))).map(name -> NAMESPACE + name);
    }

    static boolean isIri(String text) {
        return text.startsWith(NAMESPACE) && text.substring(NAMESPACE.length()).matches("[A-Za-z][\\w-]*");
    }

    static boolean hasCurrency(String code) {
        return BY_KEY.containsKey(key(new ArrayList<>(List.of("CCY_" + code)), new ArrayList<>()));
    }

    /** The unit with this local name, if it is on the list. */
    static Optional<Product> unit(String name) {
        if (name.equals("UNITLESS")) {
            return Optional.of(Product.ONE);
        }
        if (!BY_KEY.containsKey(key(name))) {
            return Optional.empty();
        }
        Product product = Product.ONE;
        int sign = 1;
        for (String part : parts(name)) {
            char last = part.charAt(part.length() - 1);
            boolean raised = Character.isDigit(last);
            if (part.equals("PER")) {
                sign = -1;
            } else {
                Atom atom = Atoms.byQudt(raised ? part.substring(0, part.length() - 1) : part)
                        .orElseThrow();
                product = product.times(Product.of(atom), sign * (raised ? last - '0' : 1));
            }
        }
        return Optional.of(product);
    }

    /** QUDT now writes the volt ampere as VA, and has deprecated V-A. Both are read as the product. */
    private static String[] parts(String name) {
        return name.concat("-").replace("VA-", "V-A-").split("-");
    }

    private static String key(String name) {
        List<String> above = new ArrayList<>();
        List<String> below = new ArrayList<>();
        List<String> side = above;
        for (String part : parts(name)) {
            if (part.equals("PER")) {
                side = below;
            } else {
                side.add(part);
            }
        }
        return key(above, below);
    }

    private static String key(List<String> above, List<String> below) {
        Collections.sort(above);
        Collections.sort(below);
        return String.join("-", above).concat("/").concat(String.join("-", below));
    }

    private static Map<String, String> load() {
        Map<String, String> names = new HashMap<>();
        Bundled.lines(Qudt.class, "qudt-units.txt")
                .flatMap(line -> Stream.of(line.strip().split(" ")))
                .forEach(name -> names.putIfAbsent(key(name), name));
        return names;
    }
}
