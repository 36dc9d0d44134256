package dev.lintel.model.property;

import java.util.Locale;

/** What an element's property is defined on. */
public enum PropertySource {
    OCCURRENCE,
    TYPE,
    MATERIAL,
    PROFILE;

    /** The word that the properties view uses. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
