package dev.lintel.library.internal.sheet;

import dev.lintel.library.internal.read.TypedWords;
import dev.lintel.library.internal.table.Table;
import dev.lintel.model.Diagnostic;
import dev.lintel.model.library.internal.Place;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Collects the messages about sheets, so that a word that appears in many rows is reported only once. */
final class Repeats implements Consumer<Diagnostic> {
    private final Map<String, Diagnostic> first = new LinkedHashMap<>();
    private final Map<String, Set<Integer>> lines = new HashMap<>();

    @Override
    public void accept(Diagnostic diagnostic) {
        first.putIfAbsent(diagnostic.message(), diagnostic);
        lines.computeIfAbsent(diagnostic.message(), message -> new HashSet<>()).add(diagnostic.line());
    }

    /** The same table, reporting here. */
    Table collecting(Table table) {
        Place place = table.place();
        return new Table(
                table.name(),
                new Place(place.file(), place.sheet(), place.line(), this),
                table.rows(),
                table.numerals());
    }

    void reportTo(Consumer<Diagnostic> report) {
        first.forEach((message, one) -> {
            int more = lines.getOrDefault(message, Set.of()).size() - 1;
            String text =
                    more > 0 ? message + " (also in " + TypedWords.count(more, "more row", "more rows") + ")" : message;
            report.accept(new Diagnostic(
                    one.severity(), one.kind(), one.rule(), one.line(), one.instance(), text, one.lost()));
        });
    }
}
