package dev.lintel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lintel.model.LintelException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reports failures. A user's mistake gets one message, and a bug also gets its stack trace. */
final class Failures {
    private Failures() {}

    static int report(Throwable failure, PrintStream err) {
        if (failure instanceof ParameterException mistake) {
            err.println("lintel: " + mistake.getMessage());
            UnmatchedArgumentException.printSuggestions(mistake, new PrintWriter(err, true, UTF_8));
            err.println("Try '" + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        } else if (failure instanceof LintelException || failure instanceof InvalidPathException) {
            err.println("lintel: " + failure.getMessage());
        } else if (failure instanceof OutOfMemoryError) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            err.println("lintel: out of memory at " + megabytes + " MB. Raise the limit, as in: JAVA_OPTS=-Xmx"
                    + (megabytes / 512 + 1) + "g lintel …");
        } else {
            err.println("lintel: this is a bug in Lintel. Please report it with the lines below.");
            failure.printStackTrace(err);
        }
        return ExitCode.FAILED;
    }
}
