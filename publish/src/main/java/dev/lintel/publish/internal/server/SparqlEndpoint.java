package dev.lintel.publish.internal.server;

import dev.lintel.model.Diagnostic;
import dev.lintel.ontology.internal.Iris;
import dev.lintel.rdf.RdfFormat;
import dev.lintel.rdf.RdfView;
import dev.lintel.rdf.ResultFormat;
import dev.lintel.rdf.SparqlQuery;
import dev.lintel.rdf.internal.query.Evaluation;
import dev.lintel.rdf.internal.write.GraphWriter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.fuseki.servlets.HttpAction;
import org.apache.jena.fuseki.servlets.SPARQL_QueryDataset;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.eclipse.jetty.http.HttpException;

/** The SPARQL 1.1 protocol. Fuseki takes the request apart, and Lintel answers it as the command line would. */
final class SparqlEndpoint extends SPARQL_QueryDataset {
    static final int MAX_QUERY_BYTES = 1 << 20;

    private static final int MAX_TRIPLES = 1_000_000;
    private static final List<ResultFormat> TABLES = List.of(
            ResultFormat.JSON,
            ResultFormat.XML,
            ResultFormat.CSV,
            ResultFormat.TSV,
            ResultFormat.TABLE,
            ResultFormat.XLSX);

    private final Workspaces workspaces;
    private final Supervisor supervisor;

    SparqlEndpoint(Workspaces workspaces, Supervisor supervisor) {
        this.workspaces = workspaces;
        this.supervisor = supervisor;
    }

    @Override
    public void execGet(HttpAction action) {
        if (action.getRequestQueryString() == null) {
            exchange(action)
                    .answer(exchange -> ServiceDescription.send(
                            exchange, workspaces.served().data()));
        } else {
            execPost(action);
        }
    }

    @Override
    public void execPost(HttpAction action) {
        try {
            if (action.getRequestParameter("update") == null) {
                executeLifecycle(action);
            } else {
                refuse(action, Refusal.readOnly());
            }
        } catch (HttpException.RuntimeException | HttpException.IllegalArgumentException e) {
            refuse(
                    action,
                    new Refusal(
                            Refusal.BAD_REQUEST,
                            "the parameters are not percent-encoded UTF-8, or are larger than the limit of "
                                    + Settings.inWords(MAX_QUERY_BYTES)));
        }
    }

    @Override
    protected void executeBody(HttpAction action) {
        exchange(action).answer(exchange -> {
            byte[] text = exchange.request().getInputStream().readNBytes(MAX_QUERY_BYTES + 1);
            if (text.length > MAX_QUERY_BYTES) {
                throw new Refusal(
                        Refusal.TOO_LARGE,
                        "the query is larger than the limit of " + Settings.inWords(MAX_QUERY_BYTES));
            }
            answer(exchange, SparqlQuery.read(new ByteArrayInputStream(text), "query"));
        });
    }

    @Override
    protected void execute(String text, HttpAction action) {
        exchange(action).answer(exchange -> answer(exchange, SparqlQuery.of(text)));
    }

    private void answer(Exchange exchange, SparqlQuery query) throws IOException {
        Evaluation evaluation = new Evaluation(workspaces.of(exchange).data(views(exchange)), query);
        if (query.form() == SparqlQuery.Form.SELECT) {
            exchange.number("max-rows").ifPresent(evaluation::limit);
        }
        List<String> defaults = values(exchange, "default-graph-uri");
        List<String> named = values(exchange, "named-graph-uri");
        if (!defaults.isEmpty() || !named.isEmpty()) {
            evaluation.useGraphs(defaults, named);
        }
        try (Spool answer = Spool.ofAnswer()) {
            String mediaType = query.form().givesGraph()
                    ? graph(exchange, evaluation, answer)
                    : table(exchange, evaluation, answer);
            for (Diagnostic warning : evaluation.warnings().stream().limit(3).toList()) {
                String text = "line " + warning.line() + ": " + warning.message();
                exchange.response()
                        .addHeader("Lintel-Warning", Iris.segment(text.substring(0, Math.min(text.length(), 400))));
            }
            exchange.send(mediaType, answer);
        }
    }

    private String table(Exchange exchange, Evaluation evaluation, Spool answer) throws IOException {
        ResultFormat format = exchange.negotiate(TABLES, ResultFormat::label, ResultFormat::mediaType);
        return supervisor.query(exchange, job -> {
            job.onStop(evaluation::cancel);
            evaluation.write(answer, format);
            return format.mediaType();
        });
    }

    private String graph(Exchange exchange, Evaluation evaluation, Spool answer) throws IOException {
        RdfFormat format = exchange.negotiate(List.of(RdfFormat.values()), RdfFormat::label, RdfFormat::mediaType);
        return supervisor.query(exchange, job -> {
            job.onStop(evaluation::cancel);
            Graph graph = GraphMemFactory.createDefaultGraph();
            graph.getPrefixMapping().setNsPrefixes(evaluation.prefixes());
            evaluation.triples(triple -> {
                graph.add(triple);
                if (graph.size() > MAX_TRIPLES) {
                    throw new Refusal(
                            Refusal.UNPROCESSABLE,
                            "the answer has more than the limit of a million triples; ask for less, or use the command line");
                }
            });
            GraphWriter.write(graph, format, answer);
            return format.mediaType();
        });
    }

    private static Set<RdfView> views(Exchange exchange) {
        String asked = String.join("", values(exchange, "view"));
        Set<RdfView> views = Stream.of(RdfView.values())
                .filter(view -> asked.isEmpty() || view.label().equalsIgnoreCase(asked))
                .collect(Collectors.toSet());
        if (views.isEmpty()) {
            throw new Refusal(Refusal.BAD_REQUEST, "the parameter view must be ifcowl, properties or linked");
        }
        return views;
    }

    private static List<String> values(Exchange exchange, String parameter) {
        String[] values = exchange.request().getParameterValues(parameter);
        return values == null
                ? List.of()
                : Stream.of(values).filter(value -> !value.isEmpty()).toList();
    }

    private static void refuse(HttpAction action, Refusal refusal) {
        exchange(action).answer(exchange -> {
            throw refusal;
        });
    }

    private static Exchange exchange(HttpAction action) {
        return new Exchange(action.getRequest(), action.getResponse());
    }
}
