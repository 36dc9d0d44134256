package dev.lintel.library.internal.read;

import dev.lintel.model.library.TemplateType;
import dev.lintel.model.library.TypeFamily;
import dev.lintel.model.library.internal.Place;
import dev.lintel.model.property.Unit;
import dev.lintel.model.schema.DefinedType;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.Schema;
import dev.lintel.model.schema.Type;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The IFC type that a word such as {@code Length}, {@code YESNO} or {@code ifclabel} stands for. */
public final class DataTypes {
    private static final Schema NEWEST = Schema.of("IFC4X3_ADD2");
    /** Where several measures have the same SI unit, the one that people usually mean. */
    private static final List<String> USUAL_MEASURES = Stream.of(
                    "Length Area Volume Mass Time PlaneAngle ThermodynamicTemperature Force Pressure Power Energy",
                    "ElectricCurrent ElectricVoltage ElectricResistance Frequency MassDensity AreaDensity MassPerLength LinearVelocity",
                    "VolumetricFlowRate MassFlowRate ThermalTransmittance ThermalConductivity ThermalResistance SpecificHeatCapacity",
                    "HeatFluxDensity Illuminance LuminousFlux LuminousIntensity LinearForce Torque Acceleration")
            .flatMap(line -> Stream.of(line.split(" ")))
            .map(stem -> "Ifc" + stem + "Measure")
            .toList();

    private static final Memo<Optional<String>> MEASURES = new Memo<>();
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
        return Glossary.TYPES
                .meaning(word)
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
                            + "' is not a data type that Lintel knows, such as Text, Length or IfcLabel; it was kept as it is, and any type is accepted"
                            + Glossary.TYPES.suggestion(
                                    word,
                                    Stream.concat(
                                            namesLike(word, DefinedType.class),
                                            Glossary.KINDS.words().stream().map(Glossary.Word::text))));
                    return word;
                });
    }

    /** The names of IFC's types of one sort, with or without their prefix as the word is. */
    public static Stream<String> namesLike(String word, Class<? extends NamedType> sort) {
        boolean prefixed = TypedWords.key(word).startsWith("ifc");
        return NEWEST.types().stream()
                .filter(sort::isInstance)
                .map(NamedType::name)
                .map(name -> prefixed ? name : name.substring("Ifc".length()).replace("Measure", ""));
    }

    /** The types that a word stands for, given the usual one. Null for a name of IFC's, which is exact. */
    public static @Nullable TypeFamily familyOfWord(String word, String typeName) {
        return TypedWords.key(word).startsWith("ifc") ? null : familyOf(typeName);
    }

    /** Null for a type that means more than its family does, as IfcLengthMeasure means more than a number. */
    public static @Nullable TypeFamily familyOf(String typeName) {
        return switch (typeName) {
            case "IfcLabel", "IfcText", "IfcIdentifier", "IfcURIReference" -> TypeFamily.TEXT;
            case "IfcReal", "IfcNumericMeasure" -> TypeFamily.NUMBER;
            case "IfcInteger", "IfcCountMeasure" -> TypeFamily.INTEGER;
            case "IfcBoolean", "IfcLogical" -> TypeFamily.BOOLEAN;
            case "IfcDate", "IfcDateTime" -> TypeFamily.DATE;
            case "IfcTime", "IfcDuration" -> TypeFamily.TIME;
            default -> null;
        };
    }

    /** The measure that a number in this unit usually has: IfcLengthMeasure for mm. */
    public static Optional<String> measureOf(Unit unit) {
        return MEASURES.get(unit.symbol() + " " + unit.siFactor(), () -> usualMeasure(unit));
    }

    private static Optional<String> usualMeasure(Unit unit) {
        return unit.currencyCode()
                .map(code -> "IfcMonetaryMeasure")
                .or(() -> unit.si()
                        .flatMap(si -> USUAL_MEASURES.stream()
                                .filter(type -> Unit.siFor(type).equals(Optional.of(si)))
                                .findFirst()))
                .or(() -> unit.convert(BigDecimal.ONE, Unit.parse("%")).map(any -> "IfcRatioMeasure"))
                .or(() -> unit.si()
                        .flatMap(si -> USUAL_MEASURES.stream().filter(si::fits).findFirst()));
    }

    /** Whether a property of this type points at an instance. */
    public static boolean isReference(String typeName) {
        return NEWEST.entity(typeName)
                .filter(entity -> REFERENCED.stream().anyMatch(entity::isA))
                .isPresent();
    }

    /** The kind of property that holds one value of this type. In a set of quantities it is the quantity of that measure. */
    public static TemplateType kindOf(@Nullable String typeName, boolean amongQuantities) {
        if (typeName != null && isReference(typeName)) {
            return TemplateType.P_REFERENCEVALUE;
        }
        String measure = Objects.toString(typeName, "")
                .replaceFirst("Positive|NonNegative", "")
                .replace("IfcInteger", "IfcCountMeasure")
                .replace("IfcReal", "IfcNumericMeasure");
        return Stream.of(TemplateType.values())
                .filter(type -> amongQuantities && type.measureType().equals(Optional.of(measure)))
                .findFirst()
                .orElse(TemplateType.P_SINGLEVALUE);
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
