package dev.lintel.cli;

import dev.lintel.library.LoadedLibrary;
import dev.lintel.model.ReadOptions;
import dev.lintel.model.internal.text.Hint;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * The options of a command that reads libraries beside its models. The libraries have their own encoding option,
 * because they come from other programs than the models.
 */
final class AddedLibraries {
    @Option(names = "--library", paramLabel = "LIB", description = LibraryOptions.LIB + " May be repeated.")
    private List<Path> paths = new ArrayList<>();

    @Option(
            names = "--library-encoding",
            paramLabel = "NAME",
            description = "The encoding of the libraries, such as windows-1251.")
    private @Nullable String encoding;

    @Mixin
    private LibraryOptions libraryOptions;

    List<Path> paths() {
        return paths;
    }

    LoadedLibrary read(List<Path> chosen, Terminal terminal) {
        ReadOptions options = InputOptions.withEncoding(ReadOptions.defaults(), encoding);
        return Hint.worded(new FlagHints("--library-encoding"), () -> libraryOptions.read(chosen, options, terminal));
    }
}
