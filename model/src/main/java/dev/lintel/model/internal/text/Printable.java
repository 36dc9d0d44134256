package dev.lintel.model.internal.text;

import java.util.HexFormat;

/** Escapes control characters, so that users' text cannot control a terminal or break a line. */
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

    /** The same, and also without the two other characters that XML forbids. */
    public static String inXml(String text) {
        return of(text).replace("\uFFFE", "\\uFFFE").replace("\uFFFF", "\\uFFFF");
    }
}
