package dev.lintel.library.internal.psd;

import dev.lintel.library.internal.read.Numerals;
import dev.lintel.model.ErrorCode;
import dev.lintel.model.ReadOptions;
import dev.lintel.model.internal.file.Input;
import dev.lintel.model.internal.file.XmlElement;
import dev.lintel.model.internal.file.XmlInput;
import dev.lintel.model.library.AllowedValue;
import dev.lintel.model.library.Definition;
import dev.lintel.model.library.Limit;
import dev.lintel.model.library.PropertyEnumeration;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.library.SetType;
import dev.lintel.model.library.TemplateType;
import dev.lintel.model.library.internal.GlobalIds;
import dev.lintel.model.library.internal.LanguageTags;
import dev.lintel.model.library.internal.LibraryFault;
import dev.lintel.model.library.internal.Place;
import dev.lintel.model.library.internal.Texts;
import dev.lintel.model.schema.Schema;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads buildingSMART's XML definition of one property set (PSD) or quantity set (QTO). */
public final class PsdReader {
    private static final Map<String, TemplateType> KINDS = Map.of(
            "TypePropertySingleValue", TemplateType.P_SINGLEVALUE,
            "TypeSimpleProperty", TemplateType.P_SINGLEVALUE,
            "TypePropertyEnumeratedValue", TemplateType.P_ENUMERATEDVALUE,
            "TypePropertyBoundedValue", TemplateType.P_BOUNDEDVALUE,
            "TypePropertyListValue", TemplateType.P_LISTVALUE,
            "TypePropertyTableValue", TemplateType.P_TABLEVALUE,
            "TypePropertyReferenceValue", TemplateType.P_REFERENCEVALUE,
            "TypeComplexProperty", TemplateType.P_COMPLEX);

    private final Place file;

    private PsdReader(Place file) {
        this.file = file;
    }

    public static boolean recognises(String head) {
        return XmlInput.rootName(head)
                .filter(Set.of("PropertySetDef", "QtoSetDef")::contains)
                .isPresent();
    }

    public static PropertyLibrary read(Input input, ReadOptions options, Place file) throws IOException {
        XmlElement root =
                XmlInput.read(input, options.encoding().orElse(null), xml -> XmlElement.read(xml, Texts::clean));
        String version = root.first("IfcVersion")
                .attribute("version")
                .toUpperCase(Locale.ROOT)
                .replace(' ', '_');
        return PropertyLibrary.builder()
                .schemaName(Schema.nearest(version.startsWith("IFC") ? version : "IFC" + version)
                        .map(Schema::name)
                        .orElse(null))
                .add(new PsdReader(file).set(root))
                .build();
    }

    private SetTemplate set(XmlElement root) {
        String name = root.first("Name").text();
        if (name.isEmpty()) {
            throw file.at(root.line()).refusal(root.name() + " has no Name");
        }
        String classes = texts(root.all("ApplicableClasses", "ClassName"), ",");
        String typeValue = root.first("ApplicableTypeValue").text();
        String type = root.attribute("templatetype");
        if (!type.isEmpty() && SetType.named(type).isEmpty()) {
            file.at(root.line()).leftOut("'" + type + "' is not a template type; it was left out");
        }
        SetTemplate.Builder set = SetTemplate.builder(name)
                .type(SetType.named(type).orElse(SetType.NOTDEFINED))
                .applicableEntity(classes.isEmpty() && typeValue.startsWith("Ifc") ? typeValue : classes)
                .annotation("Applicability", root.first("Applicability").text())
                .annotation("Applicable type value", classes.contains(typeValue) ? null : typeValue)
                .properties(properties(root.all("PropertyDefs", "PropertyDef"), 0));
        properties(root.all("QtoDefs", "QtoDef"), 0).forEach(set::add);
        describe(set, root);
        return set.build();
    }

    private List<PropertyTemplate> properties(List<XmlElement> definitions, int depth) {
        List<PropertyTemplate> properties = new ArrayList<>();
        for (XmlElement definition : definitions) {
            if (depth > LibraryFault.MAX_DEPTH) {
                throw file.at(definition.line())
                        .refusal(
                                ErrorCode.LIMIT_EXCEEDED,
                                "complex properties may be nested at most " + LibraryFault.MAX_DEPTH + " deep");
            }
            if (definition.first("Name").text().isEmpty()) {
                file.at(definition.line()).leftOut(definition.name() + " has no Name; it was left out");
            } else {
                properties.add(property(definition, depth));
            }
        }
        return properties;
    }

    private PropertyTemplate property(XmlElement definition, int depth) {
        String name = definition.first("Name").text();
        XmlElement type =
                definition.first("PropertyType").children().stream().findFirst().orElse(definition.first("QtoType"));
        String kindName = definition.name().equals("QtoDef") ? type.text() : type.name();
        Optional<TemplateType> kind = Optional.ofNullable(KINDS.get(kindName)).or(() -> TemplateType.named(kindName));
        if (kind.isEmpty() && !kindName.isEmpty()) {
            file.at(type.line())
                    .leftOut("'" + kindName + "' is not a kind of property; the kind of '" + name + "' was left out");
        }
        XmlElement values = Stream.of("ListValue", "DefiningValue")
                .flatMap(part -> type.all(part).stream())
                .findFirst()
                .orElse(type);
        PropertyTemplate.Builder property = PropertyTemplate.builder(name)
                .type(kind.orElse(null))
                .measureType(type.attributes()
                        .getOrDefault("reftype", values.first("DataType").attribute("type")))
                .secondaryMeasureType(type.first("DefinedValue", "DataType").attribute("type"))
                .expression(type.first("Expression").text())
                .annotation("Unit type", values.first("UnitType").attribute("type"))
                .annotation(
                        "Second unit type",
                        type.first("DefinedValue", "UnitType").attribute("type"))
                .annotation("Values", texts(values.all("Values", "ValueItem"), " | "))
                .annotation("Defined values", texts(type.all("DefinedValue", "Values", "ValueItem"), " | "))
                .annotation(
                        "Default value",
                        definition.first("ValueDef", "DefaultValue").attribute("value"));
        if (kind.equals(Optional.of(TemplateType.P_ENUMERATEDVALUE))) {
            property.measureType("IfcLabel").enumeration(enumeration(type, name));
        } else if (kind.equals(Optional.of(TemplateType.P_COMPLEX))) {
            property.usageName(type.attribute("name")).properties(properties(type.all("PropertyDef"), depth + 1));
        }
        limits(property, definition.first("ValueDef"), type.first("ValueRangeDef"));
        describe(property, definition);
        return property.build();
    }

    /** IFC2X3 writes {@code ?} or nothing for an open side, and equal bounds where it means none. */
    private static void limits(PropertyTemplate.Builder property, XmlElement valueDef, XmlElement range) {
        Optional<Limit> minimum = limit(valueDef.first("MinValue")).or(() -> limit(range.first("LowerBoundValue")));
        Optional<Limit> maximum = limit(valueDef.first("MaxValue")).or(() -> limit(range.first("UpperBoundValue")));
        if (!minimum.equals(maximum)) {
            property.minimum(minimum.orElse(null)).maximum(maximum.orElse(null));
        }
    }

    private static Optional<Limit> limit(XmlElement bound) {
        return Numerals.POINT.parse(bound.attribute("value")).map(Limit::inclusive);
    }

    private @Nullable PropertyEnumeration enumeration(XmlElement type, String property) {
        Map<String, AllowedValue.Builder> values = new LinkedHashMap<>();
        type.all("EnumList", "EnumItem").stream()
                .map(XmlElement::text)
                .filter(text -> !text.isEmpty())
                .forEach(text -> values.put(text, AllowedValue.builder(text)));
        boolean listed = !values.isEmpty();
        for (XmlElement constant : type.all("ConstantList", "ConstantDef")) {
            String name = constant.first("Name").text();
            if (!name.isEmpty() && (!listed || values.containsKey(name))) {
                describe(values.computeIfAbsent(name, AllowedValue::builder), constant);
            } else {
                file.at(constant.line())
                        .mended("this describes '" + name + "', which is not an allowed value of '" + property
                                + "'; it was ignored");
            }
        }
        String name = type.first("EnumList").attribute("name");
        return values.isEmpty()
                ? null
                : PropertyEnumeration.builder(name.isEmpty() ? "PEnum_" + property : name)
                        .values(values.values().stream()
                                .map(AllowedValue.Builder::build)
                                .toList())
                        .build();
    }

    private void describe(Definition.Builder<?> term, XmlElement definition) {
        term.description(definition.first("Definition").text());
        term.globalId(GlobalIds.parse(definition.attribute("ifdguid")).orElse(definition.attribute("ifdguid")));
        for (XmlElement aliases : definition.children()) {
            for (XmlElement alias : aliases.name().endsWith("Aliases") ? aliases.children() : List.<XmlElement>of()) {
                boolean isName = alias.name().equals("NameAlias");
                if (LanguageTags.parse(alias.attribute("lang")).isPresent()) {
                    term.translation(
                            alias.attribute("lang"), isName ? alias.text() : null, isName ? null : alias.text());
                } else if (!alias.text().isEmpty()) {
                    file.at(alias.line())
                            .leftOut("'" + alias.attribute("lang")
                                    + "' is not a language tag, such as de or fr-FR; the translation was left out");
                }
            }
        }
    }

    private static String texts(List<XmlElement> elements, String separator) {
        return elements.stream()
                .map(XmlElement::text)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(separator));
    }
}
