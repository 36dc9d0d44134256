package dev.lintel.shacl;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lintel.model.Model;
import dev.lintel.model.internal.file.OutputFile;
import dev.lintel.rdf.RdfExport;
import dev.lintel.rdf.RdfFormat;
import dev.lintel.shacl.internal.shapes.ShapeGraph;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.BinaryOperator;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.rdf.model.ModelFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.shacl.ShaclValidator;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.system.G;
import org.jspecify.annotations.Nullable;
import org.topbraid.shacl.validation.ValidationUtil;

/** A SHACL engine, which sees only what a user would give it: shapes and exports as Turtle. */
final class OtherEngine {
    /** One result, with the rule of its shape. */
    record Hit(String rule, Node focus, @Nullable Node value) {}

    private final Graph shapes;
    private final BinaryOperator<Graph> engine;

    static OtherEngine topBraid(ShapesExport shapes) {
        return new OtherEngine(
                shapes,
                (data, graph) -> ValidationUtil.validateModel(
                                ModelFactory.createModelForGraph(data), ModelFactory.createModelForGraph(graph), false)
                        .getModel()
                        .getGraph());
    }

    /** jena-shacl as anyone would call it, without Lintel's shortcuts. */
    static OtherEngine plainJena(ShapesExport shapes) {
        return new OtherEngine(
                shapes,
                (data, graph) -> ShaclValidator.get().validate(graph, data).getGraph());
    }

    private OtherEngine(ShapesExport export, BinaryOperator<Graph> engine) {
        this.engine = engine;
        this.shapes = parse(out -> export.portable().write(out, RdfFormat.TURTLE));
    }

    /** The violations in these models, whose IRIs must differ. */
    List<Hit> violations(List<Model> models) {
        Graph data = GraphMemFactory.createDefaultGraph();
        models.forEach(model -> parse(out -> RdfExport.of(model).write(out, RdfFormat.TURTLE))
                .find()
                .forEach(data::add));
        Graph report = engine.apply(data, shapes);
        return G.listPO(report, SHACL.resultSeverity, SHACL.Violation).stream()
                .map(result -> new Hit(
                        G.getOneSP(shapes, G.getOneSP(report, result, SHACL.sourceShape), ShapeGraph.RULE)
                                .getLiteralLexicalForm(),
                        G.getOneSP(report, result, SHACL.focusNode),
                        G.getSP(report, result, SHACL.value)))
                .toList();
    }

    private static Graph parse(OutputFile.Content turtle) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            turtle.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return RDFParser.fromString(out.toString(UTF_8), Lang.TURTLE).toGraph();
    }
}
