package dev.lintel.model.property.internal.unit;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Which item of IfcUnitEnum or IfcDerivedUnitEnum goes with a measure type, and its SI unit. */
public final class UnitTypes {
    /** Stands for IfcMonetaryUnit, which has no UnitType. */
    public static final String MONETARY = "MONETARYUNIT";

    public static final String USER_DEFINED = "USERDEFINED";

    /** Of the unit types with the same dimension, the default one comes first. */
    private static final Map<String, String> NAMED = table("""
            LENGTH m, AREA m², VOLUME m³, MASS kg, TIME s, PLANEANGLE rad, SOLIDANGLE sr, FORCE N, PRESSURE Pa, \
            ENERGY J, POWER W, FREQUENCY Hz, THERMODYNAMICTEMPERATURE K, AMOUNTOFSUBSTANCE mol, ELECTRICCURRENT A, \
            ELECTRICCAPACITANCE F, ELECTRICCHARGE C, ELECTRICCONDUCTANCE S, ELECTRICRESISTANCE Ω, ELECTRICVOLTAGE V, \
            ILLUMINANCE lx, INDUCTANCE H, LUMINOUSFLUX lm, LUMINOUSINTENSITY cd, MAGNETICFLUXDENSITY T, \
            MAGNETICFLUX Wb, ABSORBEDDOSE Gy, DOSEEQUIVALENT Sv, RADIOACTIVITY Bq""");

    /** A question mark stands where the standard's releases disagree, or the scale is logarithmic. */
    private static final Map<String, String> DERIVED = table("""
            ACCELERATION m/s², ANGULARVELOCITY rad/s, AREADENSITY kg/m², COMPOUNDPLANEANGLE rad, CURVATURE rad/m, \
            DYNAMICVISCOSITY Pa·s, HEATFLUXDENSITY W/m², HEATINGVALUE ?, ROTATIONALFREQUENCY 1/s, \
            INTEGERCOUNTRATE 1/s, MASSDENSITY kg/m³, IONCONCENTRATION kg/m³, ISOTHERMALMOISTURECAPACITY m³/kg, \
            KINEMATICVISCOSITY m²/s, LINEARFORCE N/m, LINEARMOMENT N·m/m, LINEARSTIFFNESS N/m, LINEARVELOCITY m/s, \
            LUMINOUSINTENSITYDISTRIBUTION cd/lm, MASSFLOWRATE kg/s, MASSPERLENGTH kg/m, PLANARFORCE N/m², \
            MODULUSOFELASTICITY N/m², MODULUSOFLINEARSUBGRADEREACTION N/m², \
            MODULUSOFROTATIONALSUBGRADEREACTION N/rad, MODULUSOFSUBGRADEREACTION N/m³, MOISTUREDIFFUSIVITY ?, \
            MOLECULARWEIGHT kg/mol, MOMENTOFINERTIA m⁴, PH ?, ROTATIONALMASS kg·m², TORQUE N·m, \
            ROTATIONALSTIFFNESS N·m/rad, SECTIONAREAINTEGRAL m⁵, SECTIONMODULUS m³, SHEARMODULUS N/m², \
            SOUNDPOWERLEVEL ?, SOUNDPOWER ?, SOUNDPRESSURELEVEL ?, SOUNDPRESSURE ?, SPECIFICHEATCAPACITY J/(kg·K), \
            TEMPERATUREGRADIENT K/m, TEMPERATURERATEOFCHANGE K/s, THERMALTRANSMITTANCE W/(m²·K), \
            THERMALADMITTANCE W/(m²·K), THERMALCONDUCTANCE W/(m·K), THERMALEXPANSIONCOEFFICIENT 1/K, \
            THERMALRESISTANCE m²·K/W, VAPORPERMEABILITY kg/(s·m·Pa), VOLUMETRICFLOWRATE m³/s, WARPINGCONSTANT m⁶, \
            WARPINGMOMENT N·m²""");

    private static final Map<String, String> IRREGULAR = Map.of(
            "POSITIVELENGTH", "LENGTH",
            "NONNEGATIVELENGTH", "LENGTH",
            "POSITIVEPLANEANGLE", "PLANEANGLE",
            "THERMALCONDUCTIVITY", "THERMALCONDUCTANCE",
            "SECTIONALAREAINTEGRAL", "SECTIONAREAINTEGRAL");

    private static final Map<String, Optional<Product>> SI = new ConcurrentHashMap<>();
    private static final Map<String, Set<String>> FITTING = new ConcurrentHashMap<>();

    private UnitTypes() {}

    /** LENGTHUNIT for IfcPositiveLengthMeasure; nothing for a ratio, a count or a label. */
    public static Optional<String> of(String measureType) {
        String name = measureType.toUpperCase(Locale.ROOT);
        if (!name.startsWith("IFC") || !name.endsWith("MEASURE")) {
            return Optional.empty();
        }
        String stem = name.substring("IFC".length(), name.length() - "MEASURE".length());
        String type = IRREGULAR.getOrDefault(stem, stem) + "UNIT";
        return isKnown(type) ? Optional.of(type) : Optional.empty();
    }

    public static boolean isKnown(String unitType) {
        return NAMED.containsKey(unitType) || DERIVED.containsKey(unitType) || unitType.equals(MONETARY);
    }

    static boolean isNamed(String unitType) {
        return NAMED.containsKey(unitType);
    }

    public static Optional<Product> si(String unitType) {
        return Optional.ofNullable(NAMED.getOrDefault(unitType, DERIVED.get(unitType)))
                .flatMap(symbol -> SI.computeIfAbsent(symbol, UnitParser::known));
    }

    /**
     * The unit types whose units can measure what this one does: itself and those of the same dimension, since a
     * modulus is often given in a PRESSUREUNIT. Empty if that cannot be determined.
     */
    public static Set<String> fitting(String unitType) {
        return FITTING.computeIfAbsent(unitType, type -> {
            Optional<Dimension> dimension = si(type).map(Product::dimension);
            Set<String> types = new TreeSet<>();
            if (dimension.isPresent() || type.equals(MONETARY)) {
                types.add(type);
            }
            all().filter(other -> dimension.isPresent()
                            && si(other).map(Product::dimension).equals(dimension))
                    .forEach(types::add);
            return Collections.unmodifiableSet(types);
        });
    }

    /** The unit type to write for a unit when no measure type is given. */
    static Optional<String> assumed(Product unit) {
        Optional<Product> si = unit.si();
        return all().filter(type -> si.isPresent() && si(type).equals(si)).findFirst();
    }

    private static Stream<String> all() {
        return Stream.concat(NAMED.keySet().stream(), DERIVED.keySet().stream());
    }

    private static Map<String, String> table(String text) {
        Map<String, String> table = new LinkedHashMap<>();
        for (String entry : text.split(",")) {
            String[] pair = entry.strip().split(" ");
            table.put(pair[0] + "UNIT", pair[1]);
        }
        return table;
    }
}
