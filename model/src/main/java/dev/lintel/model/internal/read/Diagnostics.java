package dev.lintel.model.internal.read;

import static java.util.Objects.requireNonNull;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.Severity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Collects diagnostics. Beyond a limit for each sort it only counts them, so that a broken file cannot fill the memory.
 */
public final class Diagnostics implements Consumer<Diagnostic> {
    private static final int MAX_WARNINGS = 20;
    private static final int MAX_VIOLATIONS = 10_000;

    private static final class Sort {
        private int count;
        private @Nullable Diagnostic firstUnlisted;
    }

    private final List<Diagnostic> kept = new ArrayList<>();
    private final Map<String, Sort> sorts = new LinkedHashMap<>();

    @Override
    public void accept(Diagnostic diagnostic) {
        Sort sort =
                sorts.computeIfAbsent(diagnostic.rule() + diagnostic.severity() + diagnostic.lost(), key -> new Sort());
        if (++sort.count <= limit(diagnostic)) {
            kept.add(diagnostic);
        } else if (sort.firstUnlisted == null) {
            sort.firstUnlisted = diagnostic;
        }
    }

    /** Adds all the diagnostics of another collector, with an offset added to their line numbers. */
    public void addAll(Diagnostics other, int lineOffset) {
        other.kept.forEach(diagnostic -> accept(moved(diagnostic, lineOffset)));
        other.sorts.forEach((key, sort) -> {
            if (sort.firstUnlisted != null) {
                accept(moved(sort.firstUnlisted, lineOffset));
                requireNonNull(sorts.get(key)).count += sort.count - limit(sort.firstUnlisted) - 1;
            }
        });
    }

    private static Diagnostic moved(Diagnostic at, int lines) {
        return new Diagnostic(
                at.severity(), at.kind(), at.rule(), at.line() + lines, at.instance(), at.message(), at.lost());
    }

    /** All that were kept, by line. The last of a sort says how many more there are. */
    public List<Diagnostic> toList() {
        List<Diagnostic> all = new ArrayList<>(kept);
        for (Sort sort : sorts.values()) {
            Diagnostic last = sort.firstUnlisted;
            if (last != null) {
                int more = sort.count - limit(last) - 1;
                String message = last.message() + (more > 0 ? " (and " + more + " more of this kind)" : "");
                all.add(new Diagnostic(
                        last.severity(), last.kind(), last.rule(), last.line(), last.instance(), message, last.lost()));
            }
        }
        if (all.size() > 1) {
            all.sort(Comparator.comparingInt(Diagnostic::line));
        }
        return all;
    }

    private static int limit(Diagnostic diagnostic) {
        return diagnostic.severity() == Severity.VIOLATION ? MAX_VIOLATIONS : MAX_WARNINGS;
    }
}
