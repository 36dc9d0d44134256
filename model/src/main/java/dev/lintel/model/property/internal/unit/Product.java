package dev.lintel.model.property.internal.unit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A product of powers of atoms, in one canonical order. Every unit is represented in this way.
 *
 * <p>The factor is kept beside the atoms because a file may round it (0.0006452 for a square inch), and the file's
 * figure is the one to convert with. It takes no part in equality.
 */
public final class Product {
    static final int MAX_EXPONENT = 99;
    public static final Product ONE = new Product(List.of(), BigDecimal.ONE);

    private static final BigDecimal CELSIUS_ZERO = new BigDecimal("273.15");
    private static final BigDecimal FAHRENHEIT_ZERO = new BigDecimal("459.67");
    private static final Comparator<Power> ORDER = Comparator.comparing((Power power) -> power.exponent < 0)
            .thenComparingInt(power -> power.atom.rank())
            .thenComparing(power -> power.atom.symbol(), Comparator.reverseOrder());

    record Power(Atom atom, int exponent) {}

    private final List<Power> powers;
    private final @Nullable BigDecimal factor;

    private Product(List<Power> powers, @Nullable BigDecimal factor) {
        this.powers = powers;
        this.factor = factor;
    }

    static Product of(Atom atom) {
        return new Product(List.of(new Power(atom, 1)), atom.factor());
    }

    public static Product currency(String code) {
        return of(Atom.currency(code));
    }

    List<Power> powers() {
        return powers;
    }

    /** The atom, if this is nothing more than one. */
    Optional<Atom> atom() {
        return powers.size() == 1 && powers.get(0).exponent == 1 ? Optional.of(powers.get(0).atom) : Optional.empty();
    }

    Product withFactor(BigDecimal stated) {
        return new Product(powers, stated);
    }

    /** Multiplies without cancelling, since kg/kg says more than 1. */
    public Product times(Product other, int exponent) {
        List<Power> all = new ArrayList<>(powers);
        for (Power power : other.powers) {
            int sum = Math.multiplyExact(power.exponent, exponent);
            for (Iterator<Power> each = all.iterator(); each.hasNext(); ) {
                Power known = each.next();
                if (known.atom.equals(power.atom) && Integer.signum(known.exponent) == Integer.signum(sum)) {
                    sum = Math.addExact(sum, known.exponent);
                    each.remove();
                }
            }
            if (sum != 0) {
                all.add(new Power(power.atom, sum));
            }
        }
        all.sort(ORDER);
        BigDecimal product = factor == null || other.factor == null
                ? null
                : factor.multiply(other.factor.pow(exponent, MathContext.DECIMAL128), MathContext.DECIMAL128);
        return new Product(List.copyOf(all), product);
    }

    /** Whether no exponent is beyond 99. Only such a product is accepted, so that later arithmetic cannot overflow. */
    public boolean isModest() {
        return powers.stream().allMatch(power -> power.exponent >= -MAX_EXPONENT && power.exponent <= MAX_EXPONENT)
                && (factor == null || Decimals.isInRange(factor));
    }

    /** With equal atoms above and below the line struck out. */
    public Product cancelled() {
        Map<Atom, Integer> sums = new LinkedHashMap<>();
        powers.forEach(power -> sums.merge(power.atom, power.exponent, Integer::sum));
        Product result = ONE;
        for (Map.Entry<Atom, Integer> sum : sums.entrySet()) {
            result = sum.getValue() == 0 ? result : result.times(of(sum.getKey()), sum.getValue());
        }
        return factor == null || result.powers.isEmpty() ? result : result.withFactor(factor);
    }

    public Optional<BigDecimal> factor() {
        return Optional.ofNullable(factor);
    }

    /**
     * The offset that is added before the factor is applied. Within a product, a degree is a temperature difference and
     * has no offset.
     */
    public BigDecimal offset() {
        return switch (atom().map(Atom::qudt).orElse("")) {
            case "DEG_C" -> CELSIUS_ZERO;
            case "DEG_F" -> FAHRENHEIT_ZERO;
            default -> BigDecimal.ZERO;
        };
    }

    public Dimension dimension() {
        Dimension dimension = Dimension.NONE;
        for (Power power : powers) {
            dimension = dimension.times(power.atom.dimension(), power.exponent);
        }
        return dimension;
    }

    /** The coherent SI unit that the factor converts to. */
    public Optional<Product> si() {
        if (factor == null) {
            return Optional.empty();
        }
        Product si = ONE;
        for (Power power : powers) {
            si = si.times(UnitParser.parse(power.atom.si()), power.exponent);
        }
        si = si.cancelled();
        return Optional.of(si.symbol().equals("W·s") ? UnitParser.parse("J") : si);
    }

    /** The code, if this is a currency and nothing more. */
    public Optional<String> currency() {
        return atom().filter(atom -> atom.kind() == Atom.Kind.CURRENCY).map(Atom::symbol);
    }

    /** The codes of the currencies that occur in it. */
    public List<String> currencies() {
        return powers.stream()
                .filter(power -> power.atom.kind() == Atom.Kind.CURRENCY)
                .map(power -> power.atom.symbol())
                .toList();
    }

    public String symbol() {
        List<String> above = new ArrayList<>();
        List<String> below = new ArrayList<>();
        for (Power power : powers) {
            List<String> side = power.exponent > 0 ? above : below;
            String symbol = power.atom.symbol() + superscript(Math.abs(power.exponent));
            String before = side.isEmpty() ? "" : side.get(side.size() - 1);
            boolean joined = (symbol.equals("h") && (before.endsWith("W") || before.endsWith("A")))
                    || (symbol.equals("A") && before.endsWith("V"));
            if (joined) {
                side.set(side.size() - 1, before + symbol);
            } else {
                side.add(symbol);
            }
        }
        String top = above.isEmpty() ? "1" : String.join("·", above);
        String bottom = String.join("·", below);
        return below.isEmpty() ? top : top + "/" + (below.size() > 1 ? "(" + bottom + ")" : bottom);
    }

    private static String superscript(int exponent) {
        StringBuilder digits = new StringBuilder();
        if (exponent != 1) {
            Integer.toString(exponent).chars().forEach(c -> digits.append(UnitParser.SUPERSCRIPTS.charAt(c - '0')));
        }
        return digits.toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Product that && powers.equals(that.powers);
    }

    @Override
    public int hashCode() {
        return powers.hashCode();
    }
}
