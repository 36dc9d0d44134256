package dev.lintel.model.internal.eval;

/** An expression with its names resolved, ready to run. */
@FunctionalInterface
interface Code {
    Datum run(Frame frame);
}
