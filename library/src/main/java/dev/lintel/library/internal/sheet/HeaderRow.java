package dev.lintel.library.internal.sheet;

import dev.lintel.library.internal.read.DataTypes;
import dev.lintel.library.internal.read.Glossary;
import dev.lintel.library.internal.read.TypedWords;
import dev.lintel.library.internal.sheet.Column.Field;
import dev.lintel.library.internal.sheet.Column.Subject;
import dev.lintel.library.internal.table.Table;
import dev.lintel.model.internal.text.Hint;
import dev.lintel.model.library.internal.Place;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A row read as a header.
 *
 * @param positions where the columns with a known meaning are
 */
record HeaderRow(Table.Row row, Map<Column, Integer> positions) {
    private static final Column PROPERTY = Subject.PROPERTY.column(Field.NAME);

    private static final Column CLASS = Subject.CLASS.column(Field.NAME);
    private static final Set<Field> DEFINING = EnumSet.range(Field.KIND, Field.PATTERN);

    private record Claim(int position, int choice, Spellings.Meaning meaning) {}

    static HeaderRow of(Table.Row row, SheetOptions options) {
        Map<Column, Integer> positions = new HashMap<>();
        List<Claim> claims = new ArrayList<>();
        for (int position = 0; position < row.cells().size(); position++) {
            for (Column column : options.columnsOf(row.cell(position))) {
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
    static Optional<HeaderRow> likeliest(Table table, SheetOptions options) {
        return table.top().stream()
                .map(row -> of(row, options))
                .max(Comparator.comparing(HeaderRow::isUsable)
                        .thenComparingInt(header -> header.positions.size())
                        .thenComparingLong(header -> header.row.cells().stream()
                                .filter(cell -> !cell.isEmpty())
                                .count()));
    }

    /** Many kinds of table have a column "Name", so a bare "Name" needs another known column beside it. */
    boolean isUsable() {
        Integer property = positions.get(PROPERTY);
        return isSure() || (property != null && positions.size() > 1);
    }

    /** Whether the header surely names properties or classes, as a bare "Name" does not. */
    boolean isSure() {
        Integer property = positions.get(PROPERTY);
        return (property != null
                        && Spellings.meanings(row.cell(property)).stream()
                                .noneMatch(meaning ->
                                        meaning.column().equals(PROPERTY) && (meaning.vague() || meaning.isGuessed())))
                || (has(CLASS)
                        && positions.keySet().stream()
                                        .filter(column -> column.subject() == Subject.CLASS)
                                        .count()
                                > 1)
                || (property != null && has(Subject.SET.column(Field.NAME)));
    }

    /** Whether a column says what values a property takes. */
    boolean defines() {
        return isSure()
                || positions.keySet().stream()
                        .anyMatch(column -> column.subject() == Subject.PROPERTY && DEFINING.contains(column.field()));
    }

    /** The headers that mean nothing to Lintel. */
    List<String> unknown() {
        Set<Integer> known = Set.copyOf(positions.values());
        return IntStream.range(0, row.cells().size())
                .filter(at -> !known.contains(at))
                .mapToObj(row::cell)
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    /** "; for 'Einhiet', did you mean 'Einheit'?", or nothing. */
    static String suggestion(String header) {
        // A column "Value" usually holds an example. Reading it as "Values" would make that the only allowed value.
        boolean singular = Stream.of("s", "e", "n")
                .anyMatch(ending -> Glossary.HEADERS.meaning(header + ending).equals(Optional.of("PROPERTY VALUES")));
        return singular || header.length() < 4 || !Spellings.meanings(header).isEmpty()
                ? ""
                : Glossary.HEADERS.suggestion(header, Stream.of()).replace("; did", "; for '" + header + "', did");
    }

    /** Decides the meaning of the columns whose headers are ambiguous, by looking at their cells. */
    HeaderRow settled(List<Table.Row> rows, Place place) {
        Map<Column, Integer> all = new HashMap<>(positions);
        Integer classes = positions.get(CLASS);
        Column entities = Subject.SET.column(Field.APPLIES_TO);
        boolean hierarchy = has(Subject.CLASS.column(Field.PARENT));
        boolean alone = positions.keySet().stream()
                        .filter(column -> column.subject() == Subject.CLASS)
                        .count()
                == 1;
        if (classes != null
                && alone
                && !has(entities)
                && rows.stream()
                        .map(each -> each.cell(classes))
                        .allMatch(cell -> Cells.entities(cell).targets().stream()
                                .allMatch(target ->
                                        DataTypes.entity(target.entity()).isPresent()))) {
            all.remove(CLASS);
            all.put(entities, classes);
            place.note(
                    "the column '" + row.cell(classes)
                            + "' holds IFC entities, so it was read as 'Applies to'; to read it as classes, add a column 'Parent class'");
        }
        Integer name = positions.get(PROPERTY);
        boolean bareName =
                name != null && Spellings.meanings(row.cell(name)).stream().anyMatch(Spellings.Meaning::vague);
        if (hierarchy
                && bareName
                && !has(Subject.SET.column(Field.NAME))
                && positions.keySet().stream()
                        .noneMatch(
                                column -> column.subject() == Subject.PROPERTY && DEFINING.contains(column.field()))) {
            // In a bare list of classes, "Code" and "Name" are those of the class.
            all.remove(PROPERTY);
            Integer code = IntStream.range(0, row.cells().size())
                    .filter(at -> TypedWords.key(row.cell(at)).equals("code"))
                    .boxed()
                    .findFirst()
                    .orElse(name);
            all.putIfAbsent(CLASS, code);
            all.putIfAbsent(Subject.CLASS.column(Field.LABEL), name);
        }
        return new HeaderRow(row, all);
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
        positions.forEach((column, position) -> {
            if (Spellings.meanings(row.cell(position)).stream()
                    .anyMatch(meaning -> meaning.isGuessed() && meaning.column().equals(column))) {
                place.note("the column '" + row.cell(position) + "' was read as '" + Spellings.header(column) + "'");
            }
        });
        List<String> names = new ArrayList<>();
        for (int position : filled.stream().toArray()) {
            String name = row.cell(position).isEmpty() ? "Column " + (position + 1) : row.cell(position);
            while (all.putIfAbsent(new Column(Subject.PROPERTY, Field.ANNOTATION, name), position) != null) {
                name += " (column " + (position + 1) + ")";
            }
            String suggestion = suggestion(row.cell(position));
            if (suggestion.isEmpty()) {
                names.add("'" + name + "'");
            } else {
                place.mended("a column that Lintel does not know was kept as an annotation" + suggestion);
            }
        }
        if (!names.isEmpty()) {
            place.note("these columns were kept as annotations (" + Hint.COLUMN_OF_FIELD.text("FIELD")
                    + " gives one a meaning): " + String.join(", ", names));
        }
        return new HeaderRow(row, all);
    }
}
