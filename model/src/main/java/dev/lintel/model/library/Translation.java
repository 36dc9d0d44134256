package dev.lintel.model.library;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A term's label and description in one language. */
public record Translation(Optional<String> label, Optional<String> description) {
    public Translation {
        label = label.flatMap(Definition::text);
        description = description.flatMap(Definition::text);
    }

    public static Translation of(@Nullable String label, @Nullable String description) {
        return new Translation(Optional.ofNullable(label), Optional.ofNullable(description));
    }

    Translation orElse(Translation other) {
        return new Translation(label.or(other::label), description.or(other::description));
    }
}
