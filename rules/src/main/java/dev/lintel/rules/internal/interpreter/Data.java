package dev.lintel.rules.internal.interpreter;

import dev.lintel.model.Instance;
import dev.lintel.model.Value;
import dev.lintel.model.schema.DefinedType;
import dev.lintel.model.schema.EnumerationType;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.Type;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Turns a model's values into the interpreter's. */
public final class Data {
    private static final Datum.Truth[] TRUTHS = Datum.Truth.values();

    private Data() {}

    /** A form of the value whose {@code equals} is the schema's: instances by identity, all else by value. */
    public static Datum key(Type declared, Value value) {
        return Aggregate.key(of(declared, value));
    }

    static Datum of(Type declared, Value value) {
        if (value instanceof Instance instance) {
            return new Datum.Stored(instance);
        }
        if (value instanceof Value.Typed typed) {
            return of(typed.type(), typed.value());
        }
        Datum plain = value instanceof Value.Aggregate ? aggregate(declared, value.members()) : simple(value);
        boolean named = declared instanceof DefinedType || declared instanceof EnumerationType;
        return named && plain != Datum.NONE ? new Datum.Typed((NamedType) declared, plain) : plain;
    }

    private static Datum aggregate(Type declared, List<Value> values) {
        Type.Aggregate type = declared.base() instanceof Type.Aggregate aggregate ? aggregate : null;
        List<Datum> members = new ArrayList<>(values.size());
        for (int i = 0; i < values.size(); i++) {
            members.add(of(type == null ? declared : type.member(), values.get(i)));
        }
        return type == null
                ? new Aggregate(Type.Aggregation.LIST, 1, members)
                : new Aggregate(type.kind(), type.firstIndex(), members);
    }

    private static Datum simple(Value value) {
        if (value instanceof Value.Real real) {
            return Arithmetic.of(real.value());
        }
        if (value instanceof Value.Text text) {
            return new Datum.Text(text.value());
        }
        if (value instanceof Value.Int integer) {
            return new Datum.Int(integer.value());
        }
        if (value instanceof Value.Item item) {
            return new Datum.Item(item.name());
        }
        if (value instanceof Value.Logical logical) {
            return TRUTHS[logical.ordinal()];
        }
        return value instanceof Value.Binary binary ? bits(binary) : Datum.NONE;
    }

    private static Datum bits(Value.Binary binary) {
        StringBuilder bits = new StringBuilder(binary.digits().length() * 4);
        for (int i = 1; i < binary.digits().length(); i++) {
            int nibble = HexFormat.fromHexDigit(binary.digits().charAt(i));
            for (int bit = 3; bit >= 0; bit--) {
                bits.append((nibble >> bit) & 1);
            }
        }
        return new Datum.Bits(bits.substring(bits.length() - binary.bitLength()));
    }
}
