package dev.lintel.rdf.internal.read;

/**
 * Thrown for nodes that do not describe a valid value. The message continues a sentence that begins "Name of
 * &lt;node&gt;".
 */
final class Unreadable extends Exception {
    private static final long serialVersionUID = 1;

    Unreadable(String cause) {
        super(cause, null, false, false);
    }
}
