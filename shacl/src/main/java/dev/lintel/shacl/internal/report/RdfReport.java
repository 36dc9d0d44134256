package dev.lintel.shacl.internal.report;

import dev.lintel.model.Severity;
import dev.lintel.ontology.internal.Iris;
import dev.lintel.ontology.internal.Namespaces;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.rdf.RdfFormat;
import dev.lintel.rdf.internal.write.GraphWriter;
import dev.lintel.shacl.internal.check.Result;
import dev.lintel.shacl.internal.shapes.ShapeGraph;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.vocabulary.RDF;

/** The report as SHACL defines it, one for each file. */
public final class RdfReport {
    private RdfReport() {}

    public static void write(List<FileResults> files, OutputStream out) throws IOException {
        Graph graph = GraphMemFactory.createDefaultGraph();
        graph.getPrefixMapping()
                .setNsPrefix("sh", Namespaces.SH)
                .setNsPrefix("lintel", Namespaces.LINTEL)
                .setNsPrefix("xsd", Namespaces.XSD);
        for (FileResults file : files) {
            Node report = NodeFactory.createBlankNode();
            graph.add(report, RDF.Nodes.type, SHACL.ValidationReport);
            graph.add(report, Terms.lintel("file").node(), ShapeGraph.text(file.file()));
            graph.add(
                    report,
                    SHACL.conforms,
                    NodeFactory.createLiteralDT(String.valueOf(file.results().isEmpty()), XSDDatatype.XSDboolean));
            file.results().forEach(result -> graph.add(report, SHACL.result, describe(file, result, graph)));
        }
        GraphWriter.write(graph, RdfFormat.TURTLE, out);
    }

    private static Node describe(FileResults file, Result result, Graph graph) {
        List<Triple> given = result.origin().triples();
        Node node =
                given.isEmpty() ? NodeFactory.createBlankNode() : given.get(0).getSubject();
        given.forEach(graph::add);
        if (given.isEmpty()) {
            // What is about the file as a whole has the document as its focus.
            String focus = result.focus().orElse(Iris.defaultBase(file.file()));
            graph.add(node, SHACL.focusNode, resource(focus));
            Optional.ofNullable(result.origin().path())
                    .ifPresent(path -> graph.add(node, SHACL.resultPath, resource(path)));
            Optional.ofNullable(result.origin().value())
                    .ifPresent(value -> graph.add(node, SHACL.value, resource(value)));
            graph.add(node, SHACL.resultSeverity, level(result.severity()));
            graph.add(
                    node,
                    SHACL.sourceShape,
                    NodeFactory.createURI(result.origin().shape()));
            graph.add(
                    node,
                    SHACL.sourceConstraintComponent,
                    Terms.lintel("RuleConstraintComponent").node());
            graph.add(node, SHACL.resultMessage, ShapeGraph.text(result.message()));
        }
        graph.add(node, RDF.Nodes.type, SHACL.ValidationResult);
        graph.add(node, ShapeGraph.RULE, ShapeGraph.text(result.rule()));
        graph.add(node, ShapeGraph.KIND, ShapeGraph.text(result.kind().label()));
        result.line()
                .ifPresent(line -> graph.add(
                        node,
                        Terms.lintel("line").node(),
                        NodeFactory.createLiteralDT(Integer.toString(line), XSDDatatype.XSDinteger)));
        return node;
    }

    private static Node resource(String name) {
        return name.startsWith("_:") ? NodeFactory.createBlankNode(name.substring(2)) : NodeFactory.createURI(name);
    }

    private static Node level(Severity severity) {
        return switch (severity) {
            case VIOLATION -> SHACL.Violation;
            case WARNING -> SHACL.Warning;
            case INFO -> SHACL.Info;
        };
    }
}
