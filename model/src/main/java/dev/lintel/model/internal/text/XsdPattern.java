package dev.lintel.model.internal.text;

import dev.lintel.model.ErrorCode;
import dev.lintel.model.LintelException;
import dev.lintel.model.internal.work.WatchedText;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;

/**
 * Translates an XML Schema pattern (XSD 1.1 part 2, appendix G), which must match the whole value, into a Java regular
 * expression. An IDS follows XML Schema strictly. A library's pattern may have anchors, and its {@code \w} includes the
 * underscore, because that is what people expect.
 */
public final class XsdPattern {
    /** Follows both the value and the pattern, because {@code $} alone would let a final line break pass. */
    public static final String END = "!";

    private static final int MAX_STEPS = 10_000_000;
    private static final int MAX_QUOTED = 60;
    private static final Map<Character, String> CLASSES = Map.of(
            'd', "\\p{Nd}",
            'w', "\\p{L}\\p{M}\\p{N}\\p{S}",
            'i', "\\p{L}_:",
            'c', "\\p{L}\\p{M}\\p{Nd}._:\\-");

    private final String called;
    private final String body;
    private final String unambiguous;
    private final Pattern pattern;

    /** The pattern that a library gives a property. */
    public XsdPattern(String written, String property) {
        this(written, false, "the library's pattern for " + quoted(property) + ", " + quoted(written) + ",");
    }

    private XsdPattern(String written, boolean strict, String called) {
        this.called = called;
        try {
            // Compiled alone first, so that a stray bracket cannot close the group around it.
            this.body = Pattern.compile(new Translation(written, strict, true).all())
                    .pattern();
            this.unambiguous = new Translation(written, strict, false).all();
            this.pattern = Pattern.compile("^(" + body + ")" + END + "$");
        } catch (IllegalArgumentException e) {
            throw new LintelException(ErrorCode.INVALID_INPUT, called + " is not a regular expression", e);
        }
    }

    /** A pattern exactly as XML Schema means it. Messages about it begin with {@code called}. */
    public static XsdPattern strict(String written, String called) {
        return new XsdPattern(written, true, called + " " + quoted(written));
    }

    /** The pattern, rewritten so that it means the same whether it is read strictly or as a library's. */
    public String unambiguous() {
        return unambiguous;
    }

    /** The pattern with anchors, for {@code sh:pattern}. An engine written in Java also accepts a final line break. */
    public String anchored() {
        return "^(" + body + ")$";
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
                        called + " takes more than " + MAX_STEPS + " steps on " + quoted(value));
            }
        };
        return pattern.matcher(new WatchedText(value + END, meter)).find();
    }

    private static String quoted(String text) {
        return "'" + Printable.abridged(text, MAX_QUOTED) + "'";
    }

    private static final class Translation {
        private final String xsd;
        private final boolean strict;
        private final boolean toJava;
        private int at;

        Translation(String xsd, boolean strict, boolean toJava) {
            this.xsd = xsd;
            this.strict = strict;
            this.toJava = toJava;
        }

        String all() {
            StringBuilder regex = new StringBuilder();
            boolean anchored = false;
            while (at < xsd.length()) {
                char next = xsd.charAt(at++);
                if (!strict && next == '^' && (at == 1 || "(|".indexOf(xsd.charAt(at - 2)) >= 0)) {
                    anchored = true;
                } else if (strict
                        || next != '$'
                        || !(at == xsd.length() || (anchored && (isNext(")") || isNext("|"))))) {
                    regex.append(
                            switch (next) {
                                case '\\' -> escape(false);
                                case '[' -> characterClass();
                                case '^' -> "\\^";
                                case '$' -> "[$]";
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
                    if (without.isEmpty()) {
                        return members + "]";
                    }
                    return toJava ? "((?!" + without + ")" + members + "])" : members + "-" + without + "]";
                }
                if (next == '-' && isNext("[")) {
                    at++;
                    without = characterClass();
                } else if (next == '\\') {
                    members.append(escape(true));
                } else {
                    members.append(next == '[' || (toJava && next == '&' && isNext("&")) ? "\\" : "")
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
            boolean word = Character.toLowerCase(letter) == 'w';
            if (!toJava && !word) {
                // XML Schema allows a backslash only before a letter or a character with a meaning.
                return letter == '$' && !inClass
                        ? "[$]"
                        : "$/_,:;@#%!=<>~'\" ".indexOf(letter) >= 0 ? String.valueOf(letter) : "\\" + letter;
            }
            if (Character.toLowerCase(letter) == 'p' && isNext("{Is")) {
                at += "{Is".length();
                return "\\" + letter + "{In";
            }
            String members = CLASSES.get(Character.toLowerCase(letter));
            if (members == null) {
                return "\\" + letter;
            }
            members += word && !strict ? "_" : "";
            return Character.isUpperCase(letter) ? "[^" + members + "]" : inClass ? members : "[" + members + "]";
        }
    }
}
