package dev.lintel.library.internal.bsdd;

import dev.lintel.model.library.AllowedValue;
import dev.lintel.model.library.Definition;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.library.internal.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds the texts of a bSDD LanguageOnly file to the terms that have its codes. */
final class BsddTranslator {
    private final String language;
    private final Map<String, Item> classes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Item> properties;
    private final Map<List<String>, List<Item>> uses = new HashMap<>();
    private final Map<String, Item> groups = new HashMap<>();
    private final Set<Item> applied = new HashSet<>();
    private final Item nothing;

    BsddTranslator(String language, List<Item> classList, Map<String, Item> properties, Place file) {
        this.language = language;
        this.properties = properties;
        this.nothing = new Item(file);
        for (Item theClass : classList) {
            classes.putIfAbsent(theClass.text("Code"), theClass);
            for (Item use : theClass.children("ClassProperties")) {
                String set = use.text("PropertySet").isEmpty() ? theClass.text("Code") : use.text("PropertySet");
                uses.computeIfAbsent(key(set, use.text("PropertyCode")), key -> new ArrayList<>())
                        .add(use);
                if (theClass.text("ClassType").equalsIgnoreCase("GroupOfProperties")) {
                    groups.putIfAbsent(set, theClass);
                }
            }
        }
    }

    PropertyLibrary translate(PropertyLibrary library, String title) {
        PropertyLibrary.Builder translated = library.toBuilder()
                .sets(library.sets().stream().map(this::set).toList())
                .annotation("DictionaryName@" + language, library.title().equals(Optional.of(title)) ? null : title);
        for (Map<String, Item> items : List.of(classes, properties)) {
            items.forEach((code, item) -> {
                if (!applied.contains(item) && library.annotations().containsKey("Class " + code)) {
                    translated.annotation(
                            "Class " + code + "@" + language, item.summary(Set.of("Code", "ClassProperties")));
                } else if (!applied.contains(item)) {
                    item.place().leftOut("the dictionary has no '" + code + "'; its translation was left out");
                }
            });
        }
        return translated.build();
    }

    private SetTemplate set(SetTemplate set) {
        Item theClass = classes.getOrDefault(set.name(), groups.getOrDefault(set.name(), nothing));
        applied.add(theClass);
        return set.toBuilder()
                .translation(language, label(theClass, "Name", set), theClass.firstOf("Definition", "Description"))
                .properties(set.properties().stream()
                        .map(property -> property(set.name(), property))
                        .toList())
                .build();
    }

    private PropertyTemplate property(String set, PropertyTemplate property) {
        Item definition = properties.getOrDefault(property.name(), nothing);
        applied.add(definition);
        List<Item> inClasses = uses.getOrDefault(key(set, property.name()), List.of());
        List<String> descriptions = inClasses.stream()
                .map(use -> use.text("Description"))
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
        Map<String, Item> values = new HashMap<>();
        Stream.concat(Stream.of(definition), inClasses.stream())
                .flatMap(item -> item.children("AllowedValues").stream())
                .forEach(value -> values.put(value.text("Code"), value));
        return property.toBuilder()
                .translation(
                        language,
                        label(definition, "Name", property),
                        descriptions.size() == 1
                                ? descriptions.get(0)
                                : definition.firstOf("Definition", "Description"))
                .enumeration(property.enumeration()
                        .map(enumeration -> enumeration.toBuilder()
                                .values(enumeration.values().stream()
                                        .map(value -> value(value, values.getOrDefault(value.name(), nothing)))
                                        .toList())
                                .build())
                        .orElse(null))
                .build();
    }

    private AllowedValue value(AllowedValue value, Item item) {
        return value.toBuilder()
                .translation(language, label(item, "Value", value), item.text("Description"))
                .build();
    }

    /** bSDD demands a name, so a file repeats the code where it has no translation. */
    private static @Nullable String label(Item item, String field, Definition term) {
        return item.text(field).equals(term.name()) ? null : item.text(field);
    }

    private static List<String> key(String set, String property) {
        return List.of(set, property.toLowerCase(Locale.ROOT));
    }
}
