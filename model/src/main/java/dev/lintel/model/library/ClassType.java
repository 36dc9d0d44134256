package dev.lintel.model.library;

import java.util.Arrays;
import java.util.Optional;

/** What a class of a dictionary stands for. These are bSDD's class types. */
public enum ClassType {
    /** A kind of object, such as a gate. */
    CLASS("Class"),
    MATERIAL("Material"),
    /** A group of properties that belong together, rather than a kind of object. */
    GROUP_OF_PROPERTIES("GroupOfProperties"),
    ALTERNATIVE_USE("AlternativeUse");

    private final String label;

    ClassType(String label) {
        this.label = label;
    }

    /** The type with this label, in any letter case and with or without spaces. */
    public static Optional<ClassType> named(String label) {
        return Arrays.stream(values())
                .filter(type -> type.label.equalsIgnoreCase(label.replace(" ", "")))
                .findFirst();
    }

    /** The name as bSDD spells it, such as {@code GroupOfProperties}. */
    public String label() {
        return label;
    }
}
