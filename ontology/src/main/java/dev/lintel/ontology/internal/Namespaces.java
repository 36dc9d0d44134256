package dev.lintel.ontology.internal;

/** The vocabularies that Lintel uses, under their usual prefixes. */
public final class Namespaces {
    public static final String RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
    public static final String RDFS = "http://www.w3.org/2000/01/rdf-schema#";
    public static final String XSD = "http://www.w3.org/2001/XMLSchema#";
    public static final String OWL = "http://www.w3.org/2002/07/owl#";
    public static final String SH = "http://www.w3.org/ns/shacl#";
    public static final String EXPRESS = "https://w3id.org/express#";
    public static final String LIST = "https://w3id.org/list#";
    public static final String LINTEL = "https://w3id.org/lintel#";

    private Namespaces() {}
}
