package dev.lintel.model.library.internal;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.FindingKind;
import dev.lintel.model.Instance;
import dev.lintel.model.Severity;
import java.util.OptionalLong;

/** What a reader of libraries reports. */
public enum LibraryFault {
    /** Part of the input is not in the library. */
    LEFT_OUT("Lintel.LibraryInputLeftOut", Severity.VIOLATION),
    /** The input is faulty, and was taken in the way that the message says. */
    MENDED("Lintel.LibraryInputMended", Severity.WARNING),
    /** The input is sound, but how it was read may surprise. */
    NOTE("Lintel.LibraryInputNote", Severity.INFO);

    /** The set of the properties that a source puts in none. The name is bSDD's. */
    public static final String NO_SET = "undefined_set";

    /** How deep complex properties may be nested. */
    public static final int MAX_DEPTH = 16;

    private final String rule;
    private final Severity severity;

    LibraryFault(String rule, Severity severity) {
        this.rule = rule;
        this.severity = severity;
    }

    public Diagnostic at(int line, String message) {
        return new Diagnostic(
                severity, FindingKind.LIBRARY, rule, line, OptionalLong.empty(), message, this == LEFT_OUT);
    }

    public Diagnostic at(Instance instance, String message) {
        OptionalLong id = OptionalLong.of(instance.id());
        return new Diagnostic(severity, FindingKind.LIBRARY, rule, instance.line(), id, message, this == LEFT_OUT);
    }
}
