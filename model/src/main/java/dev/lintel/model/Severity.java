package dev.lintel.model;

import java.util.Locale;

/** How much a finding matters. Only a violation makes a model invalid. */
public enum Severity {
    VIOLATION,
    WARNING,
    INFO;

    /** The word that reports use. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
