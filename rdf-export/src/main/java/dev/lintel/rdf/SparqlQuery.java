package dev.lintel.rdf;

import dev.lintel.model.ErrorCode;
import dev.lintel.model.LintelException;
import dev.lintel.model.internal.file.Input;
import dev.lintel.model.internal.text.Encodings;
import dev.lintel.rdf.internal.query.QueryText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.apache.jena.query.Query;
import org.jspecify.annotations.Nullable;

/**
 * A SPARQL 1.1 query whose syntax has been checked. Immutable. It need not declare the usual prefixes: they are bound
 * when it runs, because {@code ifc:} and {@code inst:} depend on the data.
 */
public final class SparqlQuery {
    private static final int MAX_BYTES = 16 << 20;

    private final String text;
    private final String name;
    private final Form form;
    private final @Nullable NamedQuery named;

    /** What a query asks for. */
    public enum Form {
        SELECT,
        ASK,
        CONSTRUCT,
        DESCRIBE;

        /** Whether the answer is written in an {@link RdfFormat} and not in a {@link ResultFormat}. */
        public boolean givesGraph() {
            return this == CONSTRUCT || this == DESCRIBE;
        }
    }

    private SparqlQuery(String text, String name, @Nullable NamedQuery named) {
        this.text = text;
        this.name = name;
        this.named = named;
        Query query = QueryText.check(text, name);
        this.form = Form.valueOf(query.queryType().name());
    }

    /**
     * Parses a query.
     *
     * @throws LintelException if the text is not a query, or uses SERVICE to ask another server
     */
    public static SparqlQuery of(String text) {
        return of(text, "query");
    }

    /** Parses a query. Messages use the given name for it. */
    static SparqlQuery of(String text, String name) {
        return new SparqlQuery(text, name, null);
    }

    static SparqlQuery of(String text, NamedQuery named) {
        return new SparqlQuery(text, named.label(), named);
    }

    /** Which of Lintel's own queries this is, or null for a user's. */
    @Nullable
    NamedQuery named() {
        return named;
    }

    public static SparqlQuery read(Path file) {
        return Input.read(file, SparqlQuery::read);
    }

    /** Reads a stream, which stays open. */
    public static SparqlQuery read(InputStream in, String name) {
        try {
            byte[] bytes = Encodings.asciiCompatible(in, null).bytes().readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw LintelException.at(ErrorCode.LIMIT_EXCEEDED, name, 0, "a query may have at most 16 MiB");
            }
            return of(Encodings.decode(bytes, bytes.length).text(), name);
        } catch (IOException e) {
            throw LintelException.io(name, e);
        }
    }

    public String text() {
        return text;
    }

    public String name() {
        return name;
    }

    public Form form() {
        return form;
    }
}
