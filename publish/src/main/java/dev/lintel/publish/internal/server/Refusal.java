package dev.lintel.publish.internal.server;

import dev.lintel.model.LintelException;
import dev.lintel.model.internal.text.Hint;

/** A request that gets an HTTP error, and a sentence that says why. */
final class Refusal extends LintelException {
    static final int BAD_REQUEST = 400;
    static final int FORBIDDEN = 403;
    static final int NOT_FOUND = 404;
    static final int WRONG_METHOD = 405;
    static final int NOT_ACCEPTABLE = 406;
    static final int TOO_LARGE = 413;
    static final int UNPROCESSABLE = 422;
    static final int UNAVAILABLE = 503;

    private static final long serialVersionUID = 1;

    private final int status;

    Refusal(int status, String message) {
        super(message);
        this.status = status;
    }

    static Refusal readOnly() {
        return new Refusal(FORBIDDEN, "this server is read-only; " + Hint.CHANGES_STORE.text() + " changes a store");
    }

    int status() {
        return status;
    }
}
