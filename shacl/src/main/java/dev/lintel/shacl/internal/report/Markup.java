package dev.lintel.shacl.internal.report;

import dev.lintel.model.internal.text.Printable;

/** Keeps text from being read as HTML or XML. */
final class Markup {
    private Markup() {}

    /** For an element or a quoted attribute. Characters that XML forbids become visible escapes. */
    static String escape(String text) {
        return Printable.of(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("\uFFFE", "\\uFFFE")
                .replace("\uFFFF", "\\uFFFF");
    }
}
