package dev.lintel.model.internal.work;

import static java.util.Objects.requireNonNull;

import dev.lintel.model.ErrorCode;
import dev.lintel.model.LintelException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/** Runs work on threads whose stacks are deep enough for Jena's paths, which recurse once for each cell of a list. */
public final class Workers {
    /** Address space only: a stack takes memory as it is used. Enough for lists of several million members. */
    private static final long STACK_BYTES = 1L << 30;

    private static final int MAX_THREADS = 8;

    private Workers() {}

    /** Computes a value on one deep stack. */
    public static <T> T call(Supplier<T> work) {
        AtomicReference<T> result = new AtomicReference<>();
        run(1, () -> result.set(work.get()), () -> {});
        return requireNonNull(result.get());
    }

    /**
     * Runs the same work on each core, but on no more than {@code most}, and waits for all. The first failure is
     * thrown here; {@code stop} is called on it, to make the others give up.
     */
    public static void run(int most, Runnable work, Runnable stop) {
        int count = Math.max(
                1, Math.min(Math.min(most, MAX_THREADS), Runtime.getRuntime().availableProcessors()));
        AtomicReference<Throwable> failure = new AtomicReference<>();
        List<Thread> threads = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Thread thread = new Thread(null, work, "lintel-worker", STACK_BYTES);
            thread.setDaemon(true);
            thread.setUncaughtExceptionHandler((failed, thrown) -> {
                failure.compareAndSet(null, thrown);
                stop.run();
            });
            thread.start();
            threads.add(thread);
        }
        try {
            for (Thread thread : threads) {
                thread.join();
            }
        } catch (InterruptedException e) {
            stop.run();
            threads.forEach(Thread::interrupt);
            Thread.currentThread().interrupt();
            throw new LintelException(ErrorCode.INTERRUPTED, "interrupted", e);
        }
        if (failure.get() instanceof Error error) {
            throw error;
        }
        if (failure.get() instanceof RuntimeException exception) {
            throw exception;
        }
    }
}
