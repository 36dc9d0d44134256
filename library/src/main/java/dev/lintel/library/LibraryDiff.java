package dev.lintel.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lintel.library.internal.write.JsonOutput;
import dev.lintel.model.internal.text.Printable;
import dev.lintel.model.library.PropertyLibrary;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;

/** The sets, properties and allowed values that were added, removed or changed between two versions of a library. */
public final class LibraryDiff {
    private final List<Change> changes;

    private LibraryDiff(List<Change> changes) {
        this.changes = changes;
    }

    public static LibraryDiff between(PropertyLibrary older, PropertyLibrary newer) {
        return new LibraryDiff(new Comparison(older, newer).changes());
    }

    /** The changes in the older version's order, with additions after their siblings. */
    public List<Change> changes() {
        return changes;
    }

    public boolean isBreaking() {
        return changes.stream().anyMatch(Change::breaking);
    }

    /** Writes a line for each change, and then their count. The stream stays open. */
    public void writeText(OutputStream out) throws IOException {
        Writer text = new OutputStreamWriter(out, UTF_8);
        for (Change change : changes) {
            text.write((change.breaking() ? "breaking    " : "compatible  ") + Printable.of(change.toString()) + "\n");
        }
        long breaking = changes.stream().filter(Change::breaking).count();
        text.write(
                changes.isEmpty()
                        ? "no changes\n"
                        : changes.size() + (changes.size() == 1 ? " change, " : " changes, ") + breaking
                                + " breaking\n");
        text.flush();
    }

    /** The stream stays open. */
    public void writeJson(OutputStream out) throws IOException {
        try (JsonGenerator json = JsonOutput.to(out)) {
            json.writeStartObject();
            json.writeBooleanField("breaking", isBreaking());
            json.writeArrayFieldStart("changes");
            for (Change change : changes) {
                json.writeStartObject();
                json.writeStringField("change", change.kind().label());
                json.writeStringField("subject", change.subject().label());
                json.writeFieldName("path");
                json.writeArray(
                        change.path().toArray(String[]::new), 0, change.path().size());
                json.writeStringField("field", change.field().orElse(null));
                json.writeStringField("before", change.before().orElse(null));
                json.writeStringField("after", change.after().orElse(null));
                json.writeBooleanField("breaking", change.breaking());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }
}
