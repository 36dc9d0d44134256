package dev.lintel.cli;

/** A command that only translates its options into a call of the library. The class of {@code x} is {@code XCommand}. */
interface Subcommand {
    /** Does the job, and returns an {@link ExitCode}. */
    int run(Terminal terminal);
}
