package dev.lintel.cli;

/** The program's exit codes. */
final class ExitCode {
    /** Done, and no violation. */
    static final int DONE = 0;

    /** Done, but with a violation, a breaking change, or some input left out. */
    static final int FAULTS = 1;

    /** Could not run. */
    static final int FAILED = 2;

    private ExitCode() {}
}
