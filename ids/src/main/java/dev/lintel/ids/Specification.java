package dev.lintel.ids;

import dev.lintel.ids.Facet.EntityFacet;
import dev.lintel.ids.internal.Phrases;
import java.util.List;
import java.util.Optional;

/**
 * One rule of an IDS: every instance that matches all facets of the applicability must meet all requirements.
 *
 * @param ifcVersions the versions that it was written for; it is checked on models of any version
 * @param cardinality whether some instance must, may or must not be applicable
 * @param line the line in the file, or 0 if there is none
 */
public record Specification(
        String name,
        List<String> ifcVersions,
        Optional<String> identifier,
        Optional<String> description,
        Optional<String> instructions,
        Cardinality cardinality,
        List<Facet> applicability,
        List<Requirement> requirements,
        int line) {
    /** The versions that IDS 1.0 can name. */
    public static final List<String> IFC_VERSIONS = List.of("IFC2X3", "IFC4", "IFC4X3_ADD2");

    public Specification {
        ifcVersions = List.copyOf(ifcVersions);
        applicability = List.copyOf(applicability);
        requirements = List.copyOf(requirements);
        if (applicability.isEmpty()) {
            throw new IllegalArgumentException("the specification '" + name + "' does not say what it applies to");
        }
    }

    /** A specification for all IFC versions. */
    public static Specification of(
            String name, Cardinality cardinality, List<Facet> applicability, List<Requirement> requirements) {
        Optional<String> none = Optional.empty();
        return new Specification(name, IFC_VERSIONS, none, none, none, cardinality, applicability, requirements, 0);
    }

    /** The facet of the applicability that names classes, if there is one. */
    public Optional<EntityFacet> entity() {
        return applicability.stream()
                .filter(EntityFacet.class::isInstance)
                .map(EntityFacet.class::cast)
                .findFirst();
    }

    /** The rule in English, such as "Every IFCDOOR must have the attribute Name." */
    public String sentence() {
        return Phrases.sentence(this);
    }
}
