package dev.lintel.model.library;

/** The facts that a data dictionary records about itself or one of its terms, as ISO 23386 and bSDD do. */
public enum MetadataField {
    /** Such as bSDD's {@code Preview}, {@code Active} and {@code Inactive}. */
    STATUS("Status"),
    /** The version of one term. The version of the whole library is {@link PropertyLibrary#version()}. */
    VERSION("Version"),
    REVISION("Revision"),
    /** The day on which a library was released, or a term came into use. */
    ISSUED("Issued"),
    VERSION_DATE("Version date"),
    MODIFIED("Modified"),
    /** The day on which a term went out of use. */
    WITHDRAWN("Withdrawn"),
    /** How a property's value is measured or tested. */
    TEST_METHOD("Test method"),
    EXAMPLE("Example"),
    /** A further explanation, beside the description that defines the term. */
    NOTE("Scope note"),
    /** The standard or other document that a term comes from. */
    REFERENCE_DOCUMENT("Reference document"),
    SYNONYMS("Synonyms"),
    CONTRIBUTORS("Contributors"),
    /** The address of a picture. */
    IMAGE("Image"),
    HOMEPAGE("Homepage"),
    /** The email address for change requests. */
    CONTACT("Contact"),
    /** Where the licence can be read, if {@link PropertyLibrary#licence()} only names it. */
    LICENCE_URL("Licence URL");

    private final String label;

    MetadataField(String label) {
        this.label = label;
    }

    /** The field's name in English, as pages, sheets and lists of changes show it. */
    public String label() {
        return label;
    }

    /** Whether the field can have several values. */
    public boolean isList() {
        return this == SYNONYMS || this == CONTRIBUTORS;
    }

    /** Whether the value is meant to be an ISO 8601 date, with or without a time. */
    public boolean isDate() {
        return this == ISSUED || this == VERSION_DATE || this == MODIFIED || this == WITHDRAWN;
    }
}
