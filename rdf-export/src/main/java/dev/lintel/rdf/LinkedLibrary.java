package dev.lintel.rdf;

import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.ontology.internal.Iris;
import dev.lintel.rdf.internal.linked.Lexicon;
import dev.lintel.rdf.internal.linked.LinkedContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A library whose terms are the vocabulary of the {@linkplain RdfView#LINKED linked view}. The terms have the IRIs that
 * {@link LibraryRdf} and a published site give them under the same base. Immutable.
 */
public final class LinkedLibrary {
    /** The name of the library's JSON-LD context on its site. */
    public static final String CONTEXT_FILE = "linked-context.jsonld";

    /** The name of the library's shapes for the linked view on its site. */
    public static final String SHAPES_FILE = "linked-shapes.ttl";

    private final PropertyLibrary library;
    private final String base;
    private final boolean inBsdd;

    private LinkedLibrary(PropertyLibrary library, String base, boolean inBsdd) {
        this.library = library;
        this.base = Iris.prefix(base, "library's base");
        this.inBsdd = inBsdd;
    }

    /**
     * A slash is added to the base unless it ends in a separator.
     *
     * @throws dev.lintel.model.LintelException if the base is not an absolute IRI
     */
    public static LinkedLibrary of(PropertyLibrary library, String base) {
        return new LinkedLibrary(library, base, false);
    }

    /**
     * A dictionary that is published in bSDD, whose classes and properties keep their bSDD URIs. Empty if the library
     * lacks its publisher, code or version, of which those URIs are made.
     */
    public static Optional<LinkedLibrary> inBsdd(PropertyLibrary library) {
        List<String> steps = Stream.of(library.publisher(), library.code(), library.version())
                .flatMap(Optional::stream)
                .map(Iris::segment)
                .toList();
        String base = "https://identifier.buildingsmart.org/uri/" + String.join("/", steps);
        return steps.size() == 3 ? Optional.of(new LinkedLibrary(library, base, true)) : Optional.empty();
    }

    public PropertyLibrary library() {
        return library;
    }

    public String base() {
        return base;
    }

    public boolean hasBsddUris() {
        return inBsdd;
    }

    /** The JSON-LD context document that turns plain JSON into data in the terms of these libraries. */
    public static String context(List<LinkedLibrary> libraries) {
        return LinkedContext.of(new Lexicon(libraries)).document();
    }
}
