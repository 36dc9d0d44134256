package dev.lintel.model.library;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Says that a term should no longer be used.
 *
 * @param replacedBy the name of the term to use instead
 */
public record Deprecation(Optional<String> reason, Optional<String> replacedBy) {
    public Deprecation {
        reason = reason.flatMap(Definition::text);
        replacedBy = replacedBy.flatMap(Definition::text);
    }

    public static Deprecation of(@Nullable String reason, @Nullable String replacedBy) {
        return new Deprecation(Optional.ofNullable(reason), Optional.ofNullable(replacedBy));
    }
}
