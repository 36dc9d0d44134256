package dev.lintel.library.internal.table;

import dev.lintel.library.internal.read.Numerals;
import dev.lintel.model.library.internal.Place;
import java.util.List;

/**
 * A CSV file or one sheet of a workbook, without its blank rows.
 *
 * @param name the sheet's name, or the file's without its extension
 * @param numerals the decimal mark that the form of the file suggests
 */
public record Table(String name, Place place, List<Row> rows, Numerals numerals) {
    /** How many rows that are not blank may stand above a header. */
    public static final int MAX_ROWS_ABOVE_HEADER = 50;

    /** A row, whose cells have no white space around them. */
    public record Row(int line, List<String> cells) {
        public String cell(int index) {
            return index < cells.size() ? cells.get(index) : "";
        }

        public boolean isBlank() {
            return cells.stream().allMatch(String::isEmpty);
        }
    }

    public boolean isInWorkbook() {
        return !place.sheet().isEmpty();
    }

    /** The rows among which the header must be. */
    public List<Row> top() {
        return rows.subList(0, Math.min(rows.size(), MAX_ROWS_ABOVE_HEADER + 1));
    }
}
