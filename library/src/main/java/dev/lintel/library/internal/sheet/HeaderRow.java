package dev.lintel.library.internal.sheet;

import dev.lintel.library.internal.read.TypedWords;
import dev.lintel.library.internal.sheet.Column.Field;
import dev.lintel.library.internal.sheet.Column.Subject;
import dev.lintel.library.internal.table.Table;
import dev.lintel.model.internal.text.Hint;
import dev.lintel.model.library.internal.Place;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A row read as a header.
 *
 * @param positions where the columns with a known meaning are
 */
record HeaderRow(Table.Row row, Map<Column, Integer> positions) {
    private static final Column PROPERTY = Subject.PROPERTY.column(Field.NAME);

    private record Claim(int position, int choice, Spellings.Meaning meaning) {}

    static HeaderRow of(Table.Row row, ColumnMapping mapping) {
        Map<Column, Integer> positions = new HashMap<>();
        List<Claim> claims = new ArrayList<>();
        for (int position = 0; position < row.cells().size(); position++) {
            for (Column column : mapping.columnsOf(row.cell(position))) {
                positions.putIfAbsent(column, position);
            }
            List<Spellings.Meaning> meanings = Spellings.meanings(row.cell(position));
            for (int choice = 0; choice < meanings.size(); choice++) {
                claims.add(new Claim(position, choice, meanings.get(choice)));
            }
        }
        claims.sort(Comparator.comparingInt(Claim::choice)
                .thenComparingInt(claim -> claim.meaning().rank()));
        Set<Integer> taken = new HashSet<>(positions.values());
        for (Claim claim : claims) {
            if (!taken.contains(claim.position())
                    && positions.putIfAbsent(claim.meaning().column(), claim.position()) == null) {
                taken.add(claim.position());
            }
        }
        return new HeaderRow(row, positions);
    }

    /** The row near the top that looks most like a header. */
    static Optional<HeaderRow> likeliest(Table table, ColumnMapping mapping) {
        return table.top().stream()
                .map(row -> of(row, mapping))
                .max(Comparator.comparing(HeaderRow::isUsable)
                        .thenComparingInt(header -> header.positions.size())
                        .thenComparingLong(header -> header.row.cells().stream()
                                .filter(cell -> !cell.isEmpty())
                                .count()));
    }

    /** A bare "Name" heads all sorts of tables, so it needs another known column beside it. */
    boolean isUsable() {
        Integer property = positions.get(PROPERTY);
        return property != null
                && (positions.size() > 1 || !TypedWords.key(row.cell(property)).matches("name|naam|nom|code"));
    }

    boolean has(Column column) {
        return positions.containsKey(column);
    }

    /** Takes the other columns that hold something as annotations of the property, and says so. */
    HeaderRow withAnnotations(List<Table.Row> rows, Place place) {
        Map<Column, Integer> all = new HashMap<>(positions);
        BitSet filled = new BitSet();
        rows.forEach(each -> IntStream.range(0, each.cells().size())
                .filter(at -> !each.cell(at).isEmpty())
                .forEach(filled::set));
        positions.values().forEach(filled::clear);
        List<String> names = new ArrayList<>();
        for (int position : filled.stream().toArray()) {
            String name = row.cell(position).isEmpty() ? "Column " + (position + 1) : row.cell(position);
            while (all.putIfAbsent(new Column(Subject.PROPERTY, Field.ANNOTATION, name), position) != null) {
                name += " (column " + (position + 1) + ")";
            }
            names.add("'" + name + "'");
        }
        if (!names.isEmpty()) {
            place.note("kept as annotations, since no field is theirs (" + Hint.COLUMN_OF_FIELD.text("FIELD")
                    + " gives one): " + String.join(", ", names));
        }
        return new HeaderRow(row, all);
    }
}
