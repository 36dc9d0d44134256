package dev.lintel.cli;

import dev.lintel.library.LibraryFormat;
import dev.lintel.library.LibraryWriter;
import dev.lintel.library.LoadedLibrary;
import dev.lintel.model.internal.text.Printable;
import dev.lintel.model.library.Omission;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "convert",
        description =
                "Write property libraries as one, in another format. Lists what that cannot hold, and then exits with 1.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  lintel convert properties.xlsx -o properties.ifc",
            "  lintel convert psd/ --base https://example.com/psets/ -o psets.ttl",
            "  lintel convert list.csv --column property=Attribute --column set=Topic -o dictionary.json"
        })
final class ConvertCommand implements Subcommand {
    private static final int SHOWN_PLACES = 5;

    @Parameters(paramLabel = "LIB", arity = "1..*", description = LibraryOptions.LIB)
    private List<Path> inputs;

    @Mixin
    private OutputOption output;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description =
                    "ttl, nt, nq, trig, jsonld, rdfxml, ifc, bsdd (.json), csv or xlsx. Default: by the output's extension, else ttl.")
    private @Nullable String format;

    @Option(
            names = "--base",
            paramLabel = "IRI",
            description = "Where the terms are in RDF. Default: https://example.org/library/")
    private @Nullable String base;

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
        LibraryFormat target = Formats.choose(
                format, output.file(), LibraryFormat::named, Formats.rdfAnd("ifc", "bsdd", "csv", "xlsx"));
        LoadedLibrary loaded = libraryOptions.read(inputs, inputOptions.readOptions(), terminal);
        LibraryWriter writer = configure(LibraryWriter.of(loaded.library()));
        List<Omission> omissions = new ArrayList<>();
        terminal.write(output.file(), out -> omissions.addAll(writer.write(out, target)));
        int exitCode = LibraryOptions.report(loaded, terminal);
        omissions.stream()
                .collect(Collectors.groupingBy(
                        Omission::what, LinkedHashMap::new, Collectors.mapping(Omission::where, Collectors.toList())))
                .forEach((what, places) -> terminal.err().println(Printable.of(line(target, what, places))));
        return omissions.isEmpty() ? exitCode : ExitCode.FAULTS;
    }

    private LibraryWriter configure(LibraryWriter plain) {
        LibraryWriter writer = base == null ? plain : plain.withBase(base);
        return language == null ? writer : writer.withOnlyTranslations(language);
    }

    private String line(LibraryFormat target, String what, List<String> places) {
        int more = places.size() - SHOWN_PLACES;
        return (output.file() == null ? "stdout" : output.file()) + ": left out: "
                + (target == LibraryFormat.BSDD ? "bSDD" : target)
                + " cannot hold " + what + ": "
                + places.stream().limit(SHOWN_PLACES).collect(Collectors.joining(", "))
                + (more > 0 ? " and " + more + " more" : "");
    }
}
