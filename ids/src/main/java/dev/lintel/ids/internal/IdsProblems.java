package dev.lintel.ids.internal;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.FindingKind;
import dev.lintel.model.LintelException;
import dev.lintel.model.Severity;
import dev.lintel.model.internal.text.Printable;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/** Collects the warnings about one IDS file, and makes the exception that refuses it. */
final class IdsProblems {
    private final String source;
    private final Map<String, Diagnostic> warnings = new LinkedHashMap<>();

    IdsProblems(String source) {
        this.source = source;
    }

    String source() {
        return source;
    }

    /** A draft's spelling can appear on hundreds of lines, so each message is kept only for its first line. */
    void warn(int line, String message) {
        warnings.putIfAbsent(
                message,
                new Diagnostic(
                        Severity.WARNING, FindingKind.IDS, "Lintel.Ids", line, OptionalLong.empty(), message, false));
    }

    LintelException refusal(int line, String cause) {
        return LintelException.at(source, line, Printable.of(cause));
    }

    List<Diagnostic> warnings() {
        return warnings.values().stream()
                .sorted(Comparator.comparingInt(Diagnostic::line))
                .toList();
    }
}
