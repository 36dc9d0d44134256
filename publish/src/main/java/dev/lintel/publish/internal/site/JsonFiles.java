package dev.lintel.publish.internal.site;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lintel.library.internal.write.JsonOutput;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.rdf.internal.library.Entry;
import dev.lintel.rdf.internal.library.LibraryTriples;
import dev.lintel.rdf.internal.library.Outline;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.TreeMap;

/** Writes the site's JSON-LD context. */
final class JsonFiles {
    private JsonFiles() {}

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
