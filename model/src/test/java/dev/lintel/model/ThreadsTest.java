package dev.lintel.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lintel.model.internal.work.Workers;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThreadsTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 11})
    void aJobRunsOnAsManyThreadsAsTheLimitAllows(int limit) {
        int before = Threads.limit();
        AtomicInteger workers = new AtomicInteger();
        try {
            Threads.setLimit(limit);
            Workers.run(100, workers::incrementAndGet, () -> {});
        } finally {
            Threads.setLimit(before);
        }
        assertThat(workers).hasValue(limit);
    }

    @Test
    void thereMustBeAThread() {
        assertThatThrownBy(() -> Threads.setLimit(0)).hasMessageContaining("at least 1");
    }
}
