package dev.lintel.model.property.internal.element;

import dev.lintel.model.Instance;
import dev.lintel.model.Value;
import dev.lintel.model.property.BoundedValue;
import dev.lintel.model.property.EnumeratedValue;
import dev.lintel.model.property.ListValue;
import dev.lintel.model.property.Property;
import dev.lintel.model.property.Quantity;
import dev.lintel.model.property.SingleValue;
import dev.lintel.model.property.TableValue;
import dev.lintel.model.property.TypedValue;
import dev.lintel.model.property.Unit;
import dev.lintel.model.property.internal.Sets;
import dev.lintel.model.property.internal.unit.Decimals;
import dev.lintel.model.property.internal.unit.UnitTypes;
import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.Schema;
import dev.lintel.model.schema.Type;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One value of a property or an attribute, with its number in SI units. IDS compares values in this form.
 *
 * @param type the name of the value's type, such as IfcLengthMeasure
 * @param number in the SI unit, or as it is written if it has no unit that converts to one
 * @param unit the unit of the written value, if the number was converted from it
 */
public record SiValue(String type, Value value, Optional<BigDecimal> number, Optional<Unit> unit) {
    /** The value of an explicit attribute. */
    public static SiValue of(Instance instance, Attribute attribute, UnitScope units) {
        Value value = instance.get(attribute);
        Type type = value instanceof Value.Typed typed ? typed.type() : attribute.type();
        return of(type.toString(), value.unwrapped(), instance.instance("Unit").flatMap(Unit::read), units);
    }

    /** All values of a property: the items of a list, the bounds and set point of a range, the cells of a table. */
    public static List<SiValue> of(HeldProperty held, ElementFacts facts) {
        UnitScope units = facts.units(held.in());
        return held.isAttribute()
                ? held.instance().entity().attribute(held.name()).stream()
                        .map(each -> of(held.instance(), each, units))
                        .toList()
                : facts.read(held).map(property -> of(property, units)).orElse(List.of());
    }

    /** Whether the property is of a kind that has such values. */
    public static boolean isSupported(HeldProperty held) {
        return !Sets.isComplex(held.instance()) && !held.instance().isA("IfcPropertyReferenceValue");
    }

    /** Whether the property is a range that has no bound on its side "Lower" or "Upper". */
    public static boolean isOpen(HeldProperty held, String side) {
        return held.instance().isA("IfcPropertyBoundedValue")
                && held.instance().get(side + "BoundValue") instanceof Value.Absent;
    }

    /** Whether the attribute holds one number that is in a unit of the project. */
    public static boolean isMeasure(Attribute attribute) {
        return attribute.type().base() instanceof Type.Simple
                && UnitTypes.of(attribute.type().toString()).isPresent();
    }

    private static List<SiValue> of(Property property, UnitScope units) {
        if (property instanceof SingleValue single) {
            return all(single.value().stream(), single.unit(), units);
        }
        if (property instanceof Quantity quantity) {
            return all(quantity.value().stream(), quantity.unit(), units);
        }
        if (property instanceof BoundedValue range) {
            return all(
                    Stream.of(range.lower(), range.upper(), range.setPoint()).flatMap(Optional::stream),
                    range.unit(),
                    units);
        }
        if (property instanceof EnumeratedValue choices) {
            return all(choices.values().stream(), choices.unit(), units);
        }
        if (property instanceof ListValue list) {
            return all(list.values().stream(), list.unit(), units);
        }
        return property instanceof TableValue table
                ? Stream.concat(
                                all(table.definingValues().stream(), table.definingUnit(), units).stream(),
                                all(table.definedValues().stream(), table.definedUnit(), units).stream())
                        .toList()
                : List.of();
    }

    private static List<SiValue> all(Stream<TypedValue> values, Optional<Unit> own, UnitScope units) {
        return values.map(each -> of(each.type(), each.value(), own, units)).toList();
    }

    private static SiValue of(String type, Value value, Optional<Unit> own, UnitScope units) {
        Optional<BigDecimal> written = Decimals.of(value);
        Optional<Unit> unit = written.flatMap(number -> own.or(() -> units.unitFor(type)))
                .filter(found -> found.siFactor().isPresent() && found.fits(type));
        // Converting rounds to 16 digits, so a number that is in an SI unit already is left alone.
        Optional<BigDecimal> converted = unit.filter(found -> !found.si().equals(Optional.of(found)))
                .flatMap(found -> found.toSi(written.orElseThrow()));
        return new SiValue(type, value, converted.or(() -> written), unit);
    }

    /** False for what is unset, an empty text, an empty list and UNKNOWN. */
    public boolean isFilled() {
        return !(value instanceof Value.Absent
                || value == Value.Logical.UNKNOWN
                || (value instanceof Value.Aggregate && value.members().isEmpty())
                || text().filter(String::isEmpty).isPresent());
    }

    /** Whether its type has only whole numbers, which IFC4's IfcCountMeasure does not. */
    public boolean isInteger(Schema schema) {
        return schema.type(type)
                .map(named ->
                        named.base() instanceof Type.Simple simple && simple.primitive() == Type.Primitive.INTEGER)
                .orElse(value instanceof Value.Int);
    }

    /** A string, the name of an enumeration item, or the digits of a binary. */
    public Optional<String> text() {
        if (value instanceof Value.Text text) {
            return Optional.of(text.value());
        }
        if (value instanceof Value.Item item) {
            return Optional.of(item.name());
        }
        return value instanceof Value.Binary binary ? Optional.of(binary.digits()) : Optional.empty();
    }
}
