package dev.lintel.shacl.engines;

import dev.lintel.model.internal.work.Workers;
import java.util.List;
import java.util.function.BinaryOperator;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.rdf.model.ModelFactory;
import org.apache.jena.shacl.ShaclValidator;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.system.G;
import org.jspecify.annotations.Nullable;
import org.topbraid.shacl.validation.ValidationUtil;

/** The SHACL engines that Lintel's shapes are tested in, each called as its own manual says. */
public enum StockEngine {
    JENA((shapes, data) -> ShaclValidator.get().validate(shapes, data).getGraph()),
    TOP_BRAID((shapes, data) -> ValidationUtil.validateModel(
                    ModelFactory.createModelForGraph(data), ModelFactory.createModelForGraph(shapes), false)
            .getModel()
            .getGraph()),
    /** Fails the test if it would ignore a shape, or if it cuts its report short. */
    RDF4J(Rdf4jEngine::report),
    /** Skips the test if it is not installed, so run it last or in a test of its own. */
    SHACL_ENGINE(NodeEngine::report);

    /** One result of a validation report. Its shape is a node of the shapes graph, even if it is a blank node. */
    public record Hit(
            Node focus,
            Node shape,
            Node severity,
            @Nullable Node value,
            @Nullable Node path,
            List<String> messages) {}

    private final BinaryOperator<Graph> engine;

    StockEngine(BinaryOperator<Graph> engine) {
        this.engine = engine;
    }

    /** The results of every severity. */
    public List<Hit> validate(Graph shapes, Graph data) {
        Graph report = Workers.call(() -> engine.apply(shapes, data));
        return G.listSP(report, Node.ANY, SHACL.result).stream()
                .map(result -> new Hit(
                        G.getOneSP(report, result, SHACL.focusNode),
                        G.getOneSP(report, result, SHACL.sourceShape),
                        G.getOneSP(report, result, SHACL.resultSeverity),
                        G.getSP(report, result, SHACL.value),
                        G.getSP(report, result, SHACL.resultPath),
                        G.listSP(report, result, SHACL.resultMessage).stream()
                                .map(Node::getLiteralLexicalForm)
                                .toList()))
                .toList();
    }
}
