package dev.lintel.rdf.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lintel.rdf.internal.mapping.NodeName;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HexFormat;

/** A buffer of UTF-8 text, with the escapes of the RDF syntaxes. */
final class Bytes {
    private byte[] bytes = new byte[1 << 12];
    private int length;

    static byte[] of(String text) {
        return text.getBytes(UTF_8);
    }

    int length() {
        return length;
    }

    void clear() {
        length = 0;
    }

    byte[] toArray() {
        return Arrays.copyOf(bytes, length);
    }

    Bytes add(byte[] text) {
        return add(text, text.length);
    }

    Bytes add(NodeName name) {
        return add(name.bytes(), name.length());
    }

    Bytes add(Bytes other) {
        return add(other.bytes, other.length);
    }

    Bytes add(String text) {
        return add(of(text));
    }

    Bytes add(char ascii) {
        reserve(1);
        bytes[length++] = (byte) ascii;
        return this;
    }

    /** Text in double quotes, escaped in the way that Turtle, N-Triples and JSON share. */
    Bytes addQuoted(String text) {
        byte[] utf8 = of(text);
        reserve(utf8.length + 2);
        bytes[length++] = '"';
        for (int i = 0; i < utf8.length; i++) {
            byte next = utf8[i];
            if ((next & 0xE0) == 0 || next == '"' || next == '\\' || next == 0x7F) {
                add(escape(next)).reserve(utf8.length - i + 1);
            } else {
                bytes[length++] = next;
            }
        }
        bytes[length++] = '"';
        return this;
    }

    private static String escape(byte character) {
        return switch (character) {
            case '"', '\\' -> "\\" + (char) character;
            case '\n' -> "\\n";
            case '\r' -> "\\r";
            case '\t' -> "\\t";
            default -> "\\u00" + HexFormat.of().withUpperCase().toHexDigits(character);
        };
    }

    private Bytes add(byte[] text, int count) {
        reserve(count);
        System.arraycopy(text, 0, bytes, length, count);
        length += count;
        return this;
    }

    private void reserve(int count) {
        if (count > bytes.length - length) {
            bytes = Arrays.copyOf(bytes, Math.max(length + count, bytes.length * 2));
        }
    }

    void writeTo(OutputStream out) throws IOException {
        out.write(bytes, 0, length);
    }
}
