package dev.lintel.publish.internal.site.page;

import dev.lintel.model.Instance;
import dev.lintel.model.Value;
import dev.lintel.model.library.Limit;
import dev.lintel.model.property.BoundedValue;
import dev.lintel.model.property.ComplexProperty;
import dev.lintel.model.property.ComplexQuantity;
import dev.lintel.model.property.EnumeratedValue;
import dev.lintel.model.property.Interpolation;
import dev.lintel.model.property.ListValue;
import dev.lintel.model.property.Property;
import dev.lintel.model.property.Quantity;
import dev.lintel.model.property.ReferenceValue;
import dev.lintel.model.property.SingleValue;
import dev.lintel.model.property.TableValue;
import dev.lintel.model.property.TypedValue;
import dev.lintel.model.property.Unit;
import dev.lintel.publish.internal.chart.NumberText;
import dev.lintel.publish.internal.chart.Plot;
import dev.lintel.publish.internal.chart.RangeBar;
import dev.lintel.publish.internal.site.view.Block;
import dev.lintel.publish.internal.site.view.Line;
import dev.lintel.publish.internal.site.view.Span;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Shows the values of a property: a range as a bar, a table as a plot, and the rest as words. */
final class ValueBlocks {
    private ValueBlocks() {}

    /** The property with a value that these names lead to, through complex properties. */
    static Optional<Property> find(List<Property> properties, List<String> names) {
        return properties.stream()
                .filter(property -> property.name().equals(names.get(0)) && property.hasValue())
                .findFirst()
                .flatMap(found ->
                        names.size() == 1 ? Optional.of(found) : find(members(found), names.subList(1, names.size())));
    }

    static List<Property> members(Property property) {
        return property instanceof ComplexProperty complex
                ? complex.properties()
                : property instanceof ComplexQuantity complex ? complex.quantities() : List.of();
    }

    /** The drawing, if the value has one, else its words. */
    static List<Block> of(Property property) {
        List<Block> drawn = drawing(property);
        return drawn.isEmpty() ? List.of(Block.Paragraph.of(words(property))) : drawn;
    }

    static List<Block> drawing(Property property) {
        if (property instanceof BoundedValue range) {
            Optional<Limit> lower = range.lower().flatMap(TypedValue::number).map(Limit::inclusive);
            Optional<Limit> upper = range.upper().flatMap(TypedValue::number).map(Limit::inclusive);
            // A bound in words would be drawn as no bound at all.
            boolean numeric = lower.isPresent() == range.lower().isPresent()
                    && upper.isPresent() == range.upper().isPresent();
            return RangeBar.of(
                            lower,
                            upper,
                            range.setPoint().flatMap(TypedValue::number),
                            Wording.after(range.unit()),
                            words(range))
                    .filter(bar -> numeric)
                    .map(bar -> List.<Block>of(new Block.Chart(bar)))
                    .orElse(List.of());
        }
        return property instanceof TableValue table && table.hasValue() ? table(table) : List.of();
    }

    static String words(Property property) {
        if (!property.hasValue()) {
            return "No value";
        }
        if (property instanceof SingleValue single) {
            return joined(single.value().stream().toList(), single.unit());
        }
        if (property instanceof Quantity quantity) {
            return joined(quantity.value().stream().toList(), quantity.unit());
        }
        if (property instanceof ListValue list) {
            return joined(list.values(), list.unit());
        }
        if (property instanceof EnumeratedValue chosen) {
            return joined(chosen.values(), chosen.enumeration().flatMap(EnumeratedValue.Enumeration::unit));
        }
        if (property instanceof BoundedValue range) {
            return Stream.of(
                            range.lower().map(value -> "from " + value.text()),
                            range.upper().map(value -> "up to " + value.text()),
                            range.setPoint().map(value -> "with set point " + value.text()))
                    .flatMap(Optional::stream)
                    .map(part -> part + Wording.after(range.unit()))
                    .collect(Collectors.joining(" "));
        }
        if (property instanceof TableValue table) {
            return "Table of " + NumberText.count(rowCount(table), "row", "rows");
        }
        if (property instanceof ReferenceValue reference) {
            Value target = reference.reference().orElseThrow();
            return target instanceof Instance instance
                    ? instance.entity().name()
                            + instance.text("Name")
                                    .map(name -> " “" + name + "”")
                                    .orElse("")
                    : target.toString();
        }
        return members(property).stream()
                .map(member -> member.name() + ": " + words(member))
                .collect(Collectors.joining("; "));
    }

    private static String joined(List<TypedValue> values, Optional<Unit> unit) {
        return values.stream().map(value -> value.text() + Wording.after(unit)).collect(Collectors.joining(", "));
    }

    private static int rowCount(TableValue table) {
        return Math.max(table.definingValues().size(), table.definedValues().size());
    }

    private static List<Block> table(TableValue table) {
        String defining = title(table.definingValues(), table.definingUnit());
        String defined = title(table.definedValues(), table.definedUnit());
        Interpolation curve = table.interpolation().orElse(Interpolation.LINEAR);
        List<Block> blocks = new ArrayList<>();
        if (Stream.concat(table.definingValues().stream(), table.definedValues().stream())
                .allMatch(value -> value.number().isPresent())) {
            Plot.of(defining, numbers(table.definingValues()), defined, numbers(table.definedValues()), curve)
                    .map(Block.Chart::new)
                    .ifPresent(blocks::add);
        }
        List<Block.Row> rows = IntStream.range(0, rowCount(table))
                .mapToObj(i -> Block.Row.of(cell(table.definingValues(), i), cell(table.definedValues(), i)))
                .toList();
        blocks.add(new Block.Table(
                List.of(new Block.Column(defining, "number"), new Block.Column(defined, "number")), rows, "points"));
        table.expression()
                .ifPresent(
                        expression -> blocks.add(Block.Paragraph.of(Span.muted("Expression:"), Span.code(expression))));
        return blocks;
    }

    private static List<BigDecimal> numbers(List<TypedValue> values) {
        return values.stream().map(value -> value.number().orElseThrow()).toList();
    }

    private static Line cell(List<TypedValue> column, int row) {
        return Line.of(row < column.size() ? column.get(row).text() : "");
    }

    private static String title(List<TypedValue> column, Optional<Unit> unit) {
        return Plot.columnTitle(column.isEmpty() ? "" : column.get(0).type(), unit.map(Unit::symbol));
    }
}
