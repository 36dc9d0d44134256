package dev.lintel.rules.internal.interpreter;

import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.internal.Expression;
import dev.lintel.model.schema.internal.SchemaSyntax;
import dev.lintel.model.schema.internal.Statement;
import dev.lintel.model.schema.internal.TypeSyntax;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A rule that a schema states as an EXPRESS expression, as opposed to one that follows from an attribute's type. */
public sealed interface Rule {
    /** {@code Owner.Label}, as the schema spells them. */
    String id();

    /** The EXPRESS text, on one line. */
    String text();

    /** A WHERE rule of an entity or of a defined type. */
    final class Where implements Rule {
        private final NamedType owner;
        private final SchemaSyntax.DomainRule syntax;
        volatile @Nullable Program program;

        public Where(NamedType owner, SchemaSyntax.DomainRule syntax) {
            this.owner = owner;
            this.syntax = syntax;
        }

        public NamedType owner() {
            return owner;
        }

        public Expression condition() {
            return syntax.condition();
        }

        @Override
        public String id() {
            return owner.name() + "." + syntax.label();
        }

        @Override
        public String text() {
            return syntax.text();
        }
    }

    /** One clause under UNIQUE. */
    record Unique(String id, String text, Entity owner, List<String> attributes) implements Rule {}

    /** One WHERE rule of a global rule. */
    record Global(SchemaSyntax.GlobalRule syntax, SchemaSyntax.DomainRule where) implements Rule {
        @Override
        public String id() {
            return syntax.name() + "." + where.label();
        }

        @Override
        public String text() {
            return where.text();
        }

        /** The rule as a function without parameters that returns its result. */
        public SchemaSyntax.Algorithm asFunction() {
            Statement body = new Statement.Block(List.of(syntax.body(), new Statement.Return(where.condition())));
            return new SchemaSyntax.Algorithm(id(), List.of(), new TypeSyntax.Generic(), syntax.locals(), body);
        }
    }
}
