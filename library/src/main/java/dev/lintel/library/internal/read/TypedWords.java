package dev.lintel.library.internal.read;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Words as people type them. */
public final class TypedWords {
    private static final Pattern NOISE = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final Set<String> YES = Set.of(
            "yes",
            "y",
            "true",
            "t",
            "1",
            "x",
            "ja",
            "j",
            "wahr",
            "waar",
            "oui",
            "vrai",
            "si",
            "sí",
            "✓",
            "✔",
            "✅",
            "required",
            "mandatory");
    private static final Set<String> NO =
            Set.of("", "no", "n", "false", "f", "0", "-", "nein", "nee", "falsch", "onwaar", "non", "faux", "optional");

    private TypedWords() {}

    /** Only the letters and digits, in lower case: {@code datatype} for {@code Data_Type *}. */
    public static String key(String text) {
        return NOISE.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    /** Whether the word says yes or no. An empty one says no. */
    public static Optional<Boolean> truth(String text) {
        String word = text.toLowerCase(Locale.ROOT);
        return YES.contains(word) ? Optional.of(true) : NO.contains(word) ? Optional.of(false) : Optional.empty();
    }

    /** Reads lines of the form {@code meaning: word, word} into a map from each word's key to its meaning. */
    public static Map<String, String> glossary(String lines) {
        Map<String, String> meanings = new HashMap<>();
        lines.lines()
                .map(line -> line.split(": "))
                .forEach(sides -> Stream.of(sides[1].split(", ")).forEach(word -> meanings.put(key(word), sides[0])));
        return Map.copyOf(meanings);
    }

    /** The number with its noun: {@code 1 set}, {@code 2 sets}. */
    public static String count(long number, String one, String several) {
        return number + " " + (number == 1 ? one : several);
    }
}
