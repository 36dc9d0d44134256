package dev.lintel.model.library.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.text.Normalizer;

/** Normalises the texts of a library, so that they do not depend on the program that saved the file. */
public final class Texts {
    private Texts() {}

    /**
     * The text with line feeds for line ends, with accents joined to their letters, and without the spaces around it,
     * including those that do not show.
     */
    public static String clean(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return Normalizer.normalize(
                text.substring(start, end).replace("\r\n", "\n").replace('\r', '\n'), Normalizer.Form.NFC);
    }

    /** A part of an address with its escapes, such as {@code %20}, replaced. It stays as it is if one is malformed. */
    public static String percentDecoded(String text) {
        try {
            return URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException e) {
            return text;
        }
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
    }
}
