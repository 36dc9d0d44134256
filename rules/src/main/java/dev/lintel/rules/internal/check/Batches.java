package dev.lintel.rules.internal.check;

import dev.lintel.model.Instance;
import dev.lintel.model.internal.work.Progress;
import dev.lintel.model.internal.work.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;

/** Divides a model's instances among the processor cores. */
public final class Batches {
    private static final int SIZE = 512;

    private Batches() {}

    /**
     * Gives each instance to a checker. Each thread makes a checker of its own, which reports its findings to that
     * thread.
     */
    public static <T> List<T> check(
            String task, List<Instance> instances, Function<Consumer<T>, Consumer<Instance>> checkers) {
        List<T> found = new ArrayList<>();
        AtomicInteger next = new AtomicInteger();
        try (Progress.Task progress = Progress.start(task, instances.size())) {
            Runnable work = () -> {
                List<T> own = new ArrayList<>();
                Consumer<Instance> checker = checkers.apply(own::add);
                for (int start = next.getAndAdd(SIZE); start < instances.size(); start = next.getAndAdd(SIZE)) {
                    int end = Math.min(start + SIZE, instances.size());
                    for (int i = start; i < end; i++) {
                        checker.accept(instances.get(i));
                    }
                    progress.advance(end - start);
                }
                synchronized (found) {
                    found.addAll(own);
                }
            };
            Workers.run(instances.size() / SIZE, work, () -> next.set(instances.size()));
        }
        return found;
    }
}
