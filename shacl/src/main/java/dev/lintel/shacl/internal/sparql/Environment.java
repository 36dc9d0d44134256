package dev.lintel.shacl.internal.sparql;

import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.NamedType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the names in an expression stand for.
 *
 * @param entity the entity whose attributes are in scope, if any
 * @param calls the functions and derived attributes that are being inlined, to notice recursion
 */
record Environment(@Nullable Entity entity, Operand self, Map<String, Operand> variables, List<String> calls) {
    static Environment about(NamedType owner, Operand self) {
        return new Environment(owner instanceof Entity entity ? entity : null, self, Map.of(), List.of());
    }

    Environment with(String name, Operand value) {
        Map<String, Operand> changed = new HashMap<>(variables);
        changed.put(name, value);
        return new Environment(entity, self, changed, calls);
    }

    /** Whether this is the environment inside a call or a derivation of this name, at any depth. */
    boolean isWithin(String call) {
        return calls.contains(call);
    }

    /** The environment inside a function or a derivation. */
    Environment enter(String call, @Nullable Entity owner, Operand newSelf) {
        if (calls.contains(call)) {
            throw new Unsupported("recursion in " + call);
        }
        return new Environment(
                owner,
                newSelf,
                Map.of(),
                Stream.concat(calls.stream(), Stream.of(call)).toList());
    }
}
