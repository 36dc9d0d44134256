package dev.lintel.model.internal.read;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.ErrorCode;
import dev.lintel.model.LintelException;
import dev.lintel.model.ReadOptions;
import dev.lintel.model.internal.text.Hint;
import dev.lintel.model.schema.Schema;
import java.util.Optional;
import java.util.function.Consumer;

/** Decides which schema reads a file. */
public final class SchemaChoice {
    private SchemaChoice() {}

    /** The schema that the options give, else the bundled one nearest to the name that the file gives at this line. */
    public static Schema choose(
            String source, int line, String named, ReadOptions options, Consumer<Diagnostic> report) {
        if (options.schema().isPresent()) {
            return options.schema().get();
        }
        Optional<Schema> nearest = Schema.nearest(named);
        if (nearest.isEmpty()) {
            String cause = named.isBlank() ? "the file names no schema" : "the schema '" + named + "' is not supported";
            throw LintelException.at(
                    ErrorCode.UNKNOWN_SCHEMA,
                    source,
                    line,
                    cause + ". Lintel has " + String.join(", ", Schema.bundledNames())
                            + "; choose one of them, or give an EXPRESS file, with " + Hint.SCHEMA_SETTING.text());
        }
        if (!nearest.get().name().equalsIgnoreCase(named.strip())) {
            report.accept(Fault.SCHEMA_NAME.at(
                    line,
                    "the schema " + named + " was read as " + nearest.get() + ", the nearest that Lintel has; "
                            + Hint.SCHEMA_SETTING.text() + " overrides this"));
        }
        return nearest.get();
    }
}
