package dev.lintel.cli;

import dev.lintel.library.LibraryReader;
import dev.lintel.library.LoadedLibrary;
import dev.lintel.model.Diagnostic;
import dev.lintel.model.FindingKind;
import dev.lintel.model.LintelException;
import dev.lintel.model.ReadOptions;
import dev.lintel.model.internal.text.Printable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import picocli.CommandLine.Option;

/** The options of every command that reads a property library. */
final class LibraryOptions {
    /** For the help of a LIB parameter. */
    static final String LIB = "A property library: IFC, PSD or QTO XML, bSDD JSON or Excel, a Revit file, Lintel's RDF,"
            + " a CSV or XLSX sheet, an IDS, or a folder of these.";

    @Option(
            names = "--column",
            paramLabel = "FIELD=HEADER",
            description = "Take a field of a library sheet, such as set, property, type or unit, from the column with"
                    + " this header. May be repeated.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "Read only this sheet of a library workbook. May be repeated.")
    private List<String> sheets = new ArrayList<>();

    /** Reads files and folders into one library, or standard input for "-". */
    LoadedLibrary read(List<Path> paths, ReadOptions options, Terminal terminal) {
        LibraryReader reader = LibraryReader.create().withOptions(options);
        for (String sheet : sheets) {
            reader = reader.withSheet(sheet);
        }
        for (String column : columns) {
            String[] sides = column.split("=", 2);
            if (sides.length < 2 || sides[0].isBlank() || sides[1].isBlank()) {
                throw new LintelException(
                        "--column takes FIELD=HEADER, such as --column property=Attribute, not '" + column + "'");
            }
            reader = reader.withColumn(sides[0], sides[1]);
        }
        return paths.equals(List.of(Path.of("-"))) ? reader.read(terminal.in(), "stdin") : reader.read(paths);
    }

    /** Prints what was wrong with the files, and returns the exit code for those faults. */
    static int report(LoadedLibrary loaded, Terminal terminal) {
        loaded.diagnostics().forEach((file, diagnostics) -> {
            Map<Boolean, List<Diagnostic>> ofLibrary =
                    diagnostics.stream().collect(Collectors.partitioningBy(each -> each.kind() == FindingKind.LIBRARY));
            terminal.report(file, ofLibrary.getOrDefault(false, List.of()));
            // No other command lists these diagnostics, so all of them are printed.
            ofLibrary
                    .getOrDefault(true, List.of())
                    .forEach(each -> terminal.err().println(Printable.of(each.format(file))));
        });
        return loaded.isComplete() ? ExitCode.DONE : ExitCode.FAULTS;
    }
}
