package dev.lintel.rdf.internal.reshape;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.jsonldjava.core.DocumentLoader;
import com.github.jsonldjava.core.JsonLdError;
import com.github.jsonldjava.core.JsonLdOptions;
import com.github.jsonldjava.core.JsonLdProcessor;
import com.github.jsonldjava.core.RemoteDocument;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The processor for JSON-LD 1.0, at which jsonld-java is faster than Titanium. Its interface takes JSON as plain
 * objects.
 */
record JsonLdJava(String file) implements Processor {
    @Override
    public void reshape(byte[] document, ObjectNode layout, boolean isFrame, JsonGenerator out) throws IOException {
        JsonLdOptions options = new JsonLdOptions();
        options.setDocumentLoader(new DocumentLoader() {
            @Override
            public RemoteDocument loadDocument(String url) {
                throw Processor.remote(file, url);
            }
        });
        Object input = Reshaping.JSON.readValue(document, Object.class);
        Object by = Reshaping.JSON.treeToValue(layout, Object.class);
        try {
            Map<String, Object> result =
                    isFrame ? JsonLdProcessor.frame(input, by, options) : JsonLdProcessor.compact(input, by, options);
            // The context goes first, where streaming readers need it, and as the user wrote it.
            Map<String, Object> ordered = new LinkedHashMap<>(Map.of("@context", layout.get("@context")));
            result.forEach(ordered::putIfAbsent);
            out.writeObject(ordered);
        } catch (JsonLdError | ClassCastException e) {
            throw Processor.faulty(file, e);
        }
    }
}
