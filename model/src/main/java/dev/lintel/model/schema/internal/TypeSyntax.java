package dev.lintel.model.schema.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type as the schema writes it, with names not yet resolved. */
public sealed interface TypeSyntax {
    /** REAL, STRING(22) FIXED and the like. */
    record Simple(String keyword, @Nullable Expression width, boolean fixed) implements TypeSyntax {}

    record Named(String name, int line) implements TypeSyntax {}

    record Aggregate(
            String keyword, Expression lower, Expression upper, boolean optional, boolean unique, TypeSyntax member)
            implements TypeSyntax {}

    record EnumerationOf(List<String> items) implements TypeSyntax {}

    record SelectOf(List<Named> members) implements TypeSyntax {}

    record Generic() implements TypeSyntax {}
}
