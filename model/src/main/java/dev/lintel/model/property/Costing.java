package dev.lintel.model.property;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.ErrorCode;
import dev.lintel.model.Instance;
import dev.lintel.model.LintelException;
import dev.lintel.model.Model;
import dev.lintel.model.property.internal.DependencyOrder;
import dev.lintel.model.property.internal.unit.Decimals;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The applied values and cost items of a model, computed in decimal arithmetic. Immutable.
 *
 * <p>A formula that has no result, as with a cycle, a division by zero or mixed currencies, gives no number and one of
 * the {@link #diagnostics()}.
 */
public final class Costing {
    /** How many steps may be spent, beyond one for each value and item, on formulas that many parent items share. */
    private static final int MAX_EXTRA_STEPS = 2_000_000;

    /** Fewer digits than the arithmetic keeps, so that 10 / 3 × 3 is 10. */
    private static final MathContext SHOWN = new MathContext(20);

    private final CostEvaluator evaluator;
    private final CostStructure structure;
    private final Map<Instance, Optional<Amount>> computed = new HashMap<>();
    private final Set<Instance> summed = new HashSet<>();
    private long stepsLeft;

    private Costing(Model model, @Nullable LocalDate on) {
        evaluator = new CostEvaluator(model, on);
        structure = new CostStructure(model);
        List<Instance> items = model.instances("IfcCostItem");
        List<Instance> values = model.instances("IfcAppliedValue");
        values.forEach(evaluator::checkDates);
        stepsLeft = MAX_EXTRA_STEPS + 2L * items.size() + values.size();
        DependencyOrder<CostStructure.Step> order = new DependencyOrder<>(structure::dependencies, this::compute);
        items.forEach(item -> order.from(new CostStructure.Total(item, CostStructure.ALL)));
        values.stream()
                .filter(value -> !computed.containsKey(value))
                .forEach(value -> order.from(new CostStructure.Formula(value, null)));
    }

    /** With every value, whatever its validity dates. */
    public static Costing of(Model model) {
        return new Costing(model, null);
    }

    /** With the values that apply on this day. The first and the last day of a value both count. */
    public static Costing of(Model model, LocalDate on) {
        return new Costing(model, on);
    }

    /** The number that the file gives for an applied value. */
    public Optional<Amount> stored(Instance appliedValue) {
        return evaluator.stored(appliedValue);
    }

    /**
     * What an applied value's formula or category gives, else its stored value; for a cost item, its total. Empty if
     * there is no result, if the value does not apply on the day, or if it sums up differently in the items that share it.
     */
    public Optional<Amount> computed(Instance valueOrItem) {
        return computed.getOrDefault(valueOrItem, Optional.empty());
    }

    /** The applied values of a cost item, in any IFC version. */
    public List<Instance> values(Instance costItem) {
        return structure.values(costItem);
    }

    /** Formulas and totals without a result, dates that cannot be read, and stored values that their formulas contradict. */
    public List<Diagnostic> diagnostics() {
        return List.copyOf(evaluator.findings());
    }

    private void compute(CostStructure.Step step, List<CostStructure.Step> dependencies, boolean onCycle) {
        Instance subject = step.subject();
        if (--stepsLeft < 0) {
            throw LintelException.at(
                    ErrorCode.LIMIT_EXCEEDED,
                    subject.model().source(),
                    subject.line(),
                    "the category sums of the cost items take more than " + MAX_EXTRA_STEPS + " steps");
        }
        CostEvaluator.Result result = evaluator.evaluate(step, dependencies, onCycle);
        Optional<Amount> amount = result.amount().map(Costing::rounded);
        if (step instanceof CostStructure.Formula formula && formula.item() != null) {
            boolean first = summed.add(subject);
            computed.put(subject, first || amount.equals(computed.get(subject)) ? amount : Optional.empty());
        } else if (step instanceof CostStructure.Formula
                || step.equals(new CostStructure.Total(subject, CostStructure.ALL))) {
            computed.putIfAbsent(subject, amount);
        }
    }

    static Amount rounded(Amount amount) {
        return new Amount(Decimals.plain(amount.number().round(SHOWN)), amount.unit(), amount.per());
    }
}
