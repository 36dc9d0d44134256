package dev.lintel.library.internal.bsdd;

import dev.lintel.model.library.AllowedValue;
import dev.lintel.model.library.Definition;
import dev.lintel.model.library.Deprecation;
import dev.lintel.model.library.Limit;
import dev.lintel.model.library.Metadata;
import dev.lintel.model.library.MetadataField;
import dev.lintel.model.library.Omission;
import dev.lintel.model.library.PropertyEnumeration;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.Relation;
import dev.lintel.model.library.RelationType;
import dev.lintel.model.library.Translation;
import dev.lintel.model.library.internal.Annotations;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** One object of bSDD that is being written, and what it cannot hold of its term. */
final class BsddObject {
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d(T[\\d:.]++(Z|[+-]\\d\\d:\\d\\d)?)?");
    private static final Set<String> IN_TRANSLATIONS = Set.of(
            "Code",
            "Name",
            "Definition",
            "Description",
            "Value",
            "ClassType",
            "PropertyCode",
            "PropertyUri",
            "PropertySet");

    /**
     * How a dictionary is written.
     *
     * @param language that of a file that holds only translations
     * @param asSource whether objects get the form that their source gave them
     */
    record Mode(Optional<String> language, boolean asSource, Consumer<Omission> omitted) {
        /** A file of translations is not meant to hold anything else, so it omits nothing. */
        void omit(boolean present, String what, String where) {
            if (present && language.isEmpty()) {
                omitted.accept(new Omission(what, where));
            }
        }
    }

    private record Lack(String field, String what, String where) {}

    private final Item item = new Item();
    private final List<Lack> lacks = new ArrayList<>();
    private final Mode mode;
    private final BsddFields.Layout layout;
    private final String path;

    BsddObject(Mode mode, BsddFields.Layout layout, String path) {
        this.mode = mode;
        this.layout = layout;
        this.path = path;
    }

    Item item() {
        return item;
    }

    /**
     * Notes that a field cannot express everything about the term. That does not count if the source's own form is
     * written.
     */
    void lacks(boolean present, String field, String what) {
        if (present) {
            lacks.add(new Lack(field, what, path));
        }
    }

    /** Writes the code that was made of a name. */
    void code(String field, String name, String code, String what) {
        item.add(field, code);
        if (!code.equals(name)) {
            lacks.add(new Lack(field, what, path + " (now " + code + ")"));
        }
    }

    String label(Definition term) {
        return translation(term).flatMap(Translation::label).or(term::label).orElse(term.name());
    }

    Optional<String> description(Definition term) {
        return mode.language.isEmpty() ? term.description() : translation(term).flatMap(Translation::description);
    }

    private Optional<Translation> translation(Definition term) {
        return mode.language.map(term.translations()::get);
    }

    /**
     * Writes what classes and properties both have.
     *
     * @param kind "Class" or "Property"
     * @param ownUris whether the dictionary has its own URIs, which bSDD then demands of relations too
     */
    void describe(Definition term, String kind, boolean ownUris) {
        item.add("Name", label(term))
                .add("Definition", description(term))
                .add("Uid", term.globalId())
                .add("OwnedUri", term.iri());
        Metadata metadata = mode.language.isEmpty() ? term.metadata() : Metadata.NONE;
        if (term.deprecation().isPresent()) {
            metadata = metadata.with(MetadataField.STATUS, "Inactive");
            item.add("DeprecationExplanation", term.deprecation().get().reason());
        }
        term.deprecation()
                .flatMap(Deprecation::replacedBy)
                .or(() -> Optional.ofNullable(term.details().get("ReplacingObjectCodes")))
                .ifPresent(codes -> item.addJoined("ReplacingObjectCodes", codes));
        metadata(metadata, List.of("Active", "Inactive"));
        int number = 0;
        for (Relation relation : mode.language.isEmpty() ? term.relations() : List.<Relation>of()) {
            String step = "/relation/" + ++number;
            boolean fits = kind.equals("Class")
                    || relation.type() == RelationType.IS_EQUAL_TO
                    || relation.type() == RelationType.IS_SIMILAR_TO
                    || relation.type() == RelationType.HAS_REFERENCE;
            lacks(!fits, kind + "Relations", "types of relation that only classes can have");
            item.add(
                    kind + "Relations",
                    new Item()
                            .add("RelationType", (fits ? relation.type() : RelationType.HAS_REFERENCE).label())
                            .add("Related" + kind + "Uri", relation.target())
                            .add("Related" + kind + "Name", relation.label())
                            .add("Fraction", relation.fraction().map(BigDecimal::toString))
                            .add(
                                    "OwnedUri",
                                    relation.iri()
                                            .or(() -> term.iri()
                                                    .filter(any -> ownUris)
                                                    .map(iri -> iri + step))));
        }
    }

    /** @param statuses those that bSDD takes here */
    void metadata(Metadata metadata, List<String> statuses) {
        metadata.asMap().forEach((key, values) -> {
            String field = layout.metadata().getOrDefault(key, "");
            for (String value : values) {
                Optional<String> legal = key == MetadataField.STATUS
                        ? statuses.stream().filter(value::equalsIgnoreCase).findFirst()
                        : Optional.of(value)
                                .filter(text -> key.isDate()
                                        ? DATE.matcher(text).matches()
                                        : !BsddFields.NUMBERS.contains(field) || text.matches("0|[1-9]\\d{0,8}"));
                legal.filter(any -> !field.isEmpty())
                        .ifPresentOrElse(
                                text -> item.add(field, text),
                                () -> lacks(true, field, "these values of the field " + key.label()));
            }
        });
    }

    /** Writes the limits, the pattern and the allowed values. */
    void constrain(PropertyTemplate property, String dataType, boolean ownUris) {
        // A number would be taken in some other unit.
        if (property.effectiveUnit()
                .filter(unit -> unit.si().isPresent() && BsddUnits.code(unit).isEmpty())
                .isPresent()) {
            lacks(
                    property.minimum().isPresent(),
                    "Min" + side(property.minimum()),
                    "limits in units that bSDD has no code for");
            lacks(
                    property.maximum().isPresent(),
                    "Max" + side(property.maximum()),
                    "limits in units that bSDD has no code for");
        } else {
            item.add(
                    "Min" + side(property.minimum()),
                    property.minimum().map(limit -> limit.value().toString()));
            item.add(
                    "Max" + side(property.maximum()),
                    property.maximum().map(limit -> limit.value().toString()));
        }
        item.add("Pattern", property.pattern());
        List<AllowedValue> values =
                property.enumeration().map(PropertyEnumeration::values).orElse(List.of());
        // Values that came from bSDD itself are written back, also where its rules forbid them.
        boolean fromBsdd = !mode.asSource
                || values.stream().anyMatch(value -> value.details().containsKey(Annotations.BSDD_FORM));
        if (dataType.equals("Boolean") && !fromBsdd) {
            lacks(!values.isEmpty(), "", "allowed values of a Boolean");
            return;
        }
        Codes codes = new Codes();
        values.forEach(
                value -> item.add("AllowedValues", allowedValue(value, codes, ownUris, dataType.equals("Boolean"))));
    }

    private static String side(Optional<Limit> limit) {
        return limit.map(Limit::inclusive).orElse(true) ? "Inclusive" : "Exclusive";
    }

    private Item allowedValue(AllowedValue value, Codes codes, boolean ownUris, boolean ofBoolean) {
        BsddObject out = new BsddObject(mode, BsddFields.ALLOWED_VALUE, path + "/" + value.name());
        // A Boolean's allowed value gets its code only from the source's form, which ensures that such a form is
        // recorded.
        if (!ofBoolean || mode.language.isPresent()) {
            out.code("Code", value.name(), codes.unused(value.name()), "allowed values that are not codes");
        }
        out.item
                .add("Value", label(value))
                .add("Description", description(value))
                .add(ownUris || value.details().containsKey("Uri") ? "OwnedUri" : "Uri", value.iri());
        out.lacks(
                value.deprecation().isPresent()
                        || value.globalId().isPresent()
                        || !value.relations().isEmpty(),
                "",
                "deprecations, GlobalIds and relations of allowed values");
        out.metadata(value.metadata(), List.of());
        return out.finish(value);
    }

    void unit(String field, PropertyTemplate property) {
        property.effectiveUnit().ifPresent(unit -> {
            item.add(field, BsddUnits.code(unit));
            lacks(BsddUnits.code(unit).isEmpty(), field, "units that bSDD has no code for");
        });
    }

    Item finish(Definition term) {
        lacks(!term.translations().isEmpty(), "", "translations (each language takes a file of its own)");
        if (mode.language.isPresent()) {
            List.copyOf(item.fields()).stream()
                    .map(Item.Field::name)
                    .filter(name -> !IN_TRANSLATIONS.contains(name))
                    .forEach(name -> item.set(name, Optional.empty()));
        }
        return finish(term.details());
    }

    /** Adds the annotations that are fields of bSDD, gives the object its source's form, and reports what it lacks. */
    Item finish(Map<String, String> annotations) {
        String suffix = mode.language.map(tag -> "@" + tag).orElse("");
        Annotations.shown(annotations).forEach((key, text) -> {
            String field = key.substring(0, key.endsWith(suffix) ? key.length() - suffix.length() : 0);
            // Libraries from the first release hold metadata and predefined values as annotations.
            boolean isFree = item.field(field).isEmpty();
            if (layout.annotations().contains(field)
                    || (mode.language.isPresent() && layout.has(field))
                    || (isFree
                            && (layout.metadata().containsValue(field) || field.equals("PredefinedValue"))
                            && layout.has(field))) {
                item.set(field, Optional.empty());
                item.addJoined(field, text);
            } else {
                lacks(!text.equals(item.text(key)), key, "annotations");
            }
        });
        Set<String> restored = Set.of();
        if (mode.asSource) {
            restored = mode.language.isEmpty() ? SourceForm.restore(item, annotations) : restored;
            item.children().values().forEach(SourceForm::unsort);
        }
        for (Lack lack : lacks) {
            mode.omit(!restored.contains(lack.field), lack.what, lack.where);
        }
        return item;
    }
}
