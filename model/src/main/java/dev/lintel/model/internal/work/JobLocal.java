package dev.lintel.model.internal.work;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * A thread-local value that follows a job: to the threads that the job starts, and to {@link Workers} while they work
 * on it. Use it instead of a static ThreadLocal, whose value would stay behind on a pooled thread.
 */
public final class JobLocal<T> {
    private static final List<JobLocal<?>> ALL = new CopyOnWriteArrayList<>();

    private final ThreadLocal<@Nullable T> value = new InheritableThreadLocal<>();

    private JobLocal() {}

    public static <T> JobLocal<T> create() {
        JobLocal<T> local = new JobLocal<>();
        ALL.add(local);
        return local;
    }

    public @Nullable T get() {
        return value.get();
    }

    public void set(@Nullable T newValue) {
        value.set(newValue);
    }

    /** Work that runs with the values that this thread has now, and leaves none behind on its own thread. */
    static Runnable carriedInto(Runnable work) {
        List<Runnable> setters = new ArrayList<>();
        ALL.forEach(local -> setters.add(local.setter()));
        return () -> {
            setters.forEach(Runnable::run);
            try {
                work.run();
            } finally {
                ALL.forEach(local -> local.value.remove());
            }
        };
    }

    private Runnable setter() {
        T now = get();
        return () -> set(now);
    }
}
