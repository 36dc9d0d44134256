package dev.lintel.library.internal.bsdd;

import dev.lintel.library.internal.read.DataTypes;
import dev.lintel.library.internal.read.Numerals;
import dev.lintel.library.internal.read.TypedWords;
import dev.lintel.model.library.AccessState;
import dev.lintel.model.library.AllowedValue;
import dev.lintel.model.library.Definition;
import dev.lintel.model.library.Deprecation;
import dev.lintel.model.library.Limit;
import dev.lintel.model.library.PropertyEnumeration;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.library.TemplateType;
import dev.lintel.model.library.internal.GlobalIds;
import dev.lintel.model.library.internal.Limits;
import dev.lintel.model.property.Unit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a library's terms of bSDD's classes, properties and allowed values. */
final class BsddTerms {
    private static final String OF_ANY =
            "Code Name Definition Uid OwnedUri Status DeprecationExplanation ReplacingObjectCodes ";
    private static final String CONSTRAINTS =
            "MinInclusive MinExclusive MaxInclusive MaxExclusive Pattern AllowedValues ";
    private static final Set<String> OF_CLASS =
            BsddFields.words(OF_ANY + "ClassProperties RelatedIfcEntityNamesList ClassType");
    private static final Set<String> OF_PROPERTY =
            BsddFields.words(OF_ANY + CONSTRAINTS + "DataType PropertyValueKind");
    private static final Set<String> OF_CLASS_PROPERTY = BsddFields.words(CONSTRAINTS
            + "Code PropertyCode PropertyUri PropertySet Description Unit IsRequired IsWritable SortNumber OwnedUri");
    private static final Set<String> OF_VALUE = BsddFields.words("Code Value Description Uri OwnedUri SortNumber");
    /** What a field says when it says nothing. */
    private static final Map<String, String> DEFAULTS = Map.of("IsDynamic", "false", "PropertyType", "Property");

    /** The IFC type that says no more than each of bSDD's data types. */
    static final Map<String, String> PLAIN_TYPES = Map.of(
            "Boolean",
            "IfcBoolean",
            "Character",
            "IfcLabel",
            "Integer",
            "IfcInteger",
            "Real",
            "IfcReal",
            "String",
            "IfcLabel",
            "Time",
            "IfcDateTime");

    private static final List<String> MEASURES = List.of(
            "IfcLengthMeasure",
            "IfcAreaMeasure",
            "IfcVolumeMeasure",
            "IfcMassMeasure",
            "IfcTimeMeasure",
            "IfcPlaneAngleMeasure",
            "IfcThermodynamicTemperatureMeasure",
            "IfcForceMeasure",
            "IfcPressureMeasure",
            "IfcPowerMeasure",
            "IfcElectricCurrentMeasure",
            "IfcElectricVoltageMeasure",
            "IfcFrequencyMeasure",
            "IfcMassDensityMeasure",
            "IfcLinearVelocityMeasure",
            "IfcVolumetricFlowRateMeasure",
            "IfcThermalTransmittanceMeasure",
            "IfcThermalConductivityMeasure");

    private BsddTerms() {}

    static void describeSet(SetTemplate.Builder set, Item theClass) {
        describe(set, theClass, OF_CLASS);
    }

    /** A property as a class uses it. The class's constraints replace the property's. */
    static PropertyTemplate property(String name, Item property, Item use) {
        PropertyTemplate.Builder template = PropertyTemplate.builder(name);
        describe(template, property, OF_PROPERTY);
        annotate(template, use, OF_CLASS_PROPERTY);
        if (!use.text("Description").isEmpty()) {
            template.description(use.text("Description"))
                    .annotation("Definition", property.firstOf("Definition", "Description"));
        }
        if (property.text("OwnedUri").isEmpty()) {
            template.iri(use.firstOf("PropertyUri", "OwnedUri"));
        }
        Optional<Unit> unit = Stream.concat(use.list("Unit").stream(), property.list("Units").stream())
                .findFirst()
                .map(Unit::parse);
        if (property.list("Units").size() == 1 && unit.equals(Optional.of(Unit.parse(property.text("Units"))))) {
            template.annotation("Units", null);
        }
        String measureType = measureType(property, unit);
        if (measureType != null && words(measureType).equals(property.text("PhysicalQuantity"))) {
            template.annotation("PhysicalQuantity", null);
        }
        Optional<PropertyEnumeration> enumeration = enumeration(name, measureType, property, use);
        return template.type(kind(property, enumeration.isPresent()))
                .measureType(measureType)
                .unit(unit.orElse(null))
                .enumeration(enumeration.orElse(null))
                .required(use.isTrue("IsRequired"))
                .accessState(
                        use.text("IsWritable").isEmpty()
                                ? null
                                : use.isTrue("IsWritable") ? AccessState.READWRITE : AccessState.READONLY)
                .minimum(limit(use, "Min").or(() -> limit(property, "Min")).orElse(null))
                .maximum(limit(use, "Max").or(() -> limit(property, "Max")).orElse(null))
                .pattern(use.text("Pattern").isEmpty() ? property.text("Pattern") : use.text("Pattern"))
                .build();
    }

    private static @Nullable TemplateType kind(Item property, boolean enumerated) {
        String kind = TypedWords.key(property.text("PropertyValueKind"));
        if (kind.equals("range")) {
            return TemplateType.P_BOUNDEDVALUE;
        }
        if (kind.startsWith("complex")) {
            return TemplateType.P_COMPLEX;
        }
        if (!kind.matches("|single|list")) {
            property.place()
                    .leftOut("'" + property.text("PropertyValueKind") + "' is no PropertyValueKind; it was left out");
        }
        if (enumerated) {
            return TemplateType.P_ENUMERATEDVALUE;
        }
        if (kind.isEmpty() && property.text("DataType").isEmpty()) {
            return null;
        }
        return kind.equals("list") ? TemplateType.P_LISTVALUE : TemplateType.P_SINGLEVALUE;
    }

    /** A real number is the measure that its PhysicalQuantity names, else the one that its unit shows. */
    private static @Nullable String measureType(Item property, Optional<Unit> unit) {
        String dataType = property.text("DataType");
        String plain = PLAIN_TYPES.entrySet().stream()
                .filter(type -> type.getKey().equalsIgnoreCase(dataType))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseGet(() -> DataTypes.resolve(dataType, property.place()));
        if (!"IfcReal".equals(plain)) {
            return plain;
        }
        return DataTypes.find(property.text("PhysicalQuantity"))
                .filter(type -> DataTypes.isNumeric(type)
                        && unit.map(each -> each.fits(type)).orElse(true))
                .or(() -> DataTypes.find(property.text("PhysicalQuantity") + " measure"))
                .or(() -> unit.flatMap(Unit::currencyCode).map(code -> "IfcMonetaryMeasure"))
                .or(() -> unit.flatMap(Unit::si)
                        .flatMap(si -> MEASURES.stream()
                                .filter(type -> Unit.siFor(type).equals(Optional.of(si)))
                                .findFirst()))
                .orElse(plain);
    }

    /** A measure type as a PhysicalQuantity: "Thermal transmittance". */
    static String words(String measureType) {
        String words = measureType.replaceAll("^Ifc|Measure$", "").replaceAll("(?<=[a-z])(?=[A-Z])", " ");
        return words.isEmpty() ? words : words.charAt(0) + words.substring(1).toLowerCase(Locale.ROOT);
    }

    private static Optional<PropertyEnumeration> enumeration(
            String name, @Nullable String measureType, Item property, Item use) {
        List<AllowedValue> values = new ArrayList<>();
        for (Item value : (use.children("AllowedValues").isEmpty() ? property : use).sorted("AllowedValues")) {
            if (value.firstOf("Code", "Value").isEmpty()) {
                value.place().leftOut("an allowed value of '" + name + "' has no Code; it was left out");
                continue;
            }
            AllowedValue.Builder allowed = AllowedValue.builder(value.firstOf("Code", "Value"))
                    .label(value.text("Value"))
                    .description(value.text("Description"))
                    .iri(value.firstOf("OwnedUri", "Uri"));
            annotate(allowed, value, OF_VALUE);
            values.add(allowed.annotation("Uri", value.text("OwnedUri").isEmpty() ? null : value.text("Uri"))
                    .build());
        }
        return values.isEmpty()
                ? Optional.empty()
                : Optional.of(PropertyEnumeration.builder("PEnum_" + name)
                        .valueType(measureType)
                        .values(values)
                        .build());
    }

    private static Optional<Limit> limit(Item item, String side) {
        Optional<Limit> inclusive = number(item, side + "Inclusive").map(Limit::inclusive);
        Optional<Limit> exclusive = number(item, side + "Exclusive").map(Limit::exclusive);
        return Limits.isTighter(inclusive, exclusive, side.equals("Min") ? 1 : -1) ? inclusive : exclusive;
    }

    private static Optional<BigDecimal> number(Item item, String field) {
        Optional<BigDecimal> number = Numerals.UNKNOWN.parse(item.text(field));
        if (number.isEmpty() && !item.text(field).isEmpty()) {
            item.place()
                    .leftOut(field + ": '" + item.text(field)
                            + "' is not a number with a decimal point; it was left out");
        }
        return number;
    }

    private static void describe(Definition.Builder<?> term, Item item, Set<String> understood) {
        annotate(term, item, understood);
        boolean deprecated = item.text("Status").equalsIgnoreCase("Inactive")
                || !item.text("DeprecationExplanation").isEmpty();
        term.label(item.text("Name"));
        term.description(item.firstOf("Definition", "Description"));
        term.annotation("Description", item.text("Definition").isEmpty() ? null : item.text("Description"));
        term.globalId(GlobalIds.parse(item.text("Uid")).orElse(item.text("Uid")));
        term.iri(item.text("OwnedUri"));
        if (deprecated) {
            term.deprecation(Deprecation.of(item.text("DeprecationExplanation"), item.text("ReplacingObjectCodes")));
        } else {
            term.annotation("ReplacingObjectCodes", item.text("ReplacingObjectCodes"));
        }
    }

    private static void annotate(Definition.Builder<?> term, Item item, Set<String> understood) {
        item.others(understood)
                .forEach((field, text) ->
                        term.annotation(field, text.equalsIgnoreCase(DEFAULTS.get(field)) ? null : text));
    }
}
