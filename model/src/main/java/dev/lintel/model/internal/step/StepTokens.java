package dev.lintel.model.internal.step;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lintel.model.Value;
import dev.lintel.model.internal.read.Fault;
import dev.lintel.model.internal.text.Encodings;
import dev.lintel.model.internal.text.Hint;
import dev.lintel.model.internal.text.Printable;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads the tokens of ISO 10303-21, and the looser forms of them that exporters write. */
final class StepTokens {
    private static final int MAX_TOKEN = 256 << 20;
    static final int MAX_NAME = 256;

    private static final int SAFE_DIGITS = 18;

    private static final boolean[] DIGITS = bytesOf("0123456789");
    static final boolean[] NAME = bytesOf("ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_");
    static final boolean[] PLAIN_TEXT = new boolean[256];

    static {
        Arrays.fill(PLAIN_TEXT, ' ', 127, true);
        PLAIN_TEXT['\''] = false;
        PLAIN_TEXT['\\'] = false;
    }

    private final StepInput input;
    private final Remarks remarks;
    private final boolean encodingKnown;
    private byte[] token = new byte[256];
    private int length;

    StepTokens(StepInput input, Remarks remarks, boolean encodingKnown) {
        this.input = input;
        this.remarks = remarks;
        this.encodingKnown = encodingKnown;
    }

    private static boolean[] bytesOf(String members) {
        boolean[] table = new boolean[256];
        for (char member : members.toCharArray()) {
            table[member] = true;
        }
        return table;
    }

    void expect(char symbol) throws IOException, BrokenStatement {
        int next = input.peekToken();
        if (next != symbol) {
            throw BrokenStatement.expected("'" + symbol + "'", next);
        }
        input.skip();
    }

    /** A keyword in upper case. One that is user-defined keeps its exclamation mark. */
    String keyword() throws IOException, BrokenStatement {
        int first = input.peekToken();
        if (first != '!' && !isLetter(first)) {
            throw BrokenStatement.expected("a keyword", first);
        }
        length = 0;
        take(first);
        return restOfName();
    }

    private String restOfName() throws IOException, BrokenStatement {
        takeWhile(NAME);
        for (int next = input.peek(); isLetter(next) || isDigit(next) || next == '-'; next = input.peek()) {
            take(next);
        }
        if (length > MAX_NAME) {
            throw new BrokenStatement("a name is longer than the limit of " + MAX_NAME + " characters");
        }
        for (int i = 0; i < length; i++) {
            if (token[i] >= 'a') {
                remarks.addOnce(
                        Fault.LETTER_CASE,
                        "keywords are in lower case, but STEP requires upper case; this is reported only once");
                return text().toUpperCase(Locale.ROOT);
            }
        }
        return text();
    }

    /** The number after a {@code #}. */
    long instanceNumber() throws IOException, BrokenStatement {
        input.skip();
        int next = input.peek();
        if (!isDigit(next)) {
            throw BrokenStatement.expected("an instance number after #", next);
        }
        length = 0;
        for (takeWhile(DIGITS); isDigit(input.peek()); takeWhile(DIGITS)) {
            take(input.peek());
        }
        try {
            return length <= SAFE_DIGITS ? digits() : Long.parseLong(text());
        } catch (NumberFormatException e) {
            throw new BrokenStatement("an instance number is above the limit of " + Long.MAX_VALUE);
        }
    }

    private long digits() {
        long number = 0;
        for (int i = 0; i < length; i++) {
            number = number * 10 + (token[i] - '0');
        }
        return number;
    }

    /** What begins with a full stop: an enumeration item, a logical, or a real without its leading zero. */
    Value dotted() throws IOException, BrokenStatement {
        length = 0;
        take('.');
        if (isDigit(input.peek())) {
            return restOfNumber();
        }
        length = 0;
        String name = restOfName();
        expect('.');
        return switch (name) {
            case "T" -> Value.Logical.TRUE;
            case "F" -> Value.Logical.FALSE;
            case "U" -> Value.Logical.UNKNOWN;
            default -> new Value.Item(name);
        };
    }

    Value number() throws IOException, BrokenStatement {
        length = 0;
        take(input.peek());
        return restOfNumber();
    }

    private Value restOfNumber() throws IOException, BrokenStatement {
        boolean point = token[0] == '.';
        boolean exponent = false;
        int next = input.peek();
        for (;
                isDigit(next) || next == '.' || (next | 0x20) == 'e' || next == '-' || next == '+';
                next = input.peek()) {
            point |= next == '.';
            exponent |= next > '9';
            take(next);
            takeWhile(DIGITS);
        }
        if (next == '#' || isLetter(next)) {
            return restOfNonNumber();
        }
        String digits = text();
        try {
            if (!point && !exponent) {
                return integer(digits);
            }
            boolean leadingDigit = isDigit(token[0]) || (token[0] != '.' && isDigit(token[1]));
            if (!point || !leadingDigit || (exponent && digits.indexOf('e') >= 0)) {
                remarks.add(Fault.NUMBER_FORM, digits + " is not in STEP's form for reals, such as 1.5E-3");
            }
            return new Value.Real(digits);
        } catch (IllegalArgumentException e) {
            throw new BrokenStatement(abridged(digits) + " is not a number");
        }
    }

    private Value integer(String digits) {
        try {
            return new Value.Int(Long.parseLong(digits));
        } catch (NumberFormatException e) {
            Value real = new Value.Real(digits + ".");
            remarks.add(Fault.NUMBER_FORM, abridged(digits) + " does not fit in 64 bits; it was read as a real");
            return real;
        }
    }

    private Value restOfNonNumber() throws IOException, BrokenStatement {
        for (int next = input.peek();
                next == '#' || next == '.' || isLetter(next) || isDigit(next);
                next = input.peek()) {
            take(next);
        }
        String spelling = text();
        Value value = nonNumber(spelling.toUpperCase(Locale.ROOT));
        if (value == null) {
            throw new BrokenStatement(abridged(spelling) + " is not a number");
        }
        return value;
    }

    /** The real that C runtimes print as this word (1.#INF, -1.#IND, -nan(ind)), or null if it is none of those. */
    @Nullable
    Value nonNumber(String word) throws IOException {
        if (word.startsWith("IFC")) {
            return null;
        }
        boolean infinite = word.matches("[-+]?(1\\.#)?INF(INITY|0*)\\.?");
        if (!infinite && !word.matches("[-+]?(1\\.#)?(IND|[QS]?NAN)0*\\.?")) {
            return null;
        }
        if (input.accept("(IND)") || input.accept("(SNAN)") || input.peek() == '.') {
            input.accept('.');
        }
        Value.Real real = new Value.Real(infinite ? (word.startsWith("-") ? "-INF" : "INF") : "NaN");
        remarks.add(Fault.NOT_A_NUMBER, word + " is not a number in STEP; it was read as " + real);
        return real;
    }

    Value binary() throws IOException, BrokenStatement {
        input.skip();
        length = 0;
        String digits = "";
        while (HexFormat.isHexDigit(input.peek())) {
            take(input.peek());
        }
        expect('"');
        try {
            digits = text().toUpperCase(Locale.ROOT);
            if (!digits.equals(text())) {
                remarks.add(Fault.LETTER_CASE, "a binary has hexadecimal digits in lower case");
            }
            return new Value.Binary(digits);
        } catch (IllegalArgumentException e) {
            throw new BrokenStatement('"' + abridged(digits) + "\" does not begin with 0, 1, 2 or 3");
        }
    }

    Value string() throws IOException, BrokenStatement {
        input.skip();
        length = 0;
        boolean escaped = false;
        int allBits = 0;
        while (true) {
            takeWhile(PLAIN_TEXT);
            int next = input.peek();
            if (next == '\'') {
                input.skip();
                if (input.peek() != '\'') {
                    break;
                }
                take(next);
            } else if (next == '\\') {
                escaped = true;
                escape();
            } else if (next == StepInput.END) {
                throw new BrokenStatement("a string is never closed");
            } else {
                allBits |= next;
                take(next);
            }
        }
        String text = allBits < 128 ? text() : rawText();
        return new Value.Text(escaped ? StringEscapes.decode(text, remarks) : text);
    }

    /**
     * Consumes a whole directive, so that its last backslash does not start another, and the quote in {@code \S\'} does
     * not end the string.
     */
    private void escape() throws IOException, BrokenStatement {
        take('\\');
        int kind = input.peek();
        if (kind == '\\') {
            take(kind);
        } else if (kind == 'S' || kind == 'X' || kind == 'P') {
            take(kind);
            if (kind != 'S' && (isDigit(input.peek()) || (kind == 'P' && isLetter(input.peek())))) {
                take(input.peek());
            }
            if (input.peek() == '\\') {
                take('\\');
                if (kind == 'S' && (input.peek() == '\'' || input.peek() == '\\')) {
                    shiftedCharacter();
                }
            }
        }
    }

    private void shiftedCharacter() throws IOException, BrokenStatement {
        int character = input.peek();
        take(character);
        // Some exporters double this apostrophe like any other. Then an odd one before , or ) ends the string.
        if (character == '\'' && input.peek() == '\'' && !input.isAhead("',") && !input.isAhead("')")) {
            input.accept('\'');
        }
    }

    private String rawText() throws BrokenStatement {
        Encodings.Decoded decoded = Encodings.decode(token, length);
        if (!encodingKnown) {
            remarks.addOnce(
                    Fault.ENCODING,
                    "strings hold unescaped characters beyond ASCII, which were read as " + decoded.charset()
                            + (decoded.charset().equals(UTF_8)
                                    ? ""
                                    : "; if that is wrong, " + Hint.GIVE_ENCODING.text()));
        } else if (!decoded.charset().equals(UTF_8)) {
            throw new BrokenStatement("a string is not valid UTF-8");
        }
        return decoded.text();
    }

    private void take(int next) throws BrokenStatement {
        if (length == token.length) {
            if (length >= MAX_TOKEN) {
                throw new BrokenStatement("a string or binary is longer than the limit of 256 MiB");
            }
            token = Arrays.copyOf(token, length * 2);
        }
        token[length++] = (byte) next;
        input.skip();
    }

    private void takeWhile(boolean[] members) {
        length = input.copyWhile(members, token, length);
    }

    private String text() {
        return new String(token, 0, length, ISO_8859_1);
    }

    private static String abridged(String text) {
        return Printable.abridged(text, 40);
    }

    static boolean isLetter(int c) {
        return (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z') || c == '_';
    }

    static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }
}
