package dev.lintel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lintel.model.internal.text.Hint;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The top command, which finds the subcommand and runs it. */
@Command(
        name = "lintel",
        mixinStandardHelpOptions = true,
        versionProvider = Lintel.Version.class,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        usageHelpWidth = 100,
        description = "Turns IFC models and property libraries into linked data.")
final class Lintel {
    private static final List<Class<? extends Subcommand>> SUBCOMMANDS = List.of(
            // In the order of --help.
            ExportCommand.class,
            ValidateCommand.class,
            ExplainCommand.class,
            QueryCommand.class,
            ShapesCommand.class,
            OntologyCommand.class,
            ConvertCommand.class,
            ExtractCommand.class,
            DiffCommand.class,
            PublishCommand.class,
            LoadCommand.class,
            ServeCommand.class,
            CompletionCommand.class);

    private Lintel() {}

    static int run(Terminal terminal, String... args) {
        return Hint.worded(new FlagHints("--encoding"), () -> parseAndRun(terminal, args));
    }

    private static int parseAndRun(Terminal terminal, String... args) {
        try {
            CommandLine line = commandLine(args.length == 0 ? "" : args[0]);
            line.setOut(new PrintWriter(terminal.out(), true, UTF_8));
            CommandLine.ParseResult parsed = line.parseArgs(args);
            if (CommandLine.printHelpIfRequested(parsed)) {
                return ExitCode.DONE;
            }
            if (!parsed.hasSubcommand()) {
                line.usage(terminal.err());
                return ExitCode.FAILED;
            }
            Subcommand command = parsed.subcommand().commandSpec().commandLine().getCommand();
            return command.run(terminal);
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
            return Failures.report(failure, terminal.err());
        }
    }

    /** The command line with just the named subcommand, since each takes time to set up, or else with all. */
    static CommandLine commandLine(String name) {
        CommandLine line = new CommandLine(new Lintel());
        List<Class<? extends Subcommand>> named = new ArrayList<>();
        for (Class<? extends Subcommand> subcommand : SUBCOMMANDS) {
            if (subcommand.getSimpleName().toLowerCase(Locale.ROOT).equals(name + "command")) {
                named.add(subcommand);
            }
        }
        for (Class<? extends Subcommand> subcommand : named.isEmpty() ? SUBCOMMANDS : named) {
            line.addSubcommand(subcommand);
        }
        return line.setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Lintel.class.getPackage().getImplementationVersion();
            return new String[] {"lintel " + (version == null ? "(not packaged)" : version)};
        }
    }
}
