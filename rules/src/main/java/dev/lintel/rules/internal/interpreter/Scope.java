package dev.lintel.rules.internal.interpreter;

import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.internal.TypeSyntax;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The variables that are visible while code is compiled, each with its slot in a {@link Locals}. */
final class Scope {
    record Variable(String name, int slot, TypeSyntax type) {}

    private final @Nullable Entity entity;
    private final Deque<Variable> visible = new ArrayDeque<>();
    private int size;

    /** A scope in which the attributes of this entity, if any, are visible too. */
    Scope(@Nullable Entity entity) {
        this.entity = entity;
    }

    @Nullable
    Entity entity() {
        return entity;
    }

    int size() {
        return size;
    }

    int declare(String name, TypeSyntax type) {
        visible.push(new Variable(name, size, type));
        return size++;
    }

    int declare(String name) {
        return declare(name, new TypeSyntax.Generic());
    }

    /** Hides the variable that was declared last. */
    void leave() {
        visible.pop();
    }

    @Nullable
    Variable find(String name) {
        for (Variable variable : visible) {
            if (variable.name.equals(name)) {
                return variable;
            }
        }
        return null;
    }
}
