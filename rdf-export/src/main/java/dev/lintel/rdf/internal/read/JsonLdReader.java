package dev.lintel.rdf.internal.read;

import com.apicatalog.jsonld.JsonLd;
import com.apicatalog.jsonld.JsonLdError;
import com.apicatalog.jsonld.JsonLdErrorCode;
import com.apicatalog.jsonld.JsonLdOptions;
import com.apicatalog.jsonld.document.Document;
import com.apicatalog.jsonld.document.JsonDocument;
import com.apicatalog.jsonld.loader.DocumentLoaderOptions;
import com.apicatalog.jsonld.uri.UriValidationPolicy;
import dev.lintel.model.LintelException;
import dev.lintel.model.internal.text.Hint;
import dev.lintel.model.internal.text.Printable;
import dev.lintel.rdf.LinkedLibrary;
import dev.lintel.rdf.internal.linked.LinkedContext;
import jakarta.json.JsonArray;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonException;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonString;
import jakarta.json.JsonStructure;
import jakarta.json.JsonValue;
import jakarta.json.spi.JsonProvider;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParser.Event;
import java.io.Reader;
import java.io.StringReader;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.jena.atlas.json.JSON;
import org.apache.jena.riot.system.StreamRDF;
import org.jspecify.annotations.Nullable;

/**
 * Reads JSON-LD 1.1. Titanium expands it; the nodes of a {@code @graph} that follows its context are expanded in
 * batches, so that the document is never held whole.
 */
final class JsonLdReader {
    private static final JsonProvider JSON = JsonProvider.provider();
    private static final int BATCH = 500;
    private static final int MAX_DEPTH = 500;

    private final JsonParser parser;
    private final String name;
    private final JsonLdOptions options = new JsonLdOptions(this::load);
    private final @Nullable Supplier<String> linkedContext;
    private final ExpandedJsonLd triples;

    private JsonLdReader(
            JsonParser parser,
            String name,
            String base,
            @Nullable Supplier<String> linkedContext,
            ExpandedJsonLd triples) {
        this.linkedContext = linkedContext;
        this.parser = parser;
        this.name = name;
        this.triples = triples;
        options.setBase(URI.create(base));
        options.setUriValidation(UriValidationPolicy.SchemeOnly);
        // By default a key that the context does not define is dropped silently.
        options.setUndefinedTermsPolicy(JsonLdOptions.ProcessingPolicy.Fail);
    }

    static void read(
            Reader text,
            String name,
            String base,
            @Nullable Supplier<String> linkedContext,
            ExpandedJsonLd triples,
            StreamRDF prefixes) {
        JsonParser parser = JSON.createParser(text);
        JsonLdReader reader = new JsonLdReader(parser, name, base, linkedContext, triples);
        try {
            if (parser.next() == Event.START_ARRAY) {
                reader.nodes(reader.defaultContext());
            } else {
                declare(reader.document(), prefixes);
            }
            if (parser.hasNext()) {
                throw reader.fault(reader.line(), "there is text after the end of the JSON");
            }
        } catch (JsonException | NumberFormatException | NoSuchElementException e) {
            String cause = e.getMessage() == null ? "it ends too soon" : e.getMessage();
            throw reader.fault(reader.line(), "the JSON is faulty: " + cause);
        }
    }

    /** Only a library's context is at hand. A key that it lacks is kept, so that a check can report it. */
    private Document load(URI url, DocumentLoaderOptions ignored) throws JsonLdError {
        boolean isLibrarys = String.valueOf(url.getPath()).endsWith("/" + LinkedLibrary.CONTEXT_FILE);
        if (!isLibrarys || linkedContext == null) {
            throw new JsonLdError(
                    JsonLdErrorCode.LOADING_REMOTE_CONTEXT_FAILED,
                    "the context " + url + " is in another file, which Lintel does not fetch; "
                            + (isLibrarys ? Hint.GIVE_LIBRARY.text() : "put it into this one"));
        }
        JsonObject own = JSON.createReader(new StringReader(linkedContext.get()))
                .readObject()
                .getJsonObject("@context");
        return JsonDocument.of(JSON.createObjectBuilder()
                .add("@context", JSON.createObjectBuilder(own).add("@vocab", LinkedContext.UNDEFINED))
                .build());
    }

    private JsonValue defaultContext() {
        return linkedContext == null ? JsonValue.EMPTY_JSON_OBJECT : JSON.createValue(LinkedLibrary.CONTEXT_FILE);
    }

    /** Reads the top object, and returns its context. */
    private JsonValue document() {
        Map<String, JsonValue> entries = new LinkedHashMap<>();
        Set<String> keys = new HashSet<>();
        while (parser.next() == Event.KEY_NAME) {
            String key = key(keys);
            Event first = parser.next();
            JsonValue context = entries.get("@context");
            if (key.equals("@graph") && first == Event.START_ARRAY && context != null) {
                nodes(context);
            } else {
                entries.put(key, value(first, 0));
            }
        }
        JsonObjectBuilder rest = JSON.createObjectBuilder();
        entries.forEach(rest.add("@context", defaultContext())::add);
        try {
            expand(rest.build());
        } catch (JsonLdError e) {
            throw fault(0, cause(e));
        }
        return entries.getOrDefault("@context", JsonValue.NULL);
    }

    private void nodes(JsonValue context) {
        List<JsonValue> batch = new ArrayList<>();
        List<Integer> lines = new ArrayList<>();
        for (Event next = parser.next(); next != Event.END_ARRAY; next = parser.next()) {
            lines.add(line());
            batch.add(value(next, 0));
            if (batch.size() == BATCH) {
                expand(context, batch, lines);
                batch.clear();
                lines.clear();
            }
        }
        expand(context, batch, lines);
    }

    private void expand(JsonValue context, List<JsonValue> batch, List<Integer> lines) {
        try {
            JsonArrayBuilder graph = JSON.createArrayBuilder();
            batch.forEach(graph::add);
            expand(JSON.createObjectBuilder()
                    .add("@context", context)
                    .add("@graph", graph)
                    .build());
        } catch (JsonLdError e) {
            // Halving the batch finds the node at fault, and so its line. A fault of the context needs no node.
            if (!batch.isEmpty()) {
                int half = batch.size() / 2;
                expand(context, batch.subList(0, half), lines.subList(0, half));
                if (half > 0) {
                    expand(context, batch.subList(half, batch.size()), lines.subList(half, batch.size()));
                }
            }
            throw fault(batch.isEmpty() ? 0 : lines.get(0), cause(e));
        }
    }

    private void expand(JsonStructure document) throws JsonLdError {
        triples.nodes(JsonLd.expand(JsonDocument.of(document)).options(options).get());
    }

    /** The parser's own method has no limit on depth, and keeps only the last of two values for one key. */
    private JsonValue value(Event first, int depth) {
        if (depth > MAX_DEPTH) {
            throw fault(line(), "the JSON is nested deeper than the limit of " + MAX_DEPTH);
        }
        if (first == Event.START_ARRAY) {
            JsonArrayBuilder array = JSON.createArrayBuilder();
            for (Event next = parser.next(); next != Event.END_ARRAY; next = parser.next()) {
                array.add(value(next, depth + 1));
            }
            return array.build();
        }
        if (first == Event.START_OBJECT) {
            JsonObjectBuilder object = JSON.createObjectBuilder();
            Set<String> keys = new HashSet<>();
            while (parser.next() == Event.KEY_NAME) {
                object.add(key(keys), value(parser.next(), depth + 1));
            }
            return object.build();
        }
        return parser.getValue();
    }

    private String key(Set<String> earlier) {
        String key = parser.getString();
        if (!earlier.add(key)) {
            throw fault(line(), "the key \"" + key + "\" appears twice in one object; put its values in one array");
        }
        return key;
    }

    /** JSON-LD has no prefixes as such: these are the terms that look like them. */
    private static void declare(JsonValue context, StreamRDF prefixes) {
        if (context instanceof JsonArray several) {
            several.forEach(each -> declare(each, prefixes));
        } else if (context instanceof JsonObject terms) {
            terms.forEach((term, value) -> {
                if (value instanceof JsonString iri && iri.getString().matches("\\w+:.*[#/:]")) {
                    prefixes.prefix(term, iri.getString());
                }
            });
        }
    }

    private static String cause(JsonLdError fault) {
        Throwable root = fault;
        while (root.getCause() instanceof JsonLdError inner) {
            root = inner;
        }
        return "the JSON-LD cannot be read: " + root.getMessage();
    }

    private int line() {
        return (int) parser.getLocation().getLineNumber();
    }

    private LintelException fault(int line, String cause) {
        return LintelException.at(name, line, Printable.of(cause));
    }
}
