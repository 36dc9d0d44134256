package dev.lintel.library.internal.bsdd;

import dev.lintel.library.internal.read.TypedWords;
import dev.lintel.model.library.Definition;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.library.SetType;
import dev.lintel.model.library.internal.LanguageTags;
import dev.lintel.model.library.internal.LibraryFault;
import dev.lintel.model.library.internal.Place;
import dev.lintel.model.library.internal.Texts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A bSDD dictionary in one language, as a library.
 *
 * <p>Models know a property by its set, so the sets are the PropertySets that the classes name. A class that names none
 * for a property is itself the set. Where classes constrain one property of one set differently, the set allows what
 * any of them does.
 */
public final class Dictionary {
    private static final Set<String> UNDERSTOOD = BsddFields.words("""
            ModelVersion OrganizationCode DictionaryCode DictionaryName DictionaryVersion LanguageIsoCode LanguageOnly UseOwnUri
            DictionaryUri License Classes Properties""");
    private static final Set<String> NO_CONSTRAINTS =
            BsddFields.words("Code PropertyCode PropertySet SortNumber PropertyType");

    private final Item root;
    private final Map<String, Item> properties = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final List<Item> classes;
    private final Map<String, List<Use>> sets = new LinkedHashMap<>();

    /** A class's use of a property. */
    private record Use(Item theClass, Item classProperty, String property) {}

    Dictionary(Item root) {
        this.root = root;
        this.classes = coded("Classes", "class");
        for (Item property : coded("Properties", "property")) {
            if (properties.putIfAbsent(property.text("Code"), property) != null) {
                property.place()
                        .leftOut("the Code '" + property.text("Code") + "' is used again; this property was left out");
            }
        }
        if (classes.isEmpty() && properties.isEmpty()) {
            throw root.place()
                    .at(0)
                    .refusal("this bSDD dictionary is blank: it has neither Classes nor Properties with a Code");
        }
        classes.forEach(
                theClass -> theClass.sorted("ClassProperties").forEach(classProperty -> use(theClass, classProperty)));
    }

    /** Whether the file only translates a dictionary that another file defines. */
    public boolean isTranslation() {
        return root.isTrue("LanguageOnly");
    }

    private List<Item> coded(String field, String noun) {
        Map<Boolean, List<Item>> byBlank = root.children(field).stream()
                .collect(Collectors.partitioningBy(item -> item.text("Code").isEmpty()));
        byBlank.getOrDefault(true, List.of())
                .forEach(item -> item.place().leftOut("this " + noun + " has no Code; it was left out"));
        return byBlank.getOrDefault(false, List.of());
    }

    private void use(Item theClass, Item classProperty) {
        String code = classProperty.text("PropertyCode");
        String name = properties.containsKey(code)
                ? properties.get(code).text("Code")
                : Texts.clean(
                        code.isEmpty()
                                ? classProperty
                                        .text("PropertyUri")
                                        .replaceAll("/+$", "")
                                        .replaceAll("(?s)^.*[/#]", "")
                                : code);
        if (name.isEmpty()) {
            classProperty
                    .place()
                    .leftOut("this class property has neither a PropertyCode nor a PropertyUri; it was left out");
            return;
        }
        if (!code.isEmpty() && !properties.containsKey(code) && !isTranslation()) {
            classProperty.place().mended("no property has the Code '" + code + "', so it has no data type");
        }
        String set = classProperty.text("PropertySet");
        sets.computeIfAbsent(
                        set.isEmpty() || set.equals(LibraryFault.NO_SET) ? theClass.text("Code") : set,
                        key -> new ArrayList<>())
                .add(new Use(theClass, classProperty, name));
    }

    public PropertyLibrary library() {
        String language = root.text("LanguageIsoCode");
        if (!language.isEmpty() && LanguageTags.parse(language).isEmpty()) {
            root.place()
                    .mended("LanguageIsoCode '" + language
                            + "' is no language tag, such as de or fr-FR; it was kept as an annotation");
        }
        PropertyLibrary.Builder library = PropertyLibrary.builder()
                .title(root.text("DictionaryName"))
                .code(root.text("DictionaryCode"))
                .publisher(root.text("OrganizationCode"))
                .version(root.text("DictionaryVersion"))
                .licence(root.firstOf("License", "LicenseUrl"))
                .iri(root.text("DictionaryUri"))
                .language(LanguageTags.parse(language).orElse(null))
                .annotation("LanguageIsoCode", LanguageTags.parse(language).isEmpty() ? language : null);
        root.others(UNDERSTOOD).forEach(library::annotation);
        library.annotation("LicenseUrl", root.text("License").isEmpty() ? null : root.text("LicenseUrl"));
        Set<Item> others = new LinkedHashSet<>(classes);
        sets.forEach((name, uses) -> library.add(set(name, uses, others)));
        others.forEach(theClass -> library.annotation(
                "Class " + theClass.text("Code"), theClass.summary(Set.of("Code", "ClassProperties"))));
        if (!others.isEmpty() && !isTranslation()) {
            root.place()
                    .at(0)
                    .note("of " + TypedWords.count(classes.size(), "class", "classes")
                            + ", those that are no property sets were kept as"
                            + " annotations of the library: "
                            + others.stream()
                                    .limit(10)
                                    .map(each -> each.text("Code"))
                                    .collect(Collectors.joining(", "))
                            + (others.size() > 10 ? " and " + (others.size() - 10) + " more" : ""));
        }
        unusedProperties().ifPresent(library::add);
        return library.build();
    }

    /** Takes the class that is the set, if one is, out of the others. */
    private SetTemplate set(String name, List<Use> uses, Set<Item> others) {
        List<Item> users = uses.stream().map(Use::theClass).distinct().toList();
        SetTemplate.Builder set = SetTemplate.builder(name);
        Optional<Item> own = users.stream()
                .filter(each -> each.text("Code").equals(name))
                .findFirst()
                .or(() -> Optional.of(users.get(0))
                        .filter(only -> users.size() == 1
                                && only.text("ClassType").equalsIgnoreCase("GroupOfProperties")
                                && only.children("ClassProperties").size() == uses.size()));
        own.ifPresent(theClass -> {
            BsddTerms.describeSet(set, theClass);
            others.remove(theClass);
            set.type(
                    theClass.text("ClassType").equalsIgnoreCase("Material")
                            ? SetType.PSET_MATERIALDRIVEN
                            : SetType.NOTDEFINED);
        });
        if (own.isEmpty() || users.size() > 1) {
            set.annotation(
                    "Classes", users.stream().map(each -> each.text("Code")).collect(Collectors.joining(", ")));
        }
        // A class that names no entity may be given to any.
        if (users.stream()
                .noneMatch(each -> each.list("RelatedIfcEntityNamesList").isEmpty())) {
            set.applicableEntity(users.stream()
                    .flatMap(each -> each.list("RelatedIfcEntityNamesList").stream())
                    .map(Dictionary::entity)
                    .collect(Collectors.joining(",")));
        }
        uses.stream()
                .collect(Collectors.groupingBy(Use::property, LinkedHashMap::new, Collectors.toList()))
                .forEach((property, same) -> set.add(property(name, property, same, users.size())));
        return set.build();
    }

    /** bSDD appends a predefined type to its entity: IfcWallSHEAR. */
    private static String entity(String name) {
        return name.replaceFirst("^(Ifc\\w*?[a-z](?:[23]D)?)(?![23]D$)([A-Z][A-Z0-9_]+)$", "$1/$2");
    }

    private PropertyTemplate property(String set, String name, List<Use> uses, int classesOfSet) {
        Item definition = properties.getOrDefault(name, new Item(root.place()));
        List<PropertyTemplate> versions = uses.stream()
                .map(use -> BsddTerms.property(name, definition, use.classProperty))
                .distinct()
                .toList();
        boolean everywhere = uses.stream().map(Use::theClass).distinct().count() == classesOfSet;
        if (versions.size() == 1 && (everywhere || !versions.get(0).required())) {
            return versions.get(0);
        }
        PropertyTemplate.Builder widest =
                Loosest.of(versions).required(everywhere && versions.stream().allMatch(PropertyTemplate::required));
        if (versions.stream().map(Definition::description).distinct().count() > 1) {
            widest.description(definition.firstOf("Definition", "Description")).annotation("Definition", null);
        }
        uses.forEach(use ->
                widest.annotation("In class " + use.theClass.text("Code"), use.classProperty.summary(NO_CONSTRAINTS)));
        if (!isTranslation()) {
            uses.get(0)
                    .classProperty
                    .place()
                    .note("the classes of '" + set + "' differ on '" + name
                            + "'; the set allows what any of them does, and annotations keep what each says");
        }
        return widest.build();
    }

    private Optional<SetTemplate> unusedProperties() {
        Set<String> used =
                sets.values().stream().flatMap(List::stream).map(Use::property).collect(Collectors.toSet());
        List<PropertyTemplate> unused = root.children("Properties").stream()
                .filter(item -> properties.get(item.text("Code")) == item && !used.contains(item.text("Code")))
                .map(item -> BsddTerms.property(item.text("Code"), item, new Item(item.place())))
                .toList();
        if (!unused.isEmpty() && !isTranslation()) {
            root.place()
                    .at(0)
                    .note(TypedWords.count(
                                    unused.size(),
                                    "property that no class uses was",
                                    "properties that no class uses were")
                            + " put in " + LibraryFault.NO_SET);
        }
        return unused.isEmpty()
                ? Optional.empty()
                : Optional.of(SetTemplate.builder(LibraryFault.NO_SET)
                        .properties(unused)
                        .build());
    }

    /** The library with this file's texts as its translations. */
    public PropertyLibrary translate(PropertyLibrary library) {
        String language = LanguageTags.parse(root.text("LanguageIsoCode"))
                .orElseThrow(
                        () -> root.place().refusal("a LanguageOnly file needs a LanguageIsoCode such as de or fr-FR"));
        BsddTranslator translator = new BsddTranslator(language, classes, properties, root.place());
        return translator.translate(library, root.text("DictionaryName"));
    }

    public Place place() {
        return root.place();
    }
}
