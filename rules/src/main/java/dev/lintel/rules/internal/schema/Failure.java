package dev.lintel.rules.internal.schema;

import dev.lintel.model.Instance;
import org.jspecify.annotations.Nullable;

/**
 * A failure that an engine found, before it is put into words.
 *
 * @param instance the instance that fails, or that holds the value which does; null for a global rule
 * @param obstacle why the rule could not be evaluated; null if it was, and is violated
 */
public record Failure(
        Constraint constraint,
        @Nullable Instance instance,
        @Nullable String obstacle) {
    public Failure(Constraint constraint, @Nullable Instance instance) {
        this(constraint, instance, null);
    }
}
