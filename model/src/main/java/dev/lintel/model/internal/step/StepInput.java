package dev.lintel.model.internal.step;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a STEP file. A window keeps the current statement, so that a broken one can be scanned again. Line
 * breaks are counted and skipped, because ISO 10303-21 ignores them everywhere, even inside a token.
 */
final class StepInput {
    static final int END = -1;

    private static final int MAX_STATEMENT = 1 << 30;
    private static final int RESCANS_PER_BYTE = 16;

    /** Null for a piece, which shares the window of another input and ends at its limit. */
    private final @Nullable InputStream in;

    /** A zero follows the last byte that has been read. */
    private byte[] window;
    /** How many bytes came before the window. */
    private long passed;

    private int position;
    private int limit;
    private int mark;
    private int line = 1;
    private int markLine = 1;
    /** How many bytes were scanned again after broken statements, and how far the furthest of those reached. */
    private long rescanned;

    private long furthest;

    StepInput(InputStream in) {
        this.in = in;
        this.window = new byte[1 << 16];
    }

    private StepInput(StepInput whole, int from, int to) {
        this.in = null;
        this.window = whole.window;
        this.passed = whole.passed;
        this.position = from;
        this.mark = from;
        this.limit = to;
    }

    /** How many bytes have been passed. */
    long offset() {
        return passed + position;
    }

    /** Cuts what lies ahead into pieces, each of which begins where an instance seems to. Returns the offsets of the cuts. */
    List<Long> cuts(int count, int pieceBytes) throws IOException {
        boolean hasMore = true;
        while (hasMore && limit - position < count * pieceBytes) {
            hasMore = fill();
        }
        List<Long> cuts = new ArrayList<>(List.of(offset()));
        for (int at = position; at < limit && cuts.size() <= count; cuts.add(passed + at)) {
            at = Math.min(limit, at + pieceBytes);
            while (at < limit && !seemsInstance(at)) {
                at++;
            }
        }
        return cuts;
    }

    /**
     * The piece between two {@link #cuts}, with its lines counted from 1. It can be read until this input is read again.
     * The thread that reads it should also make it, because pieces that lie side by side in memory slow each other down.
     */
    StepInput piece(long from, long to) {
        return new StepInput(this, (int) (from - passed), (int) (to - passed));
    }

    private boolean seemsInstance(int at) {
        if (window[at] != '#' || (window[at - 1] > ' ' && window[at - 1] != ';')) {
            return false;
        }
        int end = at + 1;
        while (end < limit && (StepTokens.isDigit(window[end]) || window[end] == ' ')) {
            end++;
        }
        return end < limit && window[end] == '=';
    }

    /** Passes bytes that were read as a piece. */
    void advance(long toOffset, int lines) {
        position = (int) (toOffset - passed);
        line += lines;
    }

    /** The bytes at hand, for a reader that scans them itself from {@link #position} and then calls {@link #passTo}. */
    byte[] window() {
        return window;
    }

    int position() {
        return position;
    }

    /** Moves on to a position in the window, unless that is beyond the end of this piece. */
    boolean passTo(int end, int lines) {
        if (end <= limit) {
            position = end;
            line += lines;
        }
        return end <= limit;
    }

    int line() {
        return line;
    }

    /** The next byte, or {@link #END}. */
    int peek() throws IOException {
        if (position < limit) {
            int next = window[position];
            if (next >= ' ') {
                return next;
            }
        }
        return peekPastLineBreaks();
    }

    /** Skips the byte that {@link #peek} has just shown. */
    void skip() {
        position++;
    }

    boolean accept(int expected) throws IOException {
        boolean found = peek() == expected;
        if (found) {
            position++;
        }
        return found;
    }

    /**
     * Passes and copies the bytes of one class that are at hand, which is much faster than one by one. It may stop
     * early, so the caller goes on with {@link #peek}. Returns where the copy ends.
     */
    int copyWhile(boolean[] members, byte[] into, int start) {
        byte[] bytes = window;
        int at = position;
        int end = at + Math.min(limit - at, into.length - start);
        int next = start;
        while (at < end && members[bytes[at] & 0xFF]) {
            into[next++] = bytes[at++];
        }
        position = at;
        return next;
    }

    /** Consumes this text if all of it comes next. Give it in upper case; it matches in any case. */
    boolean accept(String expected) throws IOException {
        return match(expected, true);
    }

    /** Whether this text comes next. Give it in upper case; it matches in any case. */
    boolean isAhead(String expected) throws IOException {
        return match(expected, false);
    }

    private boolean match(String expected, boolean pass) throws IOException {
        int offset = position - mark;
        int startLine = line;
        int matched = 0;
        while (matched < expected.length() && Character.toUpperCase(peek()) == expected.charAt(matched)) {
            position++;
            matched++;
        }
        boolean found = matched == expected.length();
        if (!found || !pass) {
            position = mark + offset;
            line = startLine;
        }
        return found;
    }

    /** Marks the current position. Everything before it may be discarded. */
    void mark() {
        mark = position;
        markLine = line;
    }

    void reset() {
        position = mark;
        line = markLine;
    }

    /**
     * Goes back to the start of a broken statement, unless that has been done so often that reading would take quadratic
     * time, as when each statement opens a comment that runs to the end of the file.
     */
    void rescan() {
        furthest = Math.max(furthest, offset());
        if (rescanned + position - mark <= RESCANS_PER_BYTE * Math.max(furthest, 1 << 16)) {
            rescanned += position - mark;
            reset();
        }
    }

    /** Skips white space and comments, and returns the byte after them. An unclosed comment runs to the end. */
    int peekToken() throws IOException {
        int next = peek();
        return next > '/' || (next > ' ' && next != '/') ? next : skipSpace();
    }

    private int skipSpace() throws IOException {
        while (true) {
            int next = peek();
            if (next >= 0 && next <= ' ') {
                position++;
            } else if (next == '/' && accept("/*")) {
                while (peek() != END && !accept("*/")) {
                    peek();
                    position++;
                }
            } else {
                return next;
            }
        }
    }

    private int peekPastLineBreaks() throws IOException {
        while (position < limit || fill()) {
            int next = window[position] & 0xFF;
            if (next != '\n' && next != '\r') {
                return next;
            }
            position++;
            line++;
            if (next == '\r' && (position < limit || fill()) && window[position] == '\n') {
                position++;
            }
        }
        return END;
    }

    private boolean fill() throws IOException {
        if (in == null) {
            return false;
        }
        if (limit == window.length - 1) {
            int kept = limit - mark;
            if (kept >= MAX_STATEMENT - 1) {
                throw new IOException("the statement on line " + markLine + " is longer than the limit of 1 GiB");
            }
            byte[] next =
                    kept > window.length / 2 && window.length < MAX_STATEMENT ? new byte[window.length * 2] : window;
            System.arraycopy(window, mark, next, 0, kept);
            window = next;
            passed += mark;
            position -= mark;
            limit = kept;
            mark = 0;
        }
        int count = in.read(window, limit, Math.min(window.length - 1 - limit, 1 << 16));
        limit += Math.max(count, 0);
        window[limit] = 0;
        return count > 0;
    }
}
