package dev.lintel.library.internal.bsdd;

import dev.lintel.model.library.ClassDefinition;
import dev.lintel.model.library.ClassProperty;
import dev.lintel.model.library.ClassType;
import dev.lintel.model.library.Definition;
import dev.lintel.model.library.PropertyEnumeration;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds the texts of a bSDD LanguageOnly file to the terms that have its codes. */
final class BsddTranslator {
    private final String language;
    private final Item root;
    private final Map<String, Item> classes;
    private final Map<String, Item> properties;
    private final Set<Item> applied = new HashSet<>();
    private final Item nothing = new Item();

    BsddTranslator(String language, Item root) {
        this.language = language;
        this.root = root;
        this.classes = byCode(root, "Classes");
        this.properties = byCode(root, "Properties");
    }

    private static Map<String, Item> byCode(Item owner, String field) {
        Map<String, Item> items = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        owner.children(field).forEach(item -> items.putIfAbsent(item.text("Code"), item));
        return items;
    }

    PropertyLibrary translate(PropertyLibrary library) {
        String title = root.text("DictionaryName");
        PropertyLibrary.Builder translated = library.toBuilder()
                .sets(library.ownSets().stream().map(this::set).toList())
                .properties(library.dictionary().properties().stream()
                        .map(each -> property(each).build())
                        .toList())
                .classes(library.dictionary().classes().stream()
                        .map(this::theClass)
                        .toList())
                .annotation("DictionaryName@" + language, library.title().equals(Optional.of(title)) ? null : title);
        BsddFields.TRANSLATABLE.forEach(field -> translated.annotation(field + "@" + language, root.text(field)));
        Stream.concat(classes.values().stream(), properties.values().stream())
                .filter(item -> !applied.contains(item))
                .forEach(item -> item.place()
                        .leftOut("the dictionary has no '" + item.text("Code") + "'; its translation was left out"));
        return translated.build();
    }

    private ClassDefinition theClass(ClassDefinition given) {
        // bSDD's own example lists the translations of materials among the properties.
        Item item = classes.getOrDefault(
                given.name(),
                given.type() == ClassType.MATERIAL ? properties.getOrDefault(given.name(), nothing) : nothing);
        List<ClassProperty> uses = new ArrayList<>();
        for (ClassProperty use : given.properties()) {
            Item own = use(item, use.set().orElse(""), use.template());
            uses.add(new ClassProperty(
                    use.set(),
                    inClass(use.template().toBuilder(), use.template(), own).build()));
        }
        return describe(given.toBuilder(), given, item).properties(uses).build();
    }

    private SetTemplate set(SetTemplate set) {
        Item item = classes.getOrDefault(set.name(), classes.getOrDefault(Codes.ofSet(set.name()), nothing));
        return describe(set.toBuilder(), set, item)
                .properties(set.properties().stream()
                        .map(each -> inClass(property(each), each, use(item, set.name(), each))
                                .build())
                        .toList())
                .build();
    }

    /** The class's entry for a property: in this set if there is one, else in any. */
    private Item use(Item theClass, String set, PropertyTemplate property) {
        return theClass.children("ClassProperties").stream()
                .filter(use -> BsddDictionary.name(use).equalsIgnoreCase(property.name()))
                .min(Comparator.comparing(use -> !use.text("PropertySet").equals(set)))
                .orElse(nothing);
    }

    private PropertyTemplate.Builder property(PropertyTemplate property) {
        Item item = properties.getOrDefault(property.name(), nothing);
        return describe(property.toBuilder(), property, item).enumeration(values(property, nothing));
    }

    private PropertyTemplate.Builder inClass(PropertyTemplate.Builder builder, PropertyTemplate property, Item use) {
        return builder.translation(language, null, use.text("Description")).enumeration(values(property, use));
    }

    private @Nullable PropertyEnumeration values(PropertyTemplate property, Item use) {
        return property.enumeration()
                .map(enumeration -> {
                    Map<String, Item> items =
                            byCode(properties.getOrDefault(property.name(), nothing), "AllowedValues");
                    items.putAll(byCode(use, "AllowedValues"));
                    return enumeration.toBuilder()
                            .values(enumeration.values().stream()
                                    .map(value -> {
                                        Item item = items.getOrDefault(value.name(), nothing);
                                        return value.toBuilder()
                                                .translation(
                                                        language, label(item, "Value", value), item.text("Description"))
                                                .build();
                                    })
                                    .toList())
                            .build();
                })
                .orElse(null);
    }

    private <B extends Definition.Builder<B>> B describe(B builder, Definition term, Item item) {
        applied.add(item);
        BsddFields.TRANSLATABLE.stream()
                .filter(field ->
                        !field.equals("Description") || !item.text("Definition").isEmpty())
                .filter(field -> !item.text(field).isEmpty())
                .forEach(field -> builder.annotation(field + "@" + language, item.text(field)));
        return builder.translation(language, label(item, "Name", term), item.firstOf("Definition", "Description"));
    }

    /** bSDD demands a name, so a file repeats the code where it has no translation. */
    private static @Nullable String label(Item item, String field, Definition term) {
        return item.text(field).equals(term.name()) ? null : item.text(field);
    }
}
