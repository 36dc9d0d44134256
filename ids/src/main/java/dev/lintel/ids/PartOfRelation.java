package dev.lintel.ids;

/** The ways in which IDS lets one object be part of another. */
public enum PartOfRelation {
    AGGREGATES("IFCRELAGGREGATES"),
    ASSIGNS_TO_GROUP("IFCRELASSIGNSTOGROUP"),
    CONTAINED_IN_SPATIAL_STRUCTURE("IFCRELCONTAINEDINSPATIALSTRUCTURE"),
    NESTS("IFCRELNESTS"),
    /** From a door to its opening, and from the opening to its wall. */
    VOIDS_AND_FILLS("IFCRELVOIDSELEMENT IFCRELFILLSELEMENT");

    private final String label;

    PartOfRelation(String label) {
        this.label = label;
    }

    /** The value of the attribute {@code relation}. */
    public String label() {
        return label;
    }
}
