package dev.lintel.rdf.internal.write;

import dev.lintel.model.internal.work.Workers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.Executor;
import org.apache.jena.atlas.RuntimeIOException;

/** Runs Jena's writers, which recurse on lists and hide the failures of a stream in unchecked exceptions. */
public final class Streams {
    private Streams() {}

    /** Work that writes to a stream. */
    @FunctionalInterface
    public interface Writing {
        void run() throws IOException;
    }

    public static void onDeepStack(Writing writing) throws IOException {
        runBy(work -> Workers.run(1, work, () -> {}), writing);
    }

    /** @param executor returns when the work is done */
    public static void runBy(Executor executor, Writing writing) throws IOException {
        try {
            executor.execute(() -> unchecked(writing));
        } catch (UncheckedIOException | RuntimeIOException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getMessage(), e);
        }
    }

    private static void unchecked(Writing writing) {
        try {
            writing.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
