package dev.lintel.cli;

import dev.lintel.ids.Ids;
import dev.lintel.model.internal.text.Printable;
import java.nio.file.Path;

/** Reads the IDS files that a command is given. */
final class IdsFiles {
    private IdsFiles() {}

    /** Reads a file, or standard input for "-", and prints its warnings. */
    static Ids read(Path file, Terminal terminal) {
        Ids ids = Terminal.isStream(file) ? Ids.read(terminal.in(), "stdin") : Ids.read(file);
        ids.warnings().forEach(warning -> terminal.err().println(Printable.of(warning.format(ids.source()))));
        return ids;
    }
}
