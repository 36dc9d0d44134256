package dev.lintel.model.property.internal.unit;

import dev.lintel.model.Instance;
import dev.lintel.model.Value;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reads the members of IfcUnit. A unit that is broken, or defined in terms of itself, is read as a unit that cannot be
 * converted.
 */
public final class UnitReader {
    static final List<String> EXPONENTS = List.of(
            "LengthExponent",
            "MassExponent",
            "TimeExponent",
            "ElectricCurrentExponent",
            "ThermodynamicTemperatureExponent",
            "AmountOfSubstanceExponent",
            "LuminousIntensityExponent");

    /** How many units one definition may go through. Real ones need fewer than ten. */
    private static final int MAX_STEPS = 100;

    /** Files round factors to four digits or so. */
    private static final double ROUNDING = 1e-3;

    private int steps;

    private UnitReader() {}

    public static Optional<Product> read(Instance unit) {
        try {
            return new UnitReader().unit(unit).map(read -> read.isModest() ? read : unknown(unit));
        } catch (ArithmeticException tooLarge) {
            return Optional.of(unknown(unit));
        }
    }

    /** The UnitType that an instance declares. */
    public static Optional<String> unitType(Instance unit) {
        return unit.isA("IfcMonetaryUnit") ? Optional.of(UnitTypes.MONETARY) : unit.text("UnitType");
    }

    private Optional<Product> unit(Instance unit) {
        if (++steps > MAX_STEPS) {
            throw new ArithmeticException("a unit may be defined through at most " + MAX_STEPS + " others");
        }
        if (unit.isA("IfcSIUnit")) {
            return si(unit);
        }
        if (unit.isA("IfcMonetaryUnit")) {
            return unit.text("Currency").filter(code -> !code.isBlank()).map(UnitReader::currency);
        }
        if (unit.isA("IfcDerivedUnit")) {
            return Optional.of(derived(unit));
        }
        if (unit.isA("IfcConversionBasedUnit")) {
            return Optional.of(converted(unit));
        }
        return unit.isA("IfcNamedUnit") ? Optional.of(contextDependent(unit)) : Optional.empty();
    }

    private static Product currency(String label) {
        Product parsed = UnitParser.parse(label);
        return parsed.currency().isPresent()
                ? parsed
                : Product.currency(label.strip().toUpperCase(Locale.ROOT));
    }

    /** The prefix belongs to the metre, not to its square: MILLI SQUARE_METRE is mm². */
    private static Optional<Product> si(Instance unit) {
        String name = unit.text("Name").orElse("");
        int exponent = name.equals("SQUARE_METRE") ? 2 : name.equals("CUBIC_METRE") ? 3 : 1;
        Optional<Prefix> prefix = Stream.of(Prefix.values())
                .filter(each -> unit.text("Prefix").equals(Optional.of(each.name())))
                .findFirst();
        if (unit.get("Prefix") != Value.Absent.UNSET && prefix.isEmpty()) {
            return Optional.empty();
        }
        return Atoms.byName(exponent == 1 ? name : "METRE")
                .map(atom -> prefix.map(atom::prefixed).orElse(atom))
                .map(atom -> Product.ONE.times(Product.of(atom), exponent));
    }

    private Product derived(Instance unit) {
        Product product = Product.ONE;
        List<Instance> elements = unit.instances("Elements");
        for (Instance element : elements) {
            Optional<Product> factor = element.instance("Unit").flatMap(this::unit);
            if (factor.isEmpty()
                    || !(element.get("Exponent") instanceof Value.Int exponent)
                    || exponent.value() < -Product.MAX_EXPONENT
                    || exponent.value() > Product.MAX_EXPONENT) {
                return unknown(unit);
            }
            product = product.times(factor.get(), (int) exponent.value());
        }
        return elements.isEmpty() ? unknown(unit) : product;
    }

    private Product converted(Instance unit) {
        Optional<Instance> conversion = unit.instance("ConversionFactor");
        BigDecimal number = conversion
                .flatMap(each -> Decimals.of(each.get("ValueComponent")))
                .orElse(BigDecimal.ZERO);
        Product base = conversion
                .flatMap(each -> each.instance("UnitComponent"))
                .flatMap(this::unit)
                .orElse(null);
        if (base == null || number.signum() <= 0 || base.factor().isEmpty()) {
            return unknown(unit);
        }
        String name = name(unit);
        BigDecimal factor = number.multiply(base.factor().get(), MathContext.DECIMAL128);
        Product named = UnitParser.known(name)
                .filter(known -> known.dimension().equals(base.dimension()))
                .orElse(null);
        if (named != null && named.factor().isPresent()) {
            double ratio = factor.doubleValue() / named.factor().get().doubleValue();
            // The standard's example for Fahrenheit states the factor the other way round, as 1.8.
            boolean inverse =
                    Math.abs(factor.doubleValue() * named.factor().get().doubleValue() - 1) < ROUNDING;
            if (named.offset().signum() != 0 && (inverse || Math.abs(ratio - 1) < ROUNDING)) {
                return named;
            }
            if (Math.abs(ratio - 1) < ROUNDING && !hasOffset(unit, base)) {
                return named.withFactor(factor);
            }
        }
        // The standard's text and its example disagree on how an offset applies, so other scales are not converted.
        if (hasOffset(unit, base)) {
            return unknown(unit);
        }
        String si = base.si().orElseThrow().symbol();
        BigDecimal plain = factor.stripTrailingZeros();
        return Product.of(new Atom(Atom.Kind.CONVERTED, name, name, null, "", plain, si, base.dimension()));
    }

    private static boolean hasOffset(Instance unit, Product base) {
        return base.offset().signum() != 0
                || Decimals.of(unit.get("ConversionOffset"))
                                .orElse(BigDecimal.ZERO)
                                .signum()
                        != 0;
    }

    /** Its name is taken for a known unit, such as dB or %, only if the dimensions agree. */
    private static Product contextDependent(Instance unit) {
        Product named = UnitParser.parse(name(unit));
        Optional<Dimension> stated = unit.instance("Dimensions")
                .map(exponents -> Dimension.of(EXPONENTS.stream()
                        .mapToInt(each -> exponents.get(each) instanceof Value.Int n ? (int) n.value() : 0)
                        .toArray()));
        return stated.equals(Optional.of(named.dimension())) ? named : unknown(unit);
    }

    private static Product unknown(Instance unit) {
        return Product.of(Atom.unknown(name(unit)));
    }

    private static String name(Instance unit) {
        return Stream.of("Name", "UserDefinedType", "UnitType")
                .flatMap(attribute -> unit.text(attribute).stream())
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse("?");
    }
}
