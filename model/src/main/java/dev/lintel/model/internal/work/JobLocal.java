package dev.lintel.model.internal.work;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * A thread's value that goes with its work: to the threads that it starts, and to {@link Workers} for as long as they
 * do that work. Use it for a static field in place of a ThreadLocal, whose value would stay on a pooled thread.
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
