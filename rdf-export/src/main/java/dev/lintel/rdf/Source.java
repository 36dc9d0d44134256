package dev.lintel.rdf;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.Model;
import dev.lintel.model.ReadOptions;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.apache.jena.graph.Graph;

/** What a user gives as input: a model in one of IFC's own formats. */
public final class Source {
    private final Model model;

    private Source(Model model) {
        this.model = model;
    }

    public static Source of(Model model) {
        return new Source(model);
    }

    public static Source read(Path file, ReadOptions options) {
        return of(Model.read(file, options));
    }

    /** Reads a stream, which stays open. Messages call it by this name. */
    public static Source read(InputStream in, String name, ReadOptions options) {
        return of(Model.read(in, name, options));
    }

    public String name() {
        return model.source();
    }

    public Model model() {
        return model;
    }

    /** The triples, read-only, with their prefixes. */
    public Graph graph() {
        return RdfExport.of(model).graph();
    }

    /** What was wrong with the file. */
    public List<Diagnostic> diagnostics() {
        return model.diagnostics();
    }
}
