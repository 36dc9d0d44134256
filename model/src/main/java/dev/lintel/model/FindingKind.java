package dev.lintel.model;

import java.util.Locale;

/** What sort of requirement a finding is about. */
public enum FindingKind {
    /** The form of the file. */
    SYNTAX,
    /** The file's header. */
    HEADER,
    /** An attribute's presence, type, bounds or width. */
    ATTRIBUTE,
    /** The cardinality of an inverse attribute. */
    INVERSE,
    /** A WHERE rule. */
    WHERE,
    /** A UNIQUE clause. */
    UNIQUE,
    /** A global rule. */
    GLOBAL,
    /** An informal proposition of the standard, or a check of Lintel's own. */
    PROPOSITION,
    /** A property library. */
    LIBRARY,
    /** A shape that the user gave. */
    SHAPE,
    /** An Information Delivery Specification. */
    IDS,
    /** A rule of buildingSMART's Validation Service. */
    NORMATIVE;

    /** The word that reports use. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
