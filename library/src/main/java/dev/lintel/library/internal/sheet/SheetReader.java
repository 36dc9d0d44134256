package dev.lintel.library.internal.sheet;

import static java.util.Objects.requireNonNull;

import dev.lintel.library.internal.read.Glossary;
import dev.lintel.library.internal.read.TypedWords;
import dev.lintel.library.internal.sheet.Column.Field;
import dev.lintel.library.internal.sheet.Column.Subject;
import dev.lintel.library.internal.table.CsvFile;
import dev.lintel.library.internal.table.Table;
import dev.lintel.model.library.ClassDefinition;
import dev.lintel.model.library.Metadata;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.library.SetType;
import dev.lintel.model.library.internal.ClassFaults;
import dev.lintel.model.library.internal.LanguageTags;
import dev.lintel.model.library.internal.Merging;
import dev.lintel.model.library.internal.Place;
import dev.lintel.model.library.internal.Placed;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a library from tables with one property a row. */
public final class SheetReader {
    private static final Column SET = Subject.SET.column(Field.NAME);

    private final List<SheetRow> rows = new ArrayList<>();

    private SheetReader() {}

    public static PropertyLibrary readCsv(String text, SheetOptions options, Place file) {
        String stem = file.file().replaceFirst("(?s).*[/\\\\]", "").replaceFirst("(?<=.)\\.\\w+(\\.gz)?$", "");
        return read(
                List.of(CsvFile.read(
                        text,
                        stem,
                        file,
                        row -> HeaderRow.of(row, options).positions().size())),
                options,
                file);
    }

    public static PropertyLibrary read(List<Table> tables, SheetOptions options, Place file) {
        SheetReader reader = new SheetReader();
        Repeats repeats = new Repeats();
        List<Table> sheets = tables.stream()
                .filter(table -> !ValuesSheet.recognises(table))
                .map(repeats::collecting)
                .toList();
        SheetChoice.of(sheets, options, file).forEach(sheet -> reader.collect(sheet.table(), sheet.header()));
        PropertyLibrary library = reader.library(ValuesSheet.read(tables));
        repeats.reportTo(file.report());
        return library;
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
        Place top = table.place().at(plain.row().line());
        HeaderRow header = plain.settled(body, top).withAnnotations(body, top);
        Dialect dialect = Dialect.of(table, header, body);
        rows.addAll(Headings.resolve(
                body.stream()
                        .map(row -> SheetRow.of(row, header, table.place(), dialect))
                        .toList(),
                table,
                header));
    }

    private PropertyLibrary library(ValuesSheet values) {
        PropertyLibrary.Builder library = values.addTo(metadata());
        Map<List<String>, List<SheetRow>> sets = new LinkedHashMap<>();
        List<List<SheetRow>> enumerations = new ArrayList<>();
        List<SheetRow> ofClasses = new ArrayList<>();
        List<SheetRow> shared = new ArrayList<>();
        for (SheetRow row : rows) {
            boolean nameless = row.get(Field.NAME).isEmpty();
            if (!row.get(Subject.CLASS, Field.NAME).isEmpty()) {
                ofClasses.add(row);
                aboutSet(row)
                        .ifPresent(about -> sets.computeIfAbsent(
                                        List.of(about.get(Subject.SET, Field.NAME), ""), key -> new ArrayList<>())
                                .add(about));
            } else if (!nameless && row.isShared()) {
                shared.add(row);
            } else if (nameless && !row.get(Subject.ENUMERATION, Field.NAME).isEmpty()) {
                enumerations.add(new ArrayList<>(List.of(row)));
            } else if (nameless && !row.get(Field.VALUE).isEmpty() && !enumerations.isEmpty()) {
                enumerations.get(enumerations.size() - 1).add(row);
            } else if (row.cells().containsKey(SET)) {
                sets.computeIfAbsent(
                                List.of(row.get(Subject.SET, Field.NAME), row.get(Subject.SET, Field.REPEAT)),
                                key -> new ArrayList<>())
                        .add(row);
            } else if (row.tellsAbout(Subject.PROPERTY)
                    || row.tellsAbout(Subject.SET)
                    || row.tellsAbout(Subject.CLASS)) {
                row.place().leftOut("this row names neither a set nor a property; it was left out");
            }
        }
        sets.values().forEach(ofSet -> set(ofSet, values).ifPresent(library::add));
        warnOfSlips();
        PropertyRows loose = new PropertyRows(values::unit, false);
        enumerations.forEach(each -> loose.unused(each).ifPresent(library::add));
        Map<ClassDefinition, Place> places = new IdentityHashMap<>();
        for (Placed<ClassDefinition> each : new ClassRows(values::unit).classes(ofClasses)) {
            library.add(each.value());
            places.put(each.value(), each.place());
        }
        PropertyLibrary whole = library.properties(loose.properties(shared, 0, "shared properties"))
                .build();
        ClassFaults.report(whole.dictionary(), each -> requireNonNull(places.get(each)));
        return whole;
    }

    /** Models match a term by its exact name, so a typing mistake in a name creates a different term. */
    private void warnOfSlips() {
        Map<String, String> spellings = new HashMap<>();
        for (SheetRow row : rows) {
            if (row.isLiteral()) {
                continue;
            }
            String set = row.get(Subject.SET, Field.NAME);
            String first = spellings.computeIfAbsent(TypedWords.key(set), key -> set);
            if (!first.equals(set) && !TypedWords.key(set).isEmpty()) {
                row.place()
                        .mended("the set '" + set + "' is spelled almost like '" + first
                                + "'; they were read as two different sets");
            }
            Stream.of(set, row.get(Field.NAME))
                    .filter(name -> name.indexOf('\u00A0') >= 0)
                    .forEach(
                            name -> row.place()
                                    .mended(
                                            "'" + name
                                                    + "' has a no-break space in it, so it does not match a name with an ordinary space"));
        }
    }

    /** What a row of a class says about the set that it names, if that is more than the name. Its entities are the class's. */
    private static Optional<SheetRow> aboutSet(SheetRow row) {
        Map<Column, String> cells = new HashMap<>(row.cells());
        cells.keySet().removeIf(column -> column.subject() != Subject.SET || column.field() == Field.APPLIES_TO);
        return cells.size() > 1 && cells.containsKey(SET)
                ? Optional.of(new SheetRow(cells, row.place(), row.dialect()))
                : Optional.empty();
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
            ofSet.get(0).place().mended("'" + name + "' has no properties; it was read as a remark, not as a set");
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
                                            cell -> TypedWords.isNothing(cell)
                                                    ? Optional.of(SetType.NOTDEFINED)
                                                    : Cells.setType(cell),
                                            "a set type such as type, occurrence or both",
                                            Glossary.SET_TYPES)
                                    .orElse(SetType.NOTDEFINED))
                            .applicableEntity(row.entities(Subject.SET))
                            .required(row.isRequired(Subject.SET))
                            .build(),
                    row.place()));
            if (!row.get(Field.NAME).isEmpty()) {
                properties.add(row);
            } else if (row.tellsAbout(Subject.PROPERTY)) {
                row.place().leftOut("this row names no property; its cells that describe a property were left out");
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
                .metadata(stating.stream()
                        .map(row -> row.value().metadata(Subject.LIBRARY))
                        .reduce(Metadata.NONE, Metadata::orElse))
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
