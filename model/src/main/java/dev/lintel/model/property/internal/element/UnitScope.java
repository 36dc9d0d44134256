package dev.lintel.model.property.internal.element;

import dev.lintel.model.Instance;
import dev.lintel.model.property.TypedValue;
import dev.lintel.model.property.Unit;
import dev.lintel.model.property.internal.unit.UnitReader;
import dev.lintel.model.property.internal.unit.UnitTypes;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The units of a project or a project library. They apply to every value that has no unit of its own. */
public final class UnitScope {
    /** If a unit type has several different units, none of them applies. */
    private final Map<String, Set<Unit>> byUnitType;

    private final Map<String, Optional<Unit>> byMeasureType = new ConcurrentHashMap<>();

    private UnitScope(Map<String, Set<Unit>> byUnitType) {
        this.byUnitType = byUnitType;
    }

    /** The units that a context itself assigns. */
    static UnitScope assignedBy(Instance context) {
        Map<String, Set<Unit>> byUnitType = new HashMap<>();
        for (Instance unit : context.instance("UnitsInContext")
                .map(assignment -> assignment.instances("Units"))
                .orElse(List.of())) {
            UnitReader.unitType(unit)
                    .filter(UnitTypes::isKnown)
                    .ifPresent(type -> Unit.read(unit)
                            .ifPresent(read -> byUnitType
                                    .computeIfAbsent(type, key -> new LinkedHashSet<>())
                                    .add(read)));
        }
        return new UnitScope(byUnitType);
    }

    /**
     * The units for something that could be in any of several contexts. Only the units on which they do not differ
     * apply.
     */
    static UnitScope anyOf(Collection<UnitScope> scopes) {
        if (scopes.size() == 1) {
            return scopes.iterator().next();
        }
        Map<String, Set<Unit>> byUnitType = new HashMap<>();
        scopes.forEach(scope -> scope.byUnitType.forEach((type, units) ->
                byUnitType.computeIfAbsent(type, key -> new LinkedHashSet<>()).addAll(units)));
        return new UnitScope(byUnitType);
    }

    /** These units, and the outer context's for the unit types that have none here. */
    UnitScope within(UnitScope outer) {
        Map<String, Set<Unit>> all = new HashMap<>(outer.byUnitType);
        all.putAll(byUnitType);
        return all.equals(outer.byUnitType) ? outer : new UnitScope(all);
    }

    boolean isEmpty() {
        return byUnitType.isEmpty();
    }

    /** The unit for a type such as IfcPositiveLengthMeasure. Empty if there is none, or several: SI is not assumed. */
    public Optional<Unit> unitFor(String measureType) {
        return byMeasureType.computeIfAbsent(measureType, type -> {
            Set<Unit> units = candidatesFor(type);
            return units.size() == 1 ? units.stream().findFirst() : Optional.empty();
        });
    }

    /** Every unit that is assigned to the measure type. More than one is a fault of the model. */
    public Set<Unit> candidatesFor(String measureType) {
        return UnitTypes.of(measureType).map(byUnitType::get).orElse(Set.of());
    }

    /** The unit of a value: the one that its property names, or else the context's. */
    public Optional<Unit> unitOf(TypedValue value, Optional<Unit> own) {
        return own.isPresent() ? own : unitFor(value.type());
    }

    /** The unit types, such as LENGTHUNIT, that have several different units. */
    Map<String, Set<Unit>> conflicts() {
        Map<String, Set<Unit>> conflicts = new TreeMap<>(byUnitType);
        conflicts.values().removeIf(units -> units.size() < 2);
        return conflicts;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof UnitScope that && byUnitType.equals(that.byUnitType));
    }

    @Override
    public int hashCode() {
        return byUnitType.size();
    }
}
