package dev.lintel.rules.internal.interpreter;

import dev.lintel.model.Instance;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.NamedType;
import java.util.Set;

/** A value while an expression is evaluated. */
public sealed interface Datum
        permits Aggregate,
                Datum.None,
                Datum.Truth,
                Datum.Int,
                Datum.Real,
                Datum.Text,
                Datum.Bits,
                Datum.Item,
                Datum.Stored,
                Datum.Constructed,
                Datum.Typed,
                Datum.Types {

    /** The indeterminate value, {@code ?}. */
    Datum NONE = None.VALUE;

    /** The value without its defined type. */
    default Datum plain() {
        return this;
    }

    enum None implements Datum {
        VALUE
    }

    /** Three-valued logic (ISO 10303-11, 12.4), in the order in which EXPRESS compares its values. */
    enum Truth implements Datum {
        FALSE,
        UNKNOWN,
        TRUE;

        static Truth of(boolean value) {
            return value ? TRUE : FALSE;
        }

        /** A value that is not logical counts as unknown. */
        static Truth of(Datum value) {
            return value.plain() instanceof Truth truth ? truth : UNKNOWN;
        }

        Truth not() {
            return this == UNKNOWN ? UNKNOWN : of(this == FALSE);
        }

        Truth and(Truth other) {
            return compareTo(other) < 0 ? this : other;
        }

        Truth or(Truth other) {
            return compareTo(other) > 0 ? this : other;
        }

        Truth xor(Truth other) {
            return this == UNKNOWN || other == UNKNOWN ? UNKNOWN : of(this != other);
        }
    }

    record Int(long value) implements Datum {}

    record Real(double value) implements Datum {}

    record Text(String value) implements Datum {}

    /** A binary, as the characters 0 and 1. */
    record Bits(String value) implements Datum {}

    record Item(String name) implements Datum {}

    /** An instance of the model. */
    record Stored(Instance instance) implements Datum {}

    /** An instance that an expression has made. It is equal only to itself; {@code =} compares its values. */
    final class Constructed implements Datum {
        private final Entity entity;
        private final Datum[] values;

        Constructed(Entity entity, Datum[] values) {
            this.entity = entity;
            this.values = values;
        }

        Entity entity() {
            return entity;
        }

        Datum get(int position) {
            return values[position];
        }

        Constructed with(int position, Datum value) {
            Datum[] changed = values.clone();
            changed[position] = value;
            return new Constructed(entity, changed);
        }
    }

    /** A value with the TYPE that it was given as, which only TYPEOF looks at. */
    record Typed(NamedType type, Datum plain) implements Datum {}

    /** What TYPEOF gives: names in upper case, without their schema. */
    record Types(Set<String> names) implements Datum {}
}
