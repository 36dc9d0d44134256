package dev.lintel.rules.internal.normative;

import dev.lintel.model.Instance;
import dev.lintel.model.internal.file.Bundled;
import dev.lintel.model.property.Unit;
import dev.lintel.rules.internal.check.Words;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The rules on a project's units. Each gives the cause of a departure, or null. */
final class UnitRules {
    private static final Map<String, Double> KNOWN = Bundled.lines(UnitRules.class, "units.txt")
            .map(line -> line.split(" \\| ", -1))
            .collect(Collectors.toMap(row -> row[0], row -> Double.valueOf(row[1])));

    /** The kinds of unit whose names must be known, and the SI unit that each must be based on. */
    private static final Map<String, String> BASES = Map.of(
            "LENGTHUNIT", "METRE", "AREAUNIT", "SQUARE_METRE", "VOLUMEUNIT", "CUBIC_METRE", "PLANEANGLEUNIT", "RADIAN");

    /** The metre, the foot and the US survey foot, in which nearly all systems of the EPSG register measure. */
    private static final List<Double> MAP_UNITS = List.of(1.0, 0.3048, 1200.0 / 3937);

    private UnitRules() {}

    /** PJS001. */
    static @Nullable String wrongConversion(Instance unit) {
        Instance factor = unit.instance("ConversionFactor").orElse(null);
        Instance base = factor == null ? null : factor.instance("UnitComponent").orElse(null);
        if (factor == null || base == null || !isOfProject(unit)) {
            return null;
        }
        Double expected = KNOWN.get(unit.text("Name").orElse("").toLowerCase(Locale.ROOT));
        String wantedBase = BASES.get(unit.text("UnitType").orElse(""));
        if (expected == null && wantedBase != null) {
            return "its name is not one that the standard lists, such as 'foot', 'square inch' or 'degree'";
        }
        if (!base.isA("IfcSIUnit")
                || (wantedBase != null && !wantedBase.equals(base.text("Name").orElse("")))) {
            return "it is based on " + Words.of(base) + ", but must be based on an IfcSIUnit"
                    + (wantedBase == null ? "" : " named " + wantedBase);
        }
        double stated = Coordinates.number(factor.get("ValueComponent"), Double.NaN);
        double scale = siFactor(Unit.read(base)).orElse(Double.NaN);
        return expected == null || isClose(stated * scale, expected, 1e-6)
                ? null
                : "its conversion factor is " + stated + ", but must be " + expected / scale;
    }

    private static boolean isOfProject(Instance unit) {
        return unit.uses().stream()
                .map(Instance.Use::referrer)
                .filter(user -> user.isA("IfcUnitAssignment"))
                .flatMap(assignment -> assignment.uses().stream())
                .anyMatch(use -> use.referrer().isA("IfcProject"));
    }

    /**
     * GRF005. The service takes the map's unit from the EPSG register, which Lintel does not have. So the MapUnit
     * counts if it is one of the register's usual units, and otherwise each of those is accepted.
     */
    static @Nullable String wrongScale(Instance conversion, Coordinates coordinates) {
        Instance map = conversion.instance("TargetCRS").orElse(conversion);
        Optional<Double> project = siFactor(coordinates.lengthUnit(conversion));
        boolean registered = map.text("Name").orElse("").startsWith("EPSG:");
        List<Double> units = siFactor(map.instance("MapUnit").flatMap(Unit::read))
                .filter(stated -> !registered || MAP_UNITS.stream().anyMatch(usual -> isClose(stated, usual, 1e-9)))
                .map(List::of)
                .orElse(registered ? MAP_UNITS : List.of());
        double scale = Coordinates.number(conversion.get("Scale"), 1);
        if (project.isEmpty()
                || units.isEmpty()
                || units.stream().anyMatch(unit -> isClose(scale, project.get() / unit, 1e-9))) {
            return null;
        }
        return "its Scale is " + Words.of(conversion.get("Scale")) + ", but must be " + project.get() / units.get(0)
                + " to convert the project's length unit to " + (units.size() == 1 ? "the map's" : "a map in metres");
    }

    private static Optional<Double> siFactor(Optional<Unit> unit) {
        return unit.flatMap(Unit::siFactor).map(BigDecimal::doubleValue);
    }

    private static boolean isClose(double a, double b, double tolerance) {
        return Math.abs(a - b) <= tolerance * Math.max(Math.abs(a), Math.abs(b));
    }
}
