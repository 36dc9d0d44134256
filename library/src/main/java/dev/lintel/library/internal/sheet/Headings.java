package dev.lintel.library.internal.sheet;

import dev.lintel.library.internal.read.TypedWords;
import dev.lintel.library.internal.sheet.Column.Field;
import dev.lintel.library.internal.sheet.Column.Subject;
import dev.lintel.library.internal.table.Table;
import dev.lintel.model.internal.text.Hint;
import dev.lintel.model.library.internal.LibraryFault;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads what the layout of a sheet says: section headings, and merged cells that name a set or a class only once. */
final class Headings {
    private static final Column SET = Subject.SET.column(Field.NAME);
    private static final Column CLASS = Subject.CLASS.column(Field.NAME);
    private static final Column SECTION = new Column(Subject.PROPERTY, Field.ANNOTATION, "Section");
    private static final Pattern DECORATED = Pattern.compile("(?s).*:|[-=*#_]{2}.*|(\\d+\\.)+\\d* .*");
    private static final Pattern SET_NAME = Pattern.compile("(?i)\\w*(pset|qto)_\\w+");

    private Headings() {}

    /** The rows without the headings, each with the set or class that it belongs to. */
    static List<SheetRow> resolve(List<SheetRow> all, Table table, HeaderRow header) {
        List<SheetRow> rows = withoutSections(all);
        nameClasses(rows);
        List<SheetRow> ofSets = rows.stream()
                .filter(row -> !row.cells().containsKey(CLASS) && !row.isShared())
                .toList();
        boolean hasSets = header.has(SET) || table.name().isBlank();
        nameSets(ofSets, hasSets ? LibraryFault.NO_SET : table.name());
        return rows;
    }

    /** A name alone in its row is a heading if it looks like one, or if such rows divide the whole sheet. */
    private static List<SheetRow> withoutSections(List<SheetRow> rows) {
        List<SheetRow> others = rows.stream().filter(row -> !isLone(row)).toList();
        if (others.isEmpty() || others.size() == rows.size()) {
            return rows;
        }
        boolean othersInCapitals = others.stream().allMatch(row -> isInCapitals(row.get(Field.NAME)));
        boolean othersTyped =
                others.stream().allMatch(row -> !(row.get(Field.DATA_TYPE) + row.get(Field.UNIT)).isEmpty());
        boolean divided = othersTyped
                && isLone(rows.get(0))
                && IntStream.range(0, rows.size())
                        .noneMatch(i -> isLone(rows.get(i)) && (i + 1 == rows.size() || isLone(rows.get(i + 1))));
        List<SheetRow> kept = new ArrayList<>();
        String section = null;
        for (int i = 0; i < rows.size(); i++) {
            SheetRow row = rows.get(i);
            String name = row.get(Field.NAME);
            boolean looksSo = DECORATED.matcher(name).matches()
                    || SET_NAME.matcher(name).matches()
                    || (isInCapitals(name) && name.length() > 4 && !othersInCapitals);
            if (isLone(row) && i + 1 < rows.size() && (divided || looksSo)) {
                section = name;
                row.place().mended("'" + name + "' was read as a heading; if it is a property, give it a data type");
                continue;
            }
            if (isLone(row) && othersTyped) {
                row.place()
                        .mended("'" + name
                                + "' stands alone in its row and may be a heading; it was read as a property");
            }
            if (section != null && !name.isEmpty()) {
                row.cells().putIfAbsent(SET_NAME.matcher(section).matches() ? SET : SECTION, section);
            }
            kept.add(row);
        }
        return kept;
    }

    private static boolean isLone(SheetRow row) {
        return row.cells().size() == 1 && !row.get(Field.NAME).isEmpty();
    }

    private static boolean isInCapitals(String name) {
        return name.chars().anyMatch(Character::isUpperCase) && name.chars().noneMatch(Character::isLowerCase);
    }

    /**
     * A sheet with merged cells or headings names each set or class once, above its properties. In other sheets, an
     * empty cell means no set.
     */
    private static boolean isNamedOnce(List<SheetRow> rows, Column column) {
        List<String> named = rows.stream()
                .map(row -> row.cells().get(column))
                .filter(Objects::nonNull)
                .toList();
        return !rows.isEmpty()
                && rows.get(0).cells().containsKey(column)
                && Set.copyOf(named).size() == named.size();
    }

    private static void nameClasses(List<SheetRow> rows) {
        if (!isNamedOnce(rows, CLASS)) {
            return;
        }
        SheetRow above = rows.get(0);
        for (SheetRow row : rows) {
            // The sets that follow a list of classes are not those of its last class.
            boolean apart =
                    row.cells().containsKey(SET) && above.get(Field.NAME).isEmpty();
            if (row.cells().containsKey(CLASS)) {
                above = row;
            } else if (!row.get(Field.NAME).isEmpty() && !row.isLiteral() && !row.isShared() && !apart) {
                row.cells().put(CLASS, above.get(Subject.CLASS, Field.NAME));
                row.place().note("this row names no class and was put in the class above");
                Optional.ofNullable(above.cells().get(SET))
                        .ifPresent(set -> row.cells().putIfAbsent(SET, set));
                above = row;
            }
        }
    }

    private static void nameSets(List<SheetRow> rows, String otherwise) {
        boolean headings = isNamedOnce(rows, SET);
        String current = otherwise;
        List<SheetRow> unnamed = new ArrayList<>();
        for (SheetRow row : rows) {
            if (row.cells().containsKey(SET)) {
                current = headings ? row.get(Subject.SET, Field.NAME) : current;
            } else if (!row.get(Field.NAME).isEmpty()) {
                row.cells().put(SET, current);
                unnamed.add(row);
            }
        }
        if (!unnamed.isEmpty()) {
            unnamed.get(0)
                    .place()
                    .note(TypedWords.count(unnamed.size(), "row names no set and was", "rows name no set and were")
                            + " put in " + (headings ? "the set above" : "'" + current + "'")
                            + "; " + Hint.COLUMN_OF_FIELD.text("set") + " takes sets from another column");
        }
    }
}
