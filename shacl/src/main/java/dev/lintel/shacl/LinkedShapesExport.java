package dev.lintel.shacl;

import dev.lintel.model.LintelException;
import dev.lintel.rdf.LinkedLibrary;
import dev.lintel.rdf.RdfFormat;
import dev.lintel.rdf.internal.linked.Lexicon;
import dev.lintel.rdf.internal.write.GraphWriter;
import dev.lintel.shacl.internal.linked.LinkedShapes;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apache.jena.graph.Graph;

/**
 * Libraries as SHACL Core shapes over the {@linkplain dev.lintel.rdf.RdfView#LINKED linked view}. They need no SPARQL,
 * and serve models of every IFC version as well as data that does not come from a model. Immutable.
 */
public final class LinkedShapesExport {
    private final List<LinkedLibrary> libraries;

    private LinkedShapesExport(List<LinkedLibrary> libraries) {
        this.libraries = libraries;
    }

    /**
     * The shapes are named under the base of the first library.
     *
     * @throws LintelException if there is no library
     */
    public static LinkedShapesExport of(List<LinkedLibrary> libraries) {
        if (libraries.isEmpty()) {
            throw new LintelException("no library was given");
        }
        return new LinkedShapesExport(List.copyOf(libraries));
    }

    /** A new graph of the shapes. */
    public Graph graph() {
        return new LinkedShapes(new Lexicon(libraries)).graph();
    }

    /** Writes the shapes, and leaves the stream open. */
    public void write(OutputStream out, RdfFormat format) throws IOException {
        GraphWriter.write(graph(), format, out);
    }
}
