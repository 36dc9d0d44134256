package dev.lintel.ontology.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.jspecify.annotations.Nullable;

/**
 * A class, property or individual of a vocabulary. It keeps its written forms as bytes, because writers copy them
 * millions of times, and it loads Jena only when {@link #node()} is called.
 */
public final class Term {
    private final String localName;
    private final String iri;
    private final byte[] localBytes;
    private final byte[] prefixedBytes;
    private final byte[] bracketedBytes;
    private final boolean inSchema;
    private @Nullable Node node;

    Term(String prefix, String namespace, String localName) {
        this.localName = localName;
        this.iri = namespace + localName;
        this.localBytes = localName.getBytes(UTF_8);
        this.prefixedBytes = (prefix + ":" + localName).getBytes(UTF_8);
        this.bracketedBytes = ("<" + iri + ">").getBytes(UTF_8);
        this.inSchema = prefix.equals("ifc");
    }

    public String localName() {
        return localName;
    }

    public String iri() {
        return iri;
    }

    /** Whether it is in the namespace of the IFC schema. */
    public boolean inSchema() {
        return inSchema;
    }

    /** {@code IfcWall}. */
    public byte[] localBytes() {
        return localBytes;
    }

    /** {@code ifc:IfcWall}. */
    public byte[] prefixedBytes() {
        return prefixedBytes;
    }

    /** The IRI in angle brackets. */
    public byte[] bracketedBytes() {
        return bracketedBytes;
    }

    public Node node() {
        Node known = node;
        if (known == null) {
            known = NodeFactory.createURI(iri);
            node = known;
        }
        return known;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Term that && iri.equals(that.iri);
    }

    @Override
    public int hashCode() {
        return iri.hashCode();
    }

    @Override
    public String toString() {
        return new String(prefixedBytes, UTF_8);
    }
}
