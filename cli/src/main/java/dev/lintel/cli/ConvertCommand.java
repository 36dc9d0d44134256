package dev.lintel.cli;

import dev.lintel.library.LibraryWriter;
import dev.lintel.library.LoadedLibrary;
import dev.lintel.model.library.Omission;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "convert",
        description =
                "Merge property libraries and write them in another format. If the format cannot hold everything, lists what was left out and exits with 1.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  lintel convert properties.xlsx -o properties.ifc",
            "  lintel convert psd/ --base https://example.com/psets/ -o psets.ttl",
            "  lintel convert list.csv --column property=Attribute --column set=Topic -o dictionary.json"
        })
final class ConvertCommand implements Subcommand {

    @Parameters(paramLabel = "LIB", arity = "1..*", description = LibraryOptions.LIB)
    private List<Path> inputs;

    @Mixin
    private LibraryOutput output;

    @Option(
            names = "--language",
            paramLabel = "TAG",
            description = "Write bSDD's file of the translations into this language.")
    private @Nullable String language;

    @Mixin
    private LibraryOptions libraryOptions;

    @Mixin
    private InputOptions inputOptions;

    @Override
    public int run(Terminal terminal) {
        // A format that does not exist is refused before anything is read.
        output.format();
        LoadedLibrary loaded = libraryOptions.read(inputs, inputOptions.readOptions(), terminal);
        LibraryWriter writer = LibraryWriter.of(loaded.library());
        List<Omission> omissions =
                output.write(language == null ? writer : writer.withOnlyTranslations(language), terminal);
        return Math.max(LibraryOptions.report(loaded, terminal), output.report(omissions, terminal));
    }
}
