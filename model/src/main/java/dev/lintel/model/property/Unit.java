package dev.lintel.model.property;

import dev.lintel.model.Instance;
import dev.lintel.model.ModelBuilder;
import dev.lintel.model.Value;
import dev.lintel.model.property.internal.unit.Decimals;
import dev.lintel.model.property.internal.unit.Dimension;
import dev.lintel.model.property.internal.unit.Product;
import dev.lintel.model.property.internal.unit.Qudt;
import dev.lintel.model.property.internal.unit.UnitParser;
import dev.lintel.model.property.internal.unit.UnitReader;
import dev.lintel.model.property.internal.unit.UnitTypes;
import dev.lintel.model.property.internal.unit.UnitWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A unit of measurement or a currency. Two are equal if they are the same unit, however each was written.
 *
 * <p>A unit that Lintel does not know, such as "piece", keeps its name as its symbol and has neither a QUDT IRI nor a
 * conversion.
 */
public final class Unit {
    private final Product product;
    private final String symbol;

    Unit(Product product) {
        this.product = product;
        this.symbol = product.symbol();
    }

    /**
     * Reads a unit from a symbol ({@code mm}, {@code W/(m²·K)}, {@code W/m2K}, {@code EUR}), a name
     * ({@code square foot}) or a QUDT IRI. Any other text gives a unit of that name.
     *
     * @throws IllegalArgumentException if the text is blank
     */
    public static Unit parse(String text) {
        if (text.isBlank()) {
            throw new IllegalArgumentException("a unit needs a symbol or a name");
        }
        return new Unit(UnitParser.parse(text));
    }

    /** The currency with this ISO 4217 code. */
    public static Unit currency(String code) {
        return new Unit(Product.currency(code));
    }

    /** The unit that an IfcNamedUnit, IfcDerivedUnit or IfcMonetaryUnit stands for; empty for anything else. */
    public static Optional<Unit> read(Instance unit) {
        return UnitReader.read(unit).map(Unit::new);
    }

    /** The SI unit of a measure type: m for IfcPositiveLengthMeasure, none for IfcLabel or IfcRatioMeasure. */
    public static Optional<Unit> siFor(String measureType) {
        return UnitTypes.of(measureType).flatMap(UnitTypes::si).map(Unit::new);
    }

    /** One spelling for each unit, such as {@code W/(m²·K)}. */
    public String symbol() {
        return symbol;
    }

    /** The unit's IRI in QUDT, if QUDT has it. */
    public Optional<String> qudt() {
        return Qudt.iri(product);
    }

    /** The code, if this is a currency. */
    public Optional<String> currencyCode() {
        return product.currency();
    }

    /** The coherent SI unit that {@link #toSi} converts to: m for ft, K for °C. */
    public Optional<Unit> si() {
        return product.si().map(Unit::new);
    }

    /** The number to multiply by in {@code si = (value + offset) * factor}. */
    public Optional<BigDecimal> siFactor() {
        return product.factor().map(Decimals::plain);
    }

    /** The number to add in {@code si = (value + offset) * factor}: 0 except for °C and °F. */
    public BigDecimal siOffset() {
        return product.offset();
    }

    /** The value in the SI unit, to 16 significant digits. */
    public Optional<BigDecimal> toSi(BigDecimal value) {
        return product.factor()
                .map(factor -> Decimals.plain(exactSi(value, factor).round(MathContext.DECIMAL64)));
    }

    /** The value in another unit; empty unless both measure the same kind of thing. */
    public Optional<BigDecimal> convert(BigDecimal value, Unit to) {
        if (equals(to)) {
            return Optional.of(value);
        }
        Product ratio = product.times(to.product, -1).cancelled();
        if (ratio.factor().isEmpty() || !ratio.dimension().equals(Dimension.NONE)) {
            return Optional.empty();
        }
        BigDecimal converted = exactSi(value, ratio.factor().get()).subtract(to.siOffset(), MathContext.DECIMAL128);
        return Optional.of(Decimals.plain(converted.round(MathContext.DECIMAL64)));
    }

    private BigDecimal exactSi(BigDecimal value, BigDecimal factor) {
        return value.add(product.offset(), MathContext.DECIMAL128).multiply(factor, MathContext.DECIMAL128);
    }

    /**
     * False if this unit certainly cannot measure values of the type. For example, kg cannot measure an
     * IfcLengthMeasure.
     */
    public boolean fits(String measureType) {
        Optional<String> type = UnitTypes.of(measureType);
        if (type.equals(Optional.of(UnitTypes.MONETARY))) {
            return product.factor().isEmpty();
        }
        Optional<Dimension> wanted = type.flatMap(UnitTypes::si).map(Product::dimension);
        return wanted.isEmpty()
                || (product.factor().isEmpty()
                        ? product.currencies().isEmpty()
                        : wanted.get().equals(product.dimension()));
    }

    /** Adds this unit to a model. A {@link PropertyWriter} adds each unit only once. */
    public Value.Reference addTo(ModelBuilder builder) {
        return new UnitWriter(builder).add(product, null);
    }

    Product product() {
        return product;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Unit that && product.equals(that.product);
    }

    @Override
    public int hashCode() {
        return symbol.hashCode();
    }

    @Override
    public String toString() {
        return symbol;
    }
}
