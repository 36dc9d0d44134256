package dev.lintel.library.internal.bsdd;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lintel.library.internal.write.JsonOutput;
import dev.lintel.model.library.AccessState;
import dev.lintel.model.library.ApplicableEntity;
import dev.lintel.model.library.ClassDefinition;
import dev.lintel.model.library.ClassProperty;
import dev.lintel.model.library.ClassRequirement;
import dev.lintel.model.library.ClassType;
import dev.lintel.model.library.DataDictionary;
import dev.lintel.model.library.Definition;
import dev.lintel.model.library.MetadataField;
import dev.lintel.model.library.Omission;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.library.SetType;
import dev.lintel.model.library.internal.GlobalIds;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.Schema;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Writes a library as a bSDD dictionary: its classes, and a group of properties for each set that they do not imply. */
public final class BsddWriter {
    private static final Schema IFC = Schema.of("IFC4X3_ADD2");

    private final PropertyLibrary library;
    private final BsddObject.Mode mode;
    private final BsddProperties properties;
    private final Codes codes = new Codes();
    private final Map<ClassDefinition, String> classCodes = new IdentityHashMap<>();
    private final boolean ownUris;

    private BsddWriter(PropertyLibrary library, BsddObject.Mode mode) {
        this.library = library;
        this.mode = mode;
        this.properties = new BsddProperties(library, mode);
        DataDictionary dictionary = library.dictionary();
        dictionary.classes().forEach(each -> classCodes.put(each, codes.unused(Codes.ofSet(each.name()))));
        // With its own addresses, a dictionary must give one for every class and property.
        this.ownUris = library.iri().isPresent()
                && Stream.<List<? extends Definition>>of(
                                dictionary.classes(),
                                dictionary.properties(),
                                library.ownSets(),
                                library.ownSets().stream()
                                        .flatMap(set -> set.allProperties().stream())
                                        .filter(each -> each.sharedProperty().isEmpty())
                                        .toList(),
                                dictionary.classes().stream()
                                        .flatMap(each -> dictionary.requirements(each).stream())
                                        .map(ClassRequirement::template)
                                        .toList())
                        .flatMap(List::stream)
                        .allMatch(term -> term.iri().isPresent());
    }

    /** With a language, writes the LanguageOnly file that translates the dictionary. */
    public static void write(
            PropertyLibrary library, Optional<String> language, OutputStream stream, Consumer<Omission> omitted)
            throws IOException {
        try (JsonGenerator json = JsonOutput.to(stream)) {
            BsddJson.write(new BsddWriter(library, new BsddObject.Mode(language, true, omitted)).dictionary(), json);
            json.writeRaw('\n');
        }
    }

    /** The objects that Lintel writes for a library, whatever form its source gave them. */
    static Item plainItems(PropertyLibrary library) {
        return new BsddWriter(library, new BsddObject.Mode(Optional.empty(), false, omission -> {})).dictionary();
    }

    private Item dictionary() {
        BsddObject out = header();
        List<Item> classes = new ArrayList<>();
        library.dictionary().classes().forEach(each -> classes.add(theClass(each)));
        library.ownSets().forEach(set -> classes.add(group(set)));
        out.item().children().put("Classes", classes);
        out.item().children().put("Properties", new ArrayList<>(properties.items(ownUris)));
        library.unusedEnumerations().forEach(unused -> mode.omit(true, "unused enumerations", unused.name()));
        library.examples().forEach(example -> mode.omit(true, "example values", example.name()));
        library.appliedValues()
                .forEach(value -> mode.omit(true, "applied values", value.name().orElse("(unnamed)")));
        return out.finish(library.details());
    }

    private BsddObject header() {
        BsddObject out = new BsddObject(mode, BsddFields.DICTIONARY, "the library");
        String title = library.title().or(library::code).orElse("Property library");
        Optional<String> version = library.version().filter(text -> text.matches("\\d+(\\.\\d+){0,2}"));
        // Unlike other codes, an organization's may not begin with a digit.
        String organization = Codes.legal(library.publisher().orElse("unknown").replaceFirst("^(?=\\d)", "Org-"))
                .replace(' ', '-');
        boolean isAddress = library.metadata().get(MetadataField.LICENCE_URL).isEmpty()
                && !library.details().containsKey("LicenseUrl")
                && library.licence()
                        .filter(text -> text.matches("https?://\\S+"))
                        .isPresent();
        out.item()
                .add("ModelVersion", "2.0")
                .add("OrganizationCode", organization)
                .add("DictionaryCode", Codes.legal(library.code().orElse(title)).replace(' ', '-'))
                .add("DictionaryName", title)
                .add("DictionaryVersion", version.orElse("0.1"))
                .add("LanguageIsoCode", mode.language().or(library::language).orElse("EN"))
                .add("LanguageOnly", String.valueOf(mode.language().isPresent()))
                .add("UseOwnUri", String.valueOf(ownUris))
                .add("DictionaryUri", library.iri())
                .add(isAddress ? "LicenseUrl" : "License", library.licence());
        out.metadata(library.metadata(), List.of("Preview", "Active", "Inactive"));
        out.lacks(library.description().isPresent(), "", "descriptions");
        out.lacks(!version.equals(library.version()), "DictionaryVersion", "versions other than one to three numbers");
        out.lacks(
                !organization.equals(library.publisher().orElse(organization)),
                "OrganizationCode",
                "publishers' names that are not codes");
        return out;
    }

    private Item theClass(ClassDefinition given) {
        String code = requireNonNull(classCodes.get(given));
        BsddObject out = begin(given, code, given.type(), given.applicableEntity());
        out.item().add("ParentClassCode", library.dictionary().parent(given).map(classCodes::get));
        out.lacks(
                given.parent().isPresent() && library.dictionary().parent(given).isEmpty(),
                "ParentClassCode",
                "parents that are not defined");
        out.lacks(given.system().isPresent(), "", "the names of classification systems");
        List<ClassRequirement> requirements = library.dictionary().requirements(given);
        for (int i = 0; i < requirements.size(); i++) {
            ClassProperty use = given.properties().get(i);
            boolean asStated = use.template().sharedProperty().isPresent()
                    || isExternal(requirements.get(i).template());
            PropertyTemplate template =
                    asStated ? use.template() : requirements.get(i).template();
            out.item().add("ClassProperties", classProperty(given, i + 1, use.set(), template, asStated));
        }
        return out.finish(given);
    }

    /** Whether a property is only a reference to another dictionary's. */
    private static boolean isExternal(PropertyTemplate property) {
        return property.iri().isPresent()
                && property.sharedProperty().isEmpty()
                && property.type().isEmpty()
                && property.measureType().isEmpty();
    }

    private Item group(SetTemplate set) {
        BsddObject out = begin(
                set, codes.unused(Codes.ofSet(set.name())), ClassType.GROUP_OF_PROPERTIES, set.applicableEntity());
        out.lacks(set.type() != SetType.NOTDEFINED, "", "set types");
        mode.omit(set.required(), "that a set is required", set.name());
        Set<String> names = new HashSet<>();
        for (PropertyTemplate property : set.allProperties()) {
            String path = set.name() + "/" + property.name();
            mode.omit(!property.properties().isEmpty(), "the nesting of complex properties", path);
            if (names.add(property.name())) {
                out.item()
                        .add(
                                "ClassProperties",
                                classProperty(set, names.size(), Optional.of(set.name()), property, false));
            } else {
                mode.omit(true, "names that occur twice in a set", path);
            }
        }
        return out.finish(set);
    }

    private BsddObject begin(Definition term, String code, ClassType type, ApplicableEntity entities) {
        BsddObject out = new BsddObject(mode, BsddFields.CLASS, term.name());
        out.code(
                "Code",
                term instanceof SetTemplate ? code : term.name(),
                code,
                "names of classes that are not codes, or that bSDD reserves");
        out.item().add("ClassType", type.label());
        out.describe(term, "Class", ownUris);
        Set<String> names = new LinkedHashSet<>();
        for (ApplicableEntity.Target target : entities.targets()) {
            Optional<String> entity = entityInBsdd(target.entity());
            entity.ifPresent(
                    name -> names.add(name + target.predefinedType().orElse("").toUpperCase(Locale.ROOT)));
            out.lacks(entity.isEmpty(), "RelatedIfcEntityNamesList", "entities that IFC 4.3 does not have");
            out.lacks(target.performanceHistory(), "", "[PerformanceHistory] marks");
        }
        names.forEach(name -> out.item().add("RelatedIfcEntityNamesList", name));
        return out;
    }

    /** bSDD has the entities of IFC 4.3, and one class for both the occurrences and the types of each. */
    private static Optional<String> entityInBsdd(String name) {
        String renamed = name.replaceFirst("(?i)^IfcBuildingElement(?=(Type)?$)", "IfcBuiltElement");
        String occurrence = renamed.replaceFirst("(?i)(Type|Style|StandardCase|ElementedCase)$", "")
                .replaceFirst("(?i)^IfcType", "Ifc");
        return IFC.entity(occurrence)
                .filter(entity -> entity.isA("IfcObject"))
                .or(() -> IFC.entity(renamed))
                .map(Entity::name);
    }

    /** @param asStated whether the template holds only what the class says, and the rest is defined elsewhere */
    private Item classProperty(
            Definition owner, int number, Optional<String> set, PropertyTemplate property, boolean asStated) {
        String path = owner.name() + "/" + property.name();
        BsddObject out = new BsddObject(mode, BsddFields.CLASS_PROPERTY, path);
        Optional<BsddProperties.Defined> shared = properties.sharedBy(property);
        Optional<BsddProperties.Defined> defined =
                asStated ? shared : shared.or(() -> Optional.of(properties.define(property, path)));
        boolean isExternal = defined.isEmpty() && property.sharedProperty().isEmpty();
        if (owner instanceof SetTemplate) {
            String code = Codes.ofSet(owner.name()) + "-" + number;
            out.item().add("Code", code.length() > Codes.MAX_LENGTH ? GlobalIds.derive(code) : code);
        }
        if (isExternal) {
            out.item().add("PropertyUri", property.iri());
        } else {
            out.code(
                    "PropertyCode",
                    property.name(),
                    defined.map(BsddProperties.Defined::code).orElse(Codes.legal(property.name())),
                    "names that are not codes, or that another property has");
        }
        // Only a property of the standard may be in a set whose name begins with "Pset_".
        set.ifPresent(name -> out.code(
                "PropertySet",
                name,
                isExternal ? Codes.legal(name) : Codes.ofSet(name),
                "names of sets that are not codes, or that bSDD reserves"));
        PropertyTemplate base = defined.map(BsddProperties.Defined::template).orElse(property);
        out.item()
                .add(
                        "Description",
                        out.description(property)
                                .filter(text ->
                                        asStated || !out.description(base).equals(Optional.of(text))));
        out.unit("Unit", property);
        out.item()
                .add("PredefinedValue", property.fixedValue().or(base::fixedValue))
                .add("IsRequired", property.required() || (base.required() && shared.isPresent()) ? "true" : "")
                .add("IsWritable", property.accessState().map(state -> String.valueOf(state == AccessState.READWRITE)))
                .add(
                        "OwnedUri",
                        property.iri()
                                .filter(iri -> asStated && !isExternal)
                                .or(() -> owner.iri().filter(any -> ownUris).map(iri -> iri + "/prop/" + number)));
        if (asStated || shared.isPresent() || !defined.orElseThrow().hasConstraints()) {
            out.constrain(property, BsddProperties.dataType(base), ownUris);
        }
        if (asStated) {
            out.metadata(property.metadata(), List.of());
            out.lacks(
                    property.label().isPresent()
                            || property.deprecation().isPresent()
                            || !property.relations().isEmpty(),
                    "",
                    "labels, deprecations and relations that a class gives a property");
            return out.finish(property);
        }
        PropertyTemplate.Builder use = PropertyTemplate.builder(property.name());
        BsddProperties.annotations(property, true).forEach(use::annotation);
        property.translations().forEach(use::translation);
        return out.finish(use.build());
    }
}
