package dev.lintel.rdf.internal.read;

/** Nodes that stand for no value. The message goes on from "Name of &lt;node&gt;". */
final class Unreadable extends Exception {
    private static final long serialVersionUID = 1;

    Unreadable(String cause) {
        super(cause, null, false, false);
    }
}
