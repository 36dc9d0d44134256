package dev.lintel.spark;

import dev.lintel.model.Instance;
import dev.lintel.model.LintelException;
import dev.lintel.model.Model;
import dev.lintel.model.property.BoundedValue;
import dev.lintel.model.property.ComplexProperty;
import dev.lintel.model.property.ComplexQuantity;
import dev.lintel.model.property.EffectiveProperties;
import dev.lintel.model.property.EffectiveProperty;
import dev.lintel.model.property.EnumeratedValue;
import dev.lintel.model.property.ListValue;
import dev.lintel.model.property.ProjectUnits;
import dev.lintel.model.property.Property;
import dev.lintel.model.property.Quantity;
import dev.lintel.model.property.ReferenceValue;
import dev.lintel.model.property.SingleValue;
import dev.lintel.model.property.TableValue;
import dev.lintel.model.property.TypedValue;
import dev.lintel.model.property.Unit;
import dev.lintel.rdf.LinkedTerms;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.parquet.example.data.Group;

/** The effective properties of a model's objects and types, as one row for each value. */
record PropertyTable(ParquetTable.Sink sink, LinkedTerms terms) {
    /**
     * One value of a property.
     *
     * @param role what the value is to its property
     * @param position its place in a list or table, from 1; else 0
     */
    private record Cell(String role, int position, Optional<TypedValue> value, Optional<Unit> unit) {}

    void addAll(Model model) throws IOException {
        EffectiveProperties properties = EffectiveProperties.of(model);
        for (Instance element : model.instances("IfcObjectDefinition")) {
            try {
                for (EffectiveProperty each : properties.all(element)) {
                    add(element, each, properties.units(each), List.of(), each.property());
                }
            } catch (LintelException e) {
                // A complex property that contains itself cannot be written as rows, but the rest of the model can.
                sink.add(row(element).append("role", "unreadable").append("value", String.valueOf(e.getMessage())));
            }
        }
    }

    private Group row(Instance element) {
        Group row = sink.row()
                .append("instance", element.id())
                .append("entity", element.entity().name());
        element.text("GlobalId").ifPresent(id -> row.add("global_id", id));
        element.text("Name").ifPresent(name -> row.add("name", name));
        return row;
    }

    private void add(Instance element, EffectiveProperty in, ProjectUnits units, List<String> outer, Property property)
            throws IOException {
        List<String> names =
                Stream.concat(outer.stream(), Stream.of(property.name())).toList();
        List<Property> members = property instanceof ComplexProperty complex
                ? complex.properties()
                : property instanceof ComplexQuantity complex ? complex.quantities() : List.of();
        for (Property member : members) {
            add(element, in, units, names, member);
        }
        List<Cell> cells =
                cells(property).filter(cell -> cell.value.isPresent()).toList();
        // A property without a value still gets a row, so that a query can find it.
        for (Cell cell : cells.isEmpty() && members.isEmpty()
                ? List.of(new Cell("value", 0, Optional.empty(), Optional.empty()))
                : cells) {
            Group row = row(element)
                    .append("set", in.setName())
                    .append("property", String.join(".", names))
                    .append("source", in.source().label())
                    .append("role", cell.role);
            in.holder()
                    .text("Name")
                    .filter(name -> !in.holder().equals(element))
                    .ifPresent(name -> row.add("holder", name));
            terms.iri(in.set(), names).ifPresent(term -> row.add("term", term));
            if (cell.position > 0) {
                row.add("position", (long) cell.position);
            }
            cell.value.ifPresent(value -> addValue(row, value, units.unitOf(value, cell.unit)));
            sink.add(row);
        }
    }

    private static void addValue(Group row, TypedValue value, Optional<Unit> unit) {
        row.append("value", value.text()).append("measure_type", value.type());
        value.number().ifPresent(number -> {
            row.add("number", number.doubleValue());
            unit.ifPresent(known -> row.add("unit", known.symbol()));
            Optional<Unit> fitting = unit.filter(known -> known.fits(value.type()));
            fitting.flatMap(known -> known.toSi(number)).ifPresent(si -> row.add("si_value", si.doubleValue()));
            fitting.flatMap(Unit::si).ifPresent(si -> row.add("si_unit", si.symbol()));
        });
    }

    private static Stream<Cell> cells(Property property) {
        if (property instanceof SingleValue single) {
            return Stream.of(new Cell("value", 0, single.value(), single.unit()));
        }
        if (property instanceof Quantity quantity) {
            return Stream.of(new Cell("value", 0, quantity.value(), quantity.unit()));
        }
        if (property instanceof BoundedValue bounded) {
            return Stream.of(
                    new Cell("lower", 0, bounded.lower(), bounded.unit()),
                    new Cell("upper", 0, bounded.upper(), bounded.unit()),
                    new Cell("set_point", 0, bounded.setPoint(), bounded.unit()));
        }
        if (property instanceof EnumeratedValue choice) {
            return numbered("value", choice.values(), choice.unit());
        }
        if (property instanceof ListValue list) {
            return numbered("value", list.values(), list.unit());
        }
        if (property instanceof TableValue table) {
            return Stream.concat(
                    numbered("defining", table.definingValues(), table.definingUnit()),
                    numbered("defined", table.definedValues(), table.definedUnit()));
        }
        return property instanceof ReferenceValue reference
                        && reference.reference().orElse(null) instanceof Instance target
                ? Stream.of(new Cell(
                        "reference",
                        0,
                        Optional.of(TypedValue.of(
                                target.entity().name(), target.text("Name").orElse(target.toString()))),
                        Optional.empty()))
                : Stream.empty();
    }

    private static Stream<Cell> numbered(String role, List<TypedValue> values, Optional<Unit> unit) {
        return IntStream.range(0, values.size()).mapToObj(i -> new Cell(role, i + 1, Optional.of(values.get(i)), unit));
    }
}
