package dev.lintel.model.internal.step;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.internal.read.Fault;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;

/** Collects the faults of the current statement. They are reported only if the statement turns out to be readable. */
final class Remarks {
    private static final int MAX_JOINED = 500;

    private final Map<Fault, String> pending = new EnumMap<>(Fault.class);
    private final Set<String> saidOnce = new HashSet<>();

    /**
     * Keeps the first remark of each sort in a statement. For values that are left out, it keeps as many as fit in a
     * message.
     */
    void add(Fault fault, String message) {
        pending.merge(
                fault,
                message,
                (first, next) -> fault == Fault.SYNTAX && first.length() < MAX_JOINED ? first + "; " + next : first);
    }

    /** A remark that holds for the file as a whole, and is made where it first applies. */
    void addOnce(Fault fault, String message) {
        if (!pending.containsKey(fault) && saidOnce.add(message)) {
            add(fault, message);
        }
    }

    /** Remarks for another part of the file, which know what has been said once already. */
    Remarks fork() {
        Remarks fork = new Remarks();
        fork.saidOnce.addAll(saidOnce);
        return fork;
    }

    /** Whether this has made a once-only remark since it was forked from the other. */
    boolean saidMoreThan(Remarks earlier) {
        return saidOnce.size() > earlier.saidOnce.size();
    }

    boolean isEmpty() {
        return pending.isEmpty();
    }

    void flush(int line, OptionalLong instance, Consumer<Diagnostic> report) {
        pending.forEach((fault, message) -> report.accept(fault.at(line, instance, message)));
        pending.clear();
    }

    void discard() {
        saidOnce.removeAll(pending.values());
        pending.clear();
    }
}
