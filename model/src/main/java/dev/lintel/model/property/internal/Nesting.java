package dev.lintel.model.property.internal;

/** How deep values may be nested where they are held as objects, which are compared and written by recursion. */
public final class Nesting {
    public static final int MAX_FORMULA_DEPTH = 200;
    public static final int MAX_COMPLEX_DEPTH = 32;

    private Nesting() {}
}
