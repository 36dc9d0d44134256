package dev.lintel.model.internal.tape;

import java.util.Arrays;

/**
 * The number, entity, line and tape address of each instance, in columns, with a look-up by number. The columns are cut
 * into blocks, so that growing copies nothing.
 */
public final class InstanceTable {
    private static final int BLOCK_BITS = 10;
    private static final int BLOCK = 1 << BLOCK_BITS;

    private static final class Block {
        final long[] ids = new long[BLOCK];
        final long[] addresses = new long[BLOCK];
        final int[] lines = new int[BLOCK];
        final short[] entities = new short[BLOCK];
        final int[] next = new int[BLOCK];
    }

    private Block[] blocks = new Block[8];
    private int size;
    // A chained hash table modulo a prime. Neighbouring numbers stay close in memory, and evenly spaced numbers do not
    // collide. An entry is an index plus one.
    private int[] buckets = new int[67];
    /** How many instances the hash table holds. The others are entered when a number is next looked up. */
    private int indexed;

    public int size() {
        return size;
    }

    public long id(int index) {
        return blocks[index >>> BLOCK_BITS].ids[index & (BLOCK - 1)];
    }

    public long address(int index) {
        return blocks[index >>> BLOCK_BITS].addresses[index & (BLOCK - 1)];
    }

    public int line(int index) {
        return blocks[index >>> BLOCK_BITS].lines[index & (BLOCK - 1)];
    }

    /** The entity's index in its schema. */
    public int entity(int index) {
        return blocks[index >>> BLOCK_BITS].entities[index & (BLOCK - 1)];
    }

    /** The index of the instance with this number, or -1. Threads may share this once {@link #index} has been called. */
    public int indexOf(long id) {
        if (indexed < size) {
            index();
        }
        return find(id, buckets[bucket(id)]);
    }

    private int find(long id, int firstEntry) {
        int index = firstEntry - 1;
        while (index >= 0 && id(index) != id) {
            index = next(index) - 1;
        }
        return index;
    }

    private int next(int index) {
        return blocks[index >>> BLOCK_BITS].next[index & (BLOCK - 1)];
    }

    void add(long id, int entity, int line, long address) {
        int at = size & (BLOCK - 1);
        if (at == 0) {
            addBlock();
        }
        Block block = blocks[size++ >>> BLOCK_BITS];
        block.ids[at] = id;
        block.entities[at] = (short) entity;
        block.lines[at] = line;
        block.addresses[at] = address;
    }

    private void addBlock() {
        if (size >>> BLOCK_BITS == blocks.length) {
            blocks = Arrays.copyOf(blocks, blocks.length * 2);
        }
        blocks[size >>> BLOCK_BITS] = new Block();
    }

    /** Adds the instances of another table. Returns false, with nothing changed, if a number would be used twice. */
    boolean addAll(InstanceTable more, int lineOffset, long addressOffset) {
        int first = size;
        for (int i = 0; i < more.size; i++) {
            add(more.id(i), more.entity(i), more.line(i) + lineOffset, more.address(i) + addressOffset);
        }
        boolean areNew = index();
        if (!areNew) {
            for (; size > first; size--) {
                buckets[bucket(id(size - 1))] = next(size - 1);
            }
            indexed = size;
        }
        return areNew;
    }

    /** Brings the hash table up to date, and returns whether no number was there already. */
    boolean index() {
        if (size > buckets.length) {
            buckets = new int[primeAbove(size < 1 << 21 ? size * 3 : size + size / 2)];
            indexed = 0;
        }
        boolean areNew = true;
        for (; indexed < size; indexed++) {
            long id = id(indexed);
            int bucket = bucket(id);
            areNew &= find(id, buckets[bucket]) < 0;
            blocks[indexed >>> BLOCK_BITS].next[indexed & (BLOCK - 1)] = buckets[bucket];
            buckets[bucket] = indexed + 1;
        }
        return areNew;
    }

    private int bucket(long id) {
        return ((int) (id ^ (id >>> 31)) & Integer.MAX_VALUE) % buckets.length;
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
