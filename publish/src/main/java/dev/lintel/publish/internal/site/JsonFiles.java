package dev.lintel.publish.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.lintel.library.internal.write.JsonOutput;
import dev.lintel.model.library.Definition;
import dev.lintel.model.library.PropertyEnumeration;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.publish.internal.site.page.ClassPages;
import dev.lintel.publish.internal.site.page.Wording;
import dev.lintel.publish.internal.site.view.Text;
import dev.lintel.rdf.internal.library.Entry;
import dev.lintel.rdf.internal.library.LibraryTriples;
import dev.lintel.rdf.internal.library.Outline;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The search index and the JSON-LD context. */
final class JsonFiles {
    private JsonFiles() {}

    /** A script whose rows site.js reads: kind, name, page, context, labels by language, definitions by language. */
    static void searchIndex(Outline outline, ClassPages classes, OutputStream out) throws IOException {
        Wording wording = new Wording(outline.library());
        List<Hit> hits = new ArrayList<>();
        for (Entry<SetTemplate> set : outline.sets()) {
            hits.add(Hit.of("Set", set, "", wording));
            set.allMembers()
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
                        Text.of(value.term().description().orElse("")))));
        classes.forEachClass((name, path) -> hits.add(new Hit("IFC class", name, path, "", Text.NONE, Text.NONE)));
        out.write("window.searchIndex = ".getBytes(UTF_8));
        try (JsonGenerator json =
                new JsonFactory().createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
            json.writeStartArray();
            for (Hit hit : hits) {
                hit.write(json);
            }
            json.writeEndArray();
            json.writeRaw(";\n");
        }
    }

    private record Hit(String kind, String name, String page, String context, Text labels, Text definitions) {
        static Hit of(String kind, Entry<? extends Definition> entry, String context, Wording wording) {
            Definition term = entry.term();
            Text labels = wording.label(term).map(label -> label.equals(term.name()) ? "" : label);
            return new Hit(kind, term.name(), Wording.page(entry), context, labels, wording.description(term));
        }

        void write(JsonGenerator json) throws IOException {
            json.writeStartArray();
            for (String text : List.of(kind, name, page, context)) {
                json.writeString(text);
            }
            for (Text text : List.of(labels, definitions)) {
                json.writeStartObject();
                for (Text.Version version : text.isEmpty() ? List.<Text.Version>of() : text.versions()) {
                    json.writeStringField(version.language(), version.words());
                }
                json.writeEndObject();
            }
            json.writeEndArray();
        }
    }

    /** Names each property {@code Set.Property}. No step of a path has a dot, so no two names are alike. */
    static void context(Outline outline, LibraryTriples triples, OutputStream out) throws IOException {
        try (JsonGenerator json = JsonOutput.to(out)) {
            json.writeStartObject();
            json.writeObjectFieldStart("@context");
            for (Map.Entry<String, String> prefix : new TreeMap<>(triples.prefixes()).entrySet()) {
                json.writeStringField(prefix.getKey(), prefix.getValue());
            }
            for (Entry<SetTemplate> set : outline.sets()) {
                for (Entry<PropertyTemplate> property : set.allMembers()) {
                    json.writeStringField(property.path().replace('/', '.'), triples.iri(property));
                }
            }
            json.writeEndObject();
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }
}
