package dev.lintel.model.library.internal;

import dev.lintel.model.library.Limit;
import java.util.Optional;

/** Compares limits. */
public final class Limits {
    private Limits() {}

    /** Whether the first limit excludes a value that the second allows. The sign is 1 for minimums, -1 for maximums. */
    public static boolean isTighter(Optional<Limit> limit, Optional<Limit> than, int sign) {
        if (limit.isEmpty() || than.isEmpty()) {
            return limit.isPresent();
        }
        int order = sign * limit.get().value().compareTo(than.get().value());
        return order > 0
                || (order == 0 && than.get().inclusive() && !limit.get().inclusive());
    }
}
