package dev.lintel.rdf;

import static java.util.Objects.requireNonNull;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.LintelException;
import dev.lintel.model.Model;
import dev.lintel.model.ReadOptions;
import dev.lintel.model.internal.file.Input;
import dev.lintel.model.internal.read.ModelFormats;
import dev.lintel.model.internal.work.Progress;
import dev.lintel.model.schema.Schema;
import dev.lintel.ontology.internal.Iris;
import dev.lintel.rdf.internal.read.RdfDocument;
import dev.lintel.rdf.internal.read.RdfSniffer;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Graph;
import org.jspecify.annotations.Nullable;

/**
 * An input: a model in STEP or ifcXML, or RDF in any syntax. It may be compressed. The format is recognised by the
 * content. Nothing that the input refers to is fetched. Safe to share between threads.
 */
public final class Source {
    private final @Nullable RdfDocument rdf;
    private volatile @Nullable Model model;

    private Source(@Nullable Model model, @Nullable RdfDocument rdf) {
        this.model = model;
        this.rdf = rdf;
    }

    public static Source of(Model model) {
        return new Source(model, null);
    }

    /** The triples of a Jena graph, which are copied. Messages call it "graph". */
    public static Source of(Graph graph) {
        return of(graph, "graph", ReadOptions.defaults());
    }

    /** The triples of a Jena graph, which are copied. Messages use the given name for it. */
    public static Source of(Graph graph, String name, ReadOptions options) {
        return new Source(null, RdfDocument.copy(graph, name, options));
    }

    public static Source read(Path file) {
        return read(file, ReadOptions.defaults());
    }

    public static Source read(Path file, ReadOptions options) {
        try (InputStream in = Progress.reading(file)) {
            return read(in, file.toString(), options);
        } catch (IOException e) {
            throw LintelException.io(file.toString(), e);
        }
    }

    /** Reads a stream and leaves it open. Messages use the given name for it. */
    public static Source read(InputStream in, String name, ReadOptions options) {
        try {
            Input input = Input.open(in, name);
            Optional<RdfFormat> syntax = RdfSniffer.syntax(input);
            return syntax.isPresent()
                    ? new Source(null, RdfDocument.read(input, syntax.get(), options))
                    : of(ModelFormats.read(input, options));
        } catch (IOException e) {
            throw LintelException.io(name, e);
        }
    }

    public String name() {
        return rdf == null ? model().source() : rdf.name();
    }

    /**
     * The IRI under which an export puts the instances by default. For RDF that states its own base, it is that base.
     */
    public String base() {
        Optional<String> own = rdf == null ? Optional.empty() : rdf.base();
        return own.isPresent() ? own.get() : Iris.defaultBase(name());
    }

    public boolean isRdf() {
        return rdf != null;
    }

    /** The model's schema. Empty for RDF that holds no ifcOWL. */
    public Optional<Schema> schema() {
        return rdf == null ? Optional.of(model().schema()) : rdf.schema();
    }

    /**
     * The model. RDF is converted when this is first called, and the model's diagnostics name the triples that have no
     * place in it.
     *
     * @throws LintelException if the RDF holds no ifcOWL, or says something that is impossible in a model, such as two
     *     names for one wall
     */
    public synchronized Model model() {
        Model known = model;
        if (known == null) {
            known = requireNonNull(rdf).toModel();
            model = known;
        }
        return known;
    }

    /**
     * The triples, read-only, with their prefixes. For RDF these are those of all its graphs, with ifcOWL of any release
     * moved to the namespace that Lintel uses for the schema.
     */
    public Graph graph() {
        return rdf == null ? RdfExport.of(model()).graph() : rdf.graph();
    }

    /** What was wrong with the file. For RDF, what its conversion found is included once {@link #model} is called. */
    public List<Diagnostic> diagnostics() {
        Model known = model;
        return known != null ? known.diagnostics() : requireNonNull(rdf).diagnostics();
    }
}
