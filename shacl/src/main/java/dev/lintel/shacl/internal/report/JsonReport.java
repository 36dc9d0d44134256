package dev.lintel.shacl.internal.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.lintel.shacl.internal.check.Result;
import dev.lintel.shacl.internal.check.SpecificationOutcome;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** The report for programs. A field that does not apply is null. */
public final class JsonReport {
    private JsonReport() {}

    public static void write(List<FileResults> files, Writer out) throws IOException {
        JsonGenerator json = new JsonFactory().createGenerator(out);
        json.setPrettyPrinter(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                        .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                        .withArrayEmptySeparator(""))
                .withObjectIndenter(new DefaultIndenter("  ", "\n"))
                .withArrayIndenter(new DefaultIndenter("  ", "\n")));
        json.writeStartObject();
        json.writeBooleanField("conforms", files.stream().allMatch(FileResults::conforms));
        json.writeArrayFieldStart("files");
        for (FileResults file : files) {
            json.writeStartObject();
            json.writeStringField("file", file.file());
            json.writeStringField("schema", file.schema().orElse(null));
            json.writeBooleanField("conforms", file.conforms());
            json.writeArrayFieldStart("specifications");
            for (SpecificationOutcome outcome : file.specifications()) {
                write(outcome, json);
            }
            json.writeEndArray();
            json.writeArrayFieldStart("findings");
            for (Result result : file.results()) {
                write(result, json);
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
        json.writeRaw('\n');
        json.flush();
    }

    private static void write(SpecificationOutcome outcome, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("ids", outcome.ids());
        json.writeStringField("name", outcome.specification().name());
        json.writeStringField("status", outcome.status());
        json.writeNumberField("applicable", outcome.applicable());
        json.writeNumberField("failed", outcome.failed());
        json.writeEndObject();
    }

    private static void write(Result result, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("severity", result.severity().label());
        json.writeStringField("kind", result.kind().label());
        json.writeStringField("rule", result.rule());
        number("instance", result.instance().orElse(-1), json);
        json.writeStringField("entity", result.entity().orElse(null));
        json.writeStringField("globalId", result.globalId().orElse(null));
        json.writeStringField("name", result.name().orElse(null));
        number("line", result.line().orElse(-1), json);
        json.writeStringField("focus", result.focus().orElse(null));
        json.writeStringField("message", result.message());
        json.writeEndObject();
    }

    private static void number(String field, long value, JsonGenerator json) throws IOException {
        if (value < 0) {
            json.writeNullField(field);
        } else {
            json.writeNumberField(field, value);
        }
    }
}
