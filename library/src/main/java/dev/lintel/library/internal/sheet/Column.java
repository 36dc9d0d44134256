package dev.lintel.library.internal.sheet;

/**
 * What a column of a sheet means.
 *
 * @param qualifier the language of a translated label or description, or the name of an annotation; else empty
 */
record Column(Subject subject, Field field, String qualifier) {
    /** What the column tells about. On a row for an allowed value, the property's columns tell about the value. */
    enum Subject {
        PROPERTY("Note"),
        SET("Set note"),
        PARENT("Parent note"),
        ENUMERATION("Enumeration note"),
        LIBRARY("Library note");

        private final String annotationPrefix;

        Subject(String annotationPrefix) {
            this.annotationPrefix = annotationPrefix;
        }

        String annotationPrefix() {
            return annotationPrefix;
        }

        Column column(Field field) {
            return new Column(this, field, "");
        }
    }

    enum Field {
        NAME,
        REPEAT,
        LABEL,
        DESCRIPTION,
        GLOBAL_ID,
        IRI,
        DEPRECATED,
        REPLACED_BY,
        ANNOTATION,
        KIND,
        DATA_TYPE,
        SECOND_DATA_TYPE,
        UNIT,
        SECOND_UNIT,
        VALUES,
        VALUE,
        REQUIRED,
        MINIMUM,
        MAXIMUM,
        ABOVE,
        BELOW,
        PATTERN,
        EXPRESSION,
        ACCESS,
        USAGE,
        APPLIES_TO,
        PUBLISHER,
        LICENCE,
        VERSION,
        LANGUAGE,
        SCHEMA
    }

    Column qualified(String newQualifier) {
        return new Column(subject, field, newQualifier);
    }
}
