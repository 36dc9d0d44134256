package dev.lintel.rdf.internal.mapping;

import dev.lintel.ontology.internal.Term;

/**
 * Receives a graph node by node: {@code open}, then for each property its objects, then {@code close}.
 *
 * <p>An object may be a value node that is described on the spot, between {@code openValue} and {@code closeValue}.
 * Value nodes do not nest. A {@link NodeName} is valid only during the call that passes it.
 */
public interface NodeSink {
    void open(NodeName subject, Term type);

    /** Names the property of the objects that follow. At least one follows, and only one unless {@code many}. */
    void property(Term predicate, boolean many);

    void node(NodeName object);

    void term(Term object);

    void literal(String lexicalForm, Datatype datatype);

    void openValue(NodeName value, Term type);

    void closeValue();

    void close();
}
