package dev.lintel.ids.internal;

import dev.lintel.model.schema.EnumerationType;
import dev.lintel.model.schema.Type;

/** How IDS compares the values of a type. */
public enum ValueKind {
    TEXT,
    BOOLEAN,
    INTEGER,
    REAL,
    /** A reference, a list or a select. IDS can only ask whether it is there. */
    OPAQUE;

    public static ValueKind of(Type type) {
        if (!(type.base() instanceof Type.Simple simple)) {
            return type.base() instanceof EnumerationType ? TEXT : OPAQUE;
        }
        return switch (simple.primitive()) {
            case STRING, BINARY -> TEXT;
            case BOOLEAN, LOGICAL -> BOOLEAN;
            case INTEGER -> INTEGER;
            case REAL, NUMBER -> REAL;
        };
    }

    /** Whether some value of this kind could pass the test. */
    public boolean canPass(ValueTest test) {
        return switch (this) {
            case TEXT -> test.admitsTexts();
            case BOOLEAN -> test.matches(true) || test.matches(false);
            case INTEGER, REAL -> test.admitsNumbers(this == INTEGER);
            case OPAQUE -> false;
        };
    }
}
