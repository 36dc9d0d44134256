package dev.lintel.publish.internal.site.page;

import dev.lintel.library.LibraryFormat;
import dev.lintel.publish.internal.site.view.Span;
import dev.lintel.rdf.LinkedLibrary;
import java.util.Optional;

/** A file that holds the whole library, or something made from the whole. */
public enum Download {
    TURTLE(
            "library.ttl",
            "RDF (Turtle)",
            "text/turtle",
            "Every term, with SKOS labels, QUDT units and the DCAT record."),
    JSON_LD("library.jsonld", "RDF (JSON-LD)", "application/ld+json", "The same triples, for programs that read JSON."),
    SHAPES("shapes.ttl", "SHACL shapes", "text/turtle", "Checks that a model in ifcOWL follows this library."),
    IFC(
            "library.ifc",
            "IFC templates",
            "application/x-step",
            "Property set templates in a project library, for authoring tools."),
    XLSX(
            "library.xlsx",
            "Excel workbook",
            "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
            "The whole library, to read, edit and publish again."),
    CSV("library.csv", "CSV", "text/csv", "The same rows as plain text."),
    BSDD(
            "library.bsdd.json",
            "bSDD import file",
            "application/json",
            "For uploading to the buildingSMART Data Dictionary."),
    IDS(
            "library.ids",
            "IDS",
            "application/xml",
            "For checking models in any program that reads an Information Delivery Specification."),
    LINKED_SHAPES(
            LinkedLibrary.SHAPES_FILE,
            "Linked shapes",
            "text/turtle",
            "Plain SHACL Core that checks a linked model or a product's data."),
    LINKED_CONTEXT(
            LinkedLibrary.CONTEXT_FILE,
            "Linked context",
            "application/ld+json",
            "Lets you write a product's data as plain JSON in this library's terms."),
    CONTEXT(
            "context.jsonld",
            "JSON-LD context",
            "application/ld+json",
            "Short names for the properties, for your own JSON-LD.");

    private final String file;
    private final String title;
    private final String mediaType;
    private final String description;

    Download(String file, String title, String mediaType, String description) {
        this.file = file;
        this.title = title;
        this.mediaType = mediaType;
        this.description = description;
    }

    /** The format in which a writer of libraries makes this, if one does. These formats cannot hold everything. */
    public Optional<LibraryFormat> format() {
        return Optional.ofNullable(
                switch (this) {
                    case IFC -> LibraryFormat.IFC;
                    case XLSX -> LibraryFormat.XLSX;
                    case CSV -> LibraryFormat.CSV;
                    case BSDD -> LibraryFormat.BSDD;
                    case IDS -> LibraryFormat.IDS;
                    default -> null;
                });
    }

    /** The LanguageOnly file that goes with {@link #BSDD}. */
    public static String bsddIn(String language) {
        return "library.bsdd." + language + ".json";
    }

    public Span link() {
        return Span.phrase(title).to(file);
    }

    public String file() {
        return file;
    }

    public String title() {
        return title;
    }

    public String mediaType() {
        return mediaType;
    }

    public String description() {
        return description;
    }
}
