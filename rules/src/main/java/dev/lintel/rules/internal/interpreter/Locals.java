package dev.lintel.rules.internal.interpreter;

import org.jspecify.annotations.Nullable;

/** The variables of one running rule, derivation or function. */
final class Locals {
    final Interpreter interpreter;
    final Datum self;
    final Datum[] slots;

    /** What RETURN gave. */
    Datum result = Datum.NONE;

    /** An aggregate that only its variable holds, because it has not been read since it was copied. */
    @Nullable
    Datum unshared;

    Locals(Interpreter interpreter, Datum self, int size) {
        this.interpreter = interpreter;
        this.self = self;
        this.slots = new Datum[size];
    }
}
