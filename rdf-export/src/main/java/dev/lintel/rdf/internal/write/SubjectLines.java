package dev.lintel.rdf.internal.write;

import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/** N-Triples, and N-Quads if the graph has a name. */
final class SubjectLines extends SubjectWriter {
    private final byte[] end;

    SubjectLines(String graph, OutputStream out) {
        super(Map.of(), out);
        end = Bytes.of(graph.isEmpty() ? " .\n" : " <" + graph + "> .\n");
    }

    @Override
    void write(Node subject, List<Triple> triples) {
        for (Triple triple : triples) {
            term(subject).add(' ');
            term(triple.getPredicate()).add(' ');
            term(triple.getObject()).add(end);
        }
    }

    @Override
    String closing() {
        return "";
    }
}
