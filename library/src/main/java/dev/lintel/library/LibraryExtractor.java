package dev.lintel.library;

import dev.lintel.library.internal.extract.LibraryExtraction;
import dev.lintel.model.Model;
import dev.lintel.model.library.PropertyLibrary;
import java.util.ArrayList;
import java.util.List;

/**
 * Makes a library of the sets and properties that models use. Models are added one by one and are not kept, so any number of
 * them fit in memory. Not thread-safe.
 */
public final class LibraryExtractor {
    private final LibraryExtraction extraction = new LibraryExtraction();

    private LibraryExtractor() {}

    public static LibraryExtractor create() {
        return new LibraryExtractor();
    }

    public LibraryExtractor add(Model model) {
        extraction.add(model);
        return this;
    }

    /** The library that the models added so far follow. It has no sets if they have none. */
    public ExtractedLibrary extract() {
        List<String> warnings = new ArrayList<>();
        PropertyLibrary library = extraction.library(warnings::add);
        return new ExtractedLibrary(library, warnings);
    }
}
