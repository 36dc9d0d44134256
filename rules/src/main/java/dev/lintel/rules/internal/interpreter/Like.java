package dev.lintel.rules.internal.interpreter;

import dev.lintel.model.internal.work.RecentCache;
import java.util.regex.Pattern;

/** The patterns of the LIKE operator (ISO 10303-11, 12.2.5). */
public final class Like {
    private static final RecentCache<Compiled> RECENT = new RecentCache<>();

    private record Compiled(String pattern, Pattern regex) {}

    private Like() {}

    static boolean matches(String text, String pattern) {
        long key = Integer.toUnsignedLong(pattern.hashCode());
        Compiled known = RECENT.get(key);
        if (known == null || !known.pattern.equals(pattern)) {
            known = new Compiled(pattern, Pattern.compile(regex(pattern), Pattern.DOTALL));
            RECENT.put(key, known, 1);
        }
        return known.regex.matcher(text).matches();
    }

    /** The regular expression that must match the whole text, with the dot taking any character. */
    public static String regex(String pattern) {
        StringBuilder regex = new StringBuilder();
        for (int i = 0; i < pattern.length(); i++) {
            boolean negated = pattern.charAt(i) == '!' && i + 1 < pattern.length();
            i += negated ? 1 : 0;
            boolean escaped = pattern.charAt(i) == '\\' && i + 1 < pattern.length();
            i += escaped ? 1 : 0;
            String part = escaped ? literal(pattern.charAt(i)) : wildcard(pattern.charAt(i));
            regex.append(negated ? "(?!" + part + ")." : part);
        }
        return regex.toString();
    }

    private static String wildcard(char character) {
        return switch (character) {
            case '@' -> "\\p{L}";
            case '^' -> "\\p{Lu}";
            case '#' -> "[0-9]";
            case '?' -> ".";
            case '*', '&' -> ".*";
            case '$' -> "[^ ]*(?![^ ])";
            default -> literal(character);
        };
    }

    private static String literal(char character) {
        return ("\\|.?*+(){}[]^$".indexOf(character) < 0 ? "" : "\\") + character;
    }
}
