package dev.lintel.rules.internal.interpreter;

/** A rule that has no result at all, not even UNKNOWN. The message completes "could not be evaluated: …". */
public final class NotEvaluable extends RuntimeException {
    private static final long serialVersionUID = 1;

    NotEvaluable(String reason) {
        super(reason, null, false, false);
    }
}
