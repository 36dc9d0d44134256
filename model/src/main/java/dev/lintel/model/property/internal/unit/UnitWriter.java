package dev.lintel.model.property.internal.unit;

import static java.util.Objects.requireNonNull;

import dev.lintel.model.LintelException;
import dev.lintel.model.ModelBuilder;
import dev.lintel.model.Value;
import dev.lintel.model.schema.EnumerationType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Adds units to a model, each once. */
public final class UnitWriter {
    private record Key(Product unit, String type) {}

    private final ModelBuilder builder;
    private final Map<Key, Value.Reference> units = new HashMap<>();
    private final Map<Dimension, Value.Reference> dimensions = new HashMap<>();

    public UnitWriter(ModelBuilder builder) {
        this.builder = builder;
    }

    /** The measure type, if there is one, settles the UnitType where the unit could have several. */
    public Value.Reference add(Product unit, @Nullable String measureType) {
        if (unit.currency().isPresent()) {
            return once(unit, UnitTypes.MONETARY, () -> currency(unit.currency().get()));
        }
        String type = Optional.ofNullable(measureType)
                .flatMap(UnitTypes::of)
                .filter(each -> unit.factor().isPresent() && !unit.powers().isEmpty())
                .filter(each -> UnitTypes.si(each).map(Product::dimension).equals(Optional.of(unit.dimension())))
                .or(() -> UnitTypes.assumed(unit))
                .orElse(UnitTypes.USER_DEFINED);
        boolean isPower = unit.powers().size() == 1 && unit.powers().get(0).exponent() > 0;
        if (unit.powers().isEmpty() || unit.atom().isPresent() || (isPower && UnitTypes.isNamed(type))) {
            return named(unit);
        }
        if (UnitTypes.isNamed(type)
                && measureType != null
                && UnitParser.parse(unit.symbol()).equals(unit)) {
            return once(
                    unit,
                    type,
                    () -> converted(
                            unit, type, requireNonNull(UnitTypes.si(type).orElse(null))));
        }
        String derivedType = has("IfcDerivedUnitEnum", type) ? type : UnitTypes.USER_DEFINED;
        return once(unit, derivedType, () -> derived(unit, derivedType));
    }

    private Value.Reference once(Product unit, String type, Supplier<Value.Reference> writer) {
        Key key = new Key(unit, type);
        Value.Reference added = units.get(key);
        if (added == null) {
            added = writer.get();
            units.put(key, added);
        }
        return added;
    }

    private Value.Reference currency(String code) {
        boolean listed = builder.schema().type("IfcCurrencyEnum").isPresent();
        if (listed && !has("IfcCurrencyEnum", code)) {
            throw new LintelException(builder.schema() + " has no currency " + code);
        }
        return builder.add("IfcMonetaryUnit", Map.of("Currency", listed ? new Value.Item(code) : new Value.Text(code)));
    }

    private Value.Reference named(Product unit) {
        String type = UnitTypes.assumed(unit).filter(UnitTypes::isNamed).orElse(UnitTypes.USER_DEFINED);
        Atom.Kind kind = unit.powers().isEmpty()
                ? Atom.Kind.CONTEXT_DEPENDENT
                : unit.powers().get(0).atom().kind();
        return once(unit, type, () -> switch (kind) {
            case SI -> si(unit.powers().get(0), type);
            case CONVERTED -> converted(unit, type, unit.si().orElseThrow());
            default -> builder.add("IfcContextDependentUnit", namedValues(unit, UnitTypes.USER_DEFINED, unit.symbol()));
        });
    }

    private Value.Reference si(Product.Power power, String type) {
        Prefix prefix = power.atom().prefix();
        String name = (power.exponent() == 2 ? "SQUARE_" : power.exponent() == 3 ? "CUBIC_" : "")
                + power.atom().name();
        return builder.add(
                "IfcSIUnit",
                Map.of(
                        "UnitType", new Value.Item(type),
                        "Prefix", prefix == null ? Value.Absent.UNSET : new Value.Item(prefix.name()),
                        "Name", new Value.Item(name)));
    }

    private Value.Reference converted(Product unit, String type, Product si) {
        boolean withOffset = unit.offset().signum() != 0
                && builder.schema().entity("IfcConversionBasedUnitWithOffset").isPresent();
        // Fahrenheit is written as in the standard's example.
        Value factor =
                withOffset ? new Value.Real("1.8") : Decimals.real(unit.factor().orElseThrow());
        Value typed = new Value.Typed(builder.schema().type("IfcReal").orElseThrow(), factor);
        Value conversion =
                builder.add("IfcMeasureWithUnit", Map.of("ValueComponent", typed, "UnitComponent", add(si, null)));
        Map<String, Value> values = namedValues(unit, type, name(unit));
        values.put("ConversionFactor", conversion);
        if (withOffset) {
            values.put("ConversionOffset", Decimals.real(unit.offset().negate()));
        }
        return builder.add(withOffset ? "IfcConversionBasedUnitWithOffset" : "IfcConversionBasedUnit", values);
    }

    /** The names that the standard recommends, such as "square foot". */
    private static String name(Product unit) {
        Product.Power first = unit.powers().get(0);
        if (unit.powers().size() > 1 || first.exponent() < 1 || first.exponent() > 3) {
            return unit.symbol();
        }
        return List.of("", "square ", "cubic ").get(first.exponent() - 1)
                + first.atom().name();
    }

    private Map<String, Value> namedValues(Product unit, String type, String name) {
        Value exponents = dimensions.computeIfAbsent(unit.dimension(), dimension -> {
            Map<String, Value> values = new HashMap<>();
            for (int i = 0; i < UnitReader.EXPONENTS.size(); i++) {
                values.put(UnitReader.EXPONENTS.get(i), new Value.Int(dimension.exponents()[i]));
            }
            return builder.add("IfcDimensionalExponents", values);
        });
        return new HashMap<>(
                Map.of("Dimensions", exponents, "UnitType", new Value.Item(type), "Name", new Value.Text(name)));
    }

    private Value.Reference derived(Product unit, String type) {
        List<Value> elements = new ArrayList<>();
        for (Product.Power power : unit.powers()) {
            elements.add(builder.add(
                    "IfcDerivedUnitElement",
                    Map.of("Unit", named(Product.of(power.atom())), "Exponent", new Value.Int(power.exponent()))));
        }
        Value label = type.equals(UnitTypes.USER_DEFINED) ? new Value.Text(unit.symbol()) : Value.Absent.UNSET;
        return builder.add(
                "IfcDerivedUnit",
                Map.of(
                        "Elements", new Value.Aggregate(elements),
                        "UnitType", new Value.Item(type),
                        "UserDefinedType", label));
    }

    private boolean has(String enumeration, String item) {
        return builder.schema().type(enumeration).orElse(null) instanceof EnumerationType type
                && type.items().contains(item);
    }
}
