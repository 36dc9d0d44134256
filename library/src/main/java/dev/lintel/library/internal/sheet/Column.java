package dev.lintel.library.internal.sheet;

/**
 * What a column of a sheet means.
 *
 * @param qualifier the language of a translated label or description, the name of an annotation, or the name of a
 *     MetadataField; else empty
 */
record Column(Subject subject, Field field, String qualifier) {
    /** What the column tells about. On a row for an allowed value, the property's columns tell about the value. */
    enum Subject {
        PROPERTY(""),
        SET("Set"),
        PARENT("Parent"),
        ENUMERATION("Enumeration"),
        LIBRARY("Library"),
        CLASS("Class");

        private final String word;

        Subject(String word) {
            this.word = word;
        }

        /** The header for a field of this subject: "Status" for a property, and "Set status" for a set. */
        String header(String field) {
            return word.isEmpty() ? field : word + " " + Character.toLowerCase(field.charAt(0)) + field.substring(1);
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
        RELATIONS,
        METADATA,
        ANNOTATION,
        KIND,
        DATA_TYPE,
        SECOND_DATA_TYPE,
        UNIT,
        SECOND_UNIT,
        VALUES,
        VALUE,
        RANGE,
        FIXED,
        REQUIRED,
        MINIMUM,
        MAXIMUM,
        ABOVE,
        BELOW,
        PATTERN,
        EXPRESSION,
        ACCESS,
        USAGE,
        SHARED,
        SHARED_PROPERTY,
        APPLIES_TO,
        PARENT,
        SYSTEM,
        PUBLISHER,
        LICENCE,
        VERSION,
        LANGUAGE,
        SCHEMA;

        boolean isLimit() {
            return this == MINIMUM || this == MAXIMUM || this == ABOVE || this == BELOW;
        }
    }

    Column qualified(String newQualifier) {
        return new Column(subject, field, newQualifier);
    }

    Column about(Subject other) {
        return new Column(other, field, qualifier);
    }
}
