package dev.lintel.model;

import java.util.OptionalLong;

/**
 * Something that a reader found wrong with a file.
 *
 * @param line the line in the file, or 0 if there is none
 * @param instance the number of the instance concerned, if one is
 * @param lost whether some of the input is missing from the model because of it
 */
public record Diagnostic(
        Severity severity,
        FindingKind kind,
        String rule,
        int line,
        OptionalLong instance,
        String message,
        boolean lost) {

    /** One line for a terminal, in the form that compilers use. */
    public String format(String file) {
        return file + (line > 0 ? ":" + line : "") + ": "
                + (lost ? "error" : severity == Severity.INFO ? "note" : "warning") + ": "
                + (instance.isPresent() ? "#" + instance.getAsLong() + ": " : "") + message;
    }
}
