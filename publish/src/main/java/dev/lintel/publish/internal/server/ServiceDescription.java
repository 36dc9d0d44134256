package dev.lintel.publish.internal.server;

import dev.lintel.rdf.RdfFormat;
import dev.lintel.rdf.internal.query.QueryData;
import dev.lintel.rdf.internal.write.GraphWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.vocabulary.RDF;

/** What the endpoint says when it is given no query: a SPARQL 1.1 Service Description. */
final class ServiceDescription {
    private static final String SD = "http://www.w3.org/ns/sparql-service-description#";

    private ServiceDescription() {}

    static void send(Exchange exchange, QueryData data) throws IOException {
        if (Objects.toString(exchange.request().getHeader("Accept"), "")
                .toLowerCase(Locale.ROOT)
                .startsWith("text/html")) {
            exchange.response().sendRedirect("/#query");
            return;
        }
        Graph graph = GraphMemFactory.createDefaultGraph();
        graph.getPrefixMapping().setNsPrefix("sd", SD);
        Node service = NodeFactory.createBlankNode();
        Node dataset = NodeFactory.createBlankNode();
        graph.add(service, RDF.Nodes.type, sd("Service"));
        graph.add(
                service,
                sd("endpoint"),
                NodeFactory.createURI(exchange.request().getRequestURL().toString()));
        graph.add(service, sd("supportedLanguage"), sd("SPARQL11Query"));
        graph.add(service, sd("feature"), sd("UnionDefaultGraph"));
        graph.add(service, sd("defaultDataset"), dataset);
        for (Node name : data.graphs().keySet()) {
            Node named = NodeFactory.createBlankNode();
            graph.add(dataset, sd("namedGraph"), named);
            graph.add(named, sd("name"), name);
        }
        RdfFormat format = exchange.negotiate(List.of(RdfFormat.values()), RdfFormat::label, RdfFormat::mediaType);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        GraphWriter.write(graph, format, out);
        exchange.send(format.mediaType(), out.toByteArray());
    }

    private static Node sd(String name) {
        return NodeFactory.createURI(SD + name);
    }
}
