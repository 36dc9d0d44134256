package dev.lintel.publish.internal.server;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.lintel.rdf.NamedQuery;
import dev.lintel.rdf.RdfView;
import dev.lintel.rdf.Source;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** What the page at / asks for, beside queries, findings and resources. */
record Workbench(Settings settings, Workspaces workspaces, Supervisor supervisor, Function<Source, Workspace> opener) {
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

    void open(Exchange exchange) throws IOException {
        try (Upload upload = new Upload(settings)) {
            upload.receive(exchange);
            Workspace workspace = supervisor.model(
                    exchange, job -> opener.apply(Source.of(upload.read(job).model())));
            exchange.send(
                    JsonNodeFactory.instance.objectNode().put("upload", workspaces.hold(workspace, upload.size())));
        }
    }

    void close(Exchange exchange) throws IOException {
        exchange.parameter("upload").ifPresent(workspaces::forget);
        exchange.send(JsonNodeFactory.instance.objectNode());
    }
}
