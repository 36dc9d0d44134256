package dev.lintel.cli;

import dev.lintel.library.LibraryFormat;
import dev.lintel.library.LibraryWriter;
import dev.lintel.model.internal.text.Printable;
import dev.lintel.model.library.Omission;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that writes a property library. */
final class LibraryOutput {
    private static final int SHOWN_PLACES = 5;

    @Mixin
    private OutputOption output;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description =
                    "ttl, nt, nq, trig, jsonld, rdfxml, ifc, bsdd (.json), csv, xlsx or ids. Default: by the output's extension, else ttl.")
    private @Nullable String format;

    @Option(
            names = "--base",
            paramLabel = "IRI",
            description = "The start of every term's IRI, in RDF and in an IDS. Default: https://example.org/library/")
    private @Nullable String base;

    LibraryFormat format() {
        return Formats.choose(
                format, output.file(), LibraryFormat::named, Formats.rdfAnd("ifc", "bsdd", "csv", "xlsx", "ids"));
    }

    /** Writes the library, and returns what the format cannot hold. */
    List<Omission> write(LibraryWriter plain, Terminal terminal) {
        LibraryWriter writer = base == null ? plain : plain.withBase(base);
        List<Omission> omissions = new ArrayList<>();
        terminal.write(output.file(), out -> omissions.addAll(writer.write(out, format())));
        return omissions;
    }

    /** Prints a line for each sort of omission, and returns the exit code for them. */
    int report(List<Omission> omissions, Terminal terminal) {
        omissions.stream()
                .collect(Collectors.groupingBy(
                        Omission::what, LinkedHashMap::new, Collectors.mapping(Omission::where, Collectors.toList())))
                .forEach((what, places) -> terminal.err().println(Printable.of(line(what, places))));
        return omissions.isEmpty() ? ExitCode.DONE : ExitCode.FAULTS;
    }

    private String line(String what, List<String> places) {
        int more = places.size() - SHOWN_PLACES;
        return (output.file() == null ? "stdout" : output.file()) + ": left out: "
                + (format() == LibraryFormat.BSDD ? "bSDD" : format())
                + " cannot hold " + what + ": "
                + places.stream().limit(SHOWN_PLACES).collect(Collectors.joining(", "))
                + (more > 0 ? " and " + more + " more" : "");
    }
}
