package dev.lintel.model.library;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.Instance;
import dev.lintel.model.LintelException;
import dev.lintel.model.Model;
import dev.lintel.model.Value;
import dev.lintel.model.library.internal.LibraryFault;
import dev.lintel.model.property.AppliedValue;
import dev.lintel.model.property.Property;
import dev.lintel.model.property.PropertyReader;
import dev.lintel.model.property.PropertySet;
import dev.lintel.model.property.PropertyWriter;
import dev.lintel.model.property.internal.element.ElementFacts;
import dev.lintel.model.property.internal.element.UnitScope;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads and writes the example sets and applied values of a library in IFC. */
final class ConcreteValues {
    private ConcreteValues() {}

    static void read(Model model, PropertyLibrary.Builder library, Consumer<Diagnostic> report) {
        PropertyReader reader = PropertyReader.of(model);
        ElementFacts elements = ElementFacts.of(model);
        Map<UnitScope, OwnUnits> byScope = new HashMap<>();
        Function<Instance, OwnUnits> units = owner -> byScope.computeIfAbsent(elements.units(owner), OwnUnits::new);
        for (String entity : List.of("IfcPropertySetDefinition", "IfcExtendedProperties")) {
            model.instances(entity)
                    .forEach(set -> attempt(set, reader::set, report)
                            .map(units.apply(set)::in)
                            .ifPresent(library::add));
        }
        List<Property> loose = Stream.of("IfcProperty", "IfcPhysicalQuantity")
                .flatMap(entity -> model.instances(entity).stream())
                .filter(property -> property.uses().stream().noneMatch(use -> holdsProperties(use.referrer())))
                .flatMap(property -> attempt(property, reader::property, report).stream())
                .toList();
        for (List<Property> ofOneKind : loose.stream()
                .collect(Collectors.partitioningBy(Property::isQuantity))
                .values()) {
            if (!ofOneKind.isEmpty()) {
                library.add(new OwnUnits(elements.projectUnits()).in(PropertySet.of(LibraryFault.NO_SET, ofOneKind)));
            }
        }
        readAppliedValues(
                model, reader, (at, value) -> library.add(units.apply(at).in(value)), report);
        List<Instance> objects = model.instances("IfcObjectDefinition").stream()
                .filter(object -> !object.isA("IfcContext") && !object.isA("IfcProject"))
                .toList();
        if (!objects.isEmpty()) {
            report.accept(LibraryFault.NOTE.at(
                    objects.get(0),
                    "objects such as this " + objects.get(0).entity()
                            + " are not part of a library; only their values were taken, as examples"));
        }
    }

    private static void readAppliedValues(
            Model model, PropertyReader reader, BiConsumer<Instance, AppliedValue> found, Consumer<Diagnostic> report) {
        for (Instance value : model.instances("IfcAppliedValue")) {
            // Components are read too, because every member of a cycle is a component, so the cycle would be missed.
            Optional<AppliedValue> read = attempt(value, reader::appliedValue, report);
            if (value.uses().stream().noneMatch(ConcreteValues::isPartOfAnother)) {
                read.ifPresent(each -> found.accept(value, each));
            }
        }
    }

    private static boolean isPartOfAnother(Instance.Use use) {
        return use.attribute().name().equals("Components");
    }

    private static boolean holdsProperties(Instance instance) {
        return Stream.of(
                        "IfcPropertySetDefinition",
                        "IfcExtendedProperties",
                        "IfcComplexProperty",
                        "IfcPhysicalComplexQuantity")
                .anyMatch(instance::isA);
    }

    private static <T> Optional<T> attempt(
            Instance instance, Function<Instance, Optional<T>> read, Consumer<Diagnostic> report) {
        try {
            return read.apply(instance);
        } catch (LintelException e) {
            report.accept(LibraryFault.LEFT_OUT.at(
                    instance, "this " + instance.entity() + " was left out (" + e.getMessage() + ")"));
            return Optional.empty();
        }
    }

    /** Writes the values, ties each example to the template of its name, and returns the examples. */
    static List<Value> write(
            PropertyLibrary library,
            Map<List<String>, Value> templates,
            PropertyWriter writer,
            Enumerations enumerations,
            Instances out) {
        List<Value> written = new ArrayList<>();
        Map<String, List<Value>> byName = new LinkedHashMap<>();
        for (PropertySet example : library.examples()) {
            Value set = writer.add(enumerations
                    .settle(example)
                    .withGlobalId(out.globalId("example\n" + example.name(), example.globalId())));
            written.add(set);
            byName.computeIfAbsent(example.name(), name -> new ArrayList<>()).add(set);
        }
        byName.forEach((name, sets) -> Optional.ofNullable(templates.get(List.of(name)))
                .ifPresent(template -> out.rooted("IfcRelDefinesByTemplate", name)
                        .members("RelatedPropertySets", sets)
                        .value("RelatingTemplate", template)
                        .add()));
        library.appliedValues().forEach(writer::add);
        return written;
    }
}
