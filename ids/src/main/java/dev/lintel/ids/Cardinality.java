package dev.lintel.ids;

import java.util.Locale;

/** Whether something must be in a model. */
public enum Cardinality {
    REQUIRED,
    /** It may be absent. If it is there, it must be as described. */
    OPTIONAL,
    PROHIBITED;

    /** The word that IDS uses. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
