package dev.lintel.model.library;

import java.util.Arrays;
import java.util.Optional;

/** How a term relates to another, most often one of another dictionary. These are bSDD's relation types. */
public enum RelationType {
    IS_EQUAL_TO("IsEqualTo"),
    IS_SIMILAR_TO("IsSimilarTo"),
    /** The other term is broader. */
    IS_CHILD_OF("IsChildOf"),
    /** The other term is narrower. */
    IS_PARENT_OF("IsParentOf"),
    HAS_REFERENCE("HasReference"),
    HAS_PART("HasPart"),
    IS_PART_OF("IsPartOf"),
    HAS_MATERIAL("HasMaterial");

    private final String label;

    RelationType(String label) {
        this.label = label;
    }

    /** The type with this label, in any letter case. */
    public static Optional<RelationType> named(String label) {
        return Arrays.stream(values())
                .filter(type -> type.label.equalsIgnoreCase(label))
                .findFirst();
    }

    /** The name as bSDD spells it, such as {@code IsEqualTo}. */
    public String label() {
        return label;
    }
}
