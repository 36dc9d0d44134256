package dev.lintel.model.property;

import dev.lintel.model.Instance;
import dev.lintel.model.LintelException;
import dev.lintel.model.Value;
import dev.lintel.model.property.internal.unit.Decimals;
import dev.lintel.model.schema.DefinedType;
import dev.lintel.model.schema.Schema;
import dev.lintel.model.schema.Type;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;

/**
 * A member of IfcValue, such as {@code IFCLENGTHMEASURE(2.5)}. The type is held by name, so the value belongs to no
 * one IFC version.
 */
public record TypedValue(String type, Value value) {
    public TypedValue {
        if (value instanceof Value.Absent || value instanceof Value.Typed || value instanceof Instance) {
            throw new IllegalArgumentException(value + " cannot be the content of an " + type);
        }
    }

    public static TypedValue of(String type, String text) {
        return new TypedValue(type, new Value.Text(text));
    }

    public static TypedValue of(String type, double number) {
        return of(type, BigDecimal.valueOf(number));
    }

    public static TypedValue of(String type, BigDecimal number) {
        return new TypedValue(type, Decimals.real(number));
    }

    public static TypedValue label(String text) {
        return of("IfcLabel", text);
    }

    public static TypedValue integer(long number) {
        return new TypedValue("IfcInteger", new Value.Int(number));
    }

    public static TypedValue bool(boolean truth) {
        return new TypedValue("IfcBoolean", Value.Logical.of(truth));
    }

    /** Empty unless the value names its type. */
    public static Optional<TypedValue> read(Value value) {
        return value instanceof Value.Typed typed
                ? Optional.of(new TypedValue(typed.type().name(), typed.value()))
                : Optional.empty();
    }

    /** The number with the digits it was written in; empty for anything but a finite number. */
    public Optional<BigDecimal> number() {
        return Decimals.of(value);
    }

    /** The value as text for people: a string without its quotes, a number without trailing zeros, true or false. */
    public String text() {
        if (value instanceof Value.Text text) {
            return text.value();
        }
        if (value instanceof Value.Logical logical) {
            return logical.name().toLowerCase(Locale.ROOT);
        }
        return number().map(number -> Decimals.plain(number).toPlainString()).orElseGet(value::toString);
    }

    /** Whether both say the same, whatever their types: 1.50 is 1.5, and an IfcLabel may equal an IfcText. */
    public boolean sameValue(TypedValue other) {
        Optional<BigDecimal> number = number();
        Optional<BigDecimal> otherNumber = other.number();
        return number.isPresent() && otherNumber.isPresent()
                ? number.get().compareTo(otherNumber.get()) == 0
                : value.equals(other.value);
    }

    /**
     * The value as a model of this schema holds it.
     *
     * @throws LintelException if the schema has no such type, or the type cannot hold the value
     */
    Value.Typed in(Schema schema) {
        if (!(schema.type(type).orElse(null) instanceof DefinedType defined)) {
            throw new LintelException(schema + " has no type " + type);
        }
        Optional<Value> fitted = defined.base() instanceof Type.Simple simple
                ? fitted(simple.primitive())
                : Optional.of(value).filter(Value.Aggregate.class::isInstance);
        return new Value.Typed(
                defined, fitted.orElseThrow(() -> new LintelException("an " + type + " cannot be " + value)));
    }

    private Optional<Value> fitted(Type.Primitive primitive) {
        Optional<Value> same = Optional.of(value);
        return switch (primitive) {
            case INTEGER ->
                number().map(Decimals::plain)
                        .filter(number ->
                                number.scale() == 0 && number.toBigInteger().bitLength() < Long.SIZE)
                        .map(number -> new Value.Int(number.longValue()));
            case REAL, NUMBER -> value instanceof Value.Real ? same : number().map(Decimals::real);
            case STRING -> same.filter(Value.Text.class::isInstance);
            case BINARY -> same.filter(Value.Binary.class::isInstance);
            case LOGICAL -> same.filter(Value.Logical.class::isInstance);
            case BOOLEAN -> same.filter(each -> each == Value.Logical.TRUE || each == Value.Logical.FALSE);
        };
    }

    @Override
    public String toString() {
        return type + "(" + value + ")";
    }
}
