package dev.lintel.rules.internal.ids;

import dev.lintel.ids.Cardinality;
import java.util.function.Supplier;

/**
 * The result of comparing an instance with a facet.
 *
 * @param found says what the instance has, as in "its Name is 'A'"; it is asked for only when the instance fails
 */
record Match(State state, Supplier<String> found) {
    enum State {
        MATCHES,
        /** The instance has nothing of the kind. */
        ABSENT,
        /** The instance has the thing, but not as the facet describes it. */
        DIFFERS
    }

    static Match absent(String found) {
        return new Match(State.ABSENT, () -> found);
    }

    static Match of(boolean matches, Supplier<String> found) {
        return new Match(matches ? State.MATCHES : State.DIFFERS, found);
    }

    boolean meets(Cardinality cardinality) {
        return switch (cardinality) {
            case REQUIRED -> state == State.MATCHES;
            case OPTIONAL -> state != State.DIFFERS;
            case PROHIBITED -> state != State.MATCHES;
        };
    }
}
