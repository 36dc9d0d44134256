package dev.lintel.rdf.internal.reshape;

import com.apicatalog.jsonld.JsonLd;
import com.apicatalog.jsonld.JsonLdError;
import com.apicatalog.jsonld.JsonLdOptions;
import com.apicatalog.jsonld.document.JsonDocument;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.json.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;

/** The processor for JSON-LD 1.1. */
record Titanium(String file) implements Processor {
    @Override
    public void reshape(byte[] document, ObjectNode layout, boolean isFrame, JsonGenerator out) throws IOException {
        JsonLdOptions options = new JsonLdOptions((url, ignored) -> {
            throw Processor.remote(file, url.toString());
        });
        options.setOrdered(true);
        try {
            JsonDocument input = JsonDocument.of(new ByteArrayInputStream(document));
            JsonDocument by = JsonDocument.of(new StringReader(layout.toString()));
            JsonObject result = isFrame
                    ? JsonLd.frame(input, by).options(options).get()
                    : JsonLd.compact(input, by).options(options).get();
            ObjectNode ordered = Reshaping.JSON.createObjectNode().set("@context", layout.get("@context"));
            out.writeTree(ordered.setAll((ObjectNode) Reshaping.JSON.readTree(result.toString())));
        } catch (JsonLdError e) {
            throw Processor.faulty(file, e);
        }
    }
}
