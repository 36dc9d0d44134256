package dev.lintel.library;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.Model;
import dev.lintel.model.library.PropertyLibrary;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** A library, with what was wrong with the files that it was read from. */
public final class LoadedLibrary {
    private final PropertyLibrary library;
    private final Map<String, List<Diagnostic>> diagnostics;
    private final Map<String, Model> models;

    LoadedLibrary(PropertyLibrary library, Map<String, List<Diagnostic>> diagnostics, Map<String, Model> models) {
        this.models = Collections.unmodifiableMap(models);
        this.library = library;
        this.diagnostics = Collections.unmodifiableMap(diagnostics);
    }

    public PropertyLibrary library() {
        return library;
    }

    /** What was mended or left out, under the name of each file that was read. */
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
