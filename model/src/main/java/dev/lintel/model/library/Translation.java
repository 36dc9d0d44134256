package dev.lintel.model.library;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A term's label and description in one language. */
public record Translation(Optional<String> label, Optional<String> description) {
    private static final Pattern TAG = Pattern.compile("[A-Za-z]{2,3}(?:-[A-Za-z0-9]{1,8}){0,6}");

    public Translation {
        label = label.flatMap(Definition::text);
        description = description.flatMap(Definition::text);
    }

    public static Translation of(@Nullable String label, @Nullable String description) {
        return new Translation(Optional.ofNullable(label), Optional.ofNullable(description));
    }

    /** The text as a language tag in the letter case of BCP 47, {@code de-DE} for {@code DE_de}, if it is one. */
    public static Optional<String> languageTag(String text) {
        String tag = text.strip().replace('_', '-');
        if (!TAG.matcher(tag).matches()) {
            return Optional.empty();
        }
        String[] parts = tag.toLowerCase(Locale.ROOT).split("-");
        for (int i = 1; i < parts.length && parts[i - 1].length() > 1; i++) {
            int capitals = parts[i].length() == 2 ? 2 : parts[i].length() == 4 ? 1 : 0;
            parts[i] = parts[i].substring(0, capitals).toUpperCase(Locale.ROOT) + parts[i].substring(capitals);
        }
        return Optional.of(String.join("-", parts));
    }

    static String requireTag(String text) {
        return languageTag(text).orElseThrow(() -> new IllegalArgumentException("'" + text + "' is no language tag"));
    }

    Translation orElse(Translation other) {
        return new Translation(label.or(other::label), description.or(other::description));
    }
}
