package dev.lintel.ontology.internal;

import dev.lintel.model.Value;
import dev.lintel.model.schema.Type;

/** The terms of the ifcOWL view that are the same for every schema. */
public final class Terms {
    public static final Term TYPE = rdf("type");
    public static final Term FIRST = rdf("first");
    public static final Term REST = rdf("rest");
    public static final Term NIL = rdf("nil");
    public static final Term RDF_LIST = rdf("List");
    public static final Term ONTOLOGY = new Term("owl", Namespaces.OWL, "Ontology");
    public static final Term IMPORTS = new Term("owl", Namespaces.OWL, "imports");

    public static final Term HAS_STRING = express("hasString");
    public static final Term HAS_DOUBLE = express("hasDouble");
    public static final Term HAS_INTEGER = express("hasInteger");
    public static final Term HAS_BOOLEAN = express("hasBoolean");
    public static final Term HAS_LOGICAL = express("hasLogical");
    public static final Term HAS_HEX_BINARY = express("hasHexBinary");
    public static final Term HAS_SET = express("hasSet");
    public static final Term TRUE = express("TRUE");
    public static final Term FALSE = express("FALSE");
    public static final Term UNKNOWN = express("UNKNOWN");

    public static final Term HAS_CONTENTS = list("hasContents");
    public static final Term HAS_NEXT = list("hasNext");
    public static final Term OWL_LIST = list("OWLList");
    public static final Term EMPTY_LIST = list("EmptyList");

    /** On a binary value whose length is not a whole number of bytes: how many of the last bits count. */
    public static final Term BIT_LENGTH = lintel("bitLength");

    /**
     * From an instance to a SET attribute written {@code ()}. Without this marker, the empty set would be read as
     * unset.
     */
    public static final Term EMPTY_SET = lintel("emptySet");

    /**
     * From an instance to a required SET [0:?] attribute written {@code $}. Without this marker, it would be read as
     * empty.
     */
    public static final Term UNSET_SET = lintel("unsetSet");

    // An instance that appears in a SET a second time, which one triple cannot show: from the holder to a node that
    // names the attribute and the instance.
    public static final Term REPEAT = lintel("repeat");
    public static final Term REPETITION = lintel("Repetition");
    public static final Term IN_SET = lintel("inSet");
    public static final Term OF_MEMBER = lintel("ofMember");

    // The header, on the node of the document. A field that holds a list is an rdf:List.
    public static final Term DESCRIPTIONS = lintel("fileDescriptions");
    public static final Term IMPLEMENTATION_LEVEL = lintel("implementationLevel");
    public static final Term FILE_NAME = lintel("fileName");
    public static final Term TIME_STAMP = lintel("timeStamp");
    public static final Term AUTHORS = lintel("authors");
    public static final Term ORGANIZATIONS = lintel("organizations");
    public static final Term PREPROCESSOR = lintel("preprocessor");
    public static final Term ORIGINATING_SYSTEM = lintel("originatingSystem");
    public static final Term AUTHORIZATION = lintel("authorization");
    public static final Term SCHEMAS = lintel("fileSchemas");

    private Terms() {}

    /** The property that holds the value of a simple type. */
    public static Term valueProperty(Type.Primitive primitive) {
        return switch (primitive) {
            case STRING -> HAS_STRING;
            case REAL, NUMBER -> HAS_DOUBLE;
            case INTEGER -> HAS_INTEGER;
            case BOOLEAN -> HAS_BOOLEAN;
            case LOGICAL -> HAS_LOGICAL;
            case BINARY -> HAS_HEX_BINARY;
        };
    }

    public static Term logical(Value.Logical value) {
        return value == Value.Logical.TRUE ? TRUE : value == Value.Logical.FALSE ? FALSE : UNKNOWN;
    }

    public static Term express(String name) {
        return new Term("express", Namespaces.EXPRESS, name);
    }

    public static Term list(String name) {
        return new Term("list", Namespaces.LIST, name);
    }

    public static Term lintel(String name) {
        return new Term("lintel", Namespaces.LINTEL, name);
    }

    private static Term rdf(String name) {
        return new Term("rdf", Namespaces.RDF, name);
    }
}
