package dev.lintel.rules.internal.library;

import dev.lintel.model.Instance;
import dev.lintel.model.Severity;

/**
 * A model's departure from a library.
 *
 * @param set the name of the set's template; empty if it has none
 * @param portable whether the library's shapes find it too
 */
public record Breach(LibraryRule rule, String set, Instance instance, String message, boolean portable) {
    Breach(LibraryRule rule, String set, Instance instance, String message) {
        this(rule, set, instance, message, true);
    }

    public Severity severity() {
        return rule == LibraryRule.ERRATUM ? Severity.INFO : Severity.VIOLATION;
    }
}
