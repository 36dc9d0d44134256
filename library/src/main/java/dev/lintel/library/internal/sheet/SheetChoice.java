package dev.lintel.library.internal.sheet;

import dev.lintel.library.internal.read.TypedWords;
import dev.lintel.library.internal.sheet.Column.Field;
import dev.lintel.library.internal.sheet.Column.Subject;
import dev.lintel.library.internal.table.Table;
import dev.lintel.model.internal.text.Hint;
import dev.lintel.model.library.internal.Place;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the sheets that define properties or classes, and their headers. A workbook often also has sheets of products. */
final class SheetChoice {
    private static final int LISTED_HEADERS = 20;

    record Headed(Table table, HeaderRow header) {
        Place place() {
            return table.place().at(header.row().line());
        }

        Stream<String> names() {
            return Stream.ofNullable(header.positions().get(Subject.PROPERTY.column(Field.NAME)))
                    .flatMap(position -> table.rows().stream()
                            .filter(row -> row.line() > header.row().line())
                            .map(row -> row.cell(position)));
        }
    }

    private SheetChoice() {}

    static List<Headed> of(List<Table> tables, SheetOptions options, Place file) {
        List<Headed> all = options.chosenFrom(tables, file).stream()
                .flatMap(table -> HeaderRow.likeliest(table, options).map(header -> new Headed(table, header)).stream())
                .toList();
        check(all, options, file);
        Set<String> defined = all.stream()
                .filter(sheet -> sheet.header.isUsable() && sheet.header.isSure())
                .flatMap(Headed::names)
                .map(TypedWords::key)
                .collect(Collectors.toSet());
        boolean anyDefines = all.stream().anyMatch(sheet -> sheet.header.isUsable() && sheet.header.defines());
        List<Headed> chosen = new ArrayList<>();
        for (Headed sheet : all) {
            if (!sheet.header.isUsable()) {
                sheet.table.place().mended("no column holds the properties' names, so this sheet was not read");
            } else if (!options.choosesSheets() && anyDefines && listsProducts(sheet, defined)) {
                sheet.table
                        .place()
                        .mended("this looks like a list of products and not of properties, so it was not read; "
                                + Hint.SHEET_SETTING.text() + " chooses the sheets to read");
            } else {
                chosen.add(sheet);
            }
        }
        return chosen;
    }

    /**
     * Whether a sheet lists products: it has a bare "Name" column, and its other headers are either properties that
     * another sheet defines, or do not define anything.
     */
    private static boolean listsProducts(Headed sheet, Set<String> defined) {
        List<String> unknown = sheet.header.unknown();
        return !sheet.header.isSure()
                && !unknown.isEmpty()
                && (!sheet.header.defines()
                        || 2
                                        * unknown.stream()
                                                .map(TypedWords::key)
                                                .filter(defined::contains)
                                                .count()
                                >= unknown.size());
    }

    private static void check(List<Headed> all, SheetOptions options, Place file) {
        Headed best = all.stream()
                .max(Comparator.<Headed, Boolean>comparing(sheet -> sheet.header.isUsable())
                        .thenComparingInt(sheet -> sheet.header.positions().size()))
                .orElseThrow(() -> file.refusal("the file is empty"));
        List<String> present = all.stream()
                .flatMap(sheet -> sheet.header.row().cells().stream())
                .toList();
        String found = best.header.row().cells().stream()
                .filter(cell -> !cell.isEmpty())
                .limit(LISTED_HEADERS)
                .map(cell -> "'" + cell.substring(0, Math.min(cell.length(), 40)) + "'")
                .collect(Collectors.joining(", "));
        for (String missing : options.missingFrom(present)) {
            throw best.place()
                    .refusal(Hint.COLUMN_SETTING.text() + " names '" + missing + "', but the headers are " + found);
        }
        if (!best.header.isUsable()) {
            throw best.place()
                    .refusal(
                            "this is not a library in a format that Lintel knows. As a sheet it lacks a column 'Property':"
                                    + " rename one of " + found + ", or " + Hint.GIVE_COLUMN_OF_FIELD.text("property")
                                    + best.header.unknown().stream()
                                            .limit(LISTED_HEADERS)
                                            .map(HeaderRow::suggestion)
                                            .collect(Collectors.joining()));
        }
    }
}
