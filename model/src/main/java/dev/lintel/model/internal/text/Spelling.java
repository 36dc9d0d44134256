package dev.lintel.model.internal.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds what a misspelt name may have meant. */
public final class Spelling {
    private static final int LONGEST = 300;

    private Spelling() {}

    /** The known name that is most similar, ignoring case, provided that at most a quarter of the letters differ. */
    public static Optional<String> nearest(String written, Collection<String> known) {
        String wanted = written.toLowerCase(Locale.ROOT);
        int fewest = wanted.length() > LONGEST ? 0 : Math.max(1, wanted.length() / 4) + 1;
        String best = null;
        for (String name : known) {
            int edits = Math.abs(name.length() - wanted.length()) < fewest
                    ? edits(wanted, name.toLowerCase(Locale.ROOT))
                    : fewest;
            if (edits < fewest) {
                fewest = edits;
                best = name;
            }
        }
        return Optional.ofNullable(best);
    }

    /** The Levenshtein distance. */
    public static int edits(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 1; i <= from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j <= to.length(); j++) {
                int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[to.length()];
    }
}
