package dev.lintel.library;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * One difference between two versions of a library.
 *
 * @param path the names that lead to the term: its class, its set, any complex properties, the property and the allowed value.
 *     Empty for the library itself.
 * @param field what changed, such as {@code unit}; empty if the term was added or removed
 * @param breaking whether a model that followed the older version may not follow the newer, or may mean something else
 */
public record Change(
        Kind kind,
        Subject subject,
        List<String> path,
        Optional<String> field,
        Optional<String> before,
        Optional<String> after,
        boolean breaking) {
    private static final int SHOWN = 60;

    public enum Kind {
        ADDED,
        REMOVED,
        CHANGED;

        /** The word that reports use. */
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public enum Subject {
        LIBRARY,
        SET,
        PROPERTY,
        VALUE,
        CLASS,
        /** A class's use of a property. Its path is the class, the set and the property. */
        CLASS_PROPERTY,
        SHARED_PROPERTY;

        /** The words that reports use. */
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    public Change {
        path = List.copyOf(path);
    }

    /** One line for people, in which long texts are cut short: {@code changed property Door/Width: unit: mm -> m}. */
    @Override
    public String toString() {
        int common = 0;
        String older = before.orElse("");
        String newer = after.orElse("");
        while (common < Math.min(older.length(), newer.length()) && older.charAt(common) == newer.charAt(common)) {
            common++;
        }
        int from =
                Math.max(older.length(), newer.length()) > SHOWN ? older.lastIndexOf(' ', common - SHOWN / 4) + 1 : 0;
        return kind.label() + " " + subject.label() + (path.isEmpty() ? "" : " " + String.join("/", path))
                + field.map(name -> ": " + name + ": " + excerpt(before, from) + " -> " + excerpt(after, from))
                        .orElse("");
    }

    private static String excerpt(Optional<String> text, int from) {
        return text.map(whole -> whole.substring(from))
                .map(rest -> rest.codePointCount(0, rest.length()) > SHOWN
                        ? rest.substring(0, rest.offsetByCodePoints(0, SHOWN)) + "..."
                        : rest)
                .map(shown -> (from > 0 ? "..." : "") + shown)
                .orElse("(none)");
    }
}
