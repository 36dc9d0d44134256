package dev.lintel.library.internal.sheet;

import dev.lintel.library.internal.read.TypedWords;
import dev.lintel.model.LintelException;
import dev.lintel.model.internal.text.Printable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The meanings that a user gave to headers. They go before those that Lintel knows. */
public final class ColumnMapping {
    public static final ColumnMapping NONE = new ColumnMapping(Map.of());

    private final Map<Column, String> headers;

    private ColumnMapping(Map<Column, String> headers) {
        this.headers = headers;
    }

    /** The two may be given the other way round, if only the second is a field. */
    public ColumnMapping with(String field, String header) {
        boolean swapped = Spellings.meanings(field.strip()).isEmpty();
        List<Spellings.Meaning> meanings = Spellings.meanings((swapped ? header : field).strip());
        if (meanings.isEmpty()) {
            throw new LintelException(
                    "'" + Printable.of(field) + "' is no field of a sheet: give one such as set, property, description,"
                            + " kind, type, unit, values, required, min, max, pattern, applies-to or label@de");
        }
        Map<Column, String> all = new LinkedHashMap<>(headers);
        all.put(meanings.get(0).column(), swapped ? field : header);
        return new ColumnMapping(all);
    }

    List<Column> columnsOf(String header) {
        return headers.entrySet().stream()
                .filter(entry -> same(entry.getValue(), header))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The mapped headers that are not among these. */
    List<String> missingFrom(List<String> present) {
        return headers.values().stream()
                .filter(header -> present.stream().noneMatch(each -> same(header, each)))
                .toList();
    }

    private static boolean same(String first, String second) {
        return TypedWords.key(first).isEmpty()
                ? first.equals(second)
                : TypedWords.key(first).equals(TypedWords.key(second));
    }
}
