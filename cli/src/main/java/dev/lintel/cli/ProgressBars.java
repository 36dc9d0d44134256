package dev.lintel.cli;

import dev.lintel.model.internal.work.Progress;
import java.io.PrintStream;
import java.time.Duration;

/** Shows a bar for each stage that lasts a while, and wipes it when the stage ends, before anything else is printed. */
final class ProgressBars implements Progress.Display {
    private static final int CELLS = 40;

    private final PrintStream terminal;
    private final Duration quiet;

    /** A stage that ends within the quiet time is never shown. */
    ProgressBars(PrintStream terminal, Duration quiet) {
        this.terminal = terminal;
        this.quiet = quiet;
    }

    @Override
    public Progress.Task start(String name, long total) {
        return new Stage(name, Math.max(total, 1));
    }

    private final class Stage implements Progress.Task {
        private final String name;
        private final long total;
        private final long visibleFrom = System.nanoTime() + quiet.toNanos();
        private long done;
        private int percent = -1;
        private String shown = "";

        Stage(String name, long total) {
            this.name = name;
            this.total = total;
        }

        @Override
        public synchronized void advance(long steps) {
            done = Math.min(total, done + steps);
            int reached = (int) (done * 100 / total);
            if (reached != percent && System.nanoTime() - visibleFrom >= 0) {
                percent = reached;
                int full = percent * CELLS / 100;
                shown = name + " [" + "=".repeat(full) + " ".repeat(CELLS - full) + "] " + percent + "%";
                terminal.print("\r" + shown);
            }
        }

        @Override
        public synchronized void close() {
            if (!shown.isEmpty()) {
                terminal.print("\r" + " ".repeat(shown.length()) + "\r");
            }
        }
    }
}
