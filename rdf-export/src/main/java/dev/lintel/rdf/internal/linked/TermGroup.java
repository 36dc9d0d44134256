package dev.lintel.rdf.internal.linked;

import java.util.Map;

/** A set or a complex property: a term that declares properties. */
public sealed interface TermGroup permits SetTerm, PropertyTerm {
    /** Its name in JSON-LD and among shapes, such as {@code Example_Door} or {@code Example_Door.FireRating}. */
    String key();

    /** The properties that it declares, by name. */
    Map<String, PropertyTerm> members();
}
