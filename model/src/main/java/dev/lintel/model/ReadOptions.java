package dev.lintel.model;

import dev.lintel.model.schema.Schema;
import java.nio.charset.Charset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How to read a model, where the file itself should not decide. Immutable. */
public final class ReadOptions {
    private static final ReadOptions DEFAULTS = new ReadOptions(null, null);

    private final @Nullable Schema schema;
    private final @Nullable Charset encoding;

    private ReadOptions(@Nullable Schema schema, @Nullable Charset encoding) {
        this.schema = schema;
        this.encoding = encoding;
    }

    public static ReadOptions defaults() {
        return DEFAULTS;
    }

    /** Uses this schema, whatever the header names. */
    public ReadOptions withSchema(Schema newSchema) {
        return new ReadOptions(newSchema, encoding);
    }

    /** Reads text in this encoding, unless the file begins with a byte-order mark. */
    public ReadOptions withEncoding(Charset newEncoding) {
        return new ReadOptions(schema, newEncoding);
    }

    public Optional<Schema> schema() {
        return Optional.ofNullable(schema);
    }

    public Optional<Charset> encoding() {
        return Optional.ofNullable(encoding);
    }
}
