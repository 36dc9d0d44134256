package dev.lintel.library.internal.sheet;

import dev.lintel.library.internal.read.TypedWords;
import dev.lintel.library.internal.table.Table;
import dev.lintel.model.ErrorCode;
import dev.lintel.model.LintelException;
import dev.lintel.model.internal.text.Hint;
import dev.lintel.model.internal.text.Printable;
import dev.lintel.model.library.internal.Place;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The user's settings for sheets: which to read, and what headers mean. These meanings override the ones that Lintel
 * knows.
 */
public final class SheetOptions {
    public static final SheetOptions NONE = new SheetOptions(Map.of(), List.of());

    private final Map<Column, String> headers;

    private final List<String> sheets;

    private SheetOptions(Map<Column, String> headers, List<String> sheets) {
        this.headers = headers;
        this.sheets = sheets;
    }

    public SheetOptions withSheet(String name) {
        return new SheetOptions(
                headers, Stream.concat(sheets.stream(), Stream.of(name.strip())).toList());
    }

    boolean choosesSheets() {
        return !sheets.isEmpty();
    }

    /** The sheets of a workbook that were named, or all if none was. A CSV file has no sheets to choose from. */
    List<Table> chosenFrom(List<Table> tables, Place file) {
        if (sheets.isEmpty() || tables.stream().noneMatch(Table::isInWorkbook)) {
            return tables;
        }
        List<String> names = tables.stream().map(Table::name).toList();
        for (String sheet : sheets) {
            if (names.stream().noneMatch(name -> name.strip().equalsIgnoreCase(sheet))) {
                throw file.refusal(
                        ErrorCode.INVALID_ARGUMENT,
                        Hint.SHEET_SETTING.text() + " names '" + sheet + "', but the sheets are '"
                                + String.join("', '", names) + "'");
            }
        }
        return tables.stream()
                .filter(table -> sheets.stream().anyMatch(table.name().strip()::equalsIgnoreCase))
                .toList();
    }

    /** The two may be given the other way round, if only the second is a field. */
    public SheetOptions withColumn(String field, String header) {
        boolean swapped = Spellings.meanings(field.strip()).stream().allMatch(Spellings.Meaning::isGuessed);
        List<Spellings.Meaning> meanings = Spellings.meanings((swapped ? header : field).strip());
        if (meanings.isEmpty()) {
            throw new LintelException("'" + Printable.of(field)
                    + "' is not a field of a sheet: give one such as set, property, description,"
                    + " kind, type, unit, values, required, min, max, pattern, applies-to or label@de");
        }
        Map<Column, String> all = new LinkedHashMap<>(headers);
        all.put(meanings.get(0).column(), swapped ? field : header);
        return new SheetOptions(all, sheets);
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
