package dev.lintel.model.internal.work;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Lets long jobs report their progress. Nothing is shown unless the thread that starts the job has a display. */
public final class Progress {
    private static final JobLocal<Display> DISPLAY = JobLocal.create();

    private static final Task SILENT = new Task() {
        @Override
        public void advance(long steps) {}

        @Override
        public void close() {}
    };

    private Progress() {}

    /** Shows tasks. */
    public interface Display {
        Task start(String name, long total);
    }

    /** One stage of a job. Any thread may advance it. */
    public interface Task extends AutoCloseable {
        void advance(long steps);

        @Override
        void close();
    }

    /** Shows the tasks that this thread starts, and the threads that it makes. */
    public static void showOn(Display display) {
        DISPLAY.set(display);
    }

    /** Opens a file, and counts its bytes as they are read. */
    public static InputStream reading(Path file) throws IOException {
        InputStream in = Files.newInputStream(file);
        if (DISPLAY.get() == null || !Files.isRegularFile(file)) {
            return in;
        }
        Task task = start("Reading", Files.size(file));
        return new FilterInputStream(in) {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int count = super.read(into, offset, length);
                task.advance(Math.max(count, 0));
                return count;
            }

            @Override
            public void close() throws IOException {
                task.close();
                super.close();
            }
        };
    }

    public static Task start(String name, long total) {
        Display display = DISPLAY.get();
        return display == null ? SILENT : display.start(name, total);
    }
}
