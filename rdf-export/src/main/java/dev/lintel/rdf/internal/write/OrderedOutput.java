package dev.lintel.rdf.internal.write;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Lets several threads write numbered parts of one stream, which gets them in order. A part whose turn has not come
 * is held in memory up to a limit, and then its thread waits.
 */
final class OrderedOutput {
    private static final int MAX_HELD = 8 << 20;

    private final OutputStream out;
    private volatile int turn;
    private volatile boolean abandoned;

    OrderedOutput(OutputStream out) {
        this.out = out;
    }

    /** Releases every thread that waits, because a part has failed. */
    synchronized void abandon() {
        abandoned = true;
        notifyAll();
    }

    boolean isAbandoned() {
        return abandoned;
    }

    private synchronized void await(int part) throws IOException {
        try {
            while (turn != part && !abandoned) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("interrupted", e);
        }
        if (abandoned) {
            throw new IOException("another part of the output has failed");
        }
    }

    private synchronized void pass() {
        turn++;
        notifyAll();
    }

    /** The stream through which one thread writes its parts, one after the other. */
    final class Lane extends OutputStream {
        private final ByteArrayOutputStream held = new ByteArrayOutputStream();
        private int part;

        void begin(int number) {
            part = number;
        }

        void end() throws IOException {
            release();
            pass();
        }

        @Override
        public void write(int value) {
            held.write(value);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            if (turn == part || held.size() + length > MAX_HELD) {
                release();
                out.write(bytes, offset, length);
            } else {
                held.write(bytes, offset, length);
            }
        }

        private void release() throws IOException {
            await(part);
            if (held.size() > 0) {
                held.writeTo(out);
                held.reset();
            }
        }
    }
}
