package dev.lintel.model.schema;

import dev.lintel.model.ErrorCode;
import dev.lintel.model.LintelException;
import dev.lintel.model.internal.text.Encodings;
import dev.lintel.model.schema.internal.SchemaParser;
import dev.lintel.model.schema.internal.SchemaSyntax;
import dev.lintel.model.schema.internal.SyntaxTrees;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An EXPRESS schema with its names resolved. Immutable; names are looked up in any letter case. */
public final class Schema {
    private static final int MAX_BYTES = 32 << 20;

    private final String name;
    private final String source;
    private final Map<String, NamedType> byName;
    private final List<NamedType> types;
    private final List<Entity> entities;
    private final Set<String> enumerationItems = new HashSet<>();

    Schema(@Nullable String bundledName, String file, String source) {
        SchemaSyntax syntax = SchemaParser.parse(file, source);
        this.name = bundledName == null ? key(syntax.name()) : bundledName;
        this.source = source;
        this.byName = Resolver.resolve(file, syntax);
        this.types = List.copyOf(byName.values());
        List<Entity> found = new ArrayList<>();
        for (NamedType type : types) {
            if (type instanceof Entity entity) {
                found.add(entity);
            } else if (type instanceof EnumerationType enumeration) {
                enumerationItems.addAll(enumeration.items());
            }
        }
        this.entities = List.copyOf(found);
        SyntaxTrees.keep(this, syntax);
    }

    /** The names of the schemas that come with Lintel. */
    public static List<String> bundledNames() {
        return Arrays.stream(BundledSchema.values()).map(BundledSchema::name).toList();
    }

    /** The bundled schema of this name, or of the same IFC release: IFC4X3_ADD2 for IFC4X3_RC4. */
    public static Optional<Schema> nearest(String name) {
        for (BundledSchema bundled : BundledSchema.values()) {
            if (bundled.standsFor(key(name.strip()))) {
                return Optional.of(bundled.schema());
            }
        }
        return Optional.empty();
    }

    /** The {@linkplain #nearest nearest} bundled schema, or the schema in the file at this path. */
    public static Schema of(String nameOrFile) {
        Optional<Schema> bundled = nearest(nameOrFile);
        if (bundled.isPresent()) {
            return bundled.get();
        }
        if (key(nameOrFile).endsWith(".EXP") || Files.isRegularFile(Path.of(nameOrFile))) {
            return read(Path.of(nameOrFile));
        }
        throw new LintelException(
                ErrorCode.UNKNOWN_SCHEMA,
                "unknown schema '" + nameOrFile + "': give one of " + String.join(", ", bundledNames())
                        + ", or an EXPRESS file (FILE.exp)");
    }

    /** Reads an EXPRESS file. */
    public static Schema read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = Encodings.asciiCompatible(in, null).bytes().readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw LintelException.at(
                        ErrorCode.LIMIT_EXCEEDED, file.toString(), 0, "a schema may have at most 32 MiB");
            }
            return parse(file.toString(), Encodings.decode(bytes, bytes.length).text());
        } catch (IOException e) {
            throw LintelException.io(file.toString(), e);
        }
    }

    /** Parses EXPRESS text. Messages use {@code file} as its name. */
    public static Schema parse(String file, String source) {
        return new Schema(null, file, source);
    }

    static String key(String name) {
        return name.toUpperCase(Locale.ROOT);
    }

    /** The name in upper case, as a file's header gives it. */
    public String name() {
        return name;
    }

    /** The EXPRESS text. */
    public String source() {
        return source;
    }

    /** All types, and then all entities, in the schema's order. */
    public List<NamedType> types() {
        return types;
    }

    public List<Entity> entities() {
        return entities;
    }

    public Optional<NamedType> type(String typeName) {
        NamedType type = byName.get(typeName);
        return Optional.ofNullable(type != null ? type : byName.get(key(typeName)));
    }

    public Optional<Entity> entity(String entityName) {
        return type(entityName).orElse(null) instanceof Entity entity ? Optional.of(entity) : Optional.empty();
    }

    /** Whether any enumeration has this item. */
    public boolean hasEnumerationItem(String item) {
        return enumerationItems.contains(key(item));
    }

    @Override
    public String toString() {
        return name;
    }
}
