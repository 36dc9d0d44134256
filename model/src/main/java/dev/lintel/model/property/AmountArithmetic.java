package dev.lintel.model.property;

import dev.lintel.model.property.internal.Proposition;
import dev.lintel.model.property.internal.unit.Decimals;
import dev.lintel.model.property.internal.unit.Product;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;

/** The operators of formulas, on numbers with units and unit bases. */
final class AmountArithmetic {
    private static final MathContext EXACT = MathContext.DECIMAL128;

    /** Why a formula has no result. */
    static final class Undefined extends RuntimeException {
        private static final long serialVersionUID = 1;

        final Proposition proposition;

        Undefined(Proposition proposition, String cause) {
            super(cause, null, false, false);
            this.proposition = proposition;
        }
    }

    private AmountArithmetic() {}

    static Amount plain(BigDecimal number) {
        return new Amount(number, Optional.empty(), Optional.empty());
    }

    /** From left to right. */
    static Amount apply(ArithmeticOperator operator, List<Amount> operands) {
        if (operator == ArithmeticOperator.MODULO) {
            return modulo(operands);
        }
        Amount result = operands.get(0);
        for (Amount next : operands.subList(1, operands.size())) {
            result = switch (operator) {
                case ADD -> sum(result, next, 1);
                case SUBTRACT -> sum(result, next, -1);
                case MULTIPLY -> product(result, next);
                default -> quotient(result, next);
            };
            if (!Decimals.isInRange(result.number())) {
                throw new Undefined(Proposition.NOT_COMPUTABLE, "the result is beyond the range of a real number");
            }
        }
        return result;
    }

    /** The same rate for another amount: 5 per 2 m² is 25 per 10 m². An amount without a basis is not changed. */
    static Amount rebased(Amount rate, Measure basis) {
        BigDecimal number = rate.number();
        if (rate.per().isPresent()) {
            Measure own = rate.per().get();
            number = divide(number.multiply(convert(size(basis), basis.unit(), own.unit()), EXACT), size(own));
        }
        return new Amount(number, rate.unit(), Optional.of(basis));
    }

    /** What a quantity costs at a rate. Without a basis, the rate is for one of the quantity's unit. */
    static Amount extended(Amount rate, Amount quantity) {
        BigDecimal times = quantity.number();
        if (rate.per().isPresent()) {
            Measure basis = rate.per().get();
            // A count has no unit, and fits a basis such as 100 pieces.
            times = divide(
                    quantity.unit().isEmpty()
                            ? times
                            : convert(times, quantity.unit().get(), basis.unit()),
                    size(basis));
        }
        return new Amount(rate.number().multiply(times, EXACT), rate.unit(), Optional.empty());
    }

    static BigDecimal convert(BigDecimal number, Unit from, Unit to) {
        return from.convert(number, to).orElseThrow(() -> mixed(from, to));
    }

    private static Amount sum(Amount left, Amount right, int sign) {
        Amount a = left;
        Amount b = right;
        if (!a.per().equals(b.per())) {
            Measure first = a.per().or(b::per).orElseThrow();
            Measure one = new Measure(TypedValue.of(first.value().type(), BigDecimal.ONE), first.unit());
            a = rebased(a, one);
            b = rebased(b, one);
        }
        BigDecimal addend = a.unit().isPresent() && b.unit().isPresent()
                ? convert(b.number(), b.unit().get(), a.unit().get())
                : b.number();
        return new Amount(
                a.number().add(sign < 0 ? addend.negate() : addend, EXACT),
                a.unit().or(b::unit),
                a.per());
    }

    private static Amount product(Amount a, Amount b) {
        if (isQuantityFor(b, a)) {
            return extended(a, b);
        }
        if (isQuantityFor(a, b)) {
            return extended(b, a);
        }
        Amount factor = a.per().isPresent() ? unfolded(b) : b;
        Optional<Measure> per = a.per().or(factor::per);
        // Estimating tools store every number as money, so money times money stays in its currency.
        if (a.unit().equals(factor.unit())
                && a.unit().flatMap(Unit::currencyCode).isPresent()) {
            return new Amount(a.number().multiply(factor.number(), EXACT), a.unit(), per);
        }
        return combine(a, factor, 1, per);
    }

    private static Amount quotient(Amount a, Amount b) {
        return a.per().isPresent() && b.per().isPresent()
                ? combine(a, rebased(b, a.per().get()), -1, Optional.empty())
                : combine(a, unfolded(b), -1, a.per());
    }

    private static boolean isQuantityFor(Amount quantity, Amount rate) {
        return rate.per().isPresent()
                && quantity.per().isEmpty()
                && quantity.unit()
                        .flatMap(unit ->
                                unit.convert(BigDecimal.ONE, rate.per().get().unit()))
                        .isPresent();
    }

    /** A rate with its basis moved into its unit: 5 EUR per 2 m² is 2.5 EUR/m². */
    private static Amount unfolded(Amount rate) {
        return rate.per()
                .map(basis -> combine(
                        rate,
                        new Amount(size(basis), Optional.of(basis.unit()), Optional.empty()),
                        -1,
                        Optional.empty()))
                .orElse(rate);
    }

    private static Amount combine(Amount a, Amount b, int exponent, Optional<Measure> per) {
        Optional<BigDecimal> alike = a.unit().flatMap(unit -> b.unit().flatMap(own -> own.convert(b.number(), unit)));
        BigDecimal operand = alike.orElse(b.number());
        BigDecimal number = exponent > 0 ? a.number().multiply(operand, EXACT) : divide(a.number(), operand);
        Product unit = product(a.unit())
                .times(product(alike.isPresent() ? a.unit() : b.unit()), exponent)
                .cancelled();
        if (!unit.isModest()) {
            throw new Undefined(Proposition.NOT_COMPUTABLE, "the result's unit has an exponent beyond 99");
        }
        if (unit.currencies().size() > 1 && a.unit().isPresent() && b.unit().isPresent()) {
            throw mixed(a.unit().get(), b.unit().get());
        }
        return new Amount(number, unit.equals(Product.ONE) ? Optional.empty() : Optional.of(new Unit(unit)), per);
    }

    private static Amount modulo(List<Amount> operands) {
        List<BigDecimal> numbers =
                operands.stream().map(each -> Decimals.plain(each.number())).toList();
        if (numbers.size() == 2 && numbers.get(1).signum() == 0) {
            throw divisionByZero();
        }
        if (numbers.size() != 2 || numbers.stream().anyMatch(number -> number.signum() <= 0 || number.scale() > 0)) {
            throw new Undefined(Proposition.NOT_COMPUTABLE, "MODULO takes exactly two positive whole numbers");
        }
        Amount a = operands.get(0);
        Optional<Unit> own = operands.get(1).unit();
        BigDecimal divisor = a.unit().isPresent() && own.isPresent()
                ? convert(numbers.get(1), own.get(), a.unit().get())
                : numbers.get(1);
        return new Amount(numbers.get(0).remainder(divisor), a.unit(), a.per());
    }

    private static Product product(Optional<Unit> unit) {
        return unit.map(Unit::product).orElse(Product.ONE);
    }

    private static BigDecimal size(Measure basis) {
        return basis.value()
                .number()
                .orElseThrow(() -> new Undefined(Proposition.NOT_COMPUTABLE, "a UnitBasis is not a number"));
    }

    private static BigDecimal divide(BigDecimal dividend, BigDecimal divisor) {
        if (divisor.signum() == 0) {
            throw divisionByZero();
        }
        return dividend.divide(divisor, EXACT);
    }

    private static Undefined divisionByZero() {
        return new Undefined(Proposition.DIVISION_BY_ZERO, "it divides by zero");
    }

    private static Undefined mixed(Unit a, Unit b) {
        List<String> first = a.product().currencies();
        List<String> second = b.product().currencies();
        return !first.isEmpty() && !second.isEmpty() && !first.equals(second)
                ? new Undefined(Proposition.MIXED_CURRENCIES, "it mixes the currencies " + a + " and " + b)
                : new Undefined(Proposition.MIXED_UNITS, "it mixes " + a + " and " + b + ", which do not convert");
    }
}
