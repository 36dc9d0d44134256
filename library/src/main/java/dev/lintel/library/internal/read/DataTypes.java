package dev.lintel.library.internal.read;

import dev.lintel.model.library.internal.Place;
import dev.lintel.model.schema.DefinedType;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.Schema;
import dev.lintel.model.schema.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The IFC type that a word such as {@code Length}, {@code YESNO} or {@code ifclabel} stands for. */
public final class DataTypes {
    private static final Schema NEWEST = Schema.of("IFC4X3_ADD2");
    private static final Map<String, String> OTHER_NAMES = TypedWords.glossary("""
            IfcLabel: string, character, char, str, tekst, texte, Zeichenkette
            IfcText: multiline text, long text
            IfcReal: number, numeric, decimal, double, float, electrical efficacy, efficacy, Zahl, getal, nombre
            IfcInteger: int, whole number, Ganzzahl, entier
            IfcBoolean: bool, yes/no, y/n, true/false, ja/nein, ja/nee, oui/non
            IfcDate: Datum
            IfcURIReference: url, uri, link
            IfcMonetaryMeasure: currency, money, cost
            IfcLengthMeasure: distance, size, Länge, lengte, longueur
            IfcAreaMeasure: Fläche, oppervlakte
            IfcVolumeMeasure: Volumen
            IfcMassMeasure: weight, Masse, Gewicht
            IfcMassDensityMeasure: density
            IfcPlaneAngleMeasure: angle, Winkel
            IfcThermodynamicTemperatureMeasure: temperature, color temperature
            IfcElectricCurrentMeasure: electrical current, current
            IfcElectricVoltageMeasure: electrical voltage, voltage, potential
            IfcPowerMeasure: wattage, apparent power, heating load, cooling load
            IfcPressureMeasure: stress
            IfcLinearVelocityMeasure: velocity, speed
            IfcVolumetricFlowRateMeasure: flow, air flow, flow rate
            IfcThermalTransmittanceMeasure: coefficient of heat transfer, U-value
            IfcNormalisedRatioMeasure: normalized ratio
            """);
    private static final List<String> REFERENCED = List.of(
            "IfcAddress",
            "IfcAppliedValue",
            "IfcExternalReference",
            "IfcMaterialDefinition",
            "IfcOrganization",
            "IfcPerson",
            "IfcTable",
            "IfcTimeSeries");

    private DataTypes() {}

    /** The name as IFC spells it. */
    public static Optional<String> find(String word) {
        String key = TypedWords.key(word);
        if (key.startsWith("ifc")) {
            return type(key).or(() -> type(key + "measure")).map(NamedType::name);
        }
        return Optional.ofNullable(OTHER_NAMES.get(key))
                .or(() -> Stream.of("ifc" + key, "ifc" + key + "measure")
                        .flatMap(name -> NEWEST.type(name).stream())
                        .filter(type -> type instanceof DefinedType || isReference(type.name()))
                        .map(NamedType::name)
                        .findFirst());
    }

    /** As {@link #find}, but an unknown word is kept, with a warning. Null for an empty one. */
    public static @Nullable String resolve(String word, Place place) {
        return word.isEmpty()
                ? null
                : find(word).orElseGet(() -> {
                    place.mended("'" + word
                            + "' is no data type that Lintel knows, such as IfcLabel or Length; it was kept as it is");
                    return word;
                });
    }

    /** Whether a property of this type points at an instance. */
    public static boolean isReference(String typeName) {
        return NEWEST.entity(typeName)
                .filter(entity -> REFERENCED.stream().anyMatch(entity::isA))
                .isPresent();
    }

    /** What the values of a defined type are made of; empty for any other name. */
    public static Optional<Type.Primitive> primitive(String typeName) {
        return NEWEST.type(typeName)
                .flatMap(type ->
                        type.base() instanceof Type.Simple simple ? Optional.of(simple.primitive()) : Optional.empty());
    }

    public static boolean isNumeric(String typeName) {
        return primitive(typeName)
                .filter(Set.of(Type.Primitive.REAL, Type.Primitive.INTEGER, Type.Primitive.NUMBER)::contains)
                .isPresent();
    }

    /** The entity's name as some release of IFC spells it; the prefix may be missing. */
    public static Optional<String> entity(String word) {
        String key = TypedWords.key(word);
        return type(key.startsWith("ifc") ? key : "ifc" + key)
                .filter(Entity.class::isInstance)
                .map(NamedType::name);
    }

    private static Optional<NamedType> type(String name) {
        return NEWEST.type(name)
                .or(() -> Schema.of("IFC2X3").type(name))
                .or(() -> Schema.of("IFC4").type(name));
    }
}
