package dev.lintel.publish.internal.store;

import dev.lintel.rdf.RdfView;
import dev.lintel.rdf.internal.query.Inputs;
import java.util.Set;

/** A named graph, and the view that it belongs to. Libraries and any other RDF count as the properties view. */
public record ViewGraph(Inputs.Input input, RdfView view, boolean isLibrary) {
    /** What the catalogue calls a library, in place of a schema's name. */
    public static final String LIBRARY = "Library";

    public ViewGraph(Inputs.Input input, RdfView view) {
        this(input, view, false);
    }

    public boolean isSeenWith(Set<RdfView> views) {
        return isSeen(view, isLibrary, views);
    }

    /** A library counts as the properties view, and is also seen with the linked view, which uses its terms. */
    static boolean isSeen(RdfView view, boolean isLibrary, Set<RdfView> views) {
        return views.contains(view) || (isLibrary && views.contains(RdfView.LINKED));
    }
}
