package dev.lintel.cli;

import dev.lintel.ids.Ids;
import dev.lintel.ids.internal.IdsReader;
import dev.lintel.model.LintelException;
import dev.lintel.model.internal.file.FileNames;
import dev.lintel.model.internal.file.Input;
import dev.lintel.model.internal.text.Printable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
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

    /** By its name or, as it may be called .xml, by its root element. */
    static boolean isIds(Path file) {
        boolean named = FileNames.extension(file.toString()).equals("ids");
        if (named || !Files.isRegularFile(file)) {
            return named;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return FileNames.extension(file.toString()).equals("xml")
                    && IdsReader.recognises(Input.open(in, file.toString()).head());
        } catch (IOException e) {
            throw LintelException.io(file.toString(), e);
        }
    }
}
