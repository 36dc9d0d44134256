package dev.lintel.model.internal.step;

/** A statement that cannot be read. The reader reports it and goes on with the next. */
final class BrokenStatement extends Exception {
    private static final long serialVersionUID = 1;

    BrokenStatement(String cause) {
        super(cause, null, false, false);
    }

    static BrokenStatement expected(String what, int found) {
        if (found == StepInput.END) {
            return new BrokenStatement("expected " + what + " but the file ends");
        }
        String shown =
                found > ' ' && found < 127 ? "'" + (char) found + "'" : "the byte 0x" + Integer.toHexString(found);
        return new BrokenStatement("expected " + what + " but found " + shown);
    }
}
