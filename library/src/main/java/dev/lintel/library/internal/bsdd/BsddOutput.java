package dev.lintel.library.internal.bsdd;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lintel.model.library.AllowedValue;
import dev.lintel.model.library.Definition;
import dev.lintel.model.library.Limit;
import dev.lintel.model.library.Omission;
import dev.lintel.model.library.Translation;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Writes the fields of bSDD's objects.
 *
 * @param language the language of a file that holds only translations
 */
record BsddOutput(JsonGenerator json, Optional<String> language, Consumer<Omission> omitted) {
    void text(String field, String text) throws IOException {
        json.writeStringField(field, text);
    }

    void text(String field, Optional<String> text) throws IOException {
        if (text.isPresent()) {
            text(field, text.get());
        }
    }

    void list(String field, List<String> members) throws IOException {
        if (!members.isEmpty()) {
            json.writeFieldName(field);
            json.writeArray(members.toArray(String[]::new), 0, members.size());
        }
    }

    void limit(String side, Optional<Limit> limit) throws IOException {
        if (limit.isPresent()) {
            json.writeNumberField(
                    side + (limit.get().inclusive() ? "Inclusive" : "Exclusive"),
                    limit.get().value());
        }
    }

    /** Writes the annotations that are among these fields of bSDD. */
    void annotations(Map<String, String> annotations, Set<String> fields) throws IOException {
        for (Map.Entry<String, String> each : annotations.entrySet()) {
            if (language.isPresent() || !fields.contains(each.getKey())) {
                continue;
            }
            if (BsddFields.LISTS.contains(each.getKey())) {
                list(each.getKey(), Item.members(each.getValue()));
            } else if (BsddFields.INTEGERS.contains(each.getKey())
                    && each.getValue().matches("-?\\d{1,9}")) {
                json.writeNumberField(each.getKey(), Integer.parseInt(each.getValue()));
            } else {
                text(each.getKey(), each.getValue());
            }
        }
    }

    /** Writes what classes and properties both have. */
    void describe(Definition term, String path, Set<String> annotationFields) throws IOException {
        text("Name", label(term));
        text("Definition", description(term));
        if (language.isEmpty()) {
            text("Uid", term.globalId());
            text("OwnedUri", term.iri());
            if (term.deprecation().isPresent()) {
                text("Status", "Inactive");
                text("DeprecationExplanation", term.deprecation().get().reason());
                list(
                        "ReplacingObjectCodes",
                        term.deprecation().get().replacedBy().map(Item::members).orElse(List.of()));
            }
            annotations(term.annotations(), annotationFields);
        }
        omitTranslations(term, path);
    }

    void allowedValues(List<AllowedValue> values, String owner) throws IOException {
        Codes codes = new Codes();
        json.writeArrayFieldStart("AllowedValues");
        for (AllowedValue value : values) {
            String path = owner + "/" + value.name();
            String code = codes.unused(value.name());
            json.writeStartObject();
            text("Code", code);
            text("Value", label(value));
            text("Description", description(value));
            text("Uri", value.iri());
            json.writeEndObject();
            omit(!code.equals(value.name()), "allowed values that are no codes", path + " (now " + code + ")");
            omit(
                    value.deprecation().isPresent()
                            || value.globalId().isPresent()
                            || !value.annotations().isEmpty(),
                    "deprecations, GlobalIds and annotations of allowed values",
                    path);
            omitTranslations(value, path);
        }
        json.writeEndArray();
    }

    Optional<String> description(Definition term) {
        return language.isEmpty() ? term.description() : translation(term).flatMap(Translation::description);
    }

    private String label(Definition term) {
        return translation(term).flatMap(Translation::label).or(term::label).orElse(term.name());
    }

    private Optional<Translation> translation(Definition term) {
        return language.map(term.translations()::get);
    }

    private void omitTranslations(Definition term, String path) {
        omit(!term.translations().isEmpty(), "translations (each language takes a file of its own)", path);
    }

    /** A file of translations is not meant to hold anything else, so it omits nothing. */
    void omit(boolean present, String what, String where) {
        if (present && language.isEmpty()) {
            omitted.accept(new Omission(what, where));
        }
    }
}
