package dev.lintel.rdf.internal.properties;

import static dev.lintel.rdf.internal.properties.ViewTerms.HAS_UNIT;
import static dev.lintel.rdf.internal.properties.ViewTerms.TYPE;
import static dev.lintel.rdf.internal.properties.ViewTerms.VALUE;

import dev.lintel.model.Instance;
import dev.lintel.model.property.BoundedValue;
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
import dev.lintel.model.property.internal.element.UnitScope;
import dev.lintel.model.property.internal.unit.Decimals;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/** Makes the triples for the values and units of each kind of simple property. */
final class ValueTriples {
    private final Nodes nodes;

    private final Map<Unit, Map<String, Boolean>> fitting = new HashMap<>();
    private final Map<EnumeratedValue.Enumeration, Map<UnitScope, Node>> enumerations = new IdentityHashMap<>();

    ValueTriples(Nodes nodes) {
        this.nodes = nodes;
    }

    /** Returns the items of a list or the rows of a table, which are nodes of their own. */
    List<About> add(Property property, UnitScope units, About about) {
        if (property instanceof SingleValue single) {
            single(single.value(), single.unit(), units, about);
        } else if (property instanceof Quantity quantity) {
            single(quantity.value(), quantity.unit(), units, about);
            about.text(ViewTerms.EXPRESSION, quantity.formula());
        } else if (property instanceof BoundedValue bounded) {
            about.add(TYPE, ViewTerms.BOUNDED)
                    .add(ViewTerms.LOWER, bounded.lower().map(PlainLiterals::of))
                    .add(ViewTerms.UPPER, bounded.upper().map(PlainLiterals::of))
                    .add(ViewTerms.SET_POINT, bounded.setPoint().map(PlainLiterals::of));
            Optional<Unit> unit =
                    measure(bounded.upper().or(bounded::lower).or(bounded::setPoint), bounded.unit(), units, about);
            about.derive(ViewTerms.SI_LOWER, si(bounded.lower().stream(), unit))
                    .derive(ViewTerms.SI_UPPER, si(bounded.upper().stream(), unit))
                    .derive(ViewTerms.SI_SET_POINT, si(bounded.setPoint().stream(), unit));
        } else if (property instanceof EnumeratedValue enumerated) {
            about.add(TYPE, ViewTerms.ENUMERATED)
                    .addAll(VALUE, enumerated.values().stream().map(PlainLiterals::of))
                    .add(ViewTerms.ENUMERATION, enumerated.enumeration().map(offered -> enumeration(offered, units)));
            Optional<Unit> unit = measure(enumerated.values().stream().findFirst(), enumerated.unit(), units, about);
            about.derive(ViewTerms.SI_VALUE, si(enumerated.values().stream(), unit));
        } else if (property instanceof ReferenceValue reference) {
            about.add(TYPE, ViewTerms.REFERENCE_VALUE)
                    .text(ViewTerms.USAGE_NAME, reference.usageName())
                    .add(ViewTerms.REFERENCE, reference.reference().map(target -> nodes.of((Instance) target)));
        } else if (property instanceof ListValue list) {
            Optional<Unit> unit =
                    measure(list.values().stream().findFirst(), list.unit(), units, about.add(TYPE, ViewTerms.LIST));
            return list.values().stream()
                    .map(value -> new About()
                            .add(VALUE, PlainLiterals.of(value))
                            .derive(ViewTerms.SI_VALUE, si(Stream.of(value), unit)))
                    .toList();
        } else if (property instanceof TableValue table) {
            return table(table, units, about);
        }
        return List.of();
    }

    private void single(Optional<TypedValue> value, Optional<Unit> own, UnitScope units, About about) {
        about.add(VALUE, value.map(PlainLiterals::of));
        Optional<Unit> unit = measure(value, own, units, about);
        about.add(ViewTerms.SI_VALUE, value.flatMap(each -> si(each, unit)));
    }

    private Stream<Node> si(Stream<TypedValue> values, Optional<Unit> unit) {
        return values.flatMap(value -> si(value, unit).stream());
    }

    private Optional<Node> si(TypedValue value, Optional<Unit> unit) {
        return unit.filter(each -> fits(each, value.type()))
                .flatMap(each -> value.number().flatMap(each::toSi))
                .filter(Decimals::isInRange)
                .map(PlainLiterals::decimal);
    }

    private boolean fits(Unit unit, String measureType) {
        return fitting.computeIfAbsent(unit, key -> new HashMap<>()).computeIfAbsent(measureType, unit::fits);
    }

    private Optional<Unit> measure(Optional<TypedValue> value, Optional<Unit> own, UnitScope units, About about) {
        Optional<Unit> unit = unit(value, own, units);
        about.add(HAS_UNIT, unit.map(nodes::unit))
                .text(ViewTerms.MEASURE_TYPE, value.flatMap(PlainLiterals::unusualType));
        return unit;
    }

    private Optional<Unit> unit(Optional<TypedValue> value, Optional<Unit> own, UnitScope units) {
        return value.isPresent() ? units.unitOf(value.get(), own) : own;
    }

    /** If the columns differ in length, the last rows lack a value. */
    private List<About> table(TableValue table, UnitScope units, About about) {
        Optional<TypedValue> first = table.definingValues().stream().findFirst();
        Optional<Unit> definingUnit = unit(first, table.definingUnit(), units);
        about.add(TYPE, ViewTerms.TABLE)
                .add(ViewTerms.DEFINING_UNIT, definingUnit.map(nodes::unit))
                .text(ViewTerms.DEFINING_TYPE, first.flatMap(PlainLiterals::unusualType))
                .text(ViewTerms.INTERPOLATION, table.interpolation().map(Interpolation::name))
                .text(ViewTerms.EXPRESSION, table.expression());
        Optional<Unit> definedUnit =
                measure(table.definedValues().stream().findFirst(), table.definedUnit(), units, about);
        return IntStream.range(
                        0,
                        Math.max(
                                table.definingValues().size(),
                                table.definedValues().size()))
                .mapToObj(i -> new About()
                        .add(
                                ViewTerms.DEFINING_VALUE,
                                cell(table.definingValues(), i).map(PlainLiterals::of))
                        .add(VALUE, cell(table.definedValues(), i).map(PlainLiterals::of))
                        .derive(ViewTerms.SI_DEFINING_VALUE, si(cell(table.definingValues(), i).stream(), definingUnit))
                        .derive(ViewTerms.SI_VALUE, si(cell(table.definedValues(), i).stream(), definedUnit)))
                .toList();
    }

    private static Optional<TypedValue> cell(List<TypedValue> column, int row) {
        return row < column.size() ? Optional.of(column.get(row)) : Optional.empty();
    }

    private Node enumeration(EnumeratedValue.Enumeration enumeration, UnitScope units) {
        return enumerations.computeIfAbsent(enumeration, key -> new HashMap<>()).computeIfAbsent(units, key -> {
            Optional<Unit> unit = unit(enumeration.values().stream().findFirst(), enumeration.unit(), units);
            About about = new About()
                    .text(ViewTerms.LABEL, Optional.of(enumeration.name()))
                    .addAll(ViewTerms.CHOICE, enumeration.values().stream().map(PlainLiterals::of))
                    .derive(ViewTerms.SI_CHOICE, si(enumeration.values().stream(), unit));
            // Of equal enumerations in different units, the first has another name than the others.
            WholeViewNeeded.unless(!nodes.isExcerpt() || about.derived().isEmpty());
            return nodes.byContent(enumeration.name(), about, "", node -> nodes.emit(node, about));
        });
    }
}
