package dev.lintel.model.library.internal;

import dev.lintel.model.Value;
import dev.lintel.model.schema.Schema;
import dev.lintel.model.schema.Type;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Converts allowed values to text and back. */
public final class ValueText {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d{1,3})?");
    private static final Pattern INTEGER = Pattern.compile("[+-]?\\d{1,18}");

    private ValueText() {}

    /** The text of a string, number or logical; a real without the full stop that STEP ends it with. */
    public static Optional<String> of(Value value) {
        Value plain = value.unwrapped();
        if (plain instanceof Value.Text text) {
            return Optional.of(text.value());
        }
        if (plain instanceof Value.Logical logical) {
            return Optional.of(logical.name().toLowerCase(Locale.ROOT));
        }
        return plain instanceof Value.Int || plain instanceof Value.Real
                ? Optional.of(plain.toString().replaceFirst("\\.(?=$|[eE])", ""))
                : Optional.empty();
    }

    public static Optional<Value.Typed> parse(String text, String typeName, Schema schema) {
        return schema.type(typeName)
                .flatMap(type -> type.base() instanceof Type.Simple simple
                        ? parse(text, simple.primitive()).map(value -> new Value.Typed(type, value))
                        : Optional.empty());
    }

    private static Optional<Value> parse(String text, Type.Primitive primitive) {
        return switch (primitive) {
            case STRING -> Optional.of(new Value.Text(text));
            case INTEGER -> integer(text);
            case REAL -> real(text);
            case NUMBER -> integer(text).or(() -> real(text));
            case LOGICAL -> logical(text);
            case BOOLEAN -> logical(text).filter(value -> value != Value.Logical.UNKNOWN);
            case BINARY -> Optional.empty();
        };
    }

    private static Optional<Value> integer(String text) {
        return INTEGER.matcher(text).matches() ? Optional.of(new Value.Int(Long.parseLong(text))) : Optional.empty();
    }

    private static Optional<Value> real(String text) {
        if (!NUMBER.matcher(text).matches()) {
            return Optional.empty();
        }
        String digits = text.toUpperCase(Locale.ROOT).replaceFirst("^([+-]?)\\.", "$10.");
        return Optional.of(new Value.Real(digits.contains(".") ? digits : digits.replaceFirst("(?=E)|$", ".")));
    }

    private static Optional<Value> logical(String text) {
        return Stream.of(Value.Logical.values())
                .filter(logical -> logical.name().equalsIgnoreCase(text))
                .findFirst()
                .map(Value.class::cast);
    }
}
