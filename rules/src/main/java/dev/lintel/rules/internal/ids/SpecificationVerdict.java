package dev.lintel.rules.internal.ids;

import dev.lintel.ids.Specification;
import dev.lintel.model.Instance;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The result of checking a model against one specification. */
public record SpecificationVerdict(Specification specification, int applicable, List<Miss> misses) {
    /**
     * One way in which the model fails.
     *
     * @param instance null if the fault is that nothing is applicable
     * @param requirement the requirement's number, from 1; 0 if the fault is that something is or is not applicable
     */
    public record Miss(@Nullable Instance instance, int requirement, String reason) {}
}
