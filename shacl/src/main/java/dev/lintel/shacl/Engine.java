package dev.lintel.shacl;

/** What checks the schema's constraints. Both engines give the same findings. A user's shapes always go to jena-shacl. */
public enum Engine {
    /** The fastest that applies. */
    AUTO,
    /** jena-shacl over the generated shapes: the reference. */
    SHACL,
    /** The EXPRESS interpreter, on the model itself. */
    DIRECT
}
