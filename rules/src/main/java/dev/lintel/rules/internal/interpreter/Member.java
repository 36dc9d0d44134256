package dev.lintel.rules.internal.interpreter;

import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.InverseAttribute;
import dev.lintel.model.schema.internal.Expression;
import dev.lintel.model.schema.internal.SchemaSyntax;
import org.jspecify.annotations.Nullable;

/** What a name after an instance stands for. */
public sealed interface Member {
    record Explicit(Attribute attribute) implements Member {}

    record Inverse(InverseAttribute inverse) implements Member {}

    /** A derived attribute. Its number is unique in the schema. */
    final class Derived implements Member {
        private final Entity owner;
        private final SchemaSyntax.Derived syntax;
        private final int number;
        volatile @Nullable Program program;

        Derived(Entity owner, SchemaSyntax.Derived syntax, int number) {
            this.owner = owner;
            this.syntax = syntax;
            this.number = number;
        }

        public Entity owner() {
            return owner;
        }

        public String name() {
            return syntax.name().name();
        }

        public Expression value() {
            return syntax.value();
        }

        int number() {
            return number;
        }
    }
}
