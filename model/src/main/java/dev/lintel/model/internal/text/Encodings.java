package dev.lintel.model.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The one place that decides how the bytes of a text file become characters. */
public final class Encodings {
    private Encodings() {}

    /**
     * Bytes in an ASCII-compatible encoding.
     *
     * @param found the Unicode encoding that the first bytes showed, if they did
     */
    public record Opened(InputStream bytes, @Nullable Charset found) {}

    /** Text, and the encoding in which it was read. */
    public record Decoded(String text, Charset charset) {}

    /**
     * Drops a byte-order mark, and turns UTF-16, UTF-32 or the given encoding into UTF-8. Other bytes pass unchanged.
     * A mark overrules the given encoding.
     */
    public static Opened asciiCompatible(InputStream raw, @Nullable Charset given) throws IOException {
        InputStream in = raw.markSupported() ? raw : new BufferedInputStream(raw);
        in.mark(4);
        String start = HexFormat.of().formatHex(in.readNBytes(4));
        in.reset();
        Charset found = marked(start);
        if (found != null) {
            in.skipNBytes("\uFEFF".getBytes(found).length);
        } else {
            found = unmarked(start);
        }
        Charset charset = found != null ? found : given;
        return new Opened(charset == null || charset.equals(UTF_8) ? in : new Transcoding(in, charset), found);
    }

    /** The beginning of a file as text, without its byte-order mark, good enough to tell its format. */
    public static String preview(byte[] head) {
        String start = HexFormat.of().formatHex(head, 0, Math.min(head.length, 4));
        Charset marked = marked(start);
        Charset charset = marked != null ? marked : unmarked(start);
        return new String(head, charset == null ? ISO_8859_1 : charset).substring(marked == null ? 0 : skipped(marked));
    }

    /** Java's UTF-32 decoders drop the mark themselves. */
    private static int skipped(Charset marked) {
        return marked.name().startsWith("UTF-32") ? 0 : 1;
    }

    /** Reads the bytes as UTF-8 if they are that, else as Windows-1252, else as ISO 8859-1, which takes any byte. */
    public static Decoded decode(byte[] bytes, int length) {
        Optional<Decoded> text = strictly(bytes, length, UTF_8);
        if (text.isEmpty()) {
            text = strictly(bytes, length, Charset.forName("windows-1252"));
        }
        return text.isPresent() ? text.get() : new Decoded(new String(bytes, 0, length, ISO_8859_1), ISO_8859_1);
    }

    private static Optional<Decoded> strictly(byte[] bytes, int length, Charset charset) {
        try {
            CharBuffer text = charset.newDecoder().decode(ByteBuffer.wrap(bytes, 0, length));
            return Optional.of(new Decoded(text.toString(), charset));
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    /** Recognises UTF-16 without a byte-order mark, by the zero byte in its first character. */
    private static @Nullable Charset unmarked(String start) {
        if (start.length() < 8 || start.startsWith("00") == start.startsWith("00", 2)) {
            return null;
        }
        return start.startsWith("00") ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    private static @Nullable Charset marked(String start) {
        if (start.startsWith("efbbbf")) {
            return UTF_8;
        }
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Charset.forName(start.startsWith("ff") ? "UTF-32LE" : "UTF-32BE");
        }
        if (start.startsWith("fffe") || start.startsWith("feff")) {
            return start.startsWith("ff") ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
        }
        return null;
    }

    /** Text in some encoding, as UTF-8. */
    private static final class Transcoding extends InputStream {
        private final Reader reader;
        private final Charset charset;
        private final char[] chars = new char[8193];
        private InputStream ready = InputStream.nullInputStream();

        Transcoding(InputStream in, Charset charset) {
            this.reader = new InputStreamReader(in, charset.newDecoder());
            this.charset = charset;
        }

        @Override
        public int read() throws IOException {
            return fill() ? ready.read() : -1;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            return fill() ? ready.read(into, offset, length) : -1;
        }

        private boolean fill() throws IOException {
            if (ready.available() > 0) {
                return true;
            }
            try {
                int count = reader.read(chars, 0, chars.length - 1);
                if (count > 0 && Character.isHighSurrogate(chars[count - 1])) {
                    chars[count++] = (char) reader.read();
                }
                ready = new ByteArrayInputStream(new String(chars, 0, Math.max(count, 0)).getBytes(UTF_8));
                return count > 0;
            } catch (CharacterCodingException e) {
                throw new IOException("the text is not valid " + charset.name(), e);
            }
        }
    }
}
