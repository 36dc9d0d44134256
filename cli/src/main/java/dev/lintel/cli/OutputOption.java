package dev.lintel.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of every command whose result is one file. */
final class OutputOption {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Where to write the result. Default: standard output.")
    private @Nullable Path file;

    @Nullable
    Path file() {
        return file;
    }
}
