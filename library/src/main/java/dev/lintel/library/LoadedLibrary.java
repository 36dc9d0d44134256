package dev.lintel.library;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.Model;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.rdf.LinkedLibrary;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A library, with what was wrong with the files that it was read from. */
public final class LoadedLibrary {
    private final PropertyLibrary library;
    private final Map<String, List<Diagnostic>> diagnostics;
    private final Map<String, Model> models;
    private final LibraryHomes homes;

    LoadedLibrary(
            PropertyLibrary library,
            Map<String, List<Diagnostic>> diagnostics,
            Map<String, Model> models,
            LibraryHomes homes) {
        this.homes = homes;
        this.models = Collections.unmodifiableMap(models);
        this.library = library;
        this.diagnostics = Collections.unmodifiableMap(diagnostics);
    }

    public PropertyLibrary library() {
        return library;
    }

    /**
     * The libraries for the linked view, each under its own base. A library in RDF, such as a site's
     * {@code library.ttl}, keeps its base. Any other library uses the first of these that exists: the given base, its
     * own IRI, its bSDD URIs, or {@code https://example.org/<file stem>/}. Files with the same base form one library.
     */
    public List<LinkedLibrary> linked(@Nullable String base) {
        return homes.linked(base);
    }

    /**
     * Makes sure that no term of {@link #linked} has two meanings. Otherwise the first definition counts.
     *
     * @throws dev.lintel.model.LintelException if two files contradict each other; the message names both
     */
    public void requireAgreement(@Nullable String base) {
        homes.requireAgreement(base);
    }

    /** What was repaired or left out, under the name of each file that was read. */
    public Map<String, List<Diagnostic>> diagnostics() {
        return diagnostics;
    }

    /** The files that were IFC, by name, for validating them. */
    public Map<String, Model> models() {
        return models;
    }

    /** Whether the library holds everything that the files defined. */
    public boolean isComplete() {
        return diagnostics.values().stream().flatMap(List::stream).noneMatch(Diagnostic::lost);
    }
}
