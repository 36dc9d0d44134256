package dev.lintel.shacl.internal.check;

import dev.lintel.model.Model;
import dev.lintel.model.schema.Schema;
import dev.lintel.rdf.Source;
import dev.lintel.rules.internal.library.Breach;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What is being validated: a model, and the graph in which its user sees it. Not thread-safe. */
public final class Candidate {
    private final Source source;
    private final Schema schema;
    private final CheckedModel checked;
    private final List<SpecificationOutcome> specifications = new ArrayList<>();
    private @Nullable List<Breach> breaches;
    private @Nullable CheckedGraph graph;

    public Candidate(Source source, Schema schema) {
        this.source = source;
        this.schema = schema;
        this.graph = source.isRdf() ? CheckedGraph.of(source, schema) : null;
        this.checked = graph != null ? graph.checked() : CheckedModel.of(source.model());
    }

    public Model model() {
        return checked.model();
    }

    public CheckedModel checked() {
        return checked;
    }

    /** The specifications that have been checked so far. They are reported even if they have no finding. */
    public List<SpecificationOutcome> specifications() {
        return specifications;
    }

    /** The model's departures from the library, which two families need. The first to ask runs the check. */
    public List<Breach> breaches(Supplier<List<Breach>> check) {
        if (breaches == null) {
            breaches = check.get();
        }
        return breaches;
    }

    /** Made on first use, because it starts Jena. */
    public CheckedGraph graph() {
        if (graph == null) {
            graph = CheckedGraph.of(source, schema);
        }
        return graph;
    }
}
