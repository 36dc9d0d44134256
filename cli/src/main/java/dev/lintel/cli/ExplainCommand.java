package dev.lintel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lintel.library.LoadedLibrary;
import dev.lintel.model.FindingKind;
import dev.lintel.model.LintelException;
import dev.lintel.model.ReadOptions;
import dev.lintel.model.internal.text.Printable;
import dev.lintel.model.schema.Schema;
import dev.lintel.rdf.RdfFormat;
import dev.lintel.rdf.internal.write.GraphWriter;
import dev.lintel.shacl.RuleExplanation;
import dev.lintel.shacl.RuleIndex;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.jena.graph.Graph;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "explain",
        description = "Print what a rule means, with its EXPRESS text and its SHACL shape.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  lintel explain IfcPropertyBoundedValue.SameUnitUpperLower",
            "  lintel explain IfcWall.WR1 --schema IFC2X3",
            "  lintel explain SPS007",
            "  lintel explain Lintel.ValueRange --library library.xlsx",
            "  lintel explain 'Doors have a fire rating' --ids handover.ids",
            "  lintel explain --schema IFC4"
        })
final class ExplainCommand implements Subcommand {
    @Parameters(
            paramLabel = "RULE",
            arity = "0..1",
            description = "A rule's id, as a report gives it. Without it, the rules are listed.")
    private @Nullable String id;

    @Option(
            names = "--schema",
            paramLabel = "NAME|FILE.exp",
            description = "The schema of your model. Default: the newest that has the rule.")
    private @Nullable String schema;

    @Option(names = "--library", paramLabel = "LIB", description = "The library whose shapes a library rule shows.")
    private List<Path> libraries = new ArrayList<>();

    @Option(
            names = "--ids",
            paramLabel = "FILE.ids",
            description = "An IDS. Its specifications are rules, by their names.")
    private List<Path> idsFiles = new ArrayList<>();

    @Mixin
    private LibraryOptions libraryOptions;

    @Override
    public int run(Terminal terminal) {
        RuleIndex index = index(terminal);
        if (id == null) {
            terminal.write(null, out -> list(index.all(), out));
        } else {
            RuleExplanation rule = lookUp(index, id);
            terminal.write(null, out -> print(rule, out));
        }
        return ExitCode.DONE;
    }

    private RuleIndex index(Terminal terminal) {
        RuleIndex index =
                schema == null ? RuleIndex.create() : RuleIndex.create().withSchema(Schema.of(schema));
        for (Path file : idsFiles) {
            index = index.withIds(IdsFiles.read(file, terminal));
        }
        if (libraries.isEmpty()) {
            return index;
        }
        LoadedLibrary loaded = libraryOptions.read(libraries, ReadOptions.defaults(), terminal);
        LibraryOptions.report(loaded, terminal);
        return index.withLibrary(loaded.library());
    }

    private RuleExplanation lookUp(RuleIndex index, String wanted) {
        try {
            return index.get(wanted);
        } catch (LintelException unknown) {
            String advice = idsFiles.isEmpty() && !wanted.contains(".")
                    ? ". For a specification of an IDS, give its file with --ids"
                    : "";
            throw new LintelException(unknown.code(), unknown.getMessage() + advice, unknown);
        }
    }

    private static void list(List<RuleExplanation> rules, OutputStream out) throws IOException {
        for (RuleExplanation rule : rules) {
            println(Printable.of("%-32s %s".formatted(rule.id(), rule.meaning())), out);
        }
    }

    private void print(RuleExplanation rule, OutputStream out) throws IOException {
        println(
                Printable.of(rule.id()) + " (" + rule.kind().label() + ")\n\n" + Printable.of(rule.meaning()) + "\n",
                out);
        if (rule.remedy().isPresent()) {
            println("What to do: " + Printable.of(rule.remedy().get()), out);
        }
        for (String note : rule.notes()) {
            println(Printable.of(note), out);
        }
        String express = rule.express();
        if (!express.isEmpty()) {
            println("\nEXPRESS\n-------\n" + express, out);
        }
        Graph shapes = rule.shapes();
        if (!shapes.isEmpty()) {
            println("\nSHACL\n-----", out);
            GraphWriter.write(shapes, RdfFormat.TURTLE, out);
        } else if (rule.kind() != FindingKind.LIBRARY) {
            println("\nThis rule has no SHACL shape.", out);
        } else if (libraries.isEmpty()) {
            println("\nShapes depend on the library. Give --library to see those that it has for this rule.", out);
        } else {
            println("\nThis library has no SHACL shape for this rule.", out);
        }
    }

    private static void println(String text, OutputStream out) throws IOException {
        out.write((text + "\n").getBytes(UTF_8));
    }
}
