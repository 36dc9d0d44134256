package dev.lintel.library.internal.extract;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Counts how often each thing was seen. */
final class Tally<T> {
    private final Map<T, Long> counts = new LinkedHashMap<>();

    void add(T thing, long times) {
        counts.merge(thing, times, Long::sum);
    }

    /** The most frequent first, and of equally frequent ones the one seen first. */
    List<T> ranked() {
        return counts.entrySet().stream()
                .sorted(Map.Entry.<T, Long>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }

    long total() {
        return counts.values().stream().mapToLong(Long::longValue).sum();
    }

    /** "IfcLabel (12), IfcReal (3)". */
    String text(Function<T, String> name) {
        return ranked().stream()
                .map(thing -> name.apply(thing) + " (" + counts.get(thing) + ")")
                .collect(Collectors.joining(", "));
    }
}
