package dev.lintel.rules.internal.schema;

import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.Schema;
import dev.lintel.model.schema.SelectType;
import dev.lintel.model.schema.Type;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Tells which types a value may have, given its declared type. */
public final class Admitted {
    private Admitted() {}

    /** The named types that a value of this type can have: an entity's subtypes, a SELECT's members and theirs. */
    public static List<NamedType> by(Type type, Schema schema) {
        if (type instanceof Entity entity) {
            return List.copyOf(entity.withSubtypes());
        }
        if (type instanceof SelectType select) {
            return schema.types().stream().filter(select::admits).toList();
        }
        return type instanceof NamedType named ? List.of(named) : List.of();
    }

    /** The same for a value and for its members, at any depth. */
    public static Set<NamedType> within(Type type, Schema schema) {
        Set<NamedType> found = new LinkedHashSet<>();
        Deque<Type> pending = new ArrayDeque<>(List.of(type));
        while (!pending.isEmpty()) {
            Type next = pending.pop();
            if (next instanceof Type.Aggregate aggregate) {
                pending.push(aggregate.member());
            }
            for (NamedType named : by(next, schema)) {
                if (found.add(named) && named.base() instanceof Type.Aggregate aggregate) {
                    pending.push(aggregate);
                }
            }
        }
        return found;
    }

    /** The type that a model view's subset schema gives to an attribute that is out of its scope. */
    public static boolean isStripped(Type type) {
        return type instanceof NamedType named && named.name().equalsIgnoreCase("IfcStrippedOptional");
    }
}
