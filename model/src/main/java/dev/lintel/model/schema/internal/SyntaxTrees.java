package dev.lintel.model.schema.internal;

import static java.util.Objects.requireNonNull;

import dev.lintel.model.schema.Schema;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * Keeps each schema's syntax tree for its rules, outside the public API. Cached, because parsing costs a tenth of a
 * second.
 */
public final class SyntaxTrees {
    private static final Map<Schema, SchemaSyntax> TREES = new WeakHashMap<>();

    private SyntaxTrees() {}

    public static synchronized void keep(Schema schema, SchemaSyntax syntax) {
        TREES.put(schema, syntax);
    }

    public static synchronized SchemaSyntax of(Schema schema) {
        return requireNonNull(TREES.get(schema));
    }
}
