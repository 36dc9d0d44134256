package dev.lintel.shacl.internal.sparql;

/** A construct that SPARQL cannot express. The rule that contains it goes to the interpreter. */
public final class Unsupported extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Unsupported(String construct) {
        super(construct, null, false, false);
    }
}
