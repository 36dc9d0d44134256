package dev.lintel.publish.internal.server;

import static java.util.Objects.requireNonNull;

import dev.lintel.model.internal.text.Hint;
import java.io.IOException;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Runs the work of requests. It limits how many run at once and for how long, and stops one if memory runs short or its
 * client leaves.
 */
final class Supervisor implements AutoCloseable {
    static final String SHORT_OF_MEMORY =
            "the server is short of memory; ask for less, or start it with more, as in JAVA_OPTS=-Xmx8g";

    private static final String STOPPING = "the server is stopping";
    private static final long CLIENT_CHECK_MILLIS = 500;
    private static final int QUERIES = 32;
    private static final int MODELS = 2;
    private static final Duration WAIT = Duration.ofSeconds(10);
    private static final Duration MODEL_TIME = Duration.ofMinutes(10);

    private final Settings settings;
    private final Semaphore queries = new Semaphore(QUERIES, true);
    private final Semaphore models = new Semaphore(MODELS, true);
    private final Set<Job> running = ConcurrentHashMap.newKeySet();
    private final ExecutorService workers = Executors.newCachedThreadPool(Supervisor::daemon);
    private final ScheduledExecutorService watch = Executors.newSingleThreadScheduledExecutor(Supervisor::daemon);

    /** The least memory that has been seen in use, which is what the served data takes. Only the watch changes it. */
    private long resting = usedBytes();

    /** Work that should end soon after its job is stopped. */
    @FunctionalInterface
    interface Work<T> {
        T run(Job job) throws IOException;
    }

    /** One piece of work under way. */
    static final class Job {
        private final long started = System.nanoTime();
        private final CompletableFuture<Refusal> stopped = new CompletableFuture<>();

        void onStop(Runnable action) {
            stopped.thenRun(action);
        }

        void checkpoint() {
            if (stopped.isDone()) {
                throw stopped.join();
            }
        }

        private void stop(String why) {
            stopped.complete(new Refusal(Refusal.UNAVAILABLE, why));
        }
    }

    Supervisor(Settings settings) {
        this.settings = settings;
        watch.scheduleWithFixedDelay(this::watchMemory, 0, 50, TimeUnit.MILLISECONDS);
    }

    <T> T query(Exchange exchange, Work<T> work) throws IOException {
        String late = "the query was stopped at the limit of " + settings.queryTimeInWords() + " ("
                + Hint.TIMEOUT_SETTING.text() + ")";
        return run(exchange, queries, settings.queryTime(), late, work);
    }

    /** For reading and validating. */
    <T> T model(Exchange exchange, Work<T> work) throws IOException {
        return run(
                exchange,
                models,
                MODEL_TIME,
                "the model took longer than the limit of " + MODEL_TIME.toMinutes() + " minutes",
                work);
    }

    private <T> T run(Exchange exchange, Semaphore places, Duration limit, String late, Work<T> work)
            throws IOException {
        Job job = admit(places);
        FutureTask<T> result = new FutureTask<>(() -> work.run(job));
        // An interrupt is what stops a validation. It would also close the files of a store, so queries get none.
        job.onStop(() -> result.cancel(places == models));
        workers.execute(() -> {
            result.run();
            running.remove(job);
            places.release();
        });
        try {
            while (!job.stopped.isDone()) {
                long left = limit.minusNanos(System.nanoTime() - job.started).toMillis();
                try {
                    return result.get(Math.min(left, CLIENT_CHECK_MILLIS), TimeUnit.MILLISECONDS);
                } catch (TimeoutException e) {
                    if (left <= CLIENT_CHECK_MILLIS) {
                        job.stop(late);
                    } else if (exchange.isAbandoned()) {
                        job.stop("the client closed the connection before the answer was ready");
                    }
                }
            }
        } catch (CancellationException | InterruptedException e) {
            job.stop(STOPPING);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            if (e.getCause() instanceof IOException failure) {
                throw failure;
            }
            throw (RuntimeException) requireNonNull(e.getCause());
        }
        throw job.stopped.join();
    }

    private Job admit(Semaphore places) {
        try {
            if (places.tryAcquire(WAIT.toMillis(), TimeUnit.MILLISECONDS)) {
                Job job = new Job();
                running.add(job);
                return job;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw new Refusal(Refusal.UNAVAILABLE, "the server is busy; try again in a moment");
    }

    /** Java cannot tell which job uses the memory. It is most likely the jobs that have run longest. */
    private void watchMemory() {
        resting = Math.min(resting, usedBytes());
        long room = Runtime.getRuntime().maxMemory() - resting;
        try {
            List<Job> jobs = running.stream()
                    .filter(job -> !job.stopped.isDone())
                    .sorted(Comparator.comparingLong(job -> job.started))
                    .toList();
            if (!jobs.isEmpty() && usedBytes() - resting > room * 0.85 && liveBytes() - resting > room * 0.6) {
                jobs.subList(0, (jobs.size() + 1) / 2).forEach(job -> job.stop(SHORT_OF_MEMORY));
            }
        } catch (OutOfMemoryError e) {
            running.forEach(job -> job.stop(SHORT_OF_MEMORY));
        }
    }

    /** Only called when the heap is nearly full, so that no request is refused because of garbage. */
    private static long liveBytes() {
        System.gc();
        return usedBytes();
    }

    private static long usedBytes() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "lintel-server");
        thread.setDaemon(true);
        return thread;
    }

    @Override
    public void close() {
        running.forEach(job -> job.stop(STOPPING));
        watch.shutdownNow();
        workers.shutdown();
    }
}
