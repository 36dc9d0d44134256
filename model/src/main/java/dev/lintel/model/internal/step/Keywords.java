package dev.lintel.model.internal.step;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lintel.model.library.internal.GlobalIds;
import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.Schema;
import dev.lintel.model.schema.Type;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a keyword or an item means from its bytes, without making a String. A file repeats a few hundred of them
 * millions of times. Threads may share it, because a race only makes one of them look a word up again.
 */
final class Keywords {
    private static final int SLOTS = 1 << 13;

    /**
     * @param type the entity or type of this name, if the schema has one
     * @param attributes for an entity, the base type of each attribute. It is null where the entity derives the
     *     attribute, and IfcGloballyUniqueId itself for a GlobalId
     */
    record Keyword(
            byte[] spelling,
            String text,
            @Nullable NamedType type,
            @Nullable Type[] attributes) {}

    private final Schema schema;
    private final @Nullable Keyword[] known = new Keyword[SLOTS];

    Keywords(Schema schema) {
        this.schema = schema;
    }

    Keyword find(byte[] text, int from, int to, int hash) {
        int slot = hash & (SLOTS - 1);
        Keyword found = known[slot];
        if (found == null || !Arrays.equals(found.spelling, 0, found.spelling.length, text, from, to)) {
            found = lookUp(Arrays.copyOfRange(text, from, to));
            known[slot] = found;
        }
        return found;
    }

    private Keyword lookUp(byte[] spelling) {
        String text = new String(spelling, ISO_8859_1);
        NamedType type = schema.type(text).orElse(null);
        if (!(type instanceof Entity entity)) {
            return new Keyword(spelling, text, type, new Type[0]);
        }
        Type globalId = schema.type(GlobalIds.TYPE).orElse(null);
        @Nullable Type[] attributes = new Type[entity.attributes().size()];
        for (Attribute attribute : entity.attributes()) {
            if (!entity.derives(attribute)) {
                attributes[attribute.position()] = attribute.type() == globalId
                        ? globalId
                        : attribute.type().base();
            }
        }
        return new Keyword(spelling, text, type, attributes);
    }
}
