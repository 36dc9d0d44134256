package dev.lintel.rdf;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The formats of the answer to a SELECT or ASK query. All but {@link #TABLE} and {@link #XLSX} are the W3C's. */
public enum ResultFormat {
    /** Aligned columns for people to read, with prefixed names and without datatypes. */
    TABLE("text/plain", "table", "txt"),
    /** CSV. A text that a spreadsheet would run as a formula, such as {@code =1+1}, gets an apostrophe before it. */
    CSV("text/csv", "csv"),
    TSV("text/tab-separated-values", "tsv"),
    JSON("application/sparql-results+json", "json", "srj"),
    XML("application/sparql-results+xml", "xml", "srx"),
    /** An Excel workbook, in which numbers, truth values and dates have typed cells, and text stays text. */
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", "xlsx");

    private final String mediaType;
    private final List<String> extensions;

    ResultFormat(String mediaType, String... extensions) {
        this.mediaType = mediaType;
        this.extensions = List.of(extensions);
    }

    /** The format with this {@linkplain #label() label} or file extension, in any letter case. */
    public static Optional<ResultFormat> named(String name) {
        return Arrays.stream(values())
                .filter(format -> format.extensions.contains(name.toLowerCase(Locale.ROOT)))
                .findFirst();
    }

    /** The name that {@code --format} takes. */
    public String label() {
        return extensions.get(0);
    }

    public String mediaType() {
        return mediaType;
    }
}
