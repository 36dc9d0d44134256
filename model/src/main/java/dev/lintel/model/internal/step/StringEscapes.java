package dev.lintel.model.internal.step;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lintel.model.internal.read.Fault;
import java.nio.charset.Charset;
import java.util.HexFormat;

/**
 * Decodes the control directives in a string (ISO 10303-21, 6.4.3). Anything that is not a directive is kept as
 * written.
 */
public final class StringEscapes {
    private static final char REPLACEMENT = '\uFFFD';

    private final String text;
    private final Remarks remarks;
    private final StringBuilder out = new StringBuilder();
    private Charset page = ISO_8859_1;
    private int at;

    private StringEscapes(String text, Remarks remarks) {
        this.text = text;
        this.remarks = remarks;
    }

    /** For text that another tool copied from a STEP file as it stood. */
    public static String decode(String text) {
        return text.indexOf('\\') < 0 ? text : decode(text, new Remarks());
    }

    static String decode(String text, Remarks remarks) {
        return new StringEscapes(text, remarks).decode();
    }

    private String decode() {
        while (at < text.length()) {
            if (text.charAt(at) != '\\') {
                out.append(text.charAt(at++));
            } else if (!directive()) {
                remarks.add(
                        Fault.BAD_ESCAPE,
                        "a backslash in a string does not begin a valid escape; it was kept as written");
                out.append(text.charAt(at++));
            }
        }
        return withoutLoneSurrogates();
    }

    private boolean directive() {
        if (text.startsWith("\\\\", at)) {
            out.append('\\');
            at += 2;
            return true;
        }
        if (text.startsWith("\\X\\", at) && hexDigits(at + 3, 2) == 2) {
            out.append((char) hex(at + 3, 2));
            at += 5;
            return true;
        }
        if (text.startsWith("\\S\\", at) && at + 3 < text.length() && text.charAt(at + 3) < 128) {
            String character = new String(new byte[] {(byte) (text.charAt(at + 3) + 128)}, page);
            if (character.charAt(0) == REPLACEMENT) {
                remarks.add(
                        Fault.BAD_ESCAPE, "\\S\\ does not name a character of " + page + "; it was replaced by U+FFFD");
            }
            out.append(character);
            at += 4;
            return true;
        }
        return codePage() || extended("\\X2\\", 4) || extended("\\X4\\", 8);
    }

    private boolean codePage() {
        char part = text.startsWith("\\P", at) && text.startsWith("\\", at + 3) ? text.charAt(at + 2) : ' ';
        if (part < 'A' || part > 'I') {
            return false;
        }
        page = Charset.forName("ISO-8859-" + (part - 'A' + 1));
        at += 4;
        return true;
    }

    private boolean extended(String opening, int width) {
        if (!text.startsWith(opening, at)) {
            return false;
        }
        int start = at + opening.length();
        int end = start + hexDigits(start, Integer.MAX_VALUE);
        if ((end - start) % width != 0 || !text.startsWith("\\X0\\", end)) {
            return false;
        }
        for (int i = start; i < end; i += width) {
            int codePoint = hex(i, width);
            if (!Character.isValidCodePoint(codePoint)) {
                remarks.add(Fault.BAD_ESCAPE, "\\X4\\ does not name a Unicode character; it was replaced by U+FFFD");
                codePoint = REPLACEMENT;
            }
            out.appendCodePoint(codePoint);
        }
        at = end + 4;
        return true;
    }

    private int hexDigits(int from, int most) {
        int count = 0;
        while (count < most && from + count < text.length() && HexFormat.isHexDigit(text.charAt(from + count))) {
            count++;
        }
        return count;
    }

    private int hex(int from, int digits) {
        for (int i = from; i < from + digits; i++) {
            if (text.charAt(i) >= 'a') {
                remarks.add(Fault.LOOSE_ESCAPE, "an escape in a string has hexadecimal digits in lower case");
            }
        }
        return HexFormat.fromHexDigits(text, from, from + digits);
    }

    private String withoutLoneSurrogates() {
        for (int i = 0; i < out.length(); i += Character.charCount(out.codePointAt(i))) {
            if (Character.getType(out.codePointAt(i)) == Character.SURROGATE) {
                remarks.add(
                        Fault.BAD_ESCAPE, "an escape in a string is half a surrogate pair; it was replaced by U+FFFD");
                out.setCharAt(i, REPLACEMENT);
            }
        }
        return out.toString();
    }
}
