package dev.lintel.model.internal.step;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Returns the same String each time a keyword is read. A file repeats a few hundred keywords millions of times, and
 * making and hashing a new String for each would add about a tenth to the reading time.
 */
final class Keywords {
    private static final int SLOTS = 1 << 11;

    private final byte[][] spellings = new byte[SLOTS][];
    private final @Nullable String[] known = new String[SLOTS];

    /** Null if the keyword has not been seen lately. */
    @Nullable
    String find(byte[] token, int length) {
        int slot = slot(token, length);
        byte[] spelling = spellings[slot];
        return spelling != null && Arrays.equals(spelling, 0, spelling.length, token, 0, length) ? known[slot] : null;
    }

    String remember(byte[] token, int length, String keyword) {
        int slot = slot(token, length);
        spellings[slot] = Arrays.copyOf(token, length);
        known[slot] = keyword;
        return keyword;
    }

    private static int slot(byte[] token, int length) {
        return length == 0
                ? 0
                : (((length * 31 + token[length - 1]) * 31 + token[length / 2]) * 31 + token[length / 4]) % SLOTS;
    }
}
