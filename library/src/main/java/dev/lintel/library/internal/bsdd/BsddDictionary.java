package dev.lintel.library.internal.bsdd;

import dev.lintel.model.ErrorCode;
import dev.lintel.model.library.ClassProperty;
import dev.lintel.model.library.Metadata;
import dev.lintel.model.library.MetadataField;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.internal.ClassFaults;
import dev.lintel.model.library.internal.LanguageTags;
import dev.lintel.model.library.internal.Place;
import dev.lintel.model.library.internal.Texts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;

/** A bSDD dictionary in one language, as a library. */
public final class BsddDictionary {
    private final Item root;
    private final Predicate<String> keptFields;
    private final Map<String, Item> properties = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Item> propertiesByUri = new HashMap<>();

    /** @param keptFields whether a field of the source belongs in the JSON that is written of it */
    BsddDictionary(Item root, Predicate<String> keptFields) {
        this.root = root;
        this.keptFields = keptFields;
        root.dropBlankChildren();
        if (root.children().containsKey("Classifications")) {
            throw root.place()
                    .at(0)
                    .refusal(
                            ErrorCode.UNSUPPORTED,
                            "this is bSDD's old JSON model, with a domain and Classifications; only model version 2.0, with a dictionary and Classes, can be read");
        }
        leaveOut(
                root,
                "Classes",
                "this class has no Code",
                item -> item.text("Code").isEmpty());
        leaveOut(
                root,
                "Properties",
                "this property has no Code",
                item -> item.text("Code").isEmpty());
        leaveOut(
                root,
                "Properties",
                "another property has the Code of this one",
                item -> properties.putIfAbsent(item.text("Code"), item) != null);
        if (root.children("Classes").isEmpty() && properties.isEmpty()) {
            throw root.place()
                    .at(0)
                    .refusal("this bSDD dictionary is blank: it has neither Classes nor Properties with a Code");
        }
        for (Item property : root.children("Properties")) {
            propertiesByUri.putIfAbsent(property.text("OwnedUri"), property);
            tidyValues(property);
            tidyRelations(property, "Property");
        }
        propertiesByUri.remove("");
        for (Item theClass : root.children("Classes")) {
            leaveOut(
                    theClass,
                    "ClassProperties",
                    "this class property has neither a PropertyCode nor a PropertyUri",
                    use -> name(use).isEmpty());
            SourceForm.sort(theClass.children("ClassProperties"));
            theClass.children("ClassProperties").forEach(BsddDictionary::tidyValues);
            tidyRelations(theClass, "Class");
        }
    }

    private static void tidyValues(Item owner) {
        leaveOut(
                owner,
                "AllowedValues",
                "this allowed value has no Code",
                value -> value.firstOf("Code", "Value").isEmpty());
        SourceForm.sort(owner.children("AllowedValues"));
    }

    private static void tidyRelations(Item owner, String kind) {
        String target = "Related" + kind + "Uri";
        leaveOut(
                owner,
                kind + "Relations",
                "this relation has no " + target,
                relation -> relation.text(target).isEmpty());
    }

    private static void leaveOut(Item owner, String field, String cause, Predicate<Item> isFaulty) {
        owner.children(field).removeIf(item -> {
            boolean faulty = isFaulty.test(item);
            if (faulty) {
                item.place().leftOut(cause + "; it was left out");
            }
            return faulty;
        });
    }

    /** Whether the file only translates a dictionary that another file defines. */
    public boolean isTranslation() {
        return root.isTrue("LanguageOnly");
    }

    /** What models call the property of a class: its code, which is also the last step of its URI. */
    static String name(Item use) {
        if (use.field("PropertyCode").isPresent()) {
            return use.text("PropertyCode");
        }
        String uri = use.firstOf("PropertyUri", "ExternalPropertyUri").replaceFirst("/$", "");
        String step = uri.substring(Math.max(uri.lastIndexOf('/'), uri.lastIndexOf('#')) + 1);
        return Texts.clean(Texts.percentDecoded(step));
    }

    /** The dictionary's own property that a class uses. A URI into IFC's dictionary never means one. */
    private Optional<Item> definition(Item use) {
        String uri = use.text("PropertyCode").isEmpty() ? use.firstOf("PropertyUri", "ExternalPropertyUri") : "";
        return Optional.ofNullable(propertiesByUri.get(uri))
                .or(() -> Optional.ofNullable(properties.get(name(use)))
                        .filter(any -> !uri.contains("/uri/buildingsmart/")));
    }

    /** Reads the dictionary twice. The first reading gives the {@link SourceForm}, which the second one uses. */
    public PropertyLibrary library() {
        PropertyLibrary meaning = read();
        Map<String, Place> places = new HashMap<>();
        root.children("Classes").forEach(item -> places.put(item.text("Code"), item.place()));
        ClassFaults.report(meaning.dictionary(), each -> places.getOrDefault(each.name(), root.place()));
        SourceForm.record(root, BsddWriter.plainItems(meaning), keptFields);
        return read();
    }

    private PropertyLibrary read() {
        String language = root.text("LanguageIsoCode");
        if (!language.isEmpty() && LanguageTags.parse(language).isEmpty()) {
            root.place()
                    .mended("LanguageIsoCode '" + language
                            + "' is not a language tag, such as de or fr-FR, so the library has no language");
        }
        Metadata metadata = BsddTerms.metadata(root, BsddFields.DICTIONARY);
        PropertyLibrary.Builder library = PropertyLibrary.builder()
                .title(root.text("DictionaryName"))
                .code(root.text("DictionaryCode"))
                .publisher(root.text("OrganizationCode"))
                .version(root.text("DictionaryVersion"))
                .licence(root.firstOf("License", "LicenseUrl"))
                .iri(root.text("DictionaryUri"))
                .language(LanguageTags.parse(language).orElse(null))
                .metadata(
                        root.text("License").isEmpty()
                                ? metadata.with(MetadataField.LICENCE_URL, List.of())
                                : metadata);
        root.others(BsddFields.DICTIONARY.understood()).forEach(library::annotation);
        root.children("Properties").forEach(item -> library.add(BsddTerms.property(item)));
        for (Item item : root.children("Classes")) {
            library.add(BsddTerms.theClass(item)
                    .properties(item.children("ClassProperties").stream()
                            .map(use -> use(item, use))
                            .toList())
                    .build());
        }
        return library.build();
    }

    private ClassProperty use(Item theClass, Item use) {
        Optional<Item> definition = definition(use);
        String code = use.text("PropertyCode");
        if (!code.isEmpty() && definition.isEmpty() && !isTranslation()) {
            use.place().mended("no property has the Code '" + code + "', so it has no data type");
        }
        return ClassProperty.of(use.text("PropertySet"), BsddTerms.use(theClass, use, definition));
    }

    /** The library with this file's texts as its translations. */
    public PropertyLibrary translate(PropertyLibrary library) {
        String language = LanguageTags.parse(root.text("LanguageIsoCode"))
                .orElseThrow(
                        () -> root.place().refusal("a LanguageOnly file needs a LanguageIsoCode such as de or fr-FR"));
        return new BsddTranslator(language, root).translate(library);
    }

    public Place place() {
        return root.place();
    }
}
