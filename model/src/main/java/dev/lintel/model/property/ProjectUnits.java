package dev.lintel.model.property;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.property.internal.element.ElementFacts;
import dev.lintel.model.property.internal.element.UnitScope;
import java.util.Optional;

/** The units that a project assigns to measure types. They apply to every value that has no unit of its own. */
public final class ProjectUnits {
    private final UnitScope scope;

    ProjectUnits(UnitScope scope) {
        this.scope = scope;
    }

    /** The units of the model's IfcProject; if that assigns none, those of its project libraries. */
    public static ProjectUnits of(Model model) {
        return new ProjectUnits(ElementFacts.of(model).projectUnits());
    }

    /**
     * The units of the project or project library that declares or contains an object, a type, a set or a material.
     * For many properties, {@link EffectiveProperties#units} is much quicker.
     */
    public static ProjectUnits around(Instance owner) {
        return new ProjectUnits(ElementFacts.of(owner.model()).units(owner));
    }

    /**
     * The unit for a type such as IfcPositiveLengthMeasure. Empty if none is assigned, or several different ones are:
     * SI is not assumed.
     */
    public Optional<Unit> unitFor(String measureType) {
        return scope.unitFor(measureType);
    }

    /** The unit of a value: the one that its property names, or else the project's. */
    public Optional<Unit> unitOf(TypedValue value, Optional<Unit> own) {
        return scope.unitOf(value, own);
    }
}
