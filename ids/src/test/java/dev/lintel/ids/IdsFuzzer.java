package dev.lintel.ids;

import static java.util.Objects.requireNonNull;

import dev.lintel.model.LintelException;
import dev.lintel.model.schema.Schema;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;

/** A Jazzer target for IDS: any input is refused with a message, or gives an IDS that survives writing. */
public final class IdsFuzzer {
    private IdsFuzzer() {}

    /** Parsing the schemas under instrumentation would count as a hang of the input that first needs one. */
    public static void fuzzerInitialize() {
        Schema.bundledNames().forEach(Schema::of);
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        Ids ids;
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        try {
            ids = Ids.read(new ByteArrayInputStream(input), "fuzz");
            ids.write(written);
        } catch (LintelException refusal) {
            requireNonNull(refusal.getMessage());
            return;
        }
        ids.specifications().forEach(Specification::sentence);
        Ids again = Ids.read(new ByteArrayInputStream(written.toByteArray()), "fuzz");
        if (!sizes(again).equals(sizes(ids))) {
            throw new AssertionError(ids + " came back as " + again);
        }
    }

    private static List<String> sizes(Ids ids) {
        return ids.specifications().stream()
                .map(each -> each.cardinality() + " " + each.applicability().size() + " "
                        + each.requirements().size())
                .toList();
    }
}
