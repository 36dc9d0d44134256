package dev.lintel.library.internal.sheet;

import dev.lintel.library.internal.read.Numerals;
import dev.lintel.library.internal.read.TypedWords;
import dev.lintel.library.internal.sheet.Column.Field;
import dev.lintel.library.internal.sheet.Column.Subject;
import dev.lintel.library.internal.table.CsvFile;
import dev.lintel.library.internal.table.Table;
import dev.lintel.model.internal.text.Hint;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.library.SetType;
import dev.lintel.model.library.internal.LanguageTags;
import dev.lintel.model.library.internal.LibraryFault;
import dev.lintel.model.library.internal.Merging;
import dev.lintel.model.library.internal.Place;
import dev.lintel.model.library.internal.Placed;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a library from tables with one property a row. */
public final class SheetReader {
    private static final Column SET = Subject.SET.column(Field.NAME);
    private static final int LISTED_HEADERS = 20;

    private final ColumnMapping mapping;
    private final Place file;
    private final List<SheetRow> rows = new ArrayList<>();

    private SheetReader(ColumnMapping mapping, Place file) {
        this.mapping = mapping;
        this.file = file;
    }

    public static PropertyLibrary readCsv(String text, ColumnMapping mapping, Place file) {
        String stem = file.file().replaceFirst("(?s).*[/\\\\]", "").replaceFirst("(?<=.)\\.\\w+(\\.gz)?$", "");
        return read(
                List.of(CsvFile.read(
                        text,
                        stem,
                        file,
                        row -> HeaderRow.of(row, mapping).positions().size())),
                mapping,
                file);
    }

    public static PropertyLibrary read(List<Table> tables, ColumnMapping mapping, Place file) {
        SheetReader reader = new SheetReader(mapping, file);
        reader.collect(
                tables.stream().filter(table -> !ValuesSheet.recognises(table)).toList());
        return reader.library(ValuesSheet.read(tables));
    }

    private void collect(List<Table> tables) {
        List<Placed<HeaderRow>> headers = new ArrayList<>();
        for (Table table : tables) {
            HeaderRow.likeliest(table, mapping).ifPresent(header -> {
                headers.add(new Placed<>(header, table.place().at(header.row().line())));
                if (header.isUsable()) {
                    collect(table, header);
                } else {
                    table.place().mended("no column holds the properties' names, so this sheet was not read");
                }
            });
        }
        Placed<HeaderRow> best = headers.stream()
                .max(Comparator.<Placed<HeaderRow>, Boolean>comparing(
                                header -> header.value().isUsable())
                        .thenComparingInt(header -> header.value().positions().size()))
                .orElseThrow(() -> file.refusal("the file is empty"));
        List<String> present = headers.stream()
                .flatMap(header -> header.value().row().cells().stream())
                .toList();
        String found = best.value().row().cells().stream()
                .filter(cell -> !cell.isEmpty())
                .limit(LISTED_HEADERS)
                .map(cell -> "'" + cell.substring(0, Math.min(cell.length(), 40)) + "'")
                .collect(Collectors.joining(", "));
        for (String missing : mapping.missingFrom(present)) {
            throw best.place()
                    .refusal(Hint.COLUMN_SETTING.text() + " names '" + missing + "', but the headers are " + found);
        }
        if (!best.value().isUsable()) {
            throw best.place()
                    .refusal(
                            "this is no library in a format that Lintel knows. As a sheet it lacks a column 'Property':"
                                    + " rename one of " + found + ", or " + Hint.GIVE_COLUMN_OF_FIELD.text("property"));
        }
    }

    private void collect(Table table, HeaderRow plain) {
        List<Table.Row> body = new ArrayList<>();
        for (Table.Row row : table.rows()) {
            if (row.line() <= plain.row().line()
                    || row.cells().equals(plain.row().cells())) {
                continue;
            }
            if (!table.isInWorkbook()
                    && row.cells().stream().skip(plain.row().cells().size()).anyMatch(cell -> !cell.isEmpty())) {
                table.place()
                        .at(row.line())
                        .leftOut("this row has more cells than the header and was left out;"
                                + " a cell that holds the separator needs quotation marks");
            } else {
                body.add(row);
            }
        }
        HeaderRow header =
                plain.withAnnotations(body, table.place().at(plain.row().line()));
        Numerals judged = table.numerals()
                .judgingBy(Stream.of(Field.MINIMUM, Field.MAXIMUM, Field.ABOVE, Field.BELOW)
                        .map(field -> header.positions().get(Subject.PROPERTY.column(field)))
                        .filter(Objects::nonNull)
                        .flatMap(position ->
                                body.stream().map(row -> row.cell(position).replaceFirst("^[<>=≤≥]+", ""))));
        // A workbook's cells of numbers have a point, whatever its cells of text have.
        Numerals numerals = table.isInWorkbook() && judged == Numerals.COMMA ? Numerals.EITHER : judged;
        List<SheetRow> read = body.stream()
                .map(row -> SheetRow.of(row, header, table.place(), numerals))
                .toList();
        nameSets(read, table, header);
        rows.addAll(read);
    }

    /** Gives a set to each property that has none. */
    private static void nameSets(List<SheetRow> read, Table table, HeaderRow header) {
        List<String> named = read.stream()
                .map(row -> row.get(Subject.SET, Field.NAME))
                .filter(name -> !name.isEmpty())
                .toList();
        // Merged cells and headings name each set once, above its properties. Other sheets mean "none" by an empty
        // cell.
        boolean headings = !read.isEmpty()
                && read.get(0).cells().containsKey(SET)
                && Set.copyOf(named).size() == named.size();
        String current = header.has(SET) || table.name().isBlank() ? LibraryFault.NO_SET : table.name();
        List<SheetRow> unnamed = new ArrayList<>();
        for (SheetRow row : read) {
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

    private PropertyLibrary library(ValuesSheet values) {
        PropertyLibrary.Builder library = values.addTo(metadata());
        Map<List<String>, List<SheetRow>> sets = new LinkedHashMap<>();
        List<List<SheetRow>> enumerations = new ArrayList<>();
        for (SheetRow row : rows) {
            boolean nameless = row.get(Field.NAME).isEmpty();
            if (nameless && !row.get(Subject.ENUMERATION, Field.NAME).isEmpty()) {
                enumerations.add(new ArrayList<>(List.of(row)));
            } else if (nameless && !row.get(Field.VALUE).isEmpty() && !enumerations.isEmpty()) {
                enumerations.get(enumerations.size() - 1).add(row);
            } else if (row.cells().containsKey(SET)) {
                sets.computeIfAbsent(
                                List.of(row.get(Subject.SET, Field.NAME), row.get(Subject.SET, Field.REPEAT)),
                                key -> new ArrayList<>())
                        .add(row);
            } else if (row.tellsAbout(Subject.PROPERTY) || row.tellsAbout(Subject.SET)) {
                row.place().leftOut("this row names neither a set nor a property; it was left out");
            }
        }
        sets.values().forEach(ofSet -> set(ofSet, values).ifPresent(library::add));
        for (List<SheetRow> each : enumerations) {
            new PropertyRows(values::unit, false)
                    .enumeration(each.get(0), PropertyRows.values(each.get(0)), each.subList(1, each.size()))
                    .ifPresent(library::add);
        }
        return library.build();
    }

    private static Optional<SetTemplate> set(List<SheetRow> ofSet, ValuesSheet values) {
        String name = ofSet.get(0).get(Subject.SET, Field.NAME);
        boolean onlyNamed = ofSet.stream()
                .allMatch(row -> row.get(Field.NAME).isEmpty()
                        && row.cells().keySet().stream()
                                        .filter(column -> column.subject() == Subject.SET)
                                        .count()
                                == 1);
        if (onlyNamed) {
            ofSet.get(0).place().mended("'" + name + "' has no properties; it was taken for a remark, not for a set");
            return Optional.empty();
        }
        List<Placed<SetTemplate>> statements = new ArrayList<>();
        List<SheetRow> properties = new ArrayList<>();
        for (SheetRow row : ofSet) {
            statements.add(new Placed<>(
                    row.describe(SetTemplate.builder(name), Subject.SET)
                            .type(row.parse(
                                            Subject.SET,
                                            Field.KIND,
                                            Cells::setType,
                                            "a set type such as type, occurrence or both")
                                    .orElse(SetType.NOTDEFINED))
                            .applicableEntity(Cells.entities(row.get(Subject.SET, Field.APPLIES_TO)))
                            .build(),
                    row.place()));
            if (!row.get(Field.NAME).isEmpty()) {
                properties.add(row);
            } else if (row.tellsAbout(Subject.PROPERTY)) {
                row.place().leftOut("this row names no property; what it says about one was left out");
            }
        }
        SetTemplate set = Merging.set(statements);
        boolean quantities = set.isQuantitySet() || (set.type() == SetType.NOTDEFINED && name.startsWith("Qto_"));
        return Optional.of(set.toBuilder()
                .properties(new PropertyRows(values::unit, quantities).properties(properties, 0, name))
                .build());
    }

    private PropertyLibrary.Builder metadata() {
        List<Placed<SheetRow>> stating = rows.stream()
                .filter(row -> row.tellsAbout(Subject.LIBRARY))
                .map(row -> new Placed<>(row, row.place()))
                .toList();
        Function<Column, @Nullable String> first = column -> Merging.first(
                stating,
                row -> Optional.ofNullable(row.cells().get(column)),
                "cell '" + Spellings.header(column) + "'");
        Function<Field, @Nullable String> field = each -> first.apply(Subject.LIBRARY.column(each));
        PropertyLibrary.Builder library = PropertyLibrary.builder()
                .title(field.apply(Field.LABEL))
                .code(field.apply(Field.NAME))
                .description(field.apply(Field.DESCRIPTION))
                .publisher(field.apply(Field.PUBLISHER))
                .licence(field.apply(Field.LICENCE))
                .version(field.apply(Field.VERSION))
                .iri(field.apply(Field.IRI))
                .schemaName(field.apply(Field.SCHEMA))
                .language(Merging.first(
                        stating,
                        row -> row.parse(
                                Subject.LIBRARY,
                                Field.LANGUAGE,
                                LanguageTags::parse,
                                "a language tag such as de or fr-FR"),
                        "language"));
        stating.stream()
                .flatMap(row -> row.value().cells().keySet().stream())
                .filter(column -> column.subject() == Subject.LIBRARY && column.field() == Field.ANNOTATION)
                .distinct()
                .forEach(column -> library.annotation(column.qualifier(), first.apply(column)));
        return library;
    }
}
