package dev.lintel.model.internal.step;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.Header;
import dev.lintel.model.Value;
import dev.lintel.model.internal.read.Fault;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Gathers the entries of a HEADER section into a {@link Header}, and reports those that break its schema. */
final class HeaderFields {
    private static final String DESCRIPTION = "FILE_DESCRIPTION";
    private static final String NAME = "FILE_NAME";
    private static final String SCHEMA = "FILE_SCHEMA";
    private static final Map<String, Integer> FIELD_COUNTS = Map.of(DESCRIPTION, 2, NAME, 7, SCHEMA, 1);

    private record Entry(int line, List<Value> fields) {}

    private final Map<String, Entry> entries = new HashMap<>();
    private final Consumer<Diagnostic> report;

    HeaderFields(Consumer<Diagnostic> report) {
        this.report = report;
    }

    void add(int line, String keyword, List<Value> fields) {
        Integer count = FIELD_COUNTS.get(keyword);
        if (count == null || entries.putIfAbsent(keyword, new Entry(line, fields)) != null) {
            report.accept(Fault.LOST_HEADER.at(line, "this " + keyword + " entry of the header was left out"));
        } else if (fields.size() != count) {
            report.accept(Fault.BAD_HEADER.at(line, keyword + " has " + fields.size() + " fields, not " + count));
            for (Value surplus : fields.subList(Math.min(count, fields.size()), fields.size())) {
                if (surplus != Value.Absent.UNSET && !surplus.equals(new Value.Text(""))) {
                    report.accept(
                            Fault.LOST_HEADER.at(line, "the field " + surplus + " of " + keyword + " was left out"));
                }
            }
        }
    }

    int schemaLine() {
        Entry entry = entries.get(SCHEMA);
        return entry == null ? 0 : entry.line;
    }

    Header toHeader(int endLine) {
        for (String keyword : List.of(DESCRIPTION, NAME, SCHEMA)) {
            if (!entries.containsKey(keyword)) {
                report.accept(Fault.BAD_HEADER.at(endLine, "the header has no readable " + keyword));
            }
        }
        return new Header(
                texts(DESCRIPTION, 0, "description"),
                text(DESCRIPTION, 1, "implementation_level"),
                text(NAME, 0, "name"),
                text(NAME, 1, "time_stamp"),
                texts(NAME, 2, "author"),
                texts(NAME, 3, "organization"),
                text(NAME, 4, "preprocessor_version"),
                text(NAME, 5, "originating_system"),
                text(NAME, 6, "authorization"),
                texts(SCHEMA, 0, "schema_identifiers"));
    }

    private String text(String keyword, int position, String field) {
        Entry entry = entries.get(keyword);
        return entry == null || position >= entry.fields.size()
                ? ""
                : text(entry.fields.get(position), entry.line, keyword + "." + field);
    }

    private List<String> texts(String keyword, int position, String field) {
        Entry entry = entries.get(keyword);
        if (entry == null || position >= entry.fields.size()) {
            return List.of("");
        }
        Value value = entry.fields.get(position);
        String name = keyword + "." + field;
        if (value instanceof Value.Text text) {
            report.accept(Fault.BAD_HEADER.at(entry.line, name + " must be a list of strings, not a string"));
            return List.of(text.value());
        }
        if (!(value instanceof Value.Aggregate)) {
            return List.of(text(value, entry.line, name));
        }
        if (value.members().isEmpty()) {
            report.accept(Fault.LOOSE_HEADER.at(entry.line, name + " is (), but needs at least one string"));
            return List.of("");
        }
        List<String> texts = new ArrayList<>();
        for (Value member : value.members()) {
            texts.add(text(member, entry.line, name));
        }
        return texts;
    }

    private String text(Value value, int line, String name) {
        if (value instanceof Value.Text text) {
            return text.value();
        }
        if (value instanceof Value.Absent) {
            report.accept(Fault.LOOSE_HEADER.at(
                    line, name + " is " + value + ", but must be a string, even if that is empty ('')"));
            return "";
        }
        report.accept(Fault.BAD_HEADER.at(line, name + " must be text, but is " + value));
        return value.toString();
    }
}
