package dev.lintel.ontology.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Turns names into steps of an IRI's path that are also safe as folder names on any file system. A step holds only
 * letters, digits, "_" and "-", so it needs no escape in an IRI and cannot be mistaken for a file, whose name has a dot.
 */
public final class PathSegments {
    /** Well below the 255 bytes that file systems allow a name. */
    private static final int MOST_BYTES = 120;

    private static final Pattern PLAIN = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_-]{0,99}");

    /** Variation selectors are marks, but invisible, and some are not allowed in an IRI. */
    private static final String KEPT = "[\\p{L}\\p{M}\\p{Nd}_\\-&&[^\\x{FE00}-\\x{FE0F}\\x{E0100}-\\x{E01EF}]]";

    private static final Pattern WORD = Pattern.compile(KEPT + "+");

    /** Jekyll, and so GitHub Pages, hides what starts with "_". */
    private static final Pattern LEADING = Pattern.compile("^[_\\p{M}]+");

    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)con|prn|aux|nul|(com|lpt)\\d");

    private PathSegments() {}

    /** The step for a name: {@code Fire rating (min.)} gives {@code Fire_rating_min}. */
    public static String of(String name) {
        String step = PLAIN.matcher(name).matches() ? name : cleaned(name);
        return step.isEmpty() ? "unnamed" : WINDOWS_DEVICE.matcher(step).matches() ? step + "_" : step;
    }

    private static String cleaned(String name) {
        String words = WORD.matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
                .results()
                .map(word -> word.group())
                .collect(Collectors.joining("_"));
        String step = LEADING.matcher(words).replaceFirst("");
        CharBuffer rest = CharBuffer.wrap(step);
        UTF_8.newEncoder().encode(rest, ByteBuffer.allocate(MOST_BYTES), true);
        return step.substring(0, rest.position());
    }

    /**
     * A step for each name, no two alike even where case is ignored. The first to ask for a step gets it, and later
     * ones get "-2", "-3" and so on, so adding a name at the end does not change the others.
     *
     * @param reserved steps that no name may get, in lower case
     */
    public static List<String> distinct(List<String> names, Set<String> reserved) {
        Set<String> taken = new HashSet<>(reserved);
        Map<String, Integer> counts = new HashMap<>();
        List<String> steps = new ArrayList<>();
        for (String name : names) {
            String wanted = of(name);
            String step = wanted;
            while (!taken.add(folded(step))) {
                step = wanted + "-" + (counts.merge(folded(wanted), 1, Integer::sum) + 1);
            }
            steps.add(step);
        }
        return steps;
    }

    /** A form of the path that is equal for two paths that some file system would treat as the same. */
    public static String folded(String path) {
        String lower = path.toLowerCase(Locale.ROOT).toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
        return Normalizer.normalize(lower, Normalizer.Form.NFD);
    }

    /** A path as it stands in a URL, percent-encoded. */
    public static String encoded(String path) {
        return Iris.segment(path).replace("%2F", "/");
    }
}
