package dev.lintel.model.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lintel.model.ErrorCode;
import dev.lintel.model.LintelException;
import dev.lintel.model.internal.file.Input;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/**
 * Reads text in a known encoding. An invalid byte is an error that names its line, whereas Java's readers would replace
 * it.
 */
public final class StrictText extends Reader {
    private final InputStream in;
    private final String name;
    private final CharsetDecoder decoder;
    private final ByteBuffer bytes = ByteBuffer.allocate(1 << 14).flip();
    private final CharBuffer chars = CharBuffer.allocate(1 << 14).flip();
    private int line = 1;
    private char previous;
    private boolean ended;

    private StrictText(InputStream in, String name, Charset charset) {
        this.in = in;
        this.name = name;
        this.decoder = charset.newDecoder();
    }

    /**
     * Reads in the encoding that the first bytes show, else in the given one. Every fault, of the stream too, is thrown
     * as a {@link LintelException}, which passes through a parser unchanged.
     */
    public static Reader of(Input input, Charset charset) throws IOException {
        Encodings.Opened opened = Encodings.asciiCompatible(input.bytes(), null);
        return new StrictText(opened.bytes(), input.name(), opened.found() == null ? charset : UTF_8);
    }

    @Override
    public int read(char[] into, int offset, int length) {
        while (!chars.hasRemaining()) {
            if (ended) {
                return -1;
            }
            decode();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(into, offset, count);
        return count;
    }

    private void decode() {
        try {
            bytes.compact();
            int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
            bytes.position(bytes.position() + Math.max(count, 0)).flip();
            CoderResult result = decoder.decode(bytes, chars.clear(), count < 0);
            ended = count < 0 && result.isUnderflow();
            countLines(chars.flip());
            if (result.isError()) {
                throw LintelException.at(
                        ErrorCode.ENCODING,
                        name,
                        line,
                        "the text is not valid " + decoder.charset() + "; name its encoding with "
                                + Hint.ENCODING_SETTING.text());
            }
        } catch (IOException e) {
            throw LintelException.io(name, e);
        }
    }

    private void countLines(CharBuffer text) {
        for (int i = 0; i < text.limit(); i++) {
            char next = text.get(i);
            line += next == '\r' || (next == '\n' && previous != '\r') ? 1 : 0;
            previous = next;
        }
    }

    @Override
    public void close() {}
}
