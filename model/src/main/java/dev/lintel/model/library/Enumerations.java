package dev.lintel.model.library;

import dev.lintel.model.property.ComplexProperty;
import dev.lintel.model.property.EnumeratedValue;
import dev.lintel.model.property.EnumeratedValue.Enumeration;
import dev.lintel.model.property.Property;
import dev.lintel.model.property.PropertySet;
import dev.lintel.model.property.Unit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Gives unique names to the enumerations of a library that is written as IFC, as IfcPropertyEnumeration.UR1 requires.
 * Templates and example values with equal enumerations share one. A different enumeration with the same name gets a
 * number.
 */
final class Enumerations {
    private final Consumer<Omission> omitted;
    private final Map<Content, Enumeration> settled = new HashMap<>();
    private final Set<String> names = new HashSet<>();
    private final Map<Property, Property> complexes = new IdentityHashMap<>();

    /** What an enumeration says, whatever the digits of its numbers. */
    private record Content(String name, List<String> values, Optional<Unit> unit) {}

    Enumerations(Consumer<Omission> omitted) {
        this.omitted = omitted;
    }

    Enumeration settle(Enumeration given, String path) {
        List<String> values = given.values().stream()
                .map(value -> value.type() + " " + value.text())
                .toList();
        return settled.computeIfAbsent(
                new Content(given.name(), values, given.unit()),
                content -> new Enumeration(freeName(given.name(), path), given.values(), given.unit()));
    }

    PropertySet settle(PropertySet set) {
        return new PropertySet(set.name(), set.description(), set.globalId(), settle(set.properties(), set.name()));
    }

    private List<Property> settle(List<Property> members, String owner) {
        return members.stream()
                .map(member -> settle(member, owner + "/" + member.name()))
                .toList();
    }

    private Property settle(Property property, String path) {
        if (property instanceof EnumeratedValue chosen) {
            return chosen.enumeration()
                    .map(all -> chosen.withEnumeration(settle(all, path)))
                    .orElse(chosen);
        }
        // Complex properties may share members, which must stay shared.
        if (property instanceof ComplexProperty complex && !complexes.containsKey(complex)) {
            List<Property> members = settle(complex.properties(), path);
            complexes.put(
                    complex, new ComplexProperty(complex.name(), complex.description(), complex.usageName(), members));
        }
        return complexes.getOrDefault(property, property);
    }

    private String freeName(String name, String path) {
        String free = name;
        for (int n = 2; !names.add(free); n++) {
            free = name + "_" + n;
        }
        if (!free.equals(name)) {
            omitted.accept(new Omission("a second enumeration of one name, which was numbered", path));
        }
        return free;
    }
}
