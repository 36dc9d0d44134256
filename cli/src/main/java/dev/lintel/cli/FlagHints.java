package dev.lintel.cli;

import dev.lintel.model.internal.text.Hint;
import java.util.function.Function;

/**
 * Words the hints in the library's messages for the command line.
 *
 * @param encodingFlag the flag that sets the encoding of what is being read
 */
record FlagHints(String encodingFlag) implements Function<Hint, String> {
    @Override
    public String apply(Hint hint) {
        return switch (hint) {
            case GIVE_ENCODING -> "give " + encodingFlag;
            case ENCODING_SETTING -> encodingFlag;
            case GIVE_SCHEMA -> "give --schema";
            case SCHEMA_SETTING -> "--schema";
            case SHEET_SETTING -> "--sheet";
            case COLUMN_SETTING -> "--column";
            case COLUMN_OF_FIELD -> "--column %s=HEADER";
            case GIVE_COLUMN_OF_FIELD -> "give --column %s=HEADER";
            case GIVE_SHAPES_OR_SCHEMA -> "give --shapes, or --schema";
            case GIVE_LIBRARY -> "give its library with --library";
            case GIVE_LIBRARY_BASE -> "give --library-base";
            case FULL_REPORT -> "--format json or html";
            case EXPLAIN_RULE -> "'lintel explain RULE'";
            case FULL_VALIDATION -> "'lintel validate'";
            case PROPERTIES_EXPORT -> "what 'lintel export --view properties' writes";
            case SMALLER_EXPORT -> "--no-geometry or --view properties";
            case MAKES_STORE -> "'lintel load --store'";
            case CHANGES_STORE -> "'lintel load'";
            case PORT_OR_HOST -> "--port or --host";
            case ALLOW_HOST -> "--allow-host %s";
            case TIMEOUT_SETTING -> "--timeout";
            case UPLOAD_SETTING -> "--max-upload";
        };
    }
}
