package dev.lintel.library.internal.bsdd;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lintel.library.internal.read.DataTypes;
import dev.lintel.library.internal.write.JsonOutput;
import dev.lintel.model.library.AccessState;
import dev.lintel.model.library.ApplicableEntity;
import dev.lintel.model.library.Definition;
import dev.lintel.model.library.Omission;
import dev.lintel.model.library.PropertyEnumeration;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.library.SetType;
import dev.lintel.model.library.TemplateType;
import dev.lintel.model.library.internal.GlobalIds;
import dev.lintel.model.property.Unit;
import dev.lintel.model.schema.Type;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Writes a library as a bSDD dictionary: each set a group of properties, and each distinct property defined once. */
public final class BsddWriter {
    private final PropertyLibrary library;
    private final BsddOutput out;
    private final Codes classCodes = new Codes();
    private final Codes propertyCodes = new Codes();
    private final Map<List<String>, Defined> definitions = new LinkedHashMap<>();
    private final Map<String, Long> uses;

    /** A property of the dictionary, with the first template that used it and the measure types of all. */
    private record Defined(String code, PropertyTemplate template, String path, Set<String> measureTypes) {}

    private BsddWriter(PropertyLibrary library, BsddOutput out) {
        this.library = library;
        this.out = out;
        this.uses = library.sets().stream()
                .flatMap(set -> set.allProperties().stream())
                .collect(Collectors.groupingBy(Definition::name, Collectors.counting()));
    }

    /** With a language, writes the LanguageOnly file that translates the dictionary. */
    public static void write(
            PropertyLibrary library, Optional<String> language, OutputStream stream, Consumer<Omission> omitted)
            throws IOException {
        try (JsonGenerator json = JsonOutput.to(stream)) {
            new BsddWriter(library, new BsddOutput(json, language, omitted)).dictionary();
            json.writeRaw('\n');
        }
    }

    private void dictionary() throws IOException {
        out.json().writeStartObject();
        header();
        out.json().writeArrayFieldStart("Classes");
        for (SetTemplate set : library.sets()) {
            theClass(set);
        }
        out.json().writeEndArray();
        out.json().writeArrayFieldStart("Properties");
        for (Defined defined : definitions.values()) {
            property(defined);
        }
        out.json().writeEndArray();
        out.json().writeEndObject();
        library.unusedEnumerations().forEach(unused -> out.omit(true, "unused enumerations", unused.name()));
        library.examples().forEach(example -> out.omit(true, "example values", example.name()));
        library.appliedValues()
                .forEach(value -> out.omit(true, "applied values", value.name().orElse("(unnamed)")));
    }

    private void header() throws IOException {
        String title = library.title().or(library::code).orElse("Property library");
        Optional<String> version = library.version().filter(text -> text.matches("\\d+(\\.\\d+){0,2}"));
        // Unlike other codes, an organization's may not begin with a digit.
        String organization = Codes.legal(library.publisher().orElse("unknown").replaceFirst("^(?=\\d)", "Org-"))
                .replace(' ', '-');
        out.text("ModelVersion", "2.0");
        out.text("OrganizationCode", organization);
        out.text("DictionaryCode", Codes.legal(library.code().orElse(title)).replace(' ', '-'));
        out.text("DictionaryName", title);
        out.text("DictionaryVersion", version.orElse("0.1"));
        out.text("LanguageIsoCode", out.language().or(library::language).orElse("EN"));
        out.json().writeBooleanField("LanguageOnly", out.language().isPresent());
        // With its own addresses, a dictionary must give one for every class and property.
        out.json()
                .writeBooleanField(
                        "UseOwnUri",
                        library.iri().isPresent()
                                && library.sets().stream()
                                        .allMatch(set -> set.iri().isPresent()
                                                && set.allProperties().stream()
                                                        .allMatch(property ->
                                                                property.iri().isPresent())));
        out.text("DictionaryUri", library.iri());
        boolean isAddress =
                library.licence().filter(text -> text.matches("https?://\\S+")).isPresent();
        out.text(
                isAddress && !library.annotations().containsKey("LicenseUrl") ? "LicenseUrl" : "License",
                library.licence());
        out.annotations(library.annotations(), BsddFields.OF_DICTIONARY);
        out.omit(!BsddFields.OF_DICTIONARY.containsAll(library.annotations().keySet()), "annotations", "the library");
        out.omit(library.description().isPresent(), "descriptions", "the library");
        out.omit(!version.equals(library.version()), "versions other than one to three numbers", "the library");
        out.omit(
                !organization.equals(library.publisher().orElse(organization)),
                "publishers' names that are no codes",
                "the library");
    }

    private void theClass(SetTemplate set) throws IOException {
        String code = classCodes.unused(set.name().matches("(?is)(Ifc|Pset).*") ? "Set_" + set.name() : set.name());
        out.json().writeStartObject();
        out.text("Code", code);
        out.text("ClassType", "GroupOfProperties");
        out.describe(set, set.name(), BsddFields.OF_CLASS);
        out.omit(!BsddFields.OF_CLASS.containsAll(set.annotations().keySet()), "annotations", set.name());
        out.omit(set.type() != SetType.NOTDEFINED, "set types", set.name());
        List<ApplicableEntity.Target> targets = set.applicableEntity().targets();
        out.omit(
                targets.stream().anyMatch(ApplicableEntity.Target::performanceHistory),
                "[PerformanceHistory] marks",
                set.name());
        out.list(
                "RelatedIfcEntityNamesList",
                targets.stream()
                        .map(target -> target.entity()
                                + target.predefinedType().orElse("").toUpperCase(Locale.ROOT))
                        .distinct()
                        .toList());
        out.json().writeArrayFieldStart("ClassProperties");
        Set<String> written = new HashSet<>();
        for (PropertyTemplate property : set.allProperties()) {
            String path = set.name() + "/" + property.name();
            Defined defined = define(property, path);
            out.omit(!property.properties().isEmpty(), "the nesting of complex properties", path);
            if (written.add(defined.code)) {
                classProperty(set, code + "-" + written.size(), property, defined);
            } else {
                out.omit(true, "names that occur twice in a set", path);
            }
        }
        out.json().writeEndArray();
        out.json().writeEndObject();
    }

    /** Like-named properties are one unless they differ in what a class cannot override. */
    private Defined define(PropertyTemplate property, String path) {
        Defined defined = definitions.computeIfAbsent(
                List.of(property.name(), dataType(property), valueKind(property)),
                key -> new Defined(propertyCodes.unused(property.name()), property, path, new HashSet<>()));
        defined.measureTypes.add(measureType(property).orElse(""));
        out.omit(
                !defined.code.equals(property.name()),
                "names that are no codes, or that another property has",
                path + " (now " + defined.code + ")");
        return defined;
    }

    private void classProperty(SetTemplate set, String code, PropertyTemplate property, Defined defined)
            throws IOException {
        String path = set.name() + "/" + property.name();
        PropertyTemplate first = defined.template;
        out.json().writeStartObject();
        out.text("Code", code.length() > Codes.MAX_LENGTH ? GlobalIds.derive(code) : code);
        out.text("PropertyCode", defined.code);
        out.text("PropertySet", set.name());
        out.text(
                "Description",
                out.description(property).filter(text -> !out.description(first).equals(Optional.of(text))));
        if (out.language().isEmpty()) {
            out.text("Unit", property.effectiveUnit().map(Unit::symbol));
            out.json().writeBooleanField("IsRequired", property.required());
            if (property.accessState().isPresent()) {
                out.json()
                        .writeBooleanField("IsWritable", property.accessState().get() == AccessState.READWRITE);
            }
            out.annotations(property.annotations(), BsddFields.OF_CLASS_PROPERTY);
        }
        if (!isOnlyUse(property)) {
            constraints(property, path);
        }
        out.json().writeEndObject();
        omissions(property, first, path);
    }

    private void omissions(PropertyTemplate property, PropertyTemplate first, String path) {
        TemplateType kind = property.type().orElse(TemplateType.P_SINGLEVALUE);
        out.omit(kind == TemplateType.P_TABLEVALUE, "table values", path);
        out.omit(kind == TemplateType.P_REFERENCEVALUE, "reference values", path);
        out.omit(kind.isQuantity(), "kinds of quantity", path);
        out.omit(
                property.measureType()
                        .filter(type -> !BsddTerms.PLAIN_TYPES.containsValue(type))
                        .isPresent(),
                "IFC measure types",
                path);
        out.omit(
                property.secondaryMeasureType().isPresent()
                        || property.secondaryUnit().isPresent(),
                "second data types and units",
                path);
        out.omit(property.expression().isPresent(), "expressions", path);
        out.omit(property.usageName().isPresent(), "usage names", path);
        out.omit(
                property.accessState()
                        .filter(state -> state.name().endsWith("LOCKED"))
                        .isPresent(),
                "locks",
                path);
        out.omit(
                property.enumeration()
                        .filter(each -> !each.equals(PropertyEnumeration.builder("PEnum_" + property.name())
                                .valueType(each.valueType())
                                .unit(each.unit().orElse(null))
                                .values(each.values())
                                .build()))
                        .isPresent(),
                "names and descriptions of enumerations",
                path);
        out.omit(
                property.annotations().entrySet().stream()
                        .anyMatch(note -> !BsddFields.OF_CLASS_PROPERTY.contains(note.getKey())
                                && !(BsddFields.OF_PROPERTY.contains(note.getKey())
                                        && note.getValue()
                                                .equals(first.annotations().get(note.getKey())))),
                "annotations",
                path);
        out.omit(
                !identity(property).equals(identity(first)),
                "labels, GlobalIds, IRIs and deprecations that differ between like-named properties",
                path);
    }

    private static List<Optional<?>> identity(PropertyTemplate property) {
        return List.of(property.label(), property.globalId(), property.iri(), property.deprecation());
    }

    private void property(Defined defined) throws IOException {
        PropertyTemplate property = defined.template;
        out.json().writeStartObject();
        out.text("Code", defined.code);
        out.describe(property, defined.path, BsddFields.OF_PROPERTY);
        if (out.language().isEmpty()) {
            out.text("DataType", dataType(property));
            out.text("PropertyValueKind", valueKind(property));
            out.text(
                    "PhysicalQuantity",
                    physicalQuantity(defined)
                            .filter(text -> !property.annotations().containsKey("PhysicalQuantity")));
            if (isOnlyUse(property) && !property.annotations().containsKey("Units")) {
                out.list(
                        "Units",
                        property.effectiveUnit().stream().map(Unit::symbol).toList());
            }
        }
        if (isOnlyUse(property)) {
            constraints(property, defined.path);
        }
        out.json().writeEndObject();
    }

    /** A class can replace a property's constraint but not lift it, so a shared property has none of its own. */
    private boolean isOnlyUse(PropertyTemplate property) {
        return uses.getOrDefault(property.name(), 0L) == 1;
    }

    private void constraints(PropertyTemplate property, String path) throws IOException {
        if (out.language().isEmpty()) {
            out.limit("Min", property.minimum());
            out.limit("Max", property.maximum());
            out.text("Pattern", property.pattern());
        }
        if (property.enumeration().isPresent()) {
            out.allowedValues(property.enumeration().get().values(), path);
        }
    }

    private static Optional<String> measureType(PropertyTemplate property) {
        return property.measureType()
                .or(() -> property.type().flatMap(TemplateType::measureType))
                .or(() -> property.enumeration().map(PropertyEnumeration::valueType));
    }

    private static String dataType(PropertyTemplate property) {
        String type = measureType(property).orElse("");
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
            default -> "Single";
        };
    }
}
