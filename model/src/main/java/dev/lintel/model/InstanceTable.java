package dev.lintel.model;

import java.util.Arrays;

/** The number, entity, line and tape address of each instance, in columns, with a look-up by number. */
final class InstanceTable {
    private int size;
    private long[] ids = new long[64];
    private long[] addresses = new long[64];
    private int[] lines = new int[64];
    private short[] entities = new short[64];

    // A chained hash table modulo a prime. Neighbouring numbers stay close in memory, and evenly spaced numbers do not
    // collide. An entry is an index plus one.
    private int[] buckets = new int[67];
    private int[] next = new int[64];

    int size() {
        return size;
    }

    long id(int index) {
        return ids[index];
    }

    long address(int index) {
        return addresses[index];
    }

    int line(int index) {
        return lines[index];
    }

    /** The entity's index in its schema. */
    int entity(int index) {
        return entities[index];
    }

    /** The index of the instance with this number, or -1. */
    int indexOf(long id) {
        int entry = buckets[bucket(id)];
        while (entry != 0 && ids[entry - 1] != id) {
            entry = next[entry - 1];
        }
        return entry - 1;
    }

    void add(long id, int entity, int line, long address) {
        if (size == ids.length) {
            grow();
        }
        ids[size] = id;
        entities[size] = (short) entity;
        lines[size] = line;
        addresses[size] = address;
        link(size++);
    }

    private int bucket(long id) {
        return ((int) (id ^ (id >>> 31)) & Integer.MAX_VALUE) % buckets.length;
    }

    private void link(int index) {
        int bucket = bucket(ids[index]);
        next[index] = buckets[bucket];
        buckets[bucket] = index + 1;
    }

    private void grow() {
        int capacity = size < 1 << 21 ? size * 2 : size + size / 2;
        ids = Arrays.copyOf(ids, capacity);
        addresses = Arrays.copyOf(addresses, capacity);
        lines = Arrays.copyOf(lines, capacity);
        entities = Arrays.copyOf(entities, capacity);
        next = new int[capacity];
        buckets = new int[primeAbove(capacity)];
        for (int index = 0; index < size; index++) {
            link(index);
        }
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
