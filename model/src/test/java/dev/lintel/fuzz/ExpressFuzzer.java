package dev.lintel.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import dev.lintel.model.LintelException;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.Schema;
import dev.lintel.model.schema.SelectType;

/** A Jazzer target: any text is a schema or is refused with a message. */
public final class ExpressFuzzer {
    private ExpressFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        try {
            for (NamedType type :
                    Schema.parse("fuzz.exp", new String(input, ISO_8859_1)).types()) {
                if (type instanceof SelectType select) {
                    select.alternatives();
                }
                requireNonNull(type.base().toString());
            }
        } catch (LintelException refusal) {
            requireNonNull(refusal.getMessage());
        }
    }
}
