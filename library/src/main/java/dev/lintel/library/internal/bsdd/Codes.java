package dev.lintel.library.internal.bsdd;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Turns names into bSDD codes, which have at most 100 characters, may not contain certain characters, and must differ
 * in more than letter case.
 */
final class Codes {
    static final int MAX_LENGTH = 100;

    private static final Pattern FORBIDDEN = Pattern.compile("[\"#%/\\\\:`{}\\[\\]|;<>?~\\p{Cntrl}]");

    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> repeats = new HashMap<>();

    static String legal(String name) {
        return cut(FORBIDDEN.matcher(name).replaceAll("_"), MAX_LENGTH);
    }

    /** The code for a set or class. bSDD keeps the prefixes "Ifc" and "Pset" for the standard. */
    static String ofSet(String name) {
        return legal(name.matches("(?is)(Ifc|Pset).*") ? "Set_" + name : name);
    }

    /** The name if it can be a code and is free, else something near it. */
    String unused(String name) {
        String code = legal(name);
        String stem = cut(code, MAX_LENGTH - 8);
        while (!taken.add(code.toLowerCase(Locale.ROOT))) {
            code = stem + "_" + (repeats.merge(stem.toLowerCase(Locale.ROOT), 1, Integer::sum) + 1);
        }
        return code;
    }

    private static String cut(String text, int length) {
        return text.length() <= length
                ? text
                : text.substring(0, Character.isLowSurrogate(text.charAt(length)) ? length - 1 : length);
    }
}
