package dev.lintel.model.library.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;

/** IFC's 22-character form of a UUID. */
public final class GlobalIds {
    /** The schema's name for their type. */
    public static final String TYPE = "IfcGloballyUniqueId";

    private static final String DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";
    private static final Pattern HEX = Pattern.compile("\\p{XDigit}{32}");
    private static final int LENGTH = 22;

    private static final boolean[] IS_DIGIT = new boolean[128];

    static {
        for (char digit : DIGITS.toCharArray()) {
            IS_DIGIT[digit] = true;
        }
    }

    private GlobalIds() {}

    public static boolean isValid(String text) {
        return text.length() == LENGTH && fault(text).isEmpty();
    }

    public static boolean isValid(byte[] text, int from, int to) {
        boolean isValid = to - from == LENGTH && text[from] >= '0' && text[from] <= '3';
        for (int i = from; isValid && i < to; i++) {
            isValid = isDigit((char) text[i]);
        }
        return isValid;
    }

    /** Why a text of the right length is not a GlobalId. The schema itself demands the length and nothing else. */
    public static Optional<String> fault(String text) {
        if (text.length() != LENGTH) {
            return Optional.empty();
        }
        for (int i = 0; i < LENGTH; i++) {
            if (!isDigit(text.charAt(i))) {
                return Optional.of("holds '" + Character.toString(text.codePointAt(i))
                        + "', but may hold only digits, the letters A to Z and a to z, _ and $");
            }
        }
        return DIGITS.indexOf(text.charAt(0)) > 3
                ? Optional.of("begins with '" + text.charAt(0) + "', but must begin with 0, 1, 2 or 3 to fit 128 bits")
                : Optional.empty();
    }

    private static boolean isDigit(char c) {
        return c < IS_DIGIT.length && IS_DIGIT[c];
    }

    /** The GlobalId that the text is, or that it spells as a UUID with or without hyphens and braces. */
    public static Optional<String> parse(String text) {
        if (isValid(text)) {
            return Optional.of(text);
        }
        String hex = text.replaceAll("[-{}]", "");
        return HEX.matcher(hex).matches() ? Optional.of(compress(hex)) : Optional.empty();
    }

    /** A GlobalId that depends on nothing but the key: a name-based UUID. */
    public static String derive(String key) {
        return compress(UUID.nameUUIDFromBytes(key.getBytes(UTF_8)).toString().replace("-", ""));
    }

    private static String compress(String hex) {
        BigInteger bits = new BigInteger(hex, 16);
        char[] digits = new char[LENGTH];
        for (int i = 0; i < LENGTH; i++) {
            digits[LENGTH - 1 - i] = DIGITS.charAt(bits.shiftRight(6 * i).intValue() & 63);
        }
        return new String(digits);
    }
}
