package dev.lintel.cli;

import dev.lintel.library.LoadedLibrary;
import dev.lintel.model.Diagnostic;
import dev.lintel.model.LintelException;
import dev.lintel.model.ReadOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * The options of a command that reads libraries beside its models. The libraries have an encoding of their own: they
 * come from other programs, and the models' would garble them.
 */
final class AddedLibraries {
    @Option(names = "--library", paramLabel = "LIB", description = LibraryOptions.LIB + " May be repeated.")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--library-encoding", paramLabel = "NAME", description = "As --encoding, for the libraries.")
    private @Nullable String encoding;

    @Mixin
    private LibraryOptions libraryOptions;

    List<Path> paths() {
        return paths;
    }

    LoadedLibrary read(List<Path> chosen, Terminal terminal) {
        ReadOptions options = InputOptions.withEncoding(ReadOptions.defaults(), encoding);
        try {
            return libraryOptions.read(chosen, options, terminal);
        } catch (LintelException e) {
            throw new LintelException(namingOwnOption(String.valueOf(e.getMessage())), e);
        }
    }

    /** Prints what was wrong with the files, and returns the exit code that it earns. */
    static int report(LoadedLibrary loaded, Terminal terminal) {
        return LibraryOptions.report(loaded, AddedLibraries::namingOwnOption, terminal);
    }

    private static Diagnostic namingOwnOption(Diagnostic said) {
        return new Diagnostic(
                said.severity(),
                said.kind(),
                said.rule(),
                said.line(),
                said.instance(),
                namingOwnOption(said.message()),
                said.lost());
    }

    /** A reader's advice on an encoding ends with the option, which has another name here. */
    private static String namingOwnOption(String message) {
        return message.replaceFirst(" --encoding$", " --library-encoding");
    }
}
