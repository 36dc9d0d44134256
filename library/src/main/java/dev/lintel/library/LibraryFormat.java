package dev.lintel.library;

import dev.lintel.rdf.RdfFormat;
import java.util.Optional;
import java.util.stream.Stream;

/** The formats in which Lintel writes a library. */
public enum LibraryFormat {
    IFC("ifc"),
    TURTLE(RdfFormat.TURTLE),
    N_TRIPLES(RdfFormat.N_TRIPLES),
    N_QUADS(RdfFormat.N_QUADS),
    TRIG(RdfFormat.TRIG),
    JSON_LD(RdfFormat.JSON_LD),
    RDF_XML(RdfFormat.RDF_XML),
    /** The JSON in which dictionaries are uploaded to bSDD. */
    BSDD("bsdd"),
    CSV("csv"),
    XLSX("xlsx"),
    /** An Information Delivery Specification, with which other programs check models against the library. */
    IDS("ids");

    private final String label;

    LibraryFormat(String label) {
        this.label = label;
    }

    LibraryFormat(RdfFormat syntax) {
        this(syntax.label());
    }

    /** The format with this {@linkplain #label() label} or file extension, in any letter case. {@code json} is bSDD's. */
    public static Optional<LibraryFormat> named(String name) {
        String wanted = name.equalsIgnoreCase("json")
                ? BSDD.label
                : RdfFormat.named(name).map(RdfFormat::label).orElse(name);
        return Stream.of(values())
                .filter(format -> format.label.equalsIgnoreCase(wanted))
                .findFirst();
    }

    /** The name that {@code --format} takes. */
    public String label() {
        return label;
    }
}
