package dev.lintel.publish.internal.server;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Holds an upload or an answer whole, on disk if it is large. A slow client then does not tie up a worker, and an
 * answer that fails halfway becomes an error instead of being cut short.
 */
final class Spool extends OutputStream {
    private static final int IN_MEMORY = 1 << 18;

    private final long limit;
    private final Refusal tooLarge;
    private final ByteArrayOutputStream memory = new ByteArrayOutputStream();
    private OutputStream sink = memory;
    private @Nullable Path file;
    private long size;
    private boolean closed;

    Spool(long limit, Refusal tooLarge) {
        this.limit = limit;
        this.tooLarge = tooLarge;
    }

    /** For an answer. */
    static Spool ofAnswer() {
        long limit = 256L << 20;
        return new Spool(
                limit,
                new Refusal(
                        Refusal.UNPROCESSABLE,
                        "the answer is larger than the limit of " + Settings.inWords(limit)
                                + "; ask for less, or use the command line"));
    }

    long size() {
        return size;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
        size += length;
        if (size > limit) {
            throw tooLarge;
        }
        if (closed) {
            throw new IOException("the request is over");
        }
        if (file == null && size > IN_MEMORY) {
            file = Files.createTempFile("lintel-", ".spool");
            sink = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16);
            memory.writeTo(sink);
        }
        sink.write(bytes, offset, length);
    }

    synchronized InputStream read() throws IOException {
        sink.flush();
        return file == null ? new ByteArrayInputStream(memory.toByteArray()) : Files.newInputStream(file);
    }

    @Override
    public synchronized void close() throws IOException {
        closed = true;
        try {
            sink.close();
        } finally {
            if (file != null) {
                Files.deleteIfExists(file);
            }
        }
    }
}
