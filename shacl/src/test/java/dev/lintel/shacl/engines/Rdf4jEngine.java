package dev.lintel.shacl.engines;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.jena.graph.Graph;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.vocabulary.SHACL;
import org.eclipse.rdf4j.repository.RepositoryConnection;
import org.eclipse.rdf4j.repository.sail.SailRepository;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.eclipse.rdf4j.rio.Rio;
import org.eclipse.rdf4j.rio.helpers.BasicParserSettings;
import org.eclipse.rdf4j.sail.SailConnection;
import org.eclipse.rdf4j.sail.memory.MemoryStore;
import org.eclipse.rdf4j.sail.shacl.ShaclValidator;
import org.eclipse.rdf4j.sail.shacl.ast.paths.Path;
import org.eclipse.rdf4j.sail.shacl.results.ValidationReport;
import org.eclipse.rdf4j.sail.shacl.wrapper.shape.CombinedShapeSource;
import org.eclipse.rdf4j.sail.shacl.wrapper.shape.ShapeSource;

/** Eclipse RDF4J's validator, over its memory store. */
final class Rdf4jEngine {
    private Rdf4jEngine() {}

    @SuppressWarnings("deprecation")
    static Graph report(Graph shapes, Graph data) {
        SailRepository shapesStore = load(shapes);
        SailRepository dataStore = load(data);
        try {
            assertThat(ignored(shapesStore)).as("shapes that RDF4J ignores").isEmpty();
            ValidationReport report = ShaclValidator.validate(dataStore.getSail(), shapesStore.getSail());
            assertThat(report.isTruncated()).as("RDF4J cut its report short").isFalse();
            StringWriter text = new StringWriter();
            Rio.write(report.asModel(), text, RDFFormat.NTRIPLES);
            return GraphText.read(text.toString());
        } finally {
            shapesStore.shutDown();
            dataStore.shutDown();
        }
    }

    /** RDF4J passes over a shape whose path it does not support, and says so only in its log. */
    private static List<Resource> ignored(SailRepository shapes) {
        try (SailConnection connection = shapes.getSail().getConnection()) {
            connection.begin();
            ShapeSource source = new CombinedShapeSource(connection, connection).withContext(new Resource[0]);
            List<Resource> ignored = connection.getStatements(null, SHACL.PATH, null, false).stream()
                    .filter(path ->
                            !Path.buildPath(source, (Resource) path.getObject()).isSupported())
                    .map(Statement::getSubject)
                    .toList();
            connection.rollback();
            return ignored;
        }
    }

    private static SailRepository load(Graph graph) {
        SailRepository store = new SailRepository(new MemoryStore());
        try (RepositoryConnection connection = store.getConnection()) {
            connection.getParserConfig().set(BasicParserSettings.PRESERVE_BNODE_IDS, true);
            connection.add(new StringReader(GraphText.write(graph)), RDFFormat.NTRIPLES);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return store;
    }
}
