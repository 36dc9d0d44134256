package dev.lintel.rdf.internal.graph;

import dev.lintel.model.ErrorCode;
import dev.lintel.model.LintelException;
import java.util.Arrays;
import java.util.BitSet;

/** A list of ints that grows by pages, so that it never holds its contents twice. */
final class IntColumn {
    private static final int PAGE_BITS = 12;
    private static final int IN_PAGE = (1 << PAGE_BITS) - 1;

    private int[][] pages = new int[1][];
    private int size;

    int size() {
        return size;
    }

    int get(int index) {
        return pages[index >>> PAGE_BITS][index & IN_PAGE];
    }

    void add(int value) {
        if (size == Integer.MAX_VALUE) {
            throw new LintelException(ErrorCode.LIMIT_EXCEEDED, "a graph may have at most 2,147,483,647 triples");
        }
        int page = size >>> PAGE_BITS;
        if ((size & IN_PAGE) == 0) {
            pages = page < pages.length ? pages : Arrays.copyOf(pages, page * 2);
            pages[page] = new int[IN_PAGE + 1];
        }
        pages[page][size++ & IN_PAGE] = value;
    }

    /** The same without the values at these positions. */
    IntColumn without(BitSet positions) {
        IntColumn rest = new IntColumn();
        for (int index = positions.nextClearBit(0); index < size; index = positions.nextClearBit(index + 1)) {
            rest.add(get(index));
        }
        return rest;
    }
}
