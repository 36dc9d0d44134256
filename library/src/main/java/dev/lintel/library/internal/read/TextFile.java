package dev.lintel.library.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lintel.model.ErrorCode;
import dev.lintel.model.LintelException;
import dev.lintel.model.ReadOptions;
import dev.lintel.model.internal.file.Input;
import dev.lintel.model.internal.text.Encodings;
import dev.lintel.model.internal.text.Hint;
import dev.lintel.model.library.internal.Place;
import java.io.IOException;
import java.io.InputStream;

/** Decodes a library that is plain text. */
public final class TextFile {
    /** A library is read into memory whole. The largest standard one has 3 MB. */
    public static final int MAX_BYTES = 256 << 20;

    private TextFile() {}

    /** All the bytes of a stream, which stays open. */
    public static byte[] bytes(InputStream in, Place place) throws IOException {
        byte[] bytes = in.readNBytes(MAX_BYTES + 1);
        if (bytes.length > MAX_BYTES) {
            throw tooLarge(place);
        }
        return bytes;
    }

    public static LintelException tooLarge(Place place) {
        return place.refusal(
                ErrorCode.LIMIT_EXCEEDED, "a library file may have at most " + (MAX_BYTES >> 20) + " MiB, unpacked");
    }

    /** The text, with line feeds for line ends. An encoding that had to be guessed is reported. */
    public static String read(Input input, ReadOptions options, Place place) throws IOException {
        byte[] bytes = bytes(
                Encodings.asciiCompatible(input.bytes(), options.encoding().orElse(null))
                        .bytes(),
                place);
        Encodings.Decoded decoded = Encodings.decode(bytes, bytes.length);
        if (decoded.text().indexOf('\0') >= 0) {
            throw place.refusal("this is not a property library: it is neither text nor an XLSX workbook");
        }
        if (!decoded.charset().equals(UTF_8)) {
            refuseIfMostlyUtf8(new String(bytes, UTF_8), place);
            place.mended("the text is not UTF-8 and was read as " + decoded.charset() + "; if that is wrong, "
                    + Hint.GIVE_ENCODING.text());
        }
        // Joined files have a byte-order mark within, and MS-DOS programs end with Ctrl-Z.
        return decoded.text()
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .replace("\uFEFF", "")
                .replaceFirst("\u001A\\z", "");
    }

    /** Reading such a file in a code page, for the sake of a stray byte, would garble all its other accents. */
    private static void refuseIfMostlyUtf8(String text, Place place) {
        long faults = text.chars().filter(c -> c == '\uFFFD').count();
        if (text.chars().filter(c -> c > 0x7F).count() > 2 * faults) {
            int line =
                    (int) text.substring(0, text.indexOf('\uFFFD') + 1).lines().count();
            throw place.at(line)
                    .refusal(
                            ErrorCode.ENCODING,
                            "the file is mostly UTF-8, but this line is not; retype it, or "
                                    + Hint.GIVE_ENCODING.text());
        }
    }
}
