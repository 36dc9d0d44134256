package dev.lintel.model.internal.text;

import java.util.HexFormat;

/** Makes users' text fit for a message, so that it cannot control a terminal, break a line or fill the screen. */
public final class Printable {
    private Printable() {}

    /** The text with each control character written as an escape. */
    public static String of(String text) {
        StringBuilder out = new StringBuilder(text.length());
        for (char c : text.toCharArray()) {
            switch (c) {
                case '\n' -> out.append("\\n");
                case '\r' -> out.append("\\r");
                case '\t' -> out.append("\\t");
                default ->
                    out.append(
                            Character.isISOControl(c) ? "\\u" + HexFormat.of().toHexDigits(c) : c);
            }
        }
        return out.toString();
    }

    /** The text, or its first characters and an ellipsis if it has more than {@code most}. */
    public static String abridged(String text, int most) {
        return text.codePointCount(0, text.length()) <= most
                ? text
                : text.substring(0, text.offsetByCodePoints(0, most)) + "…";
    }

    /** As {@link #of}, and also without the two other characters that XML forbids. */
    public static String inXml(String text) {
        return of(text).replace("\uFFFE", "\\uFFFE").replace("\uFFFF", "\\uFFFF");
    }
}
