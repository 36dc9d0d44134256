package dev.lintel.model;

/** Why a job could not be done, for a program that wants to react. Later releases may add codes. */
public enum ErrorCode {
    /** An argument or a setting has a value that cannot be used. */
    INVALID_ARGUMENT,
    /** The content of an input is faulty, or is not of the kind that the job needs. */
    INVALID_INPUT,
    /** A file, a folder or a store does not exist. */
    NOT_FOUND,
    /** Reading, writing or listening failed, for example for lack of permission or because a store is in use. */
    IO,
    /** The text is not in the encoding in which it was read. {@link ReadOptions#withEncoding} can help. */
    ENCODING,
    /** The input names no schema, or one that Lintel does not have. {@link ReadOptions#withSchema} can help. */
    UNKNOWN_SCHEMA,
    /** The job is larger than one of the stated limits. */
    LIMIT_EXCEEDED,
    /** The input may be sound, but Lintel does not read it, or the chosen format cannot express it. */
    UNSUPPORTED,
    /** The thread was interrupted. */
    INTERRUPTED
}
