package dev.lintel.ids;

import java.util.Optional;

/**
 * A facet that applicable instances must, may or must not match.
 *
 * @param uri where the property, class or material is defined; it is not checked
 * @param instructions advice for the modeller
 */
public record Requirement(Facet facet, Cardinality cardinality, Optional<String> uri, Optional<String> instructions) {
    public static Requirement of(Facet facet, Cardinality cardinality) {
        return new Requirement(facet, cardinality, Optional.empty(), Optional.empty());
    }
}
