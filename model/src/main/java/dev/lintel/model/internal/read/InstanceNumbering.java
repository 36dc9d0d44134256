package dev.lintel.model.internal.read;

import java.util.HashSet;
import java.util.Set;

/**
 * Assigns numbers to instances that the file identifies by names, such as {@code i12}. Each instance keeps the number
 * in its name if that number is free.
 */
public final class InstanceNumbering {
    private InstanceNumbering() {}

    /**
     * The number for each wish, in order. A wish of -1 means no preference. Of two equal wishes, the first is granted.
     */
    public static long[] grant(long[] wishes) {
        long[] numbers = new long[wishes.length];
        Set<Long> taken = new HashSet<>();
        long last = 0;
        for (int i = 0; i < wishes.length; i++) {
            numbers[i] = wishes[i] >= 0 && taken.add(wishes[i]) ? wishes[i] : -1;
            last = Math.max(last, numbers[i]);
        }
        for (int i = 0; i < wishes.length; i++) {
            while (numbers[i] < 0) {
                last = last == Long.MAX_VALUE ? 1 : last + 1;
                numbers[i] = taken.contains(last) ? -1 : last;
            }
        }
        return numbers;
    }

    /** The number that the text has from here to its end, or -1. */
    public static long wish(String name, int from) {
        boolean isNumber = from < name.length() && name.charAt(from) >= '0' && name.charAt(from) <= '9';
        try {
            return isNumber ? Long.parseLong(name, from, name.length(), 10) : -1;
        } catch (NumberFormatException e) {
            return -1;
        }
    }
}
