package dev.lintel.model.property;

import dev.lintel.model.ErrorCode;
import dev.lintel.model.LintelException;
import dev.lintel.model.property.internal.Nesting;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An IfcAppliedValue or IfcCostValue: a stored value, a formula over components, or both. Components may be shared
 * between formulas.
 */
public final class AppliedValue {
    private final Builder fields;
    private final List<AppliedValue> components;
    private final int depth;
    private final int hash;

    private AppliedValue(Builder builder) {
        fields = new Builder(builder);
        components = builder.components;
        depth = 1 + components.stream().mapToInt(each -> each.depth).max().orElse(0);
        if (depth > Nesting.MAX_FORMULA_DEPTH) {
            throw new LintelException(
                    ErrorCode.LIMIT_EXCEEDED, "formulas may be nested at most " + Nesting.MAX_FORMULA_DEPTH + " deep");
        }
        hash = Objects.hash(fields.own(), components);
    }

    public static Builder builder() {
        return new Builder();
    }

    /** A cost in the project's currency. */
    public static AppliedValue cost(String name, BigDecimal amount) {
        return builder()
                .cost(true)
                .name(name)
                .value(TypedValue.of("IfcMonetaryMeasure", amount))
                .build();
    }

    public Builder toBuilder() {
        return new Builder(fields);
    }

    /** Whether this is an IfcCostValue. */
    public boolean isCost() {
        return fields.cost;
    }

    public Optional<String> name() {
        return fields.name;
    }

    public Optional<String> description() {
        return fields.description;
    }

    /** The stored value, which a formula may contradict. */
    public Optional<TypedValue> value() {
        return fields.value;
    }

    /** The stored value's own unit. */
    public Optional<Unit> unit() {
        return fields.unit;
    }

    /** Where the value is found, if it is not stored. */
    public Optional<AttributePath> reference() {
        return fields.reference;
    }

    /** The amount that a rate is for: 2 m² in "5 per 2 m²". */
    public Optional<Measure> unitBasis() {
        return fields.unitBasis;
    }

    public Optional<LocalDate> applicableDate() {
        return fields.applicableDate;
    }

    public Optional<LocalDate> fixedUntilDate() {
        return fields.fixedUntilDate;
    }

    /** Category, which IFC2X3 calls CostType. */
    public Optional<String> category() {
        return fields.category;
    }

    public Optional<String> condition() {
        return fields.condition;
    }

    public Optional<ArithmeticOperator> operator() {
        return fields.operator;
    }

    public List<AppliedValue> components() {
        return components;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AppliedValue that && same(that, new IdentityHashMap<>());
    }

    /**
     * Remembers the pairs that were found equal. Otherwise a shared component would be compared once for each path to
     * it.
     */
    private boolean same(AppliedValue that, Map<AppliedValue, AppliedValue> equal) {
        if (this == that || equal.get(this) == that) {
            return true;
        }
        boolean same = hash == that.hash
                && fields.own().equals(that.fields.own())
                && components.size() == that.components.size();
        for (int i = 0; same && i < components.size(); i++) {
            same = components.get(i).same(that.components.get(i), equal);
        }
        if (same) {
            equal.put(this, that);
        }
        return same;
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return name().orElse("applied value")
                + value().map(stored -> " = " + stored.text()).orElse("")
                + operator()
                        .map(each -> " (" + each + " of " + components.size() + ")")
                        .orElse("");
    }

    /** Builds an applied value. Null unsets an attribute. */
    public static final class Builder {
        private boolean cost;
        private Optional<String> name = Optional.empty();
        private Optional<String> description = Optional.empty();
        private Optional<TypedValue> value = Optional.empty();
        private Optional<Unit> unit = Optional.empty();
        private Optional<AttributePath> reference = Optional.empty();
        private Optional<Measure> unitBasis = Optional.empty();
        private Optional<LocalDate> applicableDate = Optional.empty();
        private Optional<LocalDate> fixedUntilDate = Optional.empty();
        private Optional<String> category = Optional.empty();
        private Optional<String> condition = Optional.empty();
        private Optional<ArithmeticOperator> operator = Optional.empty();
        private List<AppliedValue> components = List.of();

        private Builder() {}

        private Builder(Builder from) {
            cost = from.cost;
            name = from.name;
            description = from.description;
            value = from.value;
            unit = from.unit;
            reference = from.reference;
            unitBasis = from.unitBasis;
            applicableDate = from.applicableDate;
            fixedUntilDate = from.fixedUntilDate;
            category = from.category;
            condition = from.condition;
            operator = from.operator;
            components = from.components;
        }

        private List<?> own() {
            return List.of(
                    cost,
                    name,
                    description,
                    value,
                    unit,
                    reference,
                    unitBasis,
                    applicableDate,
                    fixedUntilDate,
                    category,
                    condition,
                    operator);
        }

        public Builder cost(boolean isCost) {
            cost = isCost;
            return this;
        }

        public Builder name(@Nullable String text) {
            name = Optional.ofNullable(text);
            return this;
        }

        public Builder description(@Nullable String text) {
            description = Optional.ofNullable(text);
            return this;
        }

        /** Stores a value in the project's unit, in place of any other value or reference. */
        public Builder value(@Nullable TypedValue stored) {
            value = Optional.ofNullable(stored);
            unit = Optional.empty();
            reference = Optional.empty();
            return this;
        }

        public Builder value(TypedValue stored, Unit own) {
            value(stored).unit = Optional.of(own);
            return this;
        }

        public Builder reference(AttributePath path) {
            value(null).reference = Optional.of(path);
            return this;
        }

        public Builder unitBasis(@Nullable Measure basis) {
            unitBasis = Optional.ofNullable(basis);
            return this;
        }

        public Builder applicableDate(@Nullable LocalDate first) {
            applicableDate = Optional.ofNullable(first);
            return this;
        }

        public Builder fixedUntilDate(@Nullable LocalDate last) {
            fixedUntilDate = Optional.ofNullable(last);
            return this;
        }

        public Builder category(@Nullable String text) {
            category = Optional.ofNullable(text);
            return this;
        }

        public Builder condition(@Nullable String text) {
            condition = Optional.ofNullable(text);
            return this;
        }

        public Builder formula(@Nullable ArithmeticOperator applied, List<AppliedValue> operands) {
            operator = Optional.ofNullable(applied);
            components = List.copyOf(operands);
            return this;
        }

        /** @throws LintelException if formulas are nested too deeply */
        public AppliedValue build() {
            return new AppliedValue(this);
        }
    }
}
