package dev.lintel.model;

/**
 * The attribute values of a model, packed into pages of bytes: with an object for each value, a 1 GB file would not fit
 * in memory.
 *
 * <p>A value is a tag and its payload. Texts and aggregates state their length, so any value is skipped in constant
 * time and an attribute is found without reading those before it. An address is a page in the high half of a long and
 * an offset in the low half; the values of one instance lie together in one page.
 */
final class Tape {
    // No payload. The first six follow the order of Value.Absent and Value.Logical.
    static final byte UNSET = 0;
    static final byte FALSE = 3;
    // Four bytes.
    static final byte INSTANCE = 6;
    static final byte REFERENCE = 7;
    static final byte INT = 8;
    // Eight bytes. A long reference is resolved in place, to a long instance.
    static final byte LONG_INSTANCE = 9;
    static final byte LONG_REFERENCE = 10;
    static final byte LONG_INT = 11;
    // A length, in one byte or as LONG_LENGTH and four more, and that many bytes of UTF-8.
    static final byte REAL = 12;
    static final byte TEXT = 13;
    static final byte BINARY = 14;
    static final byte ITEM = 15;
    // The index of a type in two bytes, and a value.
    static final byte TYPED = 16;
    // The length of the members in four bytes, and the members.
    static final byte AGGREGATE = 17;

    static final int LONG_LENGTH = 255;

    private Tape() {}

    /** The offset after the value at this offset. */
    static int skip(byte[] page, int at) {
        byte tag = page[at];
        if (tag < INSTANCE) {
            return at + 1;
        }
        if (tag < REAL) {
            return at + (tag < LONG_INSTANCE ? 5 : 9);
        }
        if (tag < TYPED) {
            return textStart(page, at) + textLength(page, at);
        }
        return tag == TYPED ? skip(page, at + 3) : at + 5 + getInt(page, at + 1);
    }

    /** The offset of the next tag, stepping into aggregates and typed values. */
    static int step(byte[] page, int at) {
        return page[at] == AGGREGATE ? at + 5 : page[at] == TYPED ? at + 3 : skip(page, at);
    }

    static int textStart(byte[] page, int at) {
        return at + ((page[at + 1] & 0xFF) == LONG_LENGTH ? 6 : 2);
    }

    static int textLength(byte[] page, int at) {
        int length = page[at + 1] & 0xFF;
        return length == LONG_LENGTH ? getInt(page, at + 2) : length;
    }

    static boolean isInstance(byte tag) {
        return tag == INSTANCE || tag == LONG_INSTANCE;
    }

    /** The payload of an integer or of an unresolved reference. */
    static long number(byte[] page, int at) {
        int first = getInt(page, at + 1);
        return page[at] < LONG_INSTANCE ? first : (long) first << 32 | (getInt(page, at + 5) & 0xFFFFFFFFL);
    }

    static int getInt(byte[] page, int at) {
        return page[at] << 24 | (page[at + 1] & 0xFF) << 16 | (page[at + 2] & 0xFF) << 8 | (page[at + 3] & 0xFF);
    }

    static void putInt(byte[] page, int at, int value) {
        page[at] = (byte) (value >> 24);
        page[at + 1] = (byte) (value >> 16);
        page[at + 2] = (byte) (value >> 8);
        page[at + 3] = (byte) value;
    }
}
