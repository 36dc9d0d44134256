package dev.lintel.model.internal.work;

import org.jspecify.annotations.Nullable;

/** Where long jobs say how far they are. Nothing is shown unless the thread that starts the job has a display. */
public final class Progress {
    private static final ThreadLocal<@Nullable Display> DISPLAY = new ThreadLocal<>();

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

    /** Shows the tasks that this thread starts. */
    public static void showOn(Display display) {
        DISPLAY.set(display);
    }

    public static Task start(String name, long total) {
        Display display = DISPLAY.get();
        return display == null ? SILENT : display.start(name, total);
    }
}
