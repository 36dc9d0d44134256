package dev.lintel.cli;

import dev.lintel.library.LibraryDiff;
import dev.lintel.library.LoadedLibrary;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "diff",
        description =
                "List what changed between two versions of a property library. Exits with 1 on a breaking change.",
        footerHeading = "%nExamples:%n",
        footer = {"  lintel diff released.ifc draft.xlsx", "  lintel diff old.csv new.csv --format json"})
final class DiffCommand implements Subcommand {
    @Parameters(index = "0", paramLabel = "OLD", description = LibraryOptions.LIB)
    private Path older;

    @Parameters(
            index = "1",
            paramLabel = "NEW",
            description = "The newer version of the library, in any of the same formats.")
    private Path newer;

    @Mixin
    private OutputOption output;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text or json. Default: by the output's extension, else text.")
    private @Nullable String format;

    @Mixin
    private LibraryOptions libraryOptions;

    @Mixin
    private InputOptions inputOptions;

    @Override
    public int run(Terminal terminal) {
        String chosen = Formats.choose(
                format,
                output.file(),
                name -> Optional.of(name).filter(Set.of("text", "txt", "json")::contains),
                "text",
                "json");
        LoadedLibrary before = libraryOptions.read(List.of(older), inputOptions.readOptions(), terminal);
        LoadedLibrary after = libraryOptions.read(List.of(newer), inputOptions.readOptions(), terminal);
        int read = Math.max(LibraryOptions.report(before, terminal), LibraryOptions.report(after, terminal));
        LibraryDiff diff = LibraryDiff.between(before.library(), after.library());
        terminal.write(output.file(), chosen.equals("json") ? diff::writeJson : diff::writeText);
        return diff.isBreaking() ? ExitCode.FAULTS : read;
    }
}
