package dev.lintel.shacl;

/**
 * What makes the checks. Both engines give the same findings. A check that has no SHACL form is always made directly, and
 * a user's shapes always go to jena-shacl.
 */
public enum Engine {
    /** The fastest that applies. */
    AUTO,
    /** jena-shacl over the generated shapes: the reference. */
    SHACL,
    /** The EXPRESS interpreter, on the model itself. */
    DIRECT
}
