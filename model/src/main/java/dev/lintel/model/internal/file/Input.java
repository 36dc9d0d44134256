package dev.lintel.model.internal.file;

import dev.lintel.model.LintelException;
import dev.lintel.model.internal.text.Encodings;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiFunction;

/**
 * An unpacked file or stream, with a preview of its first characters.
 *
 * @param name what messages call it
 * @param bytes all of the content
 * @param head the first characters, for telling formats apart; only those within ASCII are certain
 */
public record Input(String name, InputStream bytes, String head) {
    private static final int HEAD_BYTES = 1 << 16;

    /** Opens a file and gives its bytes and its name to a reader. A failure becomes a {@link LintelException}. */
    public static <T> T read(Path file, BiFunction<InputStream, String, T> reader) {
        try (InputStream in = Files.newInputStream(file)) {
            return reader.apply(in, file.toString());
        } catch (IOException e) {
            throw LintelException.io(file.toString(), e);
        }
    }

    /** Unpacks gzip and ifcZIP. The stream is never closed. */
    public static Input open(InputStream in, String name) throws IOException {
        InputStream content = Archive.unpack(new BufferedInputStream(new Borrowed(in)));
        InputStream bytes = content.markSupported() ? content : new BufferedInputStream(content);
        bytes.mark(HEAD_BYTES);
        byte[] head = bytes.readNBytes(HEAD_BYTES);
        bytes.reset();
        return new Input(name, bytes, Encodings.preview(head));
    }

    public String extension() {
        return FileNames.extension(name);
    }

    /**
     * Parsers close their input, which must stay open. Buffers ask how many bytes are available, which fails on a
     * pipe's channel.
     */
    private static final class Borrowed extends InputStream {
        private final InputStream in;

        Borrowed(InputStream in) {
            this.in = in;
        }

        @Override
        public int read() throws IOException {
            return in.read();
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            return in.read(into, offset, length);
        }
    }
}
