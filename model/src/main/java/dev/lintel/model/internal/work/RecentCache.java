package dev.lintel.model.internal.work;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A thread-safe cache of recent results. Small results share a fixed table and replace each other. Large ones stay
 * while memory allows, because computing one again for each of its members would take quadratic time.
 */
public final class RecentCache<V> {
    private static final int USUAL_BITS = 12;
    private static final int FEW_BITS = 9;
    private static final int LARGE = 200;

    private record Entry<V>(long key, V value) {}

    /** Threads may race: an entry's fields are final, so each sees a whole entry or an older one. */
    private final List<@Nullable Entry<V>> small;

    private final Map<Long, SoftReference<V>> large = new ConcurrentHashMap<>();

    private final int bits;

    public RecentCache() {
        this(USUAL_BITS);
    }

    private RecentCache(int bits) {
        this.bits = bits;
        this.small = new ArrayList<>(Collections.nCopies(1 << bits, null));
    }

    /** For results that are wanted again soon or never. The garbage collector copies all that a cache holds, each time. */
    public static <V> RecentCache<V> brief() {
        return new RecentCache<>(FEW_BITS);
    }

    public @Nullable V get(long key) {
        Entry<V> entry = small.get(slot(key));
        if (entry != null && entry.key == key) {
            return entry.value;
        }
        SoftReference<V> kept = large.isEmpty() ? null : large.get(key);
        return kept == null ? null : kept.get();
    }

    /** Remembers a value that has this many parts. */
    public void put(long key, V value, int size) {
        if (size >= LARGE) {
            large.put(key, new SoftReference<>(value));
        } else {
            small.set(slot(key), new Entry<>(key, value));
        }
    }

    private int slot(long key) {
        return (int) ((key * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - bits));
    }
}
