package dev.lintel.rdf;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The RDF syntaxes that Lintel writes. */
public enum RdfFormat {
    TURTLE("text/turtle", "ttl"),
    N_TRIPLES("application/n-triples", "nt"),
    N_QUADS("application/n-quads", "nq"),
    TRIG("application/trig", "trig"),
    JSON_LD("application/ld+json", "jsonld", "json"),
    RDF_XML("application/rdf+xml", "rdfxml", "rdf", "owl", "xml");

    private final String mediaType;
    private final List<String> extensions;

    RdfFormat(String mediaType, String... extensions) {
        this.mediaType = mediaType;
        this.extensions = List.of(extensions);
    }

    /** The format with this {@linkplain #label() label} or file extension, in any letter case. */
    public static Optional<RdfFormat> named(String name) {
        for (RdfFormat format : values()) {
            if (format.extensions.contains(name.toLowerCase(Locale.ROOT))) {
                return Optional.of(format);
            }
        }
        return Optional.empty();
    }

    /** The name that {@code --format} takes. */
    public String label() {
        return extensions.get(0);
    }

    public String mediaType() {
        return mediaType;
    }
}
