package dev.lintel.rules.internal.check;

import dev.lintel.model.ErrorCode;
import dev.lintel.model.LintelException;
import dev.lintel.model.internal.work.WatchedText;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;

/**
 * An XML Schema pattern (XSD 1.1 part 2, appendix G), which is about the whole value, as a regular expression of Java.
 * Beyond XML Schema, it may have anchors, and {@code \w} includes the underscore, since people write them so.
 */
public final class XsdPattern {
    /** Follows both the value and the pattern, because {@code $} alone would let a final line break pass. */
    public static final String END = "!";

    private static final int MAX_STEPS = 10_000_000;
    private static final Map<Character, String> CLASSES = Map.of(
            'd', "\\p{Nd}",
            'w', "\\p{L}\\p{M}\\p{N}\\p{S}_",
            'i', "\\p{L}_:",
            'c', "\\p{L}\\p{M}\\p{Nd}._:\\-");

    private final String written;
    private final String property;
    private final Pattern pattern;

    public XsdPattern(String written, String property) {
        this.written = written;
        this.property = property;
        try {
            String body = new Translation(written).all();
            // Compiled alone first, so that a stray bracket cannot close the group around it.
            this.pattern = Pattern.compile("^(" + Pattern.compile(body) + ")" + END + "$");
        } catch (IllegalArgumentException e) {
            throw new LintelException(ErrorCode.INVALID_INPUT, fault("is no regular expression"), e);
        }
    }

    /** For SPARQL's REGEX, to be tried on a value with {@link #END} after it. */
    public String regex() {
        return pattern.pattern();
    }

    public boolean matches(String value) {
        AtomicLong left = new AtomicLong(MAX_STEPS + 100L * value.length());
        Runnable meter = () -> {
            if (left.decrementAndGet() < 0) {
                throw new LintelException(
                        ErrorCode.LIMIT_EXCEEDED,
                        fault("takes more than " + MAX_STEPS + " steps on " + Words.quoted(value)));
            }
        };
        return pattern.matcher(new WatchedText(value + END, meter)).find();
    }

    private String fault(String what) {
        return "the library's pattern for " + Words.quoted(property) + ", " + Words.quoted(written) + ", " + what;
    }

    private static final class Translation {
        private final String xsd;
        private int at;

        Translation(String xsd) {
            this.xsd = xsd;
        }

        String all() {
            StringBuilder regex = new StringBuilder();
            boolean anchored = false;
            while (at < xsd.length()) {
                char next = xsd.charAt(at++);
                if (next == '^' && (at == 1 || "(|".indexOf(xsd.charAt(at - 2)) >= 0)) {
                    anchored = true;
                } else if (next != '$' || !(at == xsd.length() || (anchored && (isNext(")") || isNext("|"))))) {
                    regex.append(
                            switch (next) {
                                case '\\' -> escape(false);
                                case '[' -> characterClass();
                                case '^', '$' -> "\\" + next;
                                default -> String.valueOf(next);
                            });
                }
            }
            return regex.toString();
        }

        private boolean isNext(String text) {
            return xsd.startsWith(text, at);
        }

        /** From after its opening bracket. {@code [a-z-[aeiou]]} is a subtraction. */
        private String characterClass() {
            StringBuilder members = new StringBuilder("[");
            String without = "";
            while (at < xsd.length()) {
                char next = xsd.charAt(at++);
                if (next == ']') {
                    return without.isEmpty() ? members + "]" : "((?!" + without + ")" + members + "])";
                }
                if (next == '-' && isNext("[")) {
                    at++;
                    without = characterClass();
                } else if (next == '\\') {
                    members.append(escape(true));
                } else {
                    members.append(next == '[' || (next == '&' && isNext("&")) ? "\\" : "")
                            .append(next);
                }
            }
            throw new IllegalArgumentException("a character class is not closed");
        }

        /** From after its backslash. */
        private String escape(boolean inClass) {
            if (at == xsd.length()) {
                throw new IllegalArgumentException("it ends in a backslash");
            }
            char letter = xsd.charAt(at++);
            if (Character.toLowerCase(letter) == 'p' && isNext("{Is")) {
                at += "{Is".length();
                return "\\" + letter + "{In";
            }
            String members = CLASSES.get(Character.toLowerCase(letter));
            if (members == null) {
                return "\\" + letter;
            }
            return Character.isUpperCase(letter) ? "[^" + members + "]" : inClass ? members : "[" + members + "]";
        }
    }
}
