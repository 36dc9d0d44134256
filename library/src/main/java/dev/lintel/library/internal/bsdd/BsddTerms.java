package dev.lintel.library.internal.bsdd;

import dev.lintel.library.internal.read.DataTypes;
import dev.lintel.library.internal.read.Numerals;
import dev.lintel.library.internal.read.TypedWords;
import dev.lintel.model.library.AccessState;
import dev.lintel.model.library.AllowedValue;
import dev.lintel.model.library.ClassDefinition;
import dev.lintel.model.library.ClassType;
import dev.lintel.model.library.Definition;
import dev.lintel.model.library.Deprecation;
import dev.lintel.model.library.Limit;
import dev.lintel.model.library.Metadata;
import dev.lintel.model.library.MetadataField;
import dev.lintel.model.library.PropertyEnumeration;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.Relation;
import dev.lintel.model.library.RelationType;
import dev.lintel.model.library.TemplateType;
import dev.lintel.model.library.TypeFamily;
import dev.lintel.model.library.internal.GlobalIds;
import dev.lintel.model.library.internal.Limits;
import dev.lintel.model.property.Unit;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns bSDD's classes, properties and allowed values into a library's terms. */
final class BsddTerms {
    /** The default value of each field. */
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

    private static final Map<String, TypeFamily> FAMILIES = Map.of(
            "IfcBoolean",
            TypeFamily.BOOLEAN,
            "IfcLabel",
            TypeFamily.TEXT,
            "IfcInteger",
            TypeFamily.INTEGER,
            "IfcReal",
            TypeFamily.NUMBER,
            "IfcDateTime",
            TypeFamily.TIME);

    /** bSDD appends a predefined type to its entity: IfcWallSHEAR. */
    private static final Pattern WITH_TYPE = Pattern.compile("^(Ifc\\w*?[a-z](?:[23]D)?)(?![23]D$)([A-Z][A-Z0-9_]+)$");

    private BsddTerms() {}

    /** A class without its properties. */
    static ClassDefinition.Builder theClass(Item item) {
        Optional<ClassType> type = ClassType.named(item.text("ClassType"));
        if (type.isEmpty() && !item.text("ClassType").isEmpty()) {
            item.place().mended("'" + item.text("ClassType") + "' is not a ClassType; it was taken as Class");
        }
        return describe(ClassDefinition.builder(item.text("Code")), item, BsddFields.CLASS)
                .type(type.orElse(ClassType.CLASS))
                .parent(item.text("ParentClassCode"))
                .relations(relations(item, "Class"))
                .applicableEntity(item.list("RelatedIfcEntityNamesList").stream()
                        .map(name -> WITH_TYPE.matcher(name).replaceFirst("$1/$2"))
                        .collect(Collectors.joining(",")));
    }

    static PropertyTemplate property(Item item) {
        String name = item.text("Code");
        PropertyTemplate.Builder property = describe(PropertyTemplate.builder(name), item, BsddFields.PROPERTY);
        Optional<Unit> unit = unit(item, "Units");
        if (item.list("Units").size() == 1) {
            property.annotation("Units", null);
        }
        String measureType = measureType(item, unit);
        if (measureType == null && !item.text("DataType").isEmpty()) {
            measureType = DataTypes.resolve(item.text("DataType"), item.place());
        }
        if (measureType != null && words(measureType).equals(item.text("PhysicalQuantity"))) {
            property.annotation("PhysicalQuantity", null);
        }
        TemplateType kind = kind(item);
        if (item.children("AllowedValues").isEmpty()
                || kind == TemplateType.P_BOUNDEDVALUE
                || kind == TemplateType.P_COMPLEX) {
            property.type(kind);
        } else {
            property.type(TemplateType.P_ENUMERATEDVALUE)
                    .otherKinds(Set.of(Objects.requireNonNullElse(kind, TemplateType.P_SINGLEVALUE)));
        }
        return constrain(property, name, item, measureType)
                .measureType(measureType)
                .typeFamily(family(item))
                .unit(unit.orElse(null))
                .relations(relations(item, "Property"))
                .build();
    }

    /** What a class says about one of its properties, whose definition may be in another dictionary. */
    static PropertyTemplate use(Item theClass, Item use, Optional<Item> definition) {
        String name = definition.map(item -> item.text("Code")).orElseGet(() -> BsddDictionary.name(use));
        boolean isOwn = definition.isPresent() || !use.text("PropertyCode").isEmpty();
        PropertyTemplate.Builder template = annotate(PropertyTemplate.builder(name), use, BsddFields.CLASS_PROPERTY);
        Optional<Unit> unit = unit(use, "Unit");
        Item property = definition.orElseGet(Item::new);
        String usual = definition.isEmpty()
                ? null
                : measureType(
                        property, property.list("Units").stream().findFirst().map(Unit::parse));
        String measureType = unit.isEmpty() ? usual : measureType(property, unit);
        if (!Objects.equals(measureType, usual)) {
            template.measureType(measureType).typeFamily(family(property));
        }
        // A predefined value that may be changed is only a default.
        String predefined = unlessNone(use.text("PredefinedValue"), theClass);
        boolean isDefault = use.isTrue("IsWritable");
        String description = use.text("Description").isEmpty() ? property.text("Definition") : use.text("Description");
        return constrain(IfcForm.applied(template, description), name, use, measureType)
                .sharedProperty(isOwn ? name : null)
                .description(use.text("Description"))
                .iri(isOwn ? use.text("OwnedUri") : use.firstOf("PropertyUri", "ExternalPropertyUri"))
                .unit(unit.orElse(null))
                .required(use.isTrue("IsRequired"))
                .fixedValue(isDefault ? null : predefined)
                .annotation("PredefinedValue", isDefault ? predefined : null)
                .accessState(
                        use.text("IsWritable").isEmpty()
                                ? null
                                : use.isTrue("IsWritable") ? AccessState.READWRITE : AccessState.READONLY)
                .build();
    }

    /** A script that converts workbooks writes Python's "None" for an empty cell, which shows in an object's Uid. */
    private static String unlessNone(String text, Item owner) {
        return text.equals("None") && owner.text("Uid").equals("None") ? "" : text;
    }

    private static Optional<Unit> unit(Item item, String field) {
        return item.list(field).stream().findFirst().map(code -> BsddUnits.parse(code, item.place()));
    }

    private static PropertyTemplate.Builder constrain(
            PropertyTemplate.Builder template, String name, Item item, @Nullable String valueType) {
        List<AllowedValue> values = item.children("AllowedValues").stream()
                .map(BsddTerms::allowedValue)
                .toList();
        return template.minimum(limit(item, "Min").orElse(null))
                .maximum(limit(item, "Max").orElse(null))
                .pattern(item.text("Pattern"))
                .enumeration(
                        values.isEmpty()
                                ? null
                                : PropertyEnumeration.builder("PEnum_" + name)
                                        .valueType(valueType)
                                        .values(values)
                                        .build());
    }

    private static AllowedValue allowedValue(Item item) {
        return annotate(AllowedValue.builder(item.firstOf("Code", "Value")), item, BsddFields.ALLOWED_VALUE)
                .label(item.text("Value"))
                .description(item.text("Description"))
                .iri(item.firstOf("OwnedUri", "Uri"))
                .annotation("Uri", item.text("OwnedUri").isEmpty() ? null : item.text("Uri"))
                .build();
    }

    private static @Nullable TemplateType kind(Item property) {
        String kind = TypedWords.key(property.text("PropertyValueKind"));
        if (!kind.matches("|single|list|range|complex.*")) {
            property.place()
                    .leftOut(
                            "'" + property.text("PropertyValueKind") + "' is not a PropertyValueKind; it was left out");
        }
        return switch (kind) {
            case "range" -> TemplateType.P_BOUNDEDVALUE;
            case "complex", "complexlist" -> TemplateType.P_COMPLEX;
            case "list" -> TemplateType.P_LISTVALUE;
            default -> kind.isEmpty() && property.text("DataType").isEmpty() ? null : TemplateType.P_SINGLEVALUE;
        };
    }

    private static Optional<String> plainType(Item property) {
        String dataType = property.text("DataType");
        return PLAIN_TYPES.entrySet().stream()
                .filter(type -> type.getKey().equalsIgnoreCase(dataType))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    private static @Nullable TypeFamily family(Item property) {
        return plainType(property).map(FAMILIES::get).orElse(null);
    }

    /** A real number is the measure that its PhysicalQuantity names, else the one that its unit shows. */
    private static @Nullable String measureType(Item property, Optional<Unit> unit) {
        String plain = plainType(property)
                .or(() -> DataTypes.find(property.text("DataType")))
                .orElse(null);
        if (!"IfcReal".equals(plain)) {
            return plain;
        }
        return DataTypes.find(property.text("PhysicalQuantity"))
                .filter(type -> DataTypes.isNumeric(type)
                        && unit.map(each -> each.fits(type)).orElse(true))
                .or(() -> DataTypes.find(property.text("PhysicalQuantity") + " measure"))
                .or(() -> unit.flatMap(DataTypes::measureOf))
                .orElse(plain);
    }

    /** A measure type as a PhysicalQuantity: "Thermal transmittance". */
    static String words(String measureType) {
        String words = measureType.replaceAll("^Ifc|Measure$", "").replaceAll("(?<=[a-z])(?=[A-Z])", " ");
        return words.isEmpty() ? words : words.charAt(0) + words.substring(1).toLowerCase(Locale.ROOT);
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

    /** @param kind "Class" or "Property" */
    private static List<Relation> relations(Item owner, String kind) {
        return owner.children(kind + "Relations").stream()
                .map(item -> new Relation(
                        RelationType.named(item.text("RelationType")).orElseGet(() -> {
                            item.place()
                                    .mended("'" + item.text("RelationType")
                                            + "' is not a RelationType; it was taken as HasReference");
                            return RelationType.HAS_REFERENCE;
                        }),
                        item.text("Related" + kind + "Uri"),
                        Optional.of(item.text("Related" + kind + "Name")),
                        number(item, "Fraction"),
                        Optional.of(item.text("OwnedUri"))))
                .toList();
    }

    static Metadata metadata(Item item, BsddFields.Layout layout) {
        Metadata metadata = Metadata.NONE;
        for (Map.Entry<MetadataField, String> each : layout.metadata().entrySet()) {
            if (item.field(each.getValue()).isEmpty()) {
                continue;
            }
            metadata = each.getKey().isList()
                    ? metadata.with(each.getKey(), item.list(each.getValue()))
                    : metadata.with(each.getKey(), unlessNone(item.text(each.getValue()), item));
        }
        return metadata;
    }

    private static <B extends Definition.Builder<B>> B describe(B term, Item item, BsddFields.Layout layout) {
        String uid = unlessNone(item.text("Uid"), item);
        annotate(term, item, layout)
                .label(item.text("Name"))
                .description(item.firstOf("Definition", "Description"))
                .globalId(GlobalIds.parse(uid).orElse(uid))
                .iri(item.text("OwnedUri"))
                .metadata(metadata(item, layout));
        if (item.text("Definition").isEmpty()) {
            term.metadata(MetadataField.NOTE, null);
        }
        return item.text("Status").equalsIgnoreCase("Inactive")
                        || !item.text("DeprecationExplanation").isEmpty()
                ? term.deprecation(
                        Deprecation.of(item.text("DeprecationExplanation"), item.text("ReplacingObjectCodes")))
                : term.annotation("ReplacingObjectCodes", item.text("ReplacingObjectCodes"));
    }

    private static <B extends Definition.Builder<B>> B annotate(B term, Item item, BsddFields.Layout layout) {
        item.others(layout.understood()).forEach((field, text) -> {
            if (!SourceForm.isOwn(field) && !text.equalsIgnoreCase(DEFAULTS.get(field))) {
                term.annotation(field, text);
            }
        });
        return term;
    }
}
