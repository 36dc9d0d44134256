package dev.lintel.model.internal.tape;

/**
 * The attribute values of a model, packed into pages of bytes: with an object for each value, a 1 GB file would not fit
 * in memory.
 *
 * <p>A value is a tag and its payload. Texts and aggregates state their length, so any value is skipped in constant
 * time and an attribute is found without reading those before it. An address is a page in the high half of a long and
 * an offset in the low half; the values of one instance lie together in one page.
 */
public final class Tape {
    // No payload. The first six follow the order of Value.Absent and Value.Logical.
    public static final byte UNSET = 0;
    public static final byte FALSE = 3;
    // Four bytes.
    public static final byte INSTANCE = 6;
    public static final byte REFERENCE = 7;
    public static final byte INT = 8;
    // Eight bytes. A long reference is resolved in place, to a long instance.
    public static final byte LONG_INSTANCE = 9;
    public static final byte LONG_REFERENCE = 10;
    public static final byte LONG_INT = 11;
    // A length, in one byte or as LONG_LENGTH and four more, and that many bytes of UTF-8.
    public static final byte REAL = 12;
    public static final byte TEXT = 13;
    public static final byte BINARY = 14;
    public static final byte ITEM = 15;
    // The index of a type in two bytes, and a value.
    public static final byte TYPED = 16;
    // The length of the members in four bytes, and the members.
    public static final byte AGGREGATE = 17;

    public static final int LONG_LENGTH = 255;

    private Tape() {}

    /** The offset after the value at this offset. */
    public static int skip(byte[] page, int at) {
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
    public static int step(byte[] page, int at) {
        return page[at] == AGGREGATE ? at + 5 : page[at] == TYPED ? at + 3 : skip(page, at);
    }

    public static int textStart(byte[] page, int at) {
        return at + ((page[at + 1] & 0xFF) == LONG_LENGTH ? 6 : 2);
    }

    public static int textLength(byte[] page, int at) {
        int length = page[at + 1] & 0xFF;
        return length == LONG_LENGTH ? getInt(page, at + 2) : length;
    }

    public static boolean isInstance(byte tag) {
        return tag == INSTANCE || tag == LONG_INSTANCE;
    }

    /** The payload of an integer or of an unresolved reference. */
    public static long number(byte[] page, int at) {
        int first = getInt(page, at + 1);
        return page[at] < LONG_INSTANCE ? first : (long) first << 32 | (getInt(page, at + 5) & 0xFFFFFFFFL);
    }

    public static int getInt(byte[] page, int at) {
        return page[at] << 24 | (page[at + 1] & 0xFF) << 16 | (page[at + 2] & 0xFF) << 8 | (page[at + 3] & 0xFF);
    }

    public static void putInt(byte[] page, int at, int value) {
        page[at] = (byte) (value >> 24);
        page[at + 1] = (byte) (value >> 16);
        page[at + 2] = (byte) (value >> 8);
        page[at + 3] = (byte) value;
    }
}
