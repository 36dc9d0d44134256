package dev.lintel.publish.internal.server;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.lintel.model.LintelException;
import dev.lintel.model.Model;
import dev.lintel.rdf.NamedQuery;
import dev.lintel.rdf.RdfView;
import dev.lintel.rdf.Source;
import dev.lintel.rdf.SparqlQuery;
import dev.lintel.rdf.internal.query.Evaluation;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Answers the requests of the workbench page, other than those for queries, findings and resources. */
record Workbench(Settings settings, Workspaces workspaces, Supervisor supervisor, Function<Source, Workspace> opener) {
    private static final Pattern COLUMN = Pattern.compile("^syntax error at column (\\d{1,9})");
    private static final int MAX_NUMBERS_BYTES = 16 << 20;

    void overview(Exchange exchange) throws IOException {
        Workspace workspace = workspaces.of(exchange);
        ObjectNode overview = JsonNodeFactory.instance
                .objectNode()
                .put("graphs", workspace.data().graphs().size())
                .put("uploadBytes", settings.uploadBytes())
                .put("uploadLimit", Settings.inWords(settings.uploadBytes()))
                .put("queryLimit", settings.queryTimeInWords());
        workspace.data().prefixes().forEach(overview.putObject("prefixes")::put);
        ArrayNode models = overview.putArray("models");
        for (Workspace.Item item : workspace.items()) {
            ObjectNode model = models.addObject()
                    .put("name", item.name())
                    .put("base", item.base())
                    .put("schema", item.kind());
            Optional.ofNullable(item.model()).ifPresent(file -> model.put("instances", file.size()));
        }
        ArrayNode queries = overview.putArray("queries");
        for (NamedQuery named : NamedQuery.values()) {
            queries.addObject()
                    .put("name", named.label())
                    .put("description", named.description())
                    .put("view", RdfView.PROPERTIES.label())
                    .put("text", (named.needsEntity() ? named.query("IfcWall") : named.query()).text());
        }
        exchange.send(overview);
    }

    void elements(Exchange exchange) throws IOException {
        Workspace workspace = workspaces.of(exchange);
        UnaryOperator<String> filter = name -> exchange.parameter(name).orElse("");
        int offset = exchange.number("offset").orElse(0);
        exchange.send(supervisor
                .query(exchange, workspace::elements)
                .page(filter.apply("text"), filter.apply("class"), filter.apply("storey"), offset));
    }

    void tree(Exchange exchange) throws IOException {
        SpatialTree tree =
                supervisor.query(exchange, workspaces.of(exchange)::elements).tree();
        exchange.send(tree.children(
                exchange.parameter("parent").orElse(""),
                exchange.number("offset").orElse(0)));
    }

    void path(Exchange exchange) throws IOException {
        SpatialTree tree =
                supervisor.query(exchange, workspaces.of(exchange)::elements).tree();
        exchange.send(tree.path(exchange.parameter("iri").orElse("")));
    }

    /** A dropped file is also offered the terms of the served libraries. */
    void terms(Exchange exchange) throws IOException {
        Workspace workspace = workspaces.of(exchange);
        exchange.send(supervisor.query(
                exchange,
                job -> workspace.terms().completions(workspaces.served().terms())));
    }

    /**
     * Finds the syntax error in the posted query, without running it. Answers with an empty object if there is none.
     */
    void syntax(Exchange exchange) throws IOException {
        Workspace workspace = workspaces.of(exchange);
        String text = body(exchange, SparqlEndpoint.MAX_QUERY_BYTES);
        ObjectNode fault = JsonNodeFactory.instance.objectNode();
        exchange.send(supervisor.query(exchange, job -> {
            try {
                new Evaluation(workspace.data(), SparqlQuery.of(text)).prefixes();
            } catch (LintelException mistake) {
                String message = String.valueOf(mistake.getMessage()).replaceFirst("^query(:\\d+)?: ", "");
                fault.put("message", message);
                mistake.line().ifPresent(line -> fault.put("line", line));
                COLUMN.matcher(message)
                        .results()
                        .findFirst()
                        .ifPresent(at -> fault.put("column", Integer.parseInt(at.group(1))));
            }
            return fault;
        }));
    }

    void owners(Exchange exchange) throws IOException {
        Model model = workspaces.of(exchange).model(exchange.parameter("model").orElse(""));
        String numbers = body(exchange, MAX_NUMBERS_BYTES);
        exchange.send(supervisor.query(exchange, job -> FindingOwners.of(model, numbers, job)));
    }

    void open(Exchange exchange) throws IOException {
        try (Upload upload = new Upload(settings)) {
            upload.receive(exchange);
            Workspace workspace = supervisor.model(
                    exchange, job -> opener.apply(Source.of(upload.read(job).model())));
            exchange.send(
                    JsonNodeFactory.instance.objectNode().put("upload", workspaces.hold(workspace, upload.size())));
        }
    }

    /** The request's body, as UTF-8. */
    private static String body(Exchange exchange, int maxBytes) throws IOException {
        byte[] bytes = exchange.request().getInputStream().readNBytes(maxBytes + 1);
        if (bytes.length > maxBytes) {
            throw new Refusal(
                    Refusal.TOO_LARGE, "the request is larger than the limit of " + Settings.inWords(maxBytes));
        }
        return new String(bytes, StandardCharsets.UTF_8);
    }

    void close(Exchange exchange) throws IOException {
        exchange.parameter("upload").ifPresent(workspaces::forget);
        exchange.send(JsonNodeFactory.instance.objectNode());
    }
}
