package dev.lintel.rdf.internal.mapping;

import dev.lintel.ontology.internal.Namespaces;

/** The datatypes of the literals in the ifcOWL view. */
public enum Datatype {
    STRING("string"),
    DOUBLE("double"),
    INTEGER("integer"),
    BOOLEAN("boolean"),
    HEX_BINARY("hexBinary");

    private final String localName;

    Datatype(String localName) {
        this.localName = localName;
    }

    /** The name in the XML Schema namespace. */
    public String localName() {
        return localName;
    }

    public String iri() {
        return Namespaces.XSD + localName;
    }
}
