package dev.lintel.cli;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.LintelException;
import dev.lintel.model.internal.file.OutputFile;
import dev.lintel.model.internal.text.Printable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The three standard streams: results go to {@code out}, and everything else to {@code err}. */
record Terminal(InputStream in, OutputStream out, PrintStream err) {
    private static final int SHOWN_PER_RULE = 10;

    /** Whether the name stands for standard input or output. */
    static boolean isStream(Path file) {
        return file.toString().equals("-");
    }

    /** Writes a result to the file, whole or not at all, or to standard output if there is none or it is "-". */
    void write(@Nullable Path file, OutputFile.Content content) {
        if (file != null && !isStream(file)) {
            OutputFile.write(file, content);
            return;
        }
        try {
            content.writeTo(out);
            out.flush();
        } catch (IOException e) {
            if (!isBrokenPipe(e)) {
                throw LintelException.io("standard output", e);
            }
        }
    }

    /**
     * Whether the reader has gone, as {@code head} does once it has enough. Java shows this only in the text of the
     * system's error message.
     */
    private static boolean isBrokenPipe(IOException failure) {
        String words = String.valueOf(failure.getMessage());
        try {
            // That text depends on the user's language, so a pipe is broken on purpose to find out what it is.
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
        } catch (IOException broken) {
            if (words.equals(broken.getMessage())) {
                return true;
            }
        }
        // On Windows, Java makes its own pipes from sockets, whose words differ.
        return words.toLowerCase(Locale.ROOT).contains("pipe");
    }

    /** Prints what was wrong with an input, the first few of each sort, and returns the exit code for those faults. */
    int report(String source, List<Diagnostic> diagnostics) {
        Map<String, Integer> counts = new HashMap<>();
        int hidden = 0;
        int exitCode = ExitCode.DONE;
        for (Diagnostic diagnostic : diagnostics) {
            if (counts.merge(diagnostic.rule() + diagnostic.lost(), 1, Integer::sum) <= SHOWN_PER_RULE) {
                err.println(Printable.of(diagnostic.format(source)));
            } else {
                hidden++;
            }
            exitCode = diagnostic.lost() ? ExitCode.FAULTS : exitCode;
        }
        if (hidden > 0) {
            err.println(source + ": " + hidden + " more like these; 'lintel validate' lists them");
        }
        return exitCode;
    }
}
