package dev.lintel.publish.internal.site.page;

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
