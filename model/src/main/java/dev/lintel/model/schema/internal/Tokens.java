package dev.lintel.model.schema.internal;

import dev.lintel.model.LintelException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** The tokens of an EXPRESS text (ISO 10303-11, clause 7), read one at a time. */
final class Tokens {
    enum Kind {
        WORD,
        INTEGER,
        REAL,
        STRING,
        BINARY,
        SYMBOL,
        END
    }

    /** A place to come back to. */
    record Mark(int start, int line) {}

    private static final int MAX_NESTING = 200;
    private static final String[] LONG_SYMBOLS = {":<>:", ":=:", ":=", "<=", ">=", "<>", "<*", "**", "||"};

    private final String file;
    private final String source;
    private final char[] chars;
    private int position;
    private int start;
    private int previousEnd;
    private int line = 1;
    private int depth;
    private Kind kind = Kind.END;
    private String text = "";
    private String key = "";

    Tokens(String file, String source) {
        this.file = file;
        this.source = source;
        this.chars = source.toCharArray();
        advance();
    }

    Kind kind() {
        return kind;
    }

    /** The current word in upper case or the current symbol; empty at a literal. */
    String key() {
        return key;
    }

    int line() {
        return line;
    }

    boolean at(String expected) {
        return key.equals(expected);
    }

    boolean accept(String expected) {
        if (!at(expected)) {
            return false;
        }
        advance();
        return true;
    }

    void expect(String expected) {
        if (!accept(expected)) {
            throw unexpected("'" + expected + "'");
        }
    }

    /** Takes the current token's text, as written. */
    String take() {
        String taken = text;
        advance();
        return taken;
    }

    /** Takes a name as written. */
    String name() {
        if (kind != Kind.WORD) {
            throw unexpected("a name");
        }
        return take();
    }

    /** Takes a name in upper case. */
    String upperName() {
        String upper = key;
        name();
        return upper;
    }

    /** One or more items, separated by commas. */
    <T> List<T> commaList(Supplier<T> item) {
        List<T> items = new ArrayList<>();
        do {
            items.add(item.get());
        } while (accept(","));
        return items;
    }

    Mark mark() {
        return new Mark(start, line);
    }

    void reset(Mark mark) {
        position = mark.start;
        line = mark.line;
        kind = Kind.END;
        advance();
    }

    /** The source from a mark to the end of the last token taken, with each run of white space as one space. */
    String textSince(Mark mark) {
        StringBuilder out = new StringBuilder();
        for (int i = mark.start; i < previousEnd; i++) {
            if (chars[i] > ' ') {
                out.append(chars[i]);
            } else if (chars[i - 1] > ' ') {
                out.append(' ');
            }
        }
        return out.toString();
    }

    /** Counts one more level of nesting, so that no input can exhaust the stack. */
    void descend() {
        if (++depth > MAX_NESTING) {
            throw error("nested more than " + MAX_NESTING + " deep");
        }
    }

    void ascend(int levels) {
        depth -= levels;
    }

    LintelException unexpected(String expected) {
        return error("expected " + expected + " but found " + (kind == Kind.END ? "the end" : "'" + text + "'"));
    }

    LintelException error(String cause) {
        return LintelException.at(file, line, cause);
    }

    private void advance() {
        previousEnd = position;
        if (kind == Kind.STRING) {
            line += (int) source.substring(start, position).lines().count() - 1;
        }
        skipSpaceAndRemarks();
        start = position;
        key = "";
        char first = peek(0);
        if (position >= chars.length) {
            kind = Kind.END;
        } else if (isLetter(first)) {
            word();
        } else if (isDigit(first)) {
            number();
        } else if (first == '\'') {
            string();
        } else if (first == '"') {
            encodedString();
        } else if (first == '%') {
            position++;
            skipDigits();
            set(Kind.BINARY, source.substring(start + 1, position));
        } else {
            symbol(first);
        }
    }

    private void set(Kind newKind, String newText) {
        kind = newKind;
        text = newText;
    }

    private void word() {
        while (position < chars.length && (isLetter(chars[position]) || isDigit(chars[position]))) {
            position++;
        }
        set(Kind.WORD, source.substring(start, position));
        key = text.toUpperCase(Locale.ROOT);
    }

    private void number() {
        skipDigits();
        boolean real = peek(0) == '.';
        if (real) {
            position++;
            skipDigits();
            int sign = peek(1) == '-' || peek(1) == '+' ? 1 : 0;
            if ((peek(0) == 'E' || peek(0) == 'e') && isDigit(peek(1 + sign))) {
                position += 1 + sign;
                skipDigits();
            }
        }
        set(real ? Kind.REAL : Kind.INTEGER, source.substring(start, position));
    }

    private void string() {
        do {
            position = after("'", position + 1, "string");
        } while (peek(0) == '\'');
        set(Kind.STRING, source.substring(start + 1, position - 1).replace("''", "'"));
    }

    private void encodedString() {
        position = after("\"", position + 1, "string");
        StringBuilder decoded = new StringBuilder();
        try {
            for (int i = start + 1; i < position - 1; i += 8) {
                decoded.appendCodePoint(HexFormat.fromHexDigits(source, i, Math.min(i + 8, position)));
            }
        } catch (IllegalArgumentException e) {
            throw error("an encoded string takes eight hexadecimal digits for each character");
        }
        set(Kind.STRING, decoded.toString());
    }

    private void symbol(char first) {
        String symbol = String.valueOf(first);
        if (peek(1) > ' ' && ":<>*|".indexOf(first) >= 0) {
            for (String candidate : LONG_SYMBOLS) {
                if (source.startsWith(candidate, position)) {
                    symbol = candidate;
                    break;
                }
            }
        }
        position += symbol.length();
        set(Kind.SYMBOL, symbol);
        key = symbol;
    }

    private int after(String end, int from, String what) {
        int found = source.indexOf(end, from);
        if (found < 0) {
            throw error("this " + what + " is never closed");
        }
        return found + end.length();
    }

    private void skipSpaceAndRemarks() {
        int open = 0;
        int openedAt = line;
        while (position < chars.length) {
            char c = chars[position];
            if (c == '(' && peek(1) == '*') {
                openedAt = open++ == 0 ? line : openedAt;
                position += 2;
            } else if (open > 0 && c == '*' && peek(1) == ')') {
                open--;
                position += 2;
            } else if (open == 0 && c == '-' && peek(1) == '-') {
                while (position < chars.length && chars[position] != '\n' && chars[position] != '\r') {
                    position++;
                }
            } else if (open > 0 || c <= ' ' || c == '\u00a0') {
                line += c == '\n' || (c == '\r' && peek(1) != '\n') ? 1 : 0;
                position++;
            } else {
                return;
            }
        }
        if (open > 0) {
            throw LintelException.at(file, openedAt, "this remark is never closed");
        }
    }

    private void skipDigits() {
        while (isDigit(peek(0))) {
            position++;
        }
    }

    private char peek(int ahead) {
        return position + ahead < chars.length ? chars[position + ahead] : '\0';
    }

    private static boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
