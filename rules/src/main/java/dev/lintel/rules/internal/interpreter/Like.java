package dev.lintel.rules.internal.interpreter;

import java.util.regex.Pattern;

/** The patterns of the LIKE operator (ISO 10303-11, 12.2.5). */
final class Like {
    private Like() {}

    static boolean matches(String text, String pattern) {
        StringBuilder regex = new StringBuilder();
        for (int i = 0; i < pattern.length(); i++) {
            boolean negated = pattern.charAt(i) == '!' && i + 1 < pattern.length();
            i += negated ? 1 : 0;
            boolean escaped = pattern.charAt(i) == '\\' && i + 1 < pattern.length();
            i += escaped ? 1 : 0;
            String part = escaped ? Pattern.quote(pattern.substring(i, i + 1)) : wildcard(pattern.charAt(i));
            regex.append(negated ? "(?!" + part + ")." : part);
        }
        return Pattern.compile(regex.toString(), Pattern.DOTALL).matcher(text).matches();
    }

    private static String wildcard(char character) {
        return switch (character) {
            case '@' -> "\\p{L}";
            case '^' -> "\\p{Lu}";
            case '#' -> "[0-9]";
            case '?' -> ".";
            case '*', '&' -> ".*";
            case '$' -> "[^ ]*+";
            default -> Pattern.quote(String.valueOf(character));
        };
    }
}
