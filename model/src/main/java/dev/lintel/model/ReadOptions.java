package dev.lintel.model;

import dev.lintel.model.schema.Schema;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Settings for reading a model, which override what the file itself says. Immutable. */
public final class ReadOptions {
    private static final ReadOptions DEFAULTS = new ReadOptions(null, null, null);

    private final @Nullable Schema schema;
    private final @Nullable Charset encoding;
    private final @Nullable Supplier<String> linkedContext;

    private ReadOptions(@Nullable Schema schema, @Nullable Charset encoding, @Nullable Supplier<String> linkedContext) {
        this.linkedContext = linkedContext;
        this.schema = schema;
        this.encoding = encoding;
    }

    public static ReadOptions defaults() {
        return DEFAULTS;
    }

    /** Uses this schema, whatever the header names. */
    public ReadOptions withSchema(Schema newSchema) {
        return new ReadOptions(newSchema, encoding, linkedContext);
    }

    /** Reads text in this encoding, unless the file begins with a byte-order mark. */
    public ReadOptions withEncoding(Charset newEncoding) {
        return new ReadOptions(schema, newEncoding, linkedContext);
    }

    /**
     * Reads JSON-LD with a library's context where it refers to a {@code linked-context.jsonld}, or has no context at
     * all. Nothing is fetched.
     *
     * @param document gives the text of the context, and is asked only if it is needed
     */
    public ReadOptions withLinkedContext(Supplier<String> document) {
        return new ReadOptions(schema, encoding, document);
    }

    public Optional<Supplier<String>> linkedContext() {
        return Optional.ofNullable(linkedContext);
    }

    public Optional<Schema> schema() {
        return Optional.ofNullable(schema);
    }

    public Optional<Charset> encoding() {
        return Optional.ofNullable(encoding);
    }
}
