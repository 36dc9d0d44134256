package dev.lintel.model.internal.tape;

import java.util.Arrays;

/** The number, entity, line and tape address of each instance, in columns, with a look-up by number. */
public final class InstanceTable {
    private int size;
    private long[] ids = new long[64];
    private long[] addresses = new long[64];
    private int[] lines = new int[64];
    private short[] entities = new short[64];

    // A chained hash table modulo a prime. Neighbouring numbers stay close in memory, and evenly spaced numbers do not
    // collide. An entry is an index plus one.
    private int[] buckets = new int[67];
    private int[] next = new int[64];
    /** How many instances the hash table holds. The others are entered when a number is next looked up. */
    private int indexed;

    public int size() {
        return size;
    }

    public long id(int index) {
        return ids[index];
    }

    public long address(int index) {
        return addresses[index];
    }

    public int line(int index) {
        return lines[index];
    }

    /** The entity's index in its schema. */
    public int entity(int index) {
        return entities[index];
    }

    /** The index of the instance with this number, or -1. Threads may share this once {@link #index} has been called. */
    public int indexOf(long id) {
        if (indexed < size) {
            index();
        }
        return find(id, bucket(id));
    }

    private int find(long id, int bucket) {
        int entry = buckets[bucket];
        while (entry != 0 && ids[entry - 1] != id) {
            entry = next[entry - 1];
        }
        return entry - 1;
    }

    void add(long id, int entity, int line, long address) {
        reserve(1);
        ids[size] = id;
        entities[size] = (short) entity;
        lines[size] = line;
        addresses[size++] = address;
    }

    /** Adds the instances of another table. Returns false, with nothing changed, if a number would be used twice. */
    boolean addAll(InstanceTable more, int lineOffset, long addressOffset) {
        reserve(more.size);
        index();
        int first = size;
        System.arraycopy(more.ids, 0, ids, first, more.size);
        System.arraycopy(more.entities, 0, entities, first, more.size);
        for (int i = 0; i < more.size; i++) {
            lines[first + i] = more.lines[i] + lineOffset;
            addresses[first + i] = more.addresses[i] + addressOffset;
        }
        size += more.size;
        if (!index()) {
            while (indexed > first) {
                buckets[bucket(ids[--indexed])] = next[indexed];
            }
            size = first;
        }
        return size == first + more.size;
    }

    /** Brings the hash table up to date, and returns whether no number was there already. */
    boolean index() {
        if (next.length < ids.length) {
            next = new int[ids.length];
            buckets = new int[primeAbove(ids.length)];
            indexed = 0;
        }
        boolean areNew = true;
        while (indexed < size) {
            int bucket = bucket(ids[indexed]);
            areNew &= find(ids[indexed], bucket) < 0;
            next[indexed] = buckets[bucket];
            buckets[bucket] = ++indexed;
        }
        return areNew;
    }

    private int bucket(long id) {
        return ((int) (id ^ (id >>> 31)) & Integer.MAX_VALUE) % buckets.length;
    }

    private void reserve(int more) {
        if (size + more > ids.length) {
            grow(Math.max(size + more, size < 1 << 21 ? size * 2 : size + size / 2));
        }
    }

    private void grow(int capacity) {
        ids = Arrays.copyOf(ids, capacity);
        addresses = Arrays.copyOf(addresses, capacity);
        lines = Arrays.copyOf(lines, capacity);
        entities = Arrays.copyOf(entities, capacity);
    }

    private static int primeAbove(int number) {
        int candidate = number | 1;
        for (int divisor = 3; divisor <= candidate / divisor; divisor += 2) {
            if (candidate % divisor == 0) {
                candidate += 2;
                divisor = 1;
            }
        }
        return candidate;
    }
}
