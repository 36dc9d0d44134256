package dev.lintel.publish.internal.store;

import dev.lintel.rdf.RdfView;
import dev.lintel.rdf.internal.query.Inputs;

/** A named graph, and the view that it belongs to. Libraries and any other RDF count as the properties view. */
public record ViewGraph(Inputs.Input input, RdfView view) {}
