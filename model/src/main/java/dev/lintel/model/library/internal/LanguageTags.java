package dev.lintel.model.library.internal;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Brings language tags into the one spelling that a library uses. */
public final class LanguageTags {
    private static final Pattern TAG = Pattern.compile("[A-Za-z]{2,3}(?:-[A-Za-z0-9]{1,8}){0,6}");

    private LanguageTags() {}

    /** The text as a language tag in the letter case of BCP 47, {@code de-DE} for {@code DE_de}, if it is one. */
    public static Optional<String> parse(String text) {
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

    public static String require(String text) {
        return parse(text).orElseThrow(() -> new IllegalArgumentException("'" + text + "' is not a language tag"));
    }
}
