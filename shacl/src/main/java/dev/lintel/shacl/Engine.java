package dev.lintel.shacl;

/**
 * The engine that runs the checks. Both engines give the same findings. A check that has no SHACL form is always run
 * directly, and a user's shapes always go to jena-shacl.
 */
public enum Engine {
    /** The fastest engine that can run each check. */
    AUTO,
    /** jena-shacl, running the generated shapes. This is the reference engine. */
    SHACL,
    /** The EXPRESS interpreter, on the model itself. */
    DIRECT
}
