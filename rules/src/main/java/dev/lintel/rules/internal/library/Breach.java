package dev.lintel.rules.internal.library;

import dev.lintel.model.Instance;
import dev.lintel.model.Severity;
import dev.lintel.model.property.Unit;
import java.util.Optional;

/**
 * A model's departure from a library.
 *
 * @param set the name of the set's template; empty if it has none
 * @param portable whether the library's shapes can find it too
 * @param unit the unit in which the template states the number. Shapes cannot convert, so they find the breach only if
 *     the model uses this unit
 */
public record Breach(
        LibraryRule rule, String set, Instance instance, String message, boolean portable, Optional<Unit> unit) {
    public Breach(LibraryRule rule, String set, Instance instance, String message, boolean portable) {
        this(rule, set, instance, message, portable, Optional.empty());
    }

    Breach(LibraryRule rule, String set, Instance instance, String message) {
        this(rule, set, instance, message, true);
    }

    public Severity severity() {
        return switch (rule) {
            case ERRATUM -> Severity.INFO;
            case UNKNOWN_CLASS, CLASS_ENTITY -> Severity.WARNING;
            default -> Severity.VIOLATION;
        };
    }
}
