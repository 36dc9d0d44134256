package dev.lintel.shacl;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lintel.model.Model;
import dev.lintel.model.internal.file.OutputFile;
import dev.lintel.rdf.RdfExport;
import dev.lintel.rdf.RdfFormat;
import dev.lintel.shacl.engines.StockEngine;
import dev.lintel.shacl.internal.shapes.ShapeGraph;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.GraphUtil;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.system.G;
import org.jspecify.annotations.Nullable;

/** A SHACL engine, which sees only what a user would give it: shapes and exports as Turtle. */
final class OtherEngine {
    /** One result, with the rule of its shape. */
    record Hit(String rule, Node focus, @Nullable Node value) {}

    private final Graph shapes;
    private final StockEngine engine;

    static OtherEngine topBraid(ShapesExport shapes) {
        return new OtherEngine(shapes, StockEngine.TOP_BRAID);
    }

    OtherEngine(ShapesExport export, StockEngine engine) {
        this(List.of(export), engine);
    }

    /** Loads several files of shapes into one graph. */
    OtherEngine(List<ShapesExport> exports, StockEngine engine) {
        this.engine = engine;
        this.shapes = GraphMemFactory.createDefaultGraph();
        exports.forEach(export ->
                GraphUtil.addInto(shapes, parse(out -> export.portable().write(out, RdfFormat.TURTLE))));
    }

    /** The violations in these models, whose IRIs must differ. */
    List<Hit> violations(List<Model> models) {
        Graph data = GraphMemFactory.createDefaultGraph();
        models.forEach(model -> parse(out -> RdfExport.of(model).write(out, RdfFormat.TURTLE))
                .find()
                .forEach(data::add));
        return engine.validate(shapes, data).stream()
                .filter(hit -> hit.severity().equals(SHACL.Violation))
                .map(hit -> new Hit(
                        G.getOneSP(shapes, hit.shape(), ShapeGraph.RULE).getLiteralLexicalForm(),
                        hit.focus(),
                        hit.value()))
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
