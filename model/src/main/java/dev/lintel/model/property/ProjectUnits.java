package dev.lintel.model.property;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.property.internal.unit.UnitReader;
import dev.lintel.model.property.internal.unit.UnitTypes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The units that a project assigns to measure types, which hold wherever a value names none of its own. */
public final class ProjectUnits {
    private final Map<String, Unit> byUnitType;
    private final Map<String, Optional<Unit>> byMeasureType = new ConcurrentHashMap<>();

    private ProjectUnits(Map<String, Unit> byUnitType) {
        this.byUnitType = byUnitType;
    }

    /** The units of the model's IfcProject; if that assigns none, those of the first project library that does. */
    public static ProjectUnits of(Model model) {
        List<Instance> units = Stream.of("IfcProject", "IfcProjectLibrary")
                .flatMap(entity -> model.instances(entity).stream())
                .flatMap(context -> context.instance("UnitsInContext").stream())
                .findFirst()
                .map(assignment -> assignment.instances("Units"))
                .orElse(List.of());
        Map<String, Unit> byUnitType = new HashMap<>();
        for (Instance unit : units) {
            UnitReader.unitType(unit)
                    .ifPresent(type -> Unit.read(unit).ifPresent(read -> byUnitType.putIfAbsent(type, read)));
        }
        return new ProjectUnits(byUnitType);
    }

    /** The unit for a type such as IfcPositiveLengthMeasure. Empty if the project assigns none: SI is not assumed. */
    public Optional<Unit> unitFor(String measureType) {
        return byMeasureType.computeIfAbsent(
                measureType, type -> UnitTypes.of(type).map(byUnitType::get));
    }

    /** The unit of a value: the one that its property names, or else the project's. */
    public Optional<Unit> unitOf(TypedValue value, Optional<Unit> own) {
        return own.isPresent() ? own : unitFor(value.type());
    }
}
