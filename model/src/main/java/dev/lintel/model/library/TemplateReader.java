package dev.lintel.model.library;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.ErrorCode;
import dev.lintel.model.Instance;
import dev.lintel.model.LintelException;
import dev.lintel.model.Model;
import dev.lintel.model.Value;
import dev.lintel.model.library.internal.LibraryFault;
import dev.lintel.model.library.internal.Texts;
import dev.lintel.model.library.internal.ValueText;
import dev.lintel.model.property.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a library from a model's templates. */
final class TemplateReader {
    /** Templates may share members, so a few lines can describe a huge tree. */
    private static final int MAX_PROPERTIES = 1_000_000;

    private final Model model;
    private final Consumer<Diagnostic> report;
    private final Associations associations;
    private final Map<Instance, PropertyTemplate> templates = new HashMap<>();
    private final Map<Instance, PropertyEnumeration> enumerations = new HashMap<>();
    private final Set<Instance> enclosing = new HashSet<>();
    private final Set<Instance> reached = new HashSet<>();
    private final List<Instance> padded = new ArrayList<>();
    private int propertyCount;

    TemplateReader(Model model, Consumer<Diagnostic> report) {
        this.model = model;
        this.report = report;
        this.associations = new Associations(report);
    }

    PropertyLibrary read() {
        PropertyLibrary.Builder library = templates();
        Classifications.read(model, library, report);
        ConcreteValues.read(model, library, report);
        return library.build();
    }

    PropertyLibrary.Builder templates() {
        PropertyLibrary.Builder library =
                PropertyLibrary.builder().schemaName(model.schema().name());
        ProjectLibrary.read(model, library);
        model.instances("IfcPropertySetTemplate").forEach(set -> library.add(set(set)));
        addLooseTemplates(library);
        for (Instance enumeration : model.instances("IfcPropertyEnumeration")) {
            if (!enumerations.containsKey(enumeration)) {
                library.add(enumeration(enumeration));
            }
        }
        if (!padded.isEmpty()) {
            report.accept(LibraryFault.MENDED.at(
                    padded.get(0),
                    "the white space around a name or an allowed value was dropped"
                            + (padded.size() > 1 ? " (and around " + (padded.size() - 1) + " more)" : "")));
        }
        return library;
    }

    private SetTemplate set(Instance instance) {
        SetTemplate.Builder set = SetTemplate.builder(name(instance))
                .type(instance.text("TemplateType").flatMap(SetType::named).orElse(SetType.NOTDEFINED))
                .applicableEntity(instance.text("ApplicableEntity").orElse(""))
                .properties(members(instance));
        associations.describe(instance, set, Map.of());
        return set.build();
    }

    /**
     * Keeps the templates that are in no set, if they seem intended: they are declared, or they are all that the file
     * has. IFC4's own library has leftover templates that nothing refers to.
     */
    private void addLooseTemplates(PropertyLibrary.Builder library) {
        boolean hasSets = !model.instances("IfcPropertySetTemplate").isEmpty();
        List<PropertyTemplate> loose = new ArrayList<>();
        List<Instance> all = new ArrayList<>(model.instances("IfcPropertyTemplate"));
        // Members are read last, so that only the members of a cycle are still unread by then.
        all.sort(Comparator.comparing(
                each -> !each.instances("PartOfComplexTemplate").isEmpty()));
        for (Instance template : all) {
            if (reached.contains(template)) {
                continue;
            }
            PropertyTemplate property = property(template);
            String lack = "no set has the template '" + property.name() + "'";
            if (hasSets && template.instances("HasContext").isEmpty()) {
                report.accept(LibraryFault.MENDED.at(template, lack + " and no library declares it; it was ignored"));
            } else {
                report.accept(LibraryFault.NOTE.at(template, lack + "; it was put in " + LibraryFault.NO_SET));
                loose.add(property);
            }
        }
        if (!loose.isEmpty()) {
            library.add(
                    SetTemplate.builder(LibraryFault.NO_SET).properties(loose).build());
        }
    }

    private List<PropertyTemplate> members(Instance owner) {
        List<PropertyTemplate> members = new ArrayList<>();
        enclosing.add(owner);
        for (Instance member : owner.instances("HasPropertyTemplates")) {
            if (!member.isA("IfcPropertyTemplate")) {
                report.accept(LibraryFault.LEFT_OUT.at(owner, member + " is not a property template; it was left out"));
            } else if (enclosing.contains(member)) {
                report.accept(LibraryFault.LEFT_OUT.at(owner, member + " contains itself; the inner one was left out"));
            } else {
                members.add(property(member));
            }
        }
        enclosing.remove(owner);
        return members;
    }

    private PropertyTemplate property(Instance instance) {
        if (++propertyCount > MAX_PROPERTIES || enclosing.size() > LibraryFault.MAX_DEPTH + 1) {
            throw LintelException.at(
                    ErrorCode.LIMIT_EXCEEDED,
                    model.source(),
                    instance.line(),
                    "a library may have at most " + MAX_PROPERTIES + " properties, in complex properties at most "
                            + LibraryFault.MAX_DEPTH + " deep");
        }
        reached.add(instance);
        if (instance.isA("IfcComplexPropertyTemplate")) {
            return complex(instance);
        }
        return templates.computeIfAbsent(instance, this::simple);
    }

    private PropertyTemplate complex(Instance instance) {
        List<PropertyTemplate> members = members(instance);
        boolean quantities = !members.isEmpty()
                && members.stream()
                        .allMatch(member ->
                                member.type().filter(TemplateType::isQuantity).isPresent());
        PropertyTemplate.Builder complex = PropertyTemplate.builder(name(instance))
                .type(type(instance).orElse(quantities ? TemplateType.Q_COMPLEX : TemplateType.P_COMPLEX))
                .usageName(instance.text("UsageName").orElse(null))
                .properties(members);
        associations.describe(instance, complex, Map.of());
        return MetricReader.constrained(instance, complex.build(), report);
    }

    private PropertyTemplate simple(Instance instance) {
        String name = name(instance);
        PropertyTemplate.Builder simple = PropertyTemplate.builder(name)
                .type(type(instance).orElse(null))
                .measureType(instance.text("PrimaryMeasureType").orElse(null))
                .secondaryMeasureType(instance.text("SecondaryMeasureType").orElse(null))
                .unit(unit(instance, "PrimaryUnit"))
                .secondaryUnit(unit(instance, "SecondaryUnit"))
                .expression(instance.text("Expression").orElse(null))
                .accessState(
                        instance.text("AccessState").flatMap(AccessState::named).orElse(null));
        Optional<PropertyEnumeration> enumeration = instance.instance("Enumerators")
                .map(enumerators -> enumerations.computeIfAbsent(enumerators, this::enumeration));
        String secondary = instance.text("SecondaryMeasureType").orElse("");
        if (enumeration.isEmpty()
                && secondary.contains(",")
                && type(instance).orElse(null) == TemplateType.P_ENUMERATEDVALUE) {
            // The documentation of IfcSimplePropertyTemplate allows the values to be listed here.
            String[] listed = Stream.of(secondary.split(","))
                    .filter(text -> !Texts.clean(text).isEmpty())
                    .toArray(String[]::new);
            enumeration = Optional.of(PropertyEnumeration.of(name, listed));
            simple.secondaryMeasureType(null);
        }
        List<AllowedValue.Builder> values = new ArrayList<>();
        Map<String, AllowedValue.Builder> byName = new HashMap<>();
        for (AllowedValue value : enumeration.map(PropertyEnumeration::values).orElse(List.of())) {
            AllowedValue.Builder builder = value.toBuilder();
            values.add(builder);
            byName.putIfAbsent(value.name(), builder);
        }
        associations.describe(instance, simple, byName);
        enumeration.ifPresent(plain -> simple.enumeration(plain.toBuilder()
                .values(values.stream().map(AllowedValue.Builder::build).toList())
                .build()));
        return MetricReader.constrained(instance, simple.build(), report);
    }

    private PropertyEnumeration enumeration(Instance instance) {
        PropertyEnumeration.Builder enumeration =
                PropertyEnumeration.builder(name(instance)).unit(unit(instance, "Unit"));
        Set<String> types = new LinkedHashSet<>();
        for (Value value : instance.get("EnumerationValues").members()) {
            String text = ValueText.of(value).orElse(null);
            if (text == null) {
                report.accept(
                        LibraryFault.LEFT_OUT.at(instance, value + " cannot be an allowed value; it was left out"));
            } else if (Texts.clean(text).isEmpty()) {
                report.accept(LibraryFault.MENDED.at(instance, "a blank allowed value was ignored"));
            } else {
                noticePadding(instance, text);
                enumeration.add(AllowedValue.of(text));
                if (value instanceof Value.Typed typed) {
                    types.add(typed.type().name());
                }
            }
        }
        String type = types.stream().findFirst().orElse(null);
        if (types.size() > 1) {
            report.accept(LibraryFault.MENDED.at(
                    instance,
                    "the allowed values have the types " + String.join(", ", types) + "; all were taken as " + type));
        }
        return enumeration.valueType(type).build();
    }

    private @Nullable Unit unit(Instance owner, String attribute) {
        Optional<Instance> given = owner.instance(attribute);
        Optional<Unit> unit = given.flatMap(Unit::read);
        if (given.isPresent() && unit.isEmpty()) {
            report.accept(
                    LibraryFault.LEFT_OUT.at(owner, attribute + " " + given.get() + " is not a unit; it was left out"));
        }
        return unit.orElse(null);
    }

    private static Optional<TemplateType> type(Instance template) {
        return template.text("TemplateType").flatMap(TemplateType::named);
    }

    private String name(Instance instance) {
        String name = instance.text("Name").orElse("");
        if (Texts.clean(name).isEmpty()) {
            name = "Unnamed_" + instance.id();
            report.accept(LibraryFault.MENDED.at(instance, instance.entity() + " has no name; it was called " + name));
        }
        noticePadding(instance, name);
        return name;
    }

    private void noticePadding(Instance instance, String text) {
        if (!text.equals(text.strip())) {
            padded.add(instance);
        }
    }
}
