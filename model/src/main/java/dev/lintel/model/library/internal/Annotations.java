package dev.lintel.model.library.internal;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The annotations that Lintel itself gives a meaning. */
public final class Annotations {
    /**
     * Records where a bSDD file differs from what Lintel would write for the same term, such as a default that it
     * spells out. It says nothing about the term, so pages and comparisons ignore it.
     */
    public static final String BSDD_FORM = "bSDD form";

    private Annotations() {}

    /** The annotations that are meant for people. */
    public static SortedMap<String, String> shown(Map<String, String> annotations) {
        SortedMap<String, String> shown = new TreeMap<>(annotations);
        shown.remove(BSDD_FORM);
        return shown;
    }
}
