package dev.lintel.model;

import dev.lintel.model.schema.NamedType;
import java.util.List;
import java.util.stream.Collectors;

/** The value of an attribute, in the forms that ISO 10303-21 gives it. {@code toString} writes it as STEP does. */
public sealed interface Value
        permits Instance,
                Value.Absent,
                Value.Reference,
                Value.Int,
                Value.Real,
                Value.Text,
                Value.Binary,
                Value.Logical,
                Value.Item,
                Value.Aggregate,
                Value.Typed {

    /** The value without the type that a SELECT wraps around it. */
    default Value unwrapped() {
        return this;
    }

    /** The members of an aggregate; no members for any other value. */
    default List<Value> members() {
        return List.of();
    }

    /** No value. */
    enum Absent implements Value {
        /** {@code $}. */
        UNSET,
        /** {@code *}: the entity computes this attribute. */
        DERIVED,
        /** The value in the file could not be kept. One of the model's diagnostics says why. */
        UNREADABLE;

        @Override
        public String toString() {
            return this == DERIVED ? "*" : "$";
        }
    }

    /**
     * A reference by instance number, as given to a {@link ModelBuilder}. A model returns the {@link Instance} itself
     * instead, so if it returns a reference, the target is missing.
     */
    record Reference(long id) implements Value {
        @Override
        public String toString() {
            return "#" + id;
        }
    }

    record Int(long value) implements Value {
        @Override
        public String toString() {
            return Long.toString(value);
        }
    }

    /** A real number with the digits it was written in, which are also its form as an {@code xsd:double}. */
    record Real(String digits) implements Value {
        public Real {
            if (!Reals.isWellFormed(digits)) {
                throw new IllegalArgumentException("'" + digits + "' is not a real number");
            }
        }

        public static Real of(double value) {
            return new Real(Double.toString(value).replace("Infinity", "INF"));
        }

        public double value() {
            return Reals.parse(digits);
        }

        @Override
        public String toString() {
            return digits;
        }
    }

    /** A string, with its escapes decoded. */
    record Text(String value) implements Value {
        @Override
        public String toString() {
            return "'" + value.replace("'", "''") + "'";
        }
    }

    /** Bits as STEP writes them: one digit that counts the unused leading bits, then hexadecimal digits. */
    record Binary(String digits) implements Value {
        public Binary {
            if (!digits.matches("0|[0-3][0-9A-F]+")) {
                throw new IllegalArgumentException(
                        "a binary value must be a digit from 0 to 3, followed by hexadecimal digits");
            }
        }

        public int bitLength() {
            return (digits.length() - 1) * 4 - (digits.charAt(0) - '0');
        }

        @Override
        public String toString() {
            return '"' + digits + '"';
        }
    }

    /** A BOOLEAN or LOGICAL, in the order in which EXPRESS compares them. */
    enum Logical implements Value {
        FALSE,
        UNKNOWN,
        TRUE;

        public static Logical of(boolean value) {
            return value ? TRUE : FALSE;
        }

        @Override
        public String toString() {
            return "." + name().charAt(0) + ".";
        }
    }

    /** An item of an enumeration, in upper case. */
    record Item(String name) implements Value {
        @Override
        public String toString() {
            return "." + name + ".";
        }
    }

    /** A LIST, ARRAY, SET or BAG. */
    record Aggregate(List<Value> members) implements Value {
        public Aggregate {
            members = List.copyOf(members);
        }

        public static Aggregate of(List<? extends Value> members) {
            return new Aggregate(List.copyOf(members));
        }

        @Override
        public String toString() {
            return members.stream().map(Value::toString).collect(Collectors.joining(",", "(", ")"));
        }
    }

    /** A value that names its type, as a member of a SELECT must: {@code IFCLABEL('A')}. */
    record Typed(NamedType type, Value value) implements Value {
        @Override
        public Value unwrapped() {
            return value;
        }

        @Override
        public List<Value> members() {
            return value.members();
        }

        @Override
        public String toString() {
            return type.name() + "(" + value + ")";
        }
    }
}
