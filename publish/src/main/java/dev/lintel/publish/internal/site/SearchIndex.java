package dev.lintel.publish.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.lintel.model.library.ClassDefinition;
import dev.lintel.model.library.DataDictionary;
import dev.lintel.model.library.Definition;
import dev.lintel.model.library.MetadataField;
import dev.lintel.model.library.PropertyEnumeration;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.publish.internal.site.page.EntityPages;
import dev.lintel.publish.internal.site.page.Wording;
import dev.lintel.publish.internal.site.view.Text;
import dev.lintel.rdf.internal.library.Entry;
import dev.lintel.rdf.internal.library.Outline;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The scripts that hold what site.js searches, and the tree of classes that it opens. */
final class SearchIndex {
    /** A shared property that more sets have is found once, and not in each of them. */
    private static final int MOST_USES = 10;

    private static final List<String> MESSAGES =
            List.of("Nothing matches.", "%s more. Add a word to narrow the search.");

    private SearchIndex() {}

    private record Hit(
            String kind,
            String name,
            String page,
            String context,
            Text labels,
            Text definitions,
            List<String> synonyms) {
        static Hit of(String kind, Entry<? extends Definition> entry, String context, Wording wording) {
            Definition term = entry.term();
            return new Hit(
                    kind,
                    term.name(),
                    Wording.page(entry),
                    context,
                    labels(term, wording),
                    wording.description(term),
                    term.metadata().all(MetadataField.SYNONYMS));
        }

        static Text labels(Definition term, Wording wording) {
            return wording.label(term).map(label -> label.equals(term.name()) ? "" : label);
        }
    }

    @FunctionalInterface
    private interface Rows {
        void writeTo(JsonGenerator json) throws IOException;
    }

    /** Rows of kind, name, page, context, labels by language, definitions by language and synonyms, and the words that go with them. */
    static void write(Outline outline, EntityPages entities, OutputStream out) throws IOException {
        List<Hit> hits = hits(outline, entities);
        script("searchIndex", out, json -> {
            for (Hit hit : hits) {
                json.writeStartArray();
                for (String text : List.of(hit.kind, hit.name, hit.page, hit.context)) {
                    json.writeString(text);
                }
                write(hit.labels, json);
                write(hit.definitions, json);
                for (String synonym : hit.synonyms) {
                    json.writeString(synonym);
                }
                json.writeEndArray();
            }
        });
        script("searchPhrases", out, json -> {
            for (String english : Stream.concat(MESSAGES.stream(), hits.stream().map(Hit::kind))
                    .distinct()
                    .toList()) {
                write(Text.phrase(english), json);
            }
        });
    }

    private static List<Hit> hits(Outline outline, EntityPages entities) {
        Wording wording = new Wording(outline.library());
        DataDictionary dictionary = outline.library().dictionary();
        List<Hit> hits = new ArrayList<>();
        outline.classes()
                .forEach(each -> hits.add(Hit.of(
                        "Class",
                        each,
                        dictionary
                                .parent(each.term())
                                .map(parent -> wording.label(parent).own())
                                .orElse(""),
                        wording)));
        outline.sharedProperties().forEach(each -> hits.add(Hit.of("Shared property", each, "", wording)));
        for (Entry<SetTemplate> set : outline.sets()) {
            hits.add(Hit.of("Set", set, "", wording));
            set.allMembers().stream()
                    .filter(each -> dictionary
                            .sharedPropertyOf(each.term())
                            .filter(shared -> shared.sets().size() > MOST_USES)
                            .isEmpty())
                    .forEach(property ->
                            hits.add(Hit.of("Property", property, set.term().name(), wording)));
        }
        for (Entry<PropertyEnumeration> enumeration : outline.enumerations()) {
            hits.add(Hit.of("Enumeration", enumeration, "", wording));
            Outline.values(enumeration)
                    .forEach(value ->
                            hits.add(Hit.of("Value", value, enumeration.term().name(), wording)));
        }
        outline.appliedValues()
                .forEach(value -> hits.add(new Hit(
                        "Formula",
                        Outline.name(value.term()),
                        Wording.page(value),
                        "",
                        Text.NONE,
                        Text.of(value.term().description().orElse("")),
                        List.of())));
        entities.forEachClass(
                (name, path) -> hits.add(new Hit("IFC class", name, path, "", Text.NONE, Text.NONE, List.of())));
        return hits;
    }

    /** A row for each class, in the library's order: the position of its parent or 0, its code, its path, and its labels. */
    static void writeTree(Outline outline, OutputStream out) throws IOException {
        Wording wording = new Wording(outline.library());
        script("classTree", out, json -> {
            for (Entry<ClassDefinition> each : outline.classes()) {
                json.writeStartArray();
                json.writeNumber(outline.library()
                        .dictionary()
                        .parent(each.term())
                        .map(parent -> outline.of(parent).position())
                        .orElse(0));
                json.writeString(each.term().name());
                json.writeString(each.path());
                write(Hit.labels(each.term(), wording), json);
                json.writeEndArray();
            }
        });
    }

    private static void script(String variable, OutputStream out, Rows rows) throws IOException {
        out.write(("window." + variable + " = ").getBytes(UTF_8));
        try (JsonGenerator json =
                new JsonFactory().createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
            json.writeStartArray();
            rows.writeTo(json);
            json.writeEndArray();
            json.writeRaw(";\n");
        }
    }

    private static void write(Text text, JsonGenerator json) throws IOException {
        json.writeStartObject();
        for (Text.Version version : text.isEmpty() ? List.<Text.Version>of() : text.versions()) {
            json.writeStringField(version.language(), version.words());
        }
        json.writeEndObject();
    }
}
