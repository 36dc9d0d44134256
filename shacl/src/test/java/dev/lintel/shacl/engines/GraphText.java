package dev.lintel.shacl.engines;

import org.apache.jena.graph.Graph;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.RDFWriter;
import org.apache.jena.riot.lang.LabelToNode;

/** Carries graphs to and from an engine that is not built on Jena. A blank node comes back as the same node. */
final class GraphText {
    private GraphText() {}

    static String write(Graph graph) {
        return RDFWriter.source(graph).lang(Lang.NTRIPLES).asString();
    }

    static Graph read(String nTriples) {
        return RDFParser.fromString(nTriples, Lang.NTRIPLES)
                .labelToNode(LabelToNode.createUseLabelEncoded())
                .toGraph();
    }
}
