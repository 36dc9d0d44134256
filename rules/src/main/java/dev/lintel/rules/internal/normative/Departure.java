package dev.lintel.rules.internal.normative;

import dev.lintel.model.Instance;
import org.jspecify.annotations.Nullable;

/**
 * A model's departure from a normative rule.
 *
 * @param label the clause that found it, or else the rule's code
 * @param instance null if it is about the model as a whole
 */
public record Departure(String label, @Nullable Instance instance, String cause) {
    public NormativeRule rule() {
        return NormativeRule.of(Clause.code(label));
    }
}
