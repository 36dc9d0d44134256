package dev.lintel.cli;

import dev.lintel.model.LintelException;
import dev.lintel.model.ReadOptions;
import dev.lintel.model.schema.Schema;
import dev.lintel.rdf.Source;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that reads a model. */
final class InputOptions {
    @Option(
            names = "--schema",
            paramLabel = "NAME|FILE.exp",
            description = "Read with this schema, whatever the header says: IFC2X3, IFC4, IFC4X1, IFC4X3_ADD2 or an"
                    + " EXPRESS file.")
    private @Nullable String schema;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding of unescaped text, such as windows-1251. Default: UTF-8, else windows-1252.")
    private @Nullable String encoding;

    ReadOptions readOptions() {
        ReadOptions options = ReadOptions.defaults();
        if (schema != null) {
            options = options.withSchema(Schema.of(schema));
        }
        return withEncoding(options, encoding);
    }

    static ReadOptions withEncoding(ReadOptions options, @Nullable String name) {
        return name == null ? options : options.withEncoding(charset(name));
    }

    /** Reads a file, or standard input for "-". */
    Source read(Path file, Terminal terminal) {
        return read(file, readOptions(), terminal);
    }

    /** The same for a command with libraries, whose JSON-LD context the file may use. */
    Source read(Path file, LinkOptions links, Terminal terminal) {
        return read(file, links.withContext(readOptions(), terminal), terminal);
    }

    private static Source read(Path file, ReadOptions options, Terminal terminal) {
        return Terminal.isStream(file) ? Source.read(terminal.in(), "stdin", options) : Source.read(file, options);
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new LintelException("unknown encoding '" + name + "': give a name such as UTF-8 or windows-1251", e);
        }
    }
}
