package dev.lintel.rdf.internal.query;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.ErrorCode;
import dev.lintel.model.LintelException;
import dev.lintel.model.internal.file.Bundled;
import dev.lintel.model.internal.text.Printable;
import dev.lintel.model.internal.work.Workers;
import dev.lintel.rdf.NamedQuery;
import dev.lintel.rdf.ResultFormat;
import dev.lintel.rdf.SparqlQuery;
import dev.lintel.rdf.SparqlQuery.Form;
import dev.lintel.rdf.internal.properties.ExcerptOrder;
import dev.lintel.rdf.internal.properties.OnDemandGraph;
import dev.lintel.rdf.internal.properties.PropertyFunctions;
import dev.lintel.rdf.internal.properties.PropertyListing;
import dev.lintel.rdf.internal.query.QueryText.Name;
import dev.lintel.rdf.internal.write.Streams;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.ARQ;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.query.QueryException;
import org.apache.jena.sparql.ARQConstants;
import org.apache.jena.sparql.algebra.optimize.Optimize;
import org.apache.jena.sparql.algebra.optimize.RewriteFactory;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphMapLink;
import org.apache.jena.sparql.engine.main.StageBuilder;
import org.apache.jena.sparql.exec.QueryExec;
import org.apache.jena.sparql.exec.RowSet;
import org.apache.jena.sparql.service.ServiceExecutorRegistry;
import org.apache.jena.sparql.syntax.ElementGroup;

/** One run of one query, on a stack that is deep enough for {@code list:hasNext*}. */
public final class Evaluation {
    private static final String PROPERTIES = Bundled.text(NamedQuery.class, "queries/properties.rq");

    private final QueryData data;
    private final SparqlQuery source;
    private final Query query;
    private final List<Name> names;
    private final boolean oneNamespace;
    /** Whether this is the named query of all properties, word for word, which has a quicker way to its rows. */
    private final boolean isProperties;

    private final AtomicBoolean cancelled = new AtomicBoolean();

    public Evaluation(QueryData data, SparqlQuery source) {
        this.data = data;
        this.source = source;
        this.query = QueryText.parse(source, data.prefixes());
        this.names = QueryText.names(source.text());
        // A query that spells out a namespace means that IFC version alone.
        this.oneNamespace = data.schemas().size() > 1
                && names.stream().anyMatch(name -> name.written().startsWith("ifc:"))
                && names.stream().noneMatch(name -> name.written().equals("ifc:"));
        this.isProperties = source.text().equals(PROPERTIES);
        Functions.ALL.requireKnown(query, source.name());
    }

    /** Replaces FROM and FROM NAMED, as the parameters of the SPARQL protocol do. */
    public void useGraphs(List<String> defaults, List<String> named) {
        query.getGraphURIs().clear();
        query.getNamedGraphURIs().clear();
        query.getGraphURIs().addAll(defaults);
        query.getNamedGraphURIs().addAll(named);
    }

    /** Gives no more rows than these, or than the query's own LIMIT. */
    public void limit(long rows) {
        query.setLimit(query.hasLimit() ? Math.min(query.getLimit(), rows) : rows);
    }

    /** Makes the run end with a {@link QueryCancelledException}. Any thread may call this. */
    public void cancel() {
        cancelled.set(true);
    }

    public List<Diagnostic> warnings() {
        return new Advice(query, data.schemas(), oneNamespace).about(names);
    }

    public Map<String, String> prefixes() {
        return query.getPrefixMapping().getNsPrefixMap();
    }

    public List<Map<String, Node>> rows() {
        List<Map<String, Node>> rows = new ArrayList<>();
        rows(rows::add);
        return rows;
    }

    public void rows(Consumer<Map<String, Node>> sink) {
        require(source.form() == Form.SELECT, "rows");
        inTransaction(() -> run(execution -> {
            select(execution).forEachRemaining(binding -> {
                Map<String, Node> row = new LinkedHashMap<>();
                query.getProjectVars().stream()
                        .filter(binding::contains)
                        .forEach(variable -> row.put(variable.getName(), binding.get(variable)));
                sink.accept(row);
            });
            return true;
        }));
    }

    public boolean ask() {
        require(source.form() == Form.ASK, "true or false");
        return inTransaction(() -> run(QueryExec::ask));
    }

    public Graph graph() {
        Graph graph = GraphMemFactory.createDefaultGraph();
        graph.getPrefixMapping().setNsPrefixes(prefixes());
        triples(graph::add);
        return graph;
    }

    /** Gives the triples of a CONSTRUCT or DESCRIBE, some perhaps more than once. */
    public void triples(Consumer<Triple> sink) {
        require(source.form().givesGraph(), "a graph");
        Set<Node> described = new LinkedHashSet<>(query.getResultURIs());
        if (source.form() == Form.DESCRIBE) {
            query.setQuerySelectType();
            query.setQueryPattern(query.getQueryPattern() == null ? new ElementGroup() : query.getQueryPattern());
        }
        inTransaction(() -> run(execution -> {
            if (source.form() == Form.CONSTRUCT) {
                execution.constructTriples().forEachRemaining(sink);
            } else {
                execution
                        .select()
                        .forEachRemaining(row -> query.getProjectVars().stream()
                                .filter(row::contains)
                                .forEach(variable -> described.add(row.get(variable))));
                Graph graph = execution.getDataset().getDefaultGraph();
                described.forEach(node -> Description.add(graph, node, sink));
            }
            return true;
        }));
    }

    public void write(OutputStream out, ResultFormat format) throws IOException {
        require(!source.form().givesGraph(), "a table");
        ResultWriter writer = new ResultWriter(format, prefixes(), out);
        Executor executor = work -> inTransaction(() -> {
            work.run();
            return true;
        });
        Streams.runBy(
                executor,
                () -> run(execution -> {
                    if (source.form() == Form.ASK) {
                        writer.write(execution.ask());
                    } else {
                        writer.write(select(execution));
                    }
                    return true;
                }));
        out.flush();
    }

    private RowSet select(QueryExec execution) {
        return isProperties
                ? PropertyListing.of(
                        execution.getDataset().getDefaultGraph(), query.hasLimit() ? query.getLimit() : Long.MAX_VALUE)
                : execution.select();
    }

    private void require(boolean fits, String wanted) {
        if (!fits) {
            throw LintelException.at(source.name(), 0, source.form() + " does not give " + wanted);
        }
    }

    /** Jena ties a transaction to its thread, so within the caller's own the query must do without a deep stack. */
    private <T> T inTransaction(Supplier<T> work) {
        return data.transactions().isInTransaction()
                ? work.get()
                : Workers.call(() -> data.transactions().calculateRead(work));
    }

    private <T> T run(Function<QueryExec, T> work) {
        RewriteFactory optimizer =
                context -> op -> Optimize.getFactory().create(context).rewrite(CancellableRegex.within(op, cancelled));
        try (QueryExec execution = QueryExec.dataset(dataset())
                .query(query)
                .set(ARQConstants.symCancelQuery, cancelled)
                .set(ARQConstants.sysOptimizerFactory, optimizer)
                .set(ARQConstants.registryFunctions, Functions.ALL)
                .set(
                        PropertyFunctions.SCHEMAS,
                        new PropertyFunctions.Schemas(data.schemas().values()))
                .set(ARQConstants.registryServiceExecutors, new ServiceExecutorRegistry())
                .set(
                        ARQ.stageGenerator,
                        data.graphs().values().stream().anyMatch(OnDemandGraph.class::isInstance)
                                ? new ExcerptOrder()
                                : StageBuilder.getGenerator())
                .set(ARQ.propertyFunctions, false)
                .set(ARQ.enablePropertyFunctions, false)
                .build()) {
            T result = work.apply(execution);
            // A FILTER treats any exception as "false", so a cancelled query may seem to have finished normally.
            if (cancelled.get()) {
                throw new QueryCancelledException();
            }
            return result;
        } catch (QueryCancelledException e) {
            throw e;
        } catch (QueryException e) {
            throw LintelException.in(ErrorCode.INVALID_INPUT, source.name(), String.valueOf(e.getMessage()), e);
        } catch (StackOverflowError e) {
            throw LintelException.at(
                    ErrorCode.LIMIT_EXCEEDED, source.name(), 0, "a path or pattern is too long to follow");
        }
    }

    /** Carries out FROM and FROM NAMED here, where they can only choose among the available graphs. */
    private DatasetGraph dataset() {
        boolean chosen = query.hasDatasetDescription();
        Graph union = chosen
                ? UnionGraph.of(query.getGraphURIs().stream()
                        .distinct()
                        .map(NodeFactory::createURI)
                        .map(this::graph)
                        .toList())
                : data.union();
        DatasetGraph dataset = new DatasetGraphMapLink(view(union));
        Stream<Node> named = chosen
                ? query.getNamedGraphURIs().stream().map(NodeFactory::createURI)
                : data.graphs().keySet().stream();
        named.forEach(name -> dataset.addGraph(name, view(graph(name))));
        useGraphs(List.of(), List.of());
        return dataset;
    }

    private Graph graph(Node name) {
        Graph graph = data.graphs().get(name);
        if (graph == null) {
            throw LintelException.at(
                    source.name(),
                    0,
                    "there is no graph <" + Printable.of(name.getURI())
                            + ">, and Lintel does not fetch graphs. SELECT ?g { GRAPH ?g {} } lists the available ones");
        }
        return graph;
    }

    private Graph view(Graph graph) {
        Graph queried = new QueriedGraph(graph, data.hierarchy(), cancelled);
        return oneNamespace
                ? new OneNamespace(queried, List.copyOf(data.schemas().keySet()))
                : queried;
    }
}
