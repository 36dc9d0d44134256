package dev.lintel.model.internal.xml;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.Header;
import dev.lintel.model.internal.read.Fault;
import dev.lintel.model.schema.Schema;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/** Gathers the fields of an ifcXML header. */
final class XmlHeader {
    private static final String DOCUMENTATION = "documentation";
    private static final List<String> FIELDS = List.of(
            DOCUMENTATION,
            "name",
            "time_stamp",
            "author",
            "organization",
            "preprocessor_version",
            "originating_system",
            "authorization");

    private final Map<String, List<String>> fields = new LinkedHashMap<>();

    void read(Element header, Consumer<Diagnostic> report) {
        for (Element field : header.takeChildren()) {
            String name = field.name().toLowerCase(Locale.ROOT);
            if (FIELDS.contains(name) && field.children().isEmpty()) {
                add(name, field.takeText());
            } else {
                field.dismiss();
                report.accept(Fault.LOST_HEADER.at(field.line(), "<" + field.name() + "> in the header was left out"));
            }
        }
        header.leftOver((message, line) -> report.accept(Fault.LOST_HEADER.at(line, message)));
    }

    /** Keeps what the element around the instances says of them. */
    void describe(String description) {
        if (!description.isBlank()) {
            fields.getOrDefault(DOCUMENTATION, new ArrayList<>()).removeIf(String::isBlank);
            add(DOCUMENTATION, description);
        }
    }

    Header toHeader(Schema schema) {
        Header least = Header.of(schema);
        return new Header(
                texts(DOCUMENTATION),
                least.implementationLevel(),
                text("name"),
                text("time_stamp"),
                texts("author"),
                texts("organization"),
                text("preprocessor_version"),
                text("originating_system"),
                text("authorization"),
                least.schemas());
    }

    private void add(String field, String text) {
        fields.computeIfAbsent(field, key -> new ArrayList<>()).add(text);
    }

    private List<String> texts(String field) {
        return fields.getOrDefault(field, List.of(""));
    }

    private String text(String field) {
        return String.join(", ", texts(field));
    }
}
