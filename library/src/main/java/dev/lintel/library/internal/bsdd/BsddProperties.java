package dev.lintel.library.internal.bsdd;

import dev.lintel.library.internal.read.DataTypes;
import dev.lintel.model.library.ClassProperty;
import dev.lintel.model.library.Definition;
import dev.lintel.model.library.PropertyEnumeration;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.TemplateType;
import dev.lintel.model.library.internal.Annotations;
import dev.lintel.model.library.internal.MeasureTypes;
import dev.lintel.model.schema.Type;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The properties of a dictionary that is being written: the library's shared ones, and one for each distinct property
 * that only sets or classes have. bSDD has no other place for a property's type.
 */
final class BsddProperties {
    /**
     * A property of the dictionary.
     *
     * @param template its definition, or the first template that used it
     * @param hasConstraints whether the template's limits and values hold for every use
     */
    record Defined(
            String code, PropertyTemplate template, String path, boolean hasConstraints, Set<String> measureTypes) {}

    private final BsddObject.Mode mode;
    private final Codes codes = new Codes();
    private final Map<List<String>, Defined> definitions = new LinkedHashMap<>();
    private final Map<String, Long> uses;

    BsddProperties(PropertyLibrary library, BsddObject.Mode mode) {
        this.mode = mode;
        this.uses = Stream.concat(
                        library.ownSets().stream().flatMap(set -> set.allProperties().stream()),
                        library.dictionary().classes().stream()
                                .flatMap(each -> each.properties().stream())
                                .map(ClassProperty::template))
                .collect(Collectors.groupingBy(Definition::name, Collectors.counting()));
        for (PropertyTemplate shared : library.dictionary().properties()) {
            definitions.putIfAbsent(
                    List.of(shared.name()),
                    new Defined(
                            codes.unused(shared.name()),
                            shared,
                            shared.name(),
                            true,
                            Set.of(MeasureTypes.of(shared).orElse(""))));
        }
    }

    Optional<Defined> sharedBy(PropertyTemplate use) {
        return use.sharedProperty().map(name -> definitions.get(List.of(name)));
    }

    /**
     * Properties of the same name are merged, unless they differ in something that a class cannot override. A class can
     * replace a constraint but not remove it, so a property that is used more than once gets no constraints of its own.
     */
    Defined define(PropertyTemplate property, String path) {
        Defined defined = definitions.computeIfAbsent(
                List.of(property.name(), dataType(property), valueKind(property)),
                key -> new Defined(
                        codes.unused(property.name()),
                        property,
                        path,
                        uses.getOrDefault(property.name(), 0L) <= 1,
                        new HashSet<>()));
        defined.measureTypes.add(MeasureTypes.of(property).orElse(""));
        omissions(property, path);
        mode.omit(
                !identity(property).equals(identity(defined.template)),
                "labels, GlobalIds, IRIs, metadata and annotations that differ between like-named properties",
                path);
        return defined;
    }

    private static List<?> identity(PropertyTemplate property) {
        return List.of(
                property.label(),
                property.globalId(),
                property.iri(),
                property.deprecation(),
                property.metadata(),
                property.relations(),
                annotations(property, false));
    }

    /** The annotations that belong to a class's use of a property, or the others. */
    static Map<String, String> annotations(PropertyTemplate property, boolean ofUse) {
        Map<String, String> annotations = new TreeMap<>(property.details());
        annotations.keySet().removeIf(field -> ofUse != field.matches("Symbol|PropertyType|PredefinedValue"));
        return annotations;
    }

    private void omissions(PropertyTemplate property, String path) {
        TemplateType kind = property.type().orElse(TemplateType.P_SINGLEVALUE);
        mode.omit(kind == TemplateType.P_TABLEVALUE, "table values", path);
        mode.omit(kind == TemplateType.P_REFERENCEVALUE, "reference values", path);
        mode.omit(kind.isQuantity(), "kinds of quantity", path);
        mode.omit(
                property.measureType()
                        .filter(type -> property.typeFamily().isEmpty() && !BsddTerms.PLAIN_TYPES.containsValue(type))
                        .isPresent(),
                "IFC measure types",
                path);
        mode.omit(
                property.secondaryMeasureType().isPresent()
                        || property.secondaryUnit().isPresent(),
                "second data types and units",
                path);
        mode.omit(
                MeasureTypes.of(property).isEmpty()
                        && property.typeFamily().isEmpty()
                        && property.enumeration().isEmpty()
                        && property.properties().isEmpty(),
                "that a property takes any type of value, which becomes String",
                path);
        mode.omit(property.expression().isPresent(), "expressions", path);
        mode.omit(property.usageName().isPresent(), "usage names", path);
        mode.omit(
                property.accessState()
                        .filter(state -> state.name().endsWith("LOCKED"))
                        .isPresent(),
                "locks",
                path);
        mode.omit(
                property.enumeration()
                        .filter(each -> !each.equals(PropertyEnumeration.builder("PEnum_" + property.name())
                                .valueType(each.valueType())
                                .unit(each.unit().orElse(null))
                                .values(each.values())
                                .build()))
                        .isPresent(),
                "names and descriptions of enumerations",
                path);
    }

    List<Item> items(boolean ownUris) {
        return definitions.values().stream()
                .map(defined -> item(defined, ownUris))
                .toList();
    }

    private Item item(Defined defined, boolean ownUris) {
        PropertyTemplate property = defined.template;
        boolean isShared = definitions.get(List.of(property.name())) == defined;
        BsddObject out = new BsddObject(mode, BsddFields.PROPERTY, defined.path);
        out.code("Code", property.name(), defined.code, "names that are not codes, or that another property has");
        out.describe(property, "Property", ownUris);
        out.item()
                .add("DataType", dataType(property))
                .add("PropertyValueKind", valueKind(property))
                .add("PhysicalQuantity", physicalQuantity(defined));
        if (defined.hasConstraints) {
            out.unit("Units", property);
            out.constrain(property, dataType(property), ownUris);
        }
        if (isShared) {
            if (!property.details().containsKey(Annotations.BSDD_FORM)) {
                omissions(property, defined.path);
            }
            out.lacks(!property.properties().isEmpty(), "", "the nesting of complex properties");
            return out.finish(property);
        }
        PropertyTemplate.Builder own = property.toBuilder();
        annotations(property, true).keySet().forEach(field -> own.annotation(field, null));
        return out.finish(own.build());
    }

    static String dataType(PropertyTemplate property) {
        String type = MeasureTypes.of(property).orElse("");
        return switch (DataTypes.primitive(type).orElse(Type.Primitive.STRING)) {
            case BOOLEAN, LOGICAL -> "Boolean";
            case INTEGER -> "Integer";
            case REAL, NUMBER -> "Real";
            case STRING, BINARY -> type.matches("IfcDate|IfcDateTime|IfcTime") ? "Time" : "String";
        };
    }

    /** The measure that all uses of a real property agree on, if need be without their limits on its sign. */
    private static Optional<String> physicalQuantity(Defined defined) {
        List<String> types = defined.measureTypes.stream()
                .map(type -> defined.measureTypes.size() == 1
                        ? type
                        : type.replaceFirst("Positive|NonNegative|Normalised", ""))
                .distinct()
                .toList();
        return Optional.of(types.get(0))
                .filter(type -> types.size() == 1
                        && type.endsWith("Measure")
                        && dataType(defined.template).equals("Real"))
                .map(BsddTerms::words);
    }

    private static String valueKind(PropertyTemplate property) {
        return switch (property.type().orElse(TemplateType.P_SINGLEVALUE)) {
            case P_BOUNDEDVALUE -> "Range";
            case P_LISTVALUE -> "List";
            case P_TABLEVALUE -> "ComplexList";
            case P_COMPLEX, Q_COMPLEX -> "Complex";
            default -> property.otherKinds().contains(TemplateType.P_LISTVALUE) ? "List" : "Single";
        };
    }
}
