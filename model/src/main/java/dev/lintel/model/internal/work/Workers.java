package dev.lintel.model.internal.work;

import static java.util.Objects.requireNonNull;

import dev.lintel.model.ErrorCode;
import dev.lintel.model.LintelException;
import dev.lintel.model.Threads;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Runs work on a pool of threads whose stacks are deep enough for Jena's paths, which recurse once for each cell of a
 * list. Interrupting the thread that waits for the work ends the work at its next {@linkplain #checkpoint checkpoint}.
 */
public final class Workers {
    /** Address space only: a stack takes memory as it is used. Enough for lists of several million members. */
    private static final long STACK_BYTES = 1L << 30;

    /** A thread that has been idle for this long ends, which gives back the memory of its stack. */
    private static final long IDLE_SECONDS = 5;

    /** It has no upper size, because workers wait for other workers. */
    private static final ExecutorService POOL = new ThreadPoolExecutor(
            0, Integer.MAX_VALUE, IDLE_SECONDS, TimeUnit.SECONDS, new SynchronousQueue<>(), Worker::new);

    private static final class Worker extends Thread {
        Worker(Runnable work) {
            super(null, work, "lintel-worker", STACK_BYTES, false);
            setDaemon(true);
        }
    }

    private Workers() {}

    /** Computes a value on one deep stack. */
    public static <T> T call(Supplier<T> work) {
        AtomicReference<T> result = new AtomicReference<>();
        run(1, () -> result.set(work.get()), () -> {});
        return requireNonNull(result.get());
    }

    /**
     * Runs the same work on as many threads as {@link Threads} allows, but on no more than {@code most}, and waits for all. The first failure is
     * thrown here; {@code stop} is called on it, to make the others give up.
     */
    public static void run(int most, Runnable work, Runnable stop) {
        int count = Math.max(1, Math.min(most, Threads.limit()));
        start(count, work, stop).run();
    }

    /** The results for 0, 1 and so on up to the count, in order, computed on as many threads as are allowed. */
    public static <T> List<T> map(int count, IntFunction<T> work) {
        if (count == 1) {
            return List.of(work.apply(0));
        }
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        AtomicInteger next = new AtomicInteger();
        run(
                count,
                () -> {
                    for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                        results.set(i, work.apply(i));
                    }
                },
                () -> next.set(count));
        return IntStream.range(0, count).mapToObj(results::get).toList();
    }

    /**
     * Starts work that goes on beside the caller's, or does it at once if only one thread is allowed. Running the result
     * waits for the work, and throws its failure.
     */
    public static Runnable beside(Runnable work) {
        if (Threads.limit() > 1) {
            return start(1, work, () -> {});
        }
        work.run();
        return () -> {};
    }

    private static Runnable start(int count, Runnable work, Runnable stop) {
        AtomicReference<Throwable> failure = new AtomicReference<>();
        Runnable guarded = JobLocal.carriedInto(() -> {
            try {
                work.run();
            } catch (RuntimeException | Error thrown) {
                failure.compareAndSet(null, thrown);
                stop.run();
            }
        });
        List<Future<?>> parts = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            parts.add(POOL.submit(guarded));
        }
        return () -> await(parts, failure, stop);
    }

    private static void await(List<Future<?>> parts, AtomicReference<Throwable> failure, Runnable stop) {
        try {
            for (Future<?> part : parts) {
                part.get();
            }
        } catch (ExecutionException e) {
            failure.compareAndSet(null, e.getCause());
        } catch (InterruptedException e) {
            stop.run();
            parts.forEach(part -> part.cancel(true));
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

    /** Throws on a worker whose result is no longer wanted. It is cheap enough to call for each instance. */
    public static void checkpoint() {
        if (Thread.currentThread() instanceof Worker worker && worker.isInterrupted()) {
            throw new LintelException(ErrorCode.INTERRUPTED, "interrupted");
        }
    }
}
