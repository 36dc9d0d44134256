package dev.lintel.model.internal.tape;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lintel.model.ErrorCode;
import dev.lintel.model.Instance;
import dev.lintel.model.LintelException;
import dev.lintel.model.Value;
import dev.lintel.model.schema.NamedType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Packs values in the form that {@link Tape} describes. */
public final class TapeWriter {
    private static final int FIRST_PAGE = 1 << 12;
    private static final int FULL_PAGE = 1 << 18;

    private final List<byte[]> pages = new ArrayList<>();
    private byte[] page = new byte[FIRST_PAGE];
    private int start;
    private int end;

    /** Begins the values of an instance, and drops any that were not committed. */
    public void begin() {
        end = start;
    }

    /** Keeps the values since {@link #begin}, and returns their address. */
    long commit() {
        long address = (long) pages.size() << 32 | start;
        start = end;
        return address;
    }

    /** What {@link #adopt} will add to the addresses of another writer. */
    long addressAfterAdopting() {
        return (pages.size() + 1L) << 32;
    }

    /** Takes over the pages of another writer. */
    void adopt(TapeWriter other) {
        pages.add(Arrays.copyOf(page, start));
        start = 0;
        pages.addAll(other.pages);
        pages.add(Arrays.copyOf(other.page, other.start));
    }

    byte[][] finish() {
        pages.add(page);
        return pages.toArray(new byte[0][]);
    }

    void write(Value value) {
        if (value instanceof Value.Reference reference) {
            reference(reference.id());
        } else if (value instanceof Value.Absent absent) {
            absent(absent);
        } else if (value instanceof Value.Real real) {
            text(Tape.REAL, real.digits());
        } else if (value instanceof Value.Text text) {
            text(Tape.TEXT, text.value());
        } else if (value instanceof Value.Aggregate aggregate) {
            int opened = openAggregate();
            aggregate.members().forEach(this::write);
            closeAggregate(opened);
        } else if (value instanceof Value.Int integer) {
            integer(integer.value());
        } else if (value instanceof Value.Item item) {
            text(Tape.ITEM, item.name());
        } else if (value instanceof Value.Logical logical) {
            logical(logical);
        } else if (value instanceof Value.Typed typed) {
            type(typed.type());
            write(typed.value());
        } else if (value instanceof Value.Binary binary) {
            text(Tape.BINARY, binary.digits());
        } else {
            reference(((Instance) value).id());
        }
    }

    public void absent(Value.Absent absent) {
        reserve(1);
        page[end++] = (byte) (Tape.UNSET + absent.ordinal());
    }

    public void logical(Value.Logical logical) {
        reserve(1);
        page[end++] = (byte) (Tape.FALSE + logical.ordinal());
    }

    public void reference(long id) {
        number(Tape.REFERENCE, Tape.LONG_REFERENCE, id);
    }

    public void integer(long value) {
        number(Tape.INT, Tape.LONG_INT, value);
    }

    /** Names the type of the next value. */
    public void type(NamedType type) {
        reserve(3);
        page[end++] = Tape.TYPED;
        page[end++] = (byte) (type.index() >> 8);
        page[end++] = (byte) type.index();
    }

    /** The result is for {@link #closeAggregate}. It is relative to the instance, which may move to another page. */
    public int openAggregate() {
        reserve(5);
        page[end] = Tape.AGGREGATE;
        end += 5;
        return end - start;
    }

    public void closeAggregate(int opened) {
        Tape.putInt(page, start + opened - 4, end - (start + opened));
    }

    private void number(byte shortTag, byte longTag, long number) {
        reserve(9);
        boolean fits = number == (int) number;
        page[end++] = fits ? shortTag : longTag;
        if (!fits) {
            putInt((int) (number >> 32));
        }
        putInt((int) number);
    }

    private void text(byte tag, String text) {
        byte[] bytes = text.getBytes(UTF_8);
        text(tag, bytes, 0, bytes.length);
    }

    /** Writes a real, a text, a binary or an item from its bytes in UTF-8. */
    public void text(byte tag, byte[] bytes, int from, int to) {
        int length = to - from;
        reserve(length + 6);
        page[end++] = tag;
        page[end++] = (byte) Math.min(length, Tape.LONG_LENGTH);
        if (length >= Tape.LONG_LENGTH) {
            putInt(length);
        }
        System.arraycopy(bytes, from, page, end, length);
        end += length;
    }

    private void putInt(int number) {
        Tape.putInt(page, end, number);
        end += 4;
    }

    private void reserve(int bytes) {
        if (bytes > page.length - end) {
            turnPage(bytes);
        }
    }

    private void turnPage(int bytes) {
        int written = end - start;
        long needed = (long) written + bytes;
        if (needed > 1 << 30) {
            throw new LintelException(ErrorCode.LIMIT_EXCEEDED, "one instance may hold at most 1 GiB of values");
        }
        byte[] next = new byte[(int) Math.max(Math.min(page.length * 2L, FULL_PAGE), needed + needed / 2)];
        System.arraycopy(page, start, next, 0, written);
        if (start > 0) {
            pages.add(start < page.length * 0.9 ? Arrays.copyOf(page, start) : page);
        }
        page = next;
        start = 0;
        end = written;
    }
}
