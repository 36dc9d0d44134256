package dev.lintel.model.property;

import dev.lintel.model.property.internal.unit.Decimals;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An IfcPropertyTableValue: two columns whose values correspond by position.
 *
 * @param expression the equation behind the table, which is for information only and is never evaluated
 */
public record TableValue(
        String name,
        Optional<String> description,
        List<TypedValue> definingValues,
        List<TypedValue> definedValues,
        Optional<String> expression,
        Optional<Unit> definingUnit,
        Optional<Unit> definedUnit,
        Optional<Interpolation> interpolation)
        implements Property {

    public record Row(TypedValue defining, TypedValue defined) {}

    public TableValue {
        definingValues = List.copyOf(definingValues);
        definedValues = List.copyOf(definedValues);
    }

    public static TableValue of(String name, List<Row> rows) {
        return new TableValue(
                name,
                Optional.empty(),
                rows.stream().map(Row::defining).toList(),
                rows.stream().map(Row::defined).toList(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
    }

    public TableValue withDescription(String text) {
        return new TableValue(
                name,
                Optional.of(text),
                definingValues,
                definedValues,
                expression,
                definingUnit,
                definedUnit,
                interpolation);
    }

    public TableValue withExpression(String text) {
        return new TableValue(
                name,
                description,
                definingValues,
                definedValues,
                Optional.of(text),
                definingUnit,
                definedUnit,
                interpolation);
    }

    /** Null leaves a column to the project's unit. */
    public TableValue withUnits(@Nullable Unit defining, @Nullable Unit defined) {
        return new TableValue(
                name,
                description,
                definingValues,
                definedValues,
                expression,
                Optional.ofNullable(defining),
                Optional.ofNullable(defined),
                interpolation);
    }

    public TableValue withInterpolation(Interpolation curve) {
        return new TableValue(
                name,
                description,
                definingValues,
                definedValues,
                expression,
                definingUnit,
                definedUnit,
                Optional.of(curve));
    }

    /** The rows in order. There are none if the columns differ in length, since nothing tells which values pair up. */
    public List<Row> rows() {
        return IntStream.range(0, definingValues.size() == definedValues.size() ? definingValues.size() : 0)
                .mapToObj(i -> new Row(definingValues.get(i), definedValues.get(i)))
                .toList();
    }

    /** The defined value of the first row that has this defining value. */
    public Optional<TypedValue> lookUp(TypedValue defining) {
        return rows().stream()
                .filter(row -> row.defining.sameValue(defining))
                .map(Row::defined)
                .findFirst();
    }

    /**
     * Looks up the defined number for a defining number. If no row has that number, the result is interpolated between
     * the nearest rows on either side, linearly unless the table says otherwise. Empty outside the table's range.
     */
    public Optional<BigDecimal> valueAt(BigDecimal defining) {
        TreeMap<BigDecimal, Optional<BigDecimal>> curve = new TreeMap<>();
        for (Row row : rows()) {
            row.defining.number().ifPresent(x -> curve.putIfAbsent(x, row.defined.number()));
        }
        Map.Entry<BigDecimal, Optional<BigDecimal>> below = curve.floorEntry(defining);
        Map.Entry<BigDecimal, Optional<BigDecimal>> above = curve.ceilingEntry(defining);
        if (below == null
                || above == null
                || below.getValue().isEmpty()
                || above.getValue().isEmpty()) {
            return Optional.empty();
        }
        if (below.getKey().compareTo(defining) == 0) {
            return below.getValue().map(Decimals::plain);
        }
        return interpolation
                .orElse(Interpolation.LINEAR)
                .between(
                        below.getKey(),
                        below.getValue().get(),
                        above.getKey(),
                        above.getValue().get(),
                        defining)
                .map(Decimals::plain);
    }

    @Override
    public boolean hasValue() {
        return !definingValues.isEmpty() || !definedValues.isEmpty();
    }
}
