package dev.lintel.model.library;

import java.util.Arrays;
import java.util.Optional;

/** Whether applications may change a property: the items of IfcStateEnum. */
public enum AccessState {
    READWRITE,
    READONLY,
    LOCKED,
    READWRITELOCKED,
    READONLYLOCKED;

    /** The item of this name, in any letter case. */
    public static Optional<AccessState> named(String name) {
        return Arrays.stream(values())
                .filter(state -> state.name().equalsIgnoreCase(name))
                .findFirst();
    }
}
