package dev.lintel.publish.internal.server;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.lintel.model.Model;
import dev.lintel.model.schema.Schema;
import dev.lintel.shacl.Report;
import dev.lintel.shacl.ReportFormat;
import dev.lintel.shacl.RuleIndex;
import dev.lintel.shacl.Validator;
import java.io.IOException;
import java.util.List;

/** Gives the report of a model. The status is 200 whether or not it conforms. */
record Validation(Settings settings, Workspaces workspaces, Supervisor supervisor, Validator validator) {
    private static final List<ReportFormat> FORMATS = List.of(
            ReportFormat.JSON,
            ReportFormat.TEXT,
            ReportFormat.TURTLE,
            ReportFormat.HTML,
            ReportFormat.JUNIT,
            ReportFormat.BCF);

    void ofPostedModel(Exchange exchange) throws IOException {
        try (Upload upload = new Upload(settings)) {
            upload.receive(exchange);
            send(
                    exchange,
                    job -> PostedChecks.addTo(validator, upload.checks(), exchange)
                            .validate(upload.read(job)));
        }
    }

    void ofOpenModel(Exchange exchange) throws IOException {
        Workspace workspace = workspaces.of(exchange);
        String base = exchange.parameter("model").orElse("");
        send(exchange, job -> workspace.report(base, validator));
    }

    /** Checks an open model against what is posted. This report is not kept. */
    void ofOpenModelWithChecks(Exchange exchange) throws IOException {
        Model model = workspaces.of(exchange).model(exchange.parameter("model").orElse(""));
        try (Upload upload = new Upload(settings)) {
            upload.receiveChecks(exchange);
            send(
                    exchange,
                    job -> PostedChecks.addTo(validator, upload.checks(), exchange)
                            .validate(model));
        }
    }

    /** What a rule means, as a list of sentences. It is empty for a rule of the user's own. */
    static void rule(Exchange exchange) throws IOException {
        RuleIndex index = exchange.parameter("schema")
                .flatMap(Schema::nearest)
                .map(RuleIndex.create()::withSchema)
                .orElse(RuleIndex.create());
        ArrayNode sentences = JsonNodeFactory.instance.arrayNode();
        exchange.parameter("id").flatMap(index::find).ifPresent(rule -> {
            sentences.add(rule.meaning());
            rule.remedy().ifPresent(sentences::add);
        });
        exchange.send(sentences);
    }

    private void send(Exchange exchange, Supervisor.Work<Report> validation) throws IOException {
        ReportFormat format = exchange.negotiate(FORMATS, ReportFormat::label, ReportFormat::mediaType);
        Report report = supervisor.model(exchange, validation);
        try (Spool answer = Spool.ofAnswer()) {
            format.write(List.of(report), answer);
            // The HTML report carries its style within it.
            exchange.response().setHeader("Content-Security-Policy", "default-src 'none'; style-src 'unsafe-inline'");
            exchange.send(format.mediaType(), answer);
        }
    }
}
