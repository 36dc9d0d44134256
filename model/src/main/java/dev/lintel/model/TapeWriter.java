package dev.lintel.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Packs values in the form that {@link Tape} describes. */
final class TapeWriter {
    private static final int FIRST_PAGE = 1 << 12;
    private static final int FULL_PAGE = 1 << 18;

    private final List<byte[]> pages = new ArrayList<>();
    private byte[] page = new byte[FIRST_PAGE];
    private int start;
    private int end;

    /** Appends one instance's values and returns their address. */
    long append(Value[] values) {
        start = end;
        for (Value value : values) {
            write(value);
        }
        return (long) pages.size() << 32 | start;
    }

    /** Takes over the pages of another writer, and returns what to add to their addresses. */
    long adopt(TapeWriter other) {
        pages.add(Arrays.copyOf(page, end));
        end = 0;
        long first = (long) pages.size() << 32;
        pages.addAll(other.pages);
        pages.add(Arrays.copyOf(other.page, other.end));
        return first;
    }

    byte[][] finish() {
        pages.add(page);
        return pages.toArray(new byte[0][]);
    }

    private void write(Value value) {
        reserve(9);
        if (value instanceof Value.Reference reference) {
            number(Tape.REFERENCE, Tape.LONG_REFERENCE, reference.id());
        } else if (value instanceof Value.Absent absent) {
            page[end++] = (byte) (Tape.UNSET + absent.ordinal());
        } else if (value instanceof Value.Real real) {
            text(Tape.REAL, real.digits());
        } else if (value instanceof Value.Text text) {
            text(Tape.TEXT, text.value());
        } else if (value instanceof Value.Aggregate aggregate) {
            aggregate(aggregate.members());
        } else if (value instanceof Value.Int integer) {
            number(Tape.INT, Tape.LONG_INT, integer.value());
        } else if (value instanceof Value.Item item) {
            text(Tape.ITEM, item.name());
        } else if (value instanceof Value.Logical logical) {
            page[end++] = (byte) (Tape.FALSE + logical.ordinal());
        } else if (value instanceof Value.Typed typed) {
            page[end++] = Tape.TYPED;
            page[end++] = (byte) (typed.type().index() >> 8);
            page[end++] = (byte) typed.type().index();
            write(typed.value());
        } else if (value instanceof Value.Binary binary) {
            text(Tape.BINARY, binary.digits());
        } else {
            number(Tape.REFERENCE, Tape.LONG_REFERENCE, ((Instance) value).id());
        }
    }

    private void aggregate(List<Value> members) {
        // Relative to the instance, which may move to another page while it is written.
        int header = end - start;
        page[end] = Tape.AGGREGATE;
        end += 5;
        for (int i = 0; i < members.size(); i++) {
            write(members.get(i));
        }
        Tape.putInt(page, start + header + 1, end - (start + header + 5));
    }

    private void number(byte shortTag, byte longTag, long number) {
        boolean fits = number == (int) number;
        page[end++] = fits ? shortTag : longTag;
        if (!fits) {
            putInt((int) (number >> 32));
        }
        putInt((int) number);
    }

    private void text(byte tag, String text) {
        byte[] bytes = text.getBytes(UTF_8);
        reserve(bytes.length + 6);
        page[end++] = tag;
        page[end++] = (byte) Math.min(bytes.length, Tape.LONG_LENGTH);
        if (bytes.length >= Tape.LONG_LENGTH) {
            putInt(bytes.length);
        }
        System.arraycopy(bytes, 0, page, end, bytes.length);
        end += bytes.length;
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
