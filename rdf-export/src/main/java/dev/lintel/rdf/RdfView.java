package dev.lintel.rdf;

import dev.lintel.model.Diagnostic;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The views of a model, which are the different RDF graphs that Lintel can make of it. */
public enum RdfView {
    /** Every instance and attribute, under the names of ifcOWL. */
    IFCOWL,
    /** Elements with their effective properties as typed literals, QUDT units and BOT containment; costs; templates. */
    PROPERTIES,
    /** The properties view with the terms of a {@link LinkedLibrary} in place of names, and numbers in the terms' units. */
    LINKED;

    /** The name that {@code --view} takes. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /**
     * Warnings about what this view of a model lacks or may show unexpectedly: formulas without a result, and faulty
     * templates. There are none for ifcOWL, or for RDF that is not a model.
     *
     * @param on the day for which costs are computed, or null for all values whatever their dates
     */
    public List<Diagnostic> diagnostics(Source source, @Nullable LocalDate on) {
        return ViewChoice.of(this).on(on).diagnostics(source);
    }
}
