package dev.lintel.rules.internal.interpreter;

/** An expression with its names resolved, ready to run. */
@FunctionalInterface
interface Code {
    Datum run(Locals frame);
}
