package dev.lintel.rdf;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.LintelException;
import dev.lintel.model.schema.Schema;
import dev.lintel.rdf.internal.library.LibraryGraphReader;
import dev.lintel.rdf.internal.properties.PropertiesView;
import dev.lintel.rdf.internal.query.Evaluation;
import dev.lintel.rdf.internal.query.Inputs;
import dev.lintel.rdf.internal.query.QueryData;
import dev.lintel.rdf.internal.write.GraphWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.DatasetGraph;
import org.jspecify.annotations.Nullable;

/**
 * Answers SPARQL queries directly from models. Immutable, and safe to share between threads.
 *
 * <pre>{@code
 * Sparql.over(Source.of(model)).select(SparqlQuery.of("SELECT ?wall { ?wall a/rdfs:subClassOf* ifc:IfcWall }"));
 * }</pre>
 *
 * <p>Each input is a named graph, and the default graph is their union. A pattern whose predicate is {@code
 * rdfs:subClassOf} also finds the schema's class hierarchy. Nothing reaches the network: FROM only chooses among the
 * inputs.
 */
public final class Sparql {
    private final QueryData data;

    /** What named queries run over. Made on first use. */
    private final Function<NamedQuery, QueryData> properties;

    private Sparql(QueryData data, Function<NamedQuery, QueryData> properties) {
        this.data = data;
        this.properties = properties;
    }

    public static Sparql over(Source... sources) {
        return over(List.of(sources));
    }

    /**
     * Queries these inputs. If models have the same file stem, the second is under
     * {@code https://example.org/<stem>-2/}, and so on.
     */
    public static Sparql over(List<Source> sources) {
        return over(sources, RdfView.IFCOWL);
    }

    /** Queries each model in this view. RDF other than ifcOWL is queried as it is. */
    public static Sparql over(List<Source> sources, RdfView view) {
        return over(sources, view, null);
    }

    /**
     * Queries each model in this view, with costs computed from the values that apply on a day. Null uses all values.
     */
    public static Sparql over(List<Source> sources, RdfView view, @Nullable LocalDate on) {
        return over(sources, ViewChoice.of(view).on(on));
    }

    /** Queries each model in these views. RDF other than ifcOWL is queried as it is. */
    public static Sparql over(List<Source> sources, ViewChoice views) {
        QueryData data = QueryData.of(Inputs.of(sources, views.whole()));
        if (views.views().contains(RdfView.PROPERTIES)) {
            return new Sparql(data, named -> data);
        }
        List<Source> fixed = List.copyOf(sources);
        AtomicReference<QueryData> properties = new AtomicReference<>();
        return new Sparql(
                data,
                named -> properties.updateAndGet(known -> known != null
                        ? known
                        : QueryData.of(Inputs.of(
                                fixed, views.withViews(RdfView.PROPERTIES).whole()))));
    }

    /**
     * Queries the named graphs that a Jena dataset has now. Its default graph is not seen. A query runs in the caller's
     * transaction if there is one, on the caller's stack, and otherwise in a read transaction of its own.
     *
     * @param schemas the schemas of its ifcOWL terms by their namespaces, of which {@code ifc:} is the first
     */
    public static Sparql over(DatasetGraph dataset, Map<String, Schema> schemas) {
        QueryData data = QueryData.of(dataset, schemas, List.of());
        return new Sparql(data, named -> requireView(data, named));
    }

    /** The prefixes that a query need not declare. */
    public Map<String, String> prefixes() {
        return data.prefixes();
    }

    /** Why the query may find less than its author expects, such as a class that the schema lacks. */
    public List<Diagnostic> warnings(SparqlQuery query) {
        return evaluation(query).warnings();
    }

    /** The rows of a SELECT query, by the names of its variables. A row lacks those that it leaves unbound. */
    public List<Map<String, Node>> select(SparqlQuery query) {
        return evaluation(query).rows();
    }

    /**
     * Gives the rows of a SELECT query one by one as they are found, so that they need not fit in memory. The calls may
     * come on another thread, but all are over when this method returns. If {@code rows} throws, the query ends and the
     * exception is thrown here.
     */
    public void select(SparqlQuery query, Consumer<Map<String, Node>> rows) {
        evaluation(query).rows(rows);
    }

    public boolean ask(SparqlQuery query) {
        return evaluation(query).ask();
    }

    /** The answer to a CONSTRUCT or DESCRIBE query. A description includes the nodes of an instance's values. */
    public Graph graph(SparqlQuery query) {
        return evaluation(query).graph();
    }

    /** Streams the answer to a SELECT or ASK query, and leaves the stream open. */
    public void write(SparqlQuery query, OutputStream out, ResultFormat format) throws IOException {
        evaluation(query).write(out, format);
    }

    /** Writes the answer to a CONSTRUCT or DESCRIBE query, sorted, and leaves the stream open. */
    public void write(SparqlQuery query, OutputStream out, RdfFormat format) throws IOException {
        GraphWriter.write(graph(query), format, out);
    }

    private Evaluation evaluation(SparqlQuery query) {
        NamedQuery named = query.named();
        return new Evaluation(named == null ? data : properties.apply(named), query);
    }

    /** A dataset has fixed views, so a missing one cannot be made on demand. */
    private static QueryData requireView(QueryData data, NamedQuery named) {
        if (!data.schemas().isEmpty() && !data.transactions().calculateRead(() -> canAnswer(data, named))) {
            throw new LintelException(
                    "the query " + named.label()
                            + " is about the properties view, but no model is available in that view; load or choose that view");
        }
        return data;
    }

    private static boolean canAnswer(QueryData data, NamedQuery named) {
        boolean needsModel = named == NamedQuery.PROPERTIES || named == NamedQuery.ELEMENTS;
        return PropertiesView.isIn(data.union()) || (!needsModel && LibraryGraphReader.holdsLibrary(data.union()));
    }
}
