package dev.lintel.model.library;

import dev.lintel.model.Model;
import dev.lintel.model.ModelBuilder;
import dev.lintel.model.Value;
import dev.lintel.model.library.internal.Annotations;
import dev.lintel.model.library.internal.GlobalIds;
import dev.lintel.model.property.EnumeratedValue;
import dev.lintel.model.property.PropertyWriter;
import dev.lintel.model.property.TypedValue;
import dev.lintel.model.property.Unit;
import dev.lintel.model.schema.Schema;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a library as a model, in the form that {@link TemplateReader} reads. */
final class TemplateWriter {
    private final PropertyLibrary library;
    private final Consumer<Omission> omitted;
    private final ModelBuilder model;
    private final Instances out;
    private final PropertyWriter values;
    private final Map<PropertyTemplate, Value> shared = new HashMap<>();
    private final Map<PropertyEnumeration, Value> enumerations = new HashMap<>();

    /** By the name of a set, or by those of a set and one of its properties. */
    private final Map<List<String>, Value> templates = new HashMap<>();

    private final Enumerations unique;

    TemplateWriter(PropertyLibrary library, Consumer<Omission> omitted) {
        this.library = library;
        this.omitted = omitted;
        this.model = Model.builder(schemaFor(library), "library.ifc");
        this.out = new Instances(model, library.code().orElse(""));
        this.values = new PropertyWriter(model);
        this.unique = new Enumerations(omitted);
    }

    /** The library's own schema if that can hold it. Else IFC4, which most programs read, or the newest. */
    private static Schema schemaFor(PropertyLibrary library) {
        Schema named = library.schemaName()
                .flatMap(Schema::nearest)
                .filter(schema -> schema.entity("IfcPropertySetTemplate").isPresent())
                .orElseGet(() -> Schema.of("IFC4"));
        boolean fits = library.sets().stream()
                .allMatch(set -> named.hasEnumerationItem(set.type().name())
                        && set.allProperties().stream()
                                .flatMap(each -> each.type().stream())
                                .allMatch(type -> named.hasEnumerationItem(type.name())));
        return fits ? named : Schema.of("IFC4X3_ADD2");
    }

    Model write() {
        Value context = ProjectLibrary.write(library, out);
        omit(!Annotations.shown(library.details()).isEmpty(), "annotations", "the library");
        omit(!library.metadata().equals(Metadata.NONE), "statuses, dates and other metadata", "the library");

        List<Value> declared = new ArrayList<>();
        for (SetTemplate set : library.sets()) {
            if (set.properties().isEmpty()) {
                omit(true, "sets without properties", set.name());
            } else {
                declared.add(set(set));
            }
        }
        for (PropertyEnumeration unused : library.unusedEnumerations()) {
            enumeration(unused, unused.name());
            omit(
                    !plain(unused).values().equals(unused.values()),
                    "descriptions of the values of unused enumerations",
                    unused.name());
        }
        Classifications.write(library, context, templates, out, omitted);
        declared.addAll(ConcreteValues.write(library, templates, values, unique, out));
        out.declare("library", context, declared);
        return model.build();
    }

    private Value set(SetTemplate set) {
        List<Value> members = members(set.properties(), set.name());
        Value written = root("IfcPropertySetTemplate", set, set.name())
                .item("TemplateType", Optional.of(set.type()))
                .text("ApplicableEntity", Definition.text(set.applicableEntity().toString()))
                .members("HasPropertyTemplates", members)
                .add();
        templates.putIfAbsent(List.of(set.name()), written);
        for (int i = 0; i < members.size(); i++) {
            templates.putIfAbsent(List.of(set.name(), set.properties().get(i).name()), members.get(i));
        }
        describe(written, set, set.name(), Set.of());
        omit(set.required(), "required marks", set.name());
        return written;
    }

    private List<Value> members(List<PropertyTemplate> properties, String owner) {
        Set<Value> members = new LinkedHashSet<>();
        for (PropertyTemplate property : properties) {
            Value written = shared.get(property);
            if (written == null || members.contains(written)) {
                written = property(property, owner + "/" + property.name());
            }
            // Equal templates with one GlobalId are one instance, which several sets share.
            if (property.globalId().isPresent()) {
                shared.putIfAbsent(property, written);
            }
            members.add(written);
        }
        return List.copyOf(members);
    }

    private Value property(PropertyTemplate property, String path) {
        Instances.Draft draft = property.isComplex() ? complex(property, path) : simple(property, path);
        Value written = draft.item("TemplateType", property.type()).add();
        List<AllowedValue> allowed = property.enumeration()
                .filter(each -> !property.isComplex())
                .map(PropertyEnumeration::values)
                .orElse(List.of());
        describe(
                written,
                property,
                path,
                allowed.stream().map(AllowedValue::name).collect(Collectors.toSet()));
        allowed.forEach(value -> describe(written, value, path + "/" + value.name(), Set.of()));
        omit(property.required(), "required marks", path);
        new MetricWriter(out, values, model.schema()).write(property, written, path);
        omit(property.pattern().isPresent(), "patterns", path);
        omit(property.fixedValue().isPresent(), "fixed values", path);
        return written;
    }

    private Instances.Draft complex(PropertyTemplate property, String path) {
        omit(
                Stream.of(
                                property.measureType(),
                                property.secondaryMeasureType(),
                                property.enumeration(),
                                property.unit(),
                                property.secondaryUnit(),
                                property.expression(),
                                property.accessState())
                        .anyMatch(Optional::isPresent),
                "types, units, allowed values and access states of complex properties",
                path);
        List<Value> members = members(property.properties(), path);
        return root("IfcComplexPropertyTemplate", property, path)
                .text("UsageName", property.usageName())
                .members("HasPropertyTemplates", members);
    }

    private Instances.Draft simple(PropertyTemplate property, String path) {
        omit(
                property.usageName().isPresent() || !property.properties().isEmpty(),
                "usage names and members of simple properties",
                path);
        return root("IfcSimplePropertyTemplate", property, path)
                .text("PrimaryMeasureType", property.measureType())
                .text("SecondaryMeasureType", property.secondaryMeasureType())
                .value("Enumerators", property.enumeration().flatMap(each -> enumeration(each, path)))
                .value(
                        "PrimaryUnit",
                        unit(
                                property.unit(),
                                property.measureType().or(() -> property.type().flatMap(TemplateType::measureType))))
                .value("SecondaryUnit", unit(property.secondaryUnit(), property.secondaryMeasureType()))
                .text("Expression", property.expression())
                .item("AccessState", property.accessState());
    }

    private Optional<Value> enumeration(PropertyEnumeration enumeration, String path) {
        PropertyEnumeration plain = plain(enumeration);
        omit(
                !plain.equals(enumeration.toBuilder().values(plain.values()).build()),
                "descriptions of enumerations",
                path);
        omit(plain.values().isEmpty(), "enumerations without values", path);
        return plain.values().isEmpty()
                ? Optional.empty()
                : Optional.of(enumerations.computeIfAbsent(plain, key -> {
                    boolean typed = plain.values().stream()
                            .allMatch(
                                    value -> plain.typed(value, model.schema()).isPresent());
                    omit(!typed, "value types that the allowed values do not have", path);
                    PropertyEnumeration written =
                            typed ? plain : plain.toBuilder().valueType(null).build();
                    List<TypedValue> allowed = plain.values().stream()
                            .map(value -> written.typed(value, model.schema())
                                    .flatMap(TypedValue::read)
                                    .orElseThrow())
                            .toList();
                    return values.add(
                            unique.settle(new EnumeratedValue.Enumeration(plain.name(), allowed, plain.unit()), path));
                }));
    }

    /** As much of an enumeration as an IfcPropertyEnumeration holds. */
    private static PropertyEnumeration plain(PropertyEnumeration enumeration) {
        return PropertyEnumeration.builder(enumeration.name())
                .valueType(enumeration.valueType())
                .unit(enumeration.unit().orElse(null))
                .values(enumeration.values().stream()
                        .map(value -> AllowedValue.of(value.name()))
                        .toList())
                .build();
    }

    private Optional<Value> unit(Optional<Unit> unit, Optional<String> measureType) {
        return unit.map(each -> values.add(each, measureType.orElse(null)));
    }

    private Instances.Draft root(String entity, Definition term, String path) {
        Instances.Draft draft = out.rooted(entity, path, term.globalId());
        omit(
                term.globalId().isPresent()
                        && !draft.has(
                                "GlobalId",
                                term.globalId().flatMap(GlobalIds::parse).orElse("")),
                "GlobalIds that are malformed or repeated",
                path);
        return draft.text("Name", term.name()).text("Description", term.description());
    }

    /** Associates with a template the references that describe it, or one of its allowed values. */
    private void describe(Value template, Definition term, String path, Set<String> allowedValues) {
        boolean isValue = term instanceof AllowedValue;
        Optional<String> about = isValue ? Optional.of(term.name()) : Optional.empty();
        Optional<String> description = term.description().filter(text -> isValue);
        if (term.label().isPresent() || term.iri().isPresent() || description.isPresent()) {
            out.associate(
                    "Library",
                    path,
                    template,
                    out.of("IfcLibraryReference")
                            .text("Location", term.iri())
                            .text("Identification", about)
                            .text("Name", term.label())
                            .text("Description", description)
                            .add());
        }
        term.translations().forEach((language, translation) -> {
            // IfcExternalReference.WR1 wants an identification, a location or a name.
            Optional<String> filler =
                    Optional.of(term.name()).filter(name -> translation.label().isEmpty());
            boolean ambiguous = allowedValues.contains(term.name());
            out.associate(
                    "Library",
                    path + "@" + language,
                    template,
                    out.of("IfcLibraryReference")
                            .text("Identification", ambiguous ? about : about.or(() -> filler))
                            .text("Name", ambiguous ? translation.label().or(() -> filler) : translation.label())
                            .text("Description", translation.description())
                            .text("Language", language)
                            .add());
        });
        omit(term.deprecation().isPresent(), "deprecations", path);
        omit(!Annotations.shown(term.details()).isEmpty(), "annotations", path);
        omit(!term.metadata().equals(Metadata.NONE), "statuses, dates and other metadata", path);
        omit(!term.relations().isEmpty(), "relations", path);
        omit(isValue && term.globalId().isPresent(), "GlobalIds of allowed values", path);
    }

    private void omit(boolean present, String what, String where) {
        if (present) {
            omitted.accept(new Omission(what, where));
        }
    }
}
