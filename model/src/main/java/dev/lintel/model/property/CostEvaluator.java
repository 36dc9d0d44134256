package dev.lintel.model.property;

import static java.util.Objects.requireNonNull;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.Value;
import dev.lintel.model.property.AmountArithmetic.Undefined;
import dev.lintel.model.property.CostStructure.Step;
import dev.lintel.model.property.internal.AppliedAttributes;
import dev.lintel.model.property.internal.Proposition;
import dev.lintel.model.property.internal.Sets;
import dev.lintel.model.property.internal.element.ElementFacts;
import dev.lintel.model.property.internal.unit.Product;
import dev.lintel.model.property.internal.unit.UnitTypes;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Computes each step of a {@link CostStructure} once, from the results of those it depends on. */
final class CostEvaluator {
    /** A stored value may be rounded, but to cents at the coarsest. */
    private static final int CENTS = 2;

    private static final BigDecimal NOISE = new BigDecimal("1E-9");

    enum State {
        KNOWN,
        /** Some value is not in the model, as behind an IfcReference. */
        UNKNOWN,
        /** It does not apply on the date, or no nested cost has the category. */
        LEFT_OUT,
        /** A finding here or further down says why there is no number. */
        FAULTY
    }

    /**
     * @param dated whether a value with validity dates went into it
     * @param factor whether it is a bare number or ratio, and not money or a measure
     */
    record Result(State state, Optional<Amount> amount, boolean dated, boolean factor) {
        static Result of(State state) {
            return new Result(state, Optional.empty(), false, false);
        }
    }

    private final PropertyReader reader;
    private final ElementFacts elements;
    private final @Nullable LocalDate on;
    private final Map<Step, Result> results = new HashMap<>();
    /** For each step whose result is unknown, the value that causes this. */
    private final Map<Step, Instance> unknown = new HashMap<>();

    private final Map<String, Diagnostic> findings = new LinkedHashMap<>();

    CostEvaluator(Model model, @Nullable LocalDate on) {
        this.reader = PropertyReader.of(model);
        this.elements = ElementFacts.of(model);
        this.on = on;
    }

    Collection<Diagnostic> findings() {
        return findings.values();
    }

    Result evaluate(Step step, List<Step> dependencies, boolean onCycle) {
        Result result = Result.of(State.FAULTY);
        if (onCycle && step.subject().isA("IfcCostItem")) {
            report(Proposition.COST_ITEM_CYCLE, step.subject(), "the cost item is nested in itself");
        } else if (onCycle && step instanceof CostStructure.Formula formula && formula.item() == null) {
            report(Proposition.APPLIED_VALUE_CYCLE, step.subject(), "its formula contains the value itself");
        } else if (!onCycle) {
            List<Result> operands = dependencies.stream()
                    .map(each -> requireNonNull(results.get(each)))
                    .toList();
            try {
                result = step instanceof CostStructure.Formula
                        ? value(step.subject(), operands)
                        : total(step, dependencies, operands);
            } catch (Undefined undefined) {
                report(undefined.proposition, step.subject(), requireNonNull(undefined.getMessage()));
            }
        }
        if (result.state == State.UNKNOWN) {
            traceUnknown(step, dependencies);
        }
        results.put(step, result);
        return result;
    }

    /** An unknown value is normal, but if an item has values and no total, the reason is reported. */
    private void traceUnknown(Step step, List<Step> dependencies) {
        Instance root = dependencies.stream()
                .map(unknown::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(step.subject());
        unknown.put(step, root);
        if (step.equals(new CostStructure.Total(step.subject(), CostStructure.ALL))) {
            report(
                    Proposition.NOT_COMPUTABLE,
                    step.subject(),
                    "it has no total, because the value " + root + whyUnknown(root));
        }
    }

    private static String whyUnknown(Instance value) {
        if (!AppliedAttributes.components(value).isEmpty()) {
            return " has several components but no ArithmeticOperator";
        }
        if (value.get("AppliedValue") != Value.Absent.UNSET) {
            return " holds a reference or text, and not a number";
        }
        return AppliedAttributes.category(value).isPresent()
                ? " has no number, and no nested items of one cost item to sum up"
                : " has no number";
    }

    void checkDates(Instance value) {
        for (String attribute : List.of(AppliedAttributes.FROM, AppliedAttributes.UNTIL)) {
            if (value.text(attribute).isPresent() && AppliedAttributes.isUnreadable(value, attribute)) {
                String cause = attribute + " is " + value.get(attribute) + ", which is not a date such as 2026-01-31";
                findings.put(value + attribute, Proposition.INVALID_DATE.at(value, cause));
            }
        }
    }

    Optional<Amount> stored(Instance value) {
        Optional<Measure> measure = value.instance("AppliedValue").flatMap(reader::measure);
        return measure.map(Measure::value)
                .or(() -> TypedValue.read(value.get("AppliedValue")))
                .flatMap(typed -> typed.number()
                        .map(number -> new Amount(
                                number,
                                elements.units(value).unitOf(typed, measure.map(Measure::unit)),
                                basis(value))));
    }

    private Optional<Measure> basis(Instance value) {
        return value.instance("UnitBasis").flatMap(reader::measure);
    }

    private Result value(Instance value, List<Result> operands) {
        Optional<LocalDate> from = AppliedAttributes.date(value, AppliedAttributes.FROM);
        Optional<LocalDate> until = AppliedAttributes.date(value, AppliedAttributes.UNTIL);
        boolean factor =
                operands.isEmpty() ? isFactor(value) : operands.stream().allMatch(Result::factor);
        if (on != null
                && (from.filter(on::isBefore).isPresent()
                        || until.filter(on::isAfter).isPresent())) {
            return new Result(State.LEFT_OUT, Optional.empty(), true, factor);
        }
        boolean dated = from.isPresent() || until.isPresent();
        Optional<Amount> stored = stored(value);
        Optional<ArithmeticOperator> operator = AppliedAttributes.operator(value);
        Result computed = operands.isEmpty() || (operator.isEmpty() && operands.size() > 1)
                ? Result.of(State.UNKNOWN)
                : apply(operator.orElse(ArithmeticOperator.ADD), operands);
        boolean noSuchCosts = computed.state == State.LEFT_OUT && !computed.dated;
        if (computed.state == State.UNKNOWN || noSuchCosts) {
            Optional<Amount> amount = stored.map(CostEvaluator::withoutPercent)
                    .or(() ->
                            Optional.of(AmountArithmetic.plain(BigDecimal.ZERO)).filter(zero -> noSuchCosts));
            return new Result(amount.isPresent() ? State.KNOWN : State.UNKNOWN, amount, dated, factor);
        }
        if (computed.state != State.KNOWN) {
            return computed;
        }
        Amount result = computed.amount.orElseThrow();
        Amount amount = basis(value)
                .map(basis -> AmountArithmetic.rebased(result, basis))
                .orElse(result);
        // Without a date, the values for all periods count, so the stored value need not be their sum.
        if (stored.isPresent()
                && (on != null || !computed.dated)
                && contradicts(amount, withoutPercent(stored.get()))) {
            report(
                    Proposition.STORED_VALUE_CONTRADICTED,
                    value,
                    "the stored value is " + stored.get() + ", but it computes to " + Costing.rounded(amount));
        }
        return new Result(State.KNOWN, Optional.of(amount), dated || computed.dated, factor);
    }

    /** 10 % is the factor 0.1. */
    private static Amount withoutPercent(Amount amount) {
        return amount.unit()
                .filter(unit -> unit.product().si().equals(Optional.of(Product.ONE)))
                .flatMap(unit -> unit.toSi(amount.number()))
                .map(number -> new Amount(number, Optional.empty(), amount.per()))
                .orElse(amount);
    }

    private static boolean contradicts(Amount computed, Amount stored) {
        Optional<BigDecimal> number = computed.unit().isPresent()
                        && stored.unit().isPresent()
                ? computed.unit().get().convert(computed.number(), stored.unit().get())
                : Optional.of(computed.number());
        int digits = Math.max(CENTS, stored.number().stripTrailingZeros().scale());
        BigDecimal tolerance =
                BigDecimal.valueOf(5, digits + 1).max(stored.number().abs().multiply(NOISE));
        return number.isEmpty() || number.get().subtract(stored.number()).abs().compareTo(tolerance) > 0;
    }

    private static Result apply(ArithmeticOperator operator, List<Result> operands) {
        for (State state : List.of(State.FAULTY, State.UNKNOWN)) {
            if (operands.stream().anyMatch(operand -> operand.state == state)) {
                return Result.of(state);
            }
        }
        boolean dated = operands.stream().anyMatch(Result::dated);
        boolean factor = operands.stream().allMatch(Result::factor);
        List<Amount> amounts = operands.stream()
                .filter(operand -> operand.state == State.KNOWN)
                .map(operand -> operand.amount.orElseThrow())
                .toList();
        boolean incomplete = amounts.size() < operands.size()
                && switch (operator) {
                    case ADD -> false;
                    case MODULO -> true;
                    case SUBTRACT, DIVIDE -> operands.get(0).state == State.LEFT_OUT;
                    // A factor, such as a discount, may expire. If the price expires, its factors must not be taken for
                    // the price.
                    case MULTIPLY ->
                        !factor && operands.stream().allMatch(each -> each.factor || each.state == State.LEFT_OUT);
                };
        return amounts.isEmpty() || incomplete
                ? new Result(State.LEFT_OUT, Optional.empty(), dated, factor)
                : new Result(State.KNOWN, Optional.of(AmountArithmetic.apply(operator, amounts)), dated, factor);
    }

    private boolean isFactor(Instance value) {
        return stored(value)
                        .map(CostEvaluator::withoutPercent)
                        .flatMap(Amount::unit)
                        .isEmpty()
                && TypedValue.read(value.get("AppliedValue"))
                        .flatMap(typed -> UnitTypes.of(typed.type()))
                        .isEmpty();
    }

    private Result total(Step step, List<Step> dependencies, List<Result> operands) {
        boolean ownValues = !dependencies.isEmpty() && dependencies.get(0) instanceof CostStructure.Formula;
        if (!ownValues) {
            return apply(ArithmeticOperator.ADD, operands);
        }
        List<Amount> quantities = new ArrayList<>();
        for (Instance each : step.subject().instances("CostQuantities")) {
            amount(each, step.subject())
                    .ifPresentOrElse(
                            quantities::add,
                            () -> report(
                                    Proposition.QUANTITY_LEFT_OUT,
                                    step.subject(),
                                    "its total leaves out the quantity " + each + ", which is not a single number"));
        }
        Optional<Amount> quantity = quantities.isEmpty()
                ? Optional.empty()
                : Optional.of(AmountArithmetic.apply(ArithmeticOperator.ADD, quantities));
        List<Result> extended = new ArrayList<>();
        for (Result operand : operands) {
            Optional<Amount> amount = operand.amount.map(rate -> quantity.isPresent()
                    ? AmountArithmetic.extended(rate, quantity.get())
                    : new Amount(rate.number(), rate.unit(), Optional.empty()));
            extended.add(new Result(operand.state, amount, operand.dated, false));
        }
        return apply(ArithmeticOperator.ADD, extended);
    }

    private Optional<Amount> amount(Instance quantity, Instance item) {
        return !Sets.isComplex(quantity) && reader.property(quantity).orElse(null) instanceof Quantity simple
                ? simple.value()
                        .map(value -> new Amount(
                                simple.number().orElseThrow(),
                                elements.units(item).unitOf(value, simple.unit()),
                                Optional.empty()))
                : Optional.empty();
    }

    private void report(Proposition proposition, Instance instance, String cause) {
        findings.putIfAbsent(instance + proposition.rule(), proposition.at(instance, cause));
    }
}
