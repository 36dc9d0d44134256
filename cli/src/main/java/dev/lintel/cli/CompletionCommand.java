package dev.lintel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Write a script that completes commands and options in bash and zsh.",
        footerHeading = "%nExamples:%n",
        footer = "  source <(lintel completion)")
final class CompletionCommand implements Subcommand {
    @Override
    public int run(Terminal terminal) {
        terminal.write(
                null,
                out -> out.write(
                        AutoComplete.bash("lintel", Lintel.commandLine("")).getBytes(UTF_8)));
        return ExitCode.DONE;
    }
}
