package dev.lintel.cli;

import dev.lintel.model.internal.work.Progress;
import java.io.PrintStream;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Shows a bar for each stage that lasts more than a second, and wipes it when the stage ends. */
final class ProgressBars implements Progress.Display {
    private static final long QUIET_NANOS = 1_000_000_000L;
    private static final int WIDTH = 72;

    private final PrintStream terminal;

    ProgressBars(PrintStream terminal) {
        this.terminal = terminal;
    }

    @Override
    public Progress.Task start(String name, long total) {
        return new Stage(name, Math.max(total, 1));
    }

    private final class Stage implements Progress.Task {
        private final String name;
        private final long total;
        private final long start = System.nanoTime();
        private long done;
        private @Nullable ProgressBar bar;

        Stage(String name, long total) {
            this.name = name;
            this.total = total;
        }

        @Override
        public synchronized void advance(long steps) {
            done += steps;
            if (bar == null && System.nanoTime() - start > QUIET_NANOS) {
                bar = new ProgressBarBuilder()
                        .setTaskName(name)
                        .setInitialMax(100)
                        .hideEta()
                        .setStyle(ProgressBarStyle.ASCII)
                        .setUpdateIntervalMillis(200)
                        .setConsumer(new DelegatingProgressBarConsumer(line -> terminal.print("\r" + line), WIDTH))
                        .build();
            }
            if (bar != null) {
                bar.stepTo(Math.min(100, done * 100 / total));
            }
        }

        @Override
        public synchronized void close() {
            if (bar != null) {
                bar.close();
                terminal.print("\r" + " ".repeat(WIDTH) + "\r");
            }
        }
    }
}
