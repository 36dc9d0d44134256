package dev.lintel.model.library;

import java.util.Arrays;
import java.util.Optional;

/** Where a set may be attached: the items of IfcPropertySetTemplateTypeEnum. */
public enum SetType {
    /** On types, and on occurrences that override their type's values. */
    PSET_TYPEDRIVENOVERRIDE,
    PSET_TYPEDRIVENONLY,
    PSET_OCCURRENCEDRIVEN,
    /** On an IfcPerformanceHistory that controls an applicable object. */
    PSET_PERFORMANCEDRIVEN,
    PSET_MATERIALDRIVEN,
    PSET_PROFILEDRIVEN,
    QTO_TYPEDRIVENOVERRIDE,
    QTO_TYPEDRIVENONLY,
    QTO_OCCURRENCEDRIVEN,
    /** Wherever the applicable entities allow. Also stands for a type that is not given. */
    NOTDEFINED;

    /** The item of this name, in any letter case. */
    public static Optional<SetType> named(String name) {
        return Arrays.stream(values())
                .filter(type -> type.name().equalsIgnoreCase(name))
                .findFirst();
    }

    /** Whether the set may be on an IfcTypeObject. */
    public boolean allowsTypes() {
        return this == NOTDEFINED || name().contains("TYPEDRIVEN");
    }

    /** Whether the set may be on an IfcObject or IfcContext that it applies to. */
    public boolean allowsOccurrences() {
        return this == NOTDEFINED || name().endsWith("OVERRIDE") || name().endsWith("OCCURRENCEDRIVEN");
    }
}
