package dev.lintel.rdf.internal.properties;

/** Says that an {@link Excerpt} cannot give the triples that the whole view has, or not any sooner. */
final class WholeViewNeeded extends RuntimeException {
    private static final long serialVersionUID = 1;

    private WholeViewNeeded() {
        super(null, null, false, false);
    }

    static void unless(boolean excerptWillDo) {
        if (!excerptWillDo) {
            throw now();
        }
    }

    static WholeViewNeeded now() {
        return new WholeViewNeeded();
    }
}
