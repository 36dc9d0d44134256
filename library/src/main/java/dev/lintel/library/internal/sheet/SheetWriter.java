package dev.lintel.library.internal.sheet;

import dev.lintel.library.internal.read.DataTypes;
import dev.lintel.library.internal.read.TypedUnits;
import dev.lintel.library.internal.read.TypedWords;
import dev.lintel.library.internal.sheet.Column.Field;
import dev.lintel.library.internal.sheet.Column.Subject;
import dev.lintel.library.internal.table.CsvFile;
import dev.lintel.library.internal.table.XlsxFile;
import dev.lintel.model.library.AccessState;
import dev.lintel.model.library.AllowedValue;
import dev.lintel.model.library.ApplicableEntity;
import dev.lintel.model.library.ClassDefinition;
import dev.lintel.model.library.ClassProperty;
import dev.lintel.model.library.Definition;
import dev.lintel.model.library.Deprecation;
import dev.lintel.model.library.Metadata;
import dev.lintel.model.library.Omission;
import dev.lintel.model.library.PropertyEnumeration;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.Relation;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.library.SetType;
import dev.lintel.model.library.TemplateType;
import dev.lintel.model.library.internal.Aspect;
import dev.lintel.model.library.internal.GlobalIds;
import dev.lintel.model.library.internal.Texts;
import dev.lintel.model.property.Unit;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a library as the sheet that {@link SheetReader} reads, with only the columns that it needs. */
public final class SheetWriter {
    private static final String SHEET = "Properties";

    private final Consumer<Omission> omitted;
    private final List<Row> rows = new ArrayList<>();
    private final Map<String, Unit> units = new LinkedHashMap<>();

    private record Row(Map<Column, String> cells) {
        Row copy() {
            return new Row(new HashMap<>(cells));
        }

        Row put(Column column, Optional<String> cell) {
            cell.filter(text -> !text.isEmpty()).ifPresent(text -> cells.put(column, text));
            return this;
        }

        Row put(Subject subject, Field field, Optional<String> cell) {
            return put(subject.column(field), cell);
        }

        Row put(Subject subject, Field field, String cell) {
            return put(subject, field, Optional.of(cell));
        }

        Row put(Field field, Optional<String> cell) {
            return put(Subject.PROPERTY, field, cell);
        }
    }

    private SheetWriter(PropertyLibrary library, Consumer<Omission> omitted) {
        this.omitted = omitted;
        Map<String, Integer> seen = new HashMap<>();
        library.ownSets().forEach(set -> set(set, repeat(seen, set)));
        properties(
                library.dictionary().properties(),
                new Row(new HashMap<>()).put(Subject.PROPERTY, Field.SHARED, "yes"),
                List.of(),
                new HashMap<>());
        Map<String, Integer> seenClasses = new HashMap<>();
        library.dictionary().classes().forEach(each -> classRows(each, repeat(seenClasses, each)));
        for (PropertyEnumeration unused : library.unusedEnumerations()) {
            Row row = add(new Row(new HashMap<>())).put(Subject.ENUMERATION, Field.NAME, unused.name());
            enumeration(unused, null, row, new Row(new HashMap<>()));
        }
        metadata(library, rows.isEmpty() ? add(new Row(new HashMap<>())) : rows.get(0));
    }

    public static void writeCsv(PropertyLibrary library, OutputStream out, Consumer<Omission> omitted)
            throws IOException {
        SheetWriter writer = new SheetWriter(library, omitted);
        library.examples().forEach(example -> omitted.accept(new Omission("example values", example.name())));
        library.appliedValues()
                .forEach(value -> omitted.accept(
                        new Omission("applied values", value.name().orElse("(unnamed)"))));
        writer.specialUnits().forEach(unit -> omitted.accept(new Omission("definitions of units", unit.symbol())));
        CsvFile.write(writer.table(Integer.MAX_VALUE), out);
    }

    public static void writeXlsx(PropertyLibrary library, OutputStream out, Consumer<Omission> omitted)
            throws IOException {
        SheetWriter writer = new SheetWriter(library, omitted);
        Map<String, List<List<String>>> sheets = new LinkedHashMap<>();
        sheets.put(SHEET, writer.table(XlsxFile.MAX_CELL));
        sheets.put(ValuesSheet.NAME, ValuesSheet.rows(library, writer.specialUnits()));
        sheets.values().removeIf(List::isEmpty);
        XlsxFile.write(sheets, out);
    }

    private List<Unit> specialUnits() {
        return units.values().stream()
                .filter(unit -> !Unit.parse(unit.symbol()).equals(unit))
                .toList();
    }

    private List<List<String>> table(int longestCell) {
        Set<Column> used = new HashSet<>(List.of(Subject.SET.column(Field.NAME), Subject.PROPERTY.column(Field.NAME)));
        rows.forEach(row -> used.addAll(row.cells().keySet()));
        List<Column> columns = used.stream().sorted(Spellings.order()).toList();
        List<List<String>> table =
                new ArrayList<>(List.of(columns.stream().map(Spellings::header).toList()));
        for (Row row : rows) {
            table.add(columns.stream()
                    .map(column -> {
                        String cell = row.cells().getOrDefault(column, "");
                        if (cell.length() > longestCell) {
                            omitted.accept(new Omission(
                                    "text after character " + longestCell + " of a cell",
                                    Spellings.header(column) + " on row " + (table.size() + 1)));
                        }
                        return cell.substring(0, Math.min(cell.length(), longestCell));
                    })
                    .toList());
        }
        return table;
    }

    private void set(SetTemplate set, Optional<String> repeat) {
        Row identity = new Row(new HashMap<>())
                .put(Subject.SET, Field.NAME, set.name())
                .put(Subject.SET, Field.REPEAT, repeat);
        int first = rows.size();
        properties(set.properties(), identity, List.of(), new HashMap<>());
        Row row = set.properties().isEmpty() ? add(identity) : rows.get(first);
        describe(set, row, Subject.SET)
                .put(Subject.SET, Field.APPLIES_TO, entities(set.applicableEntity()))
                .put(Subject.SET, Field.REQUIRED, set.required() ? "yes" : "")
                .put(
                        Subject.SET,
                        Field.KIND,
                        set.type() == SetType.NOTDEFINED && !set.properties().isEmpty()
                                ? ""
                                : set.type().name());
    }

    /** A class has a row of its own, so that a list of classes can be read and sorted without their properties. */
    private void classRows(ClassDefinition definition, Optional<String> repeat) {
        Row identity = new Row(new HashMap<>())
                .put(Subject.CLASS, Field.NAME, definition.name())
                .put(Subject.CLASS, Field.REPEAT, repeat);
        describe(definition, add(identity.copy()), Subject.CLASS)
                .put(
                        Subject.CLASS,
                        Field.PARENT,
                        definition.parent().map(code -> Cells.quotedUnless(!TypedWords.isNothing(code), code)))
                .put(Subject.CLASS, Field.KIND, definition.type().label())
                .put(Subject.CLASS, Field.SYSTEM, definition.system())
                .put(Subject.CLASS, Field.APPLIES_TO, entities(definition.applicableEntity()));
        Map<Optional<String>, Map<String, Integer>> seen = new HashMap<>();
        for (ClassProperty use : definition.properties()) {
            properties(
                    List.of(use.template()),
                    identity.copy().put(Subject.SET, Field.NAME, use.set()),
                    List.of(),
                    seen.computeIfAbsent(use.set(), set -> new HashMap<>()));
        }
    }

    private static String entities(ApplicableEntity entities) {
        String cell = entities.toString();
        boolean known = entities.targets().stream()
                .allMatch(target -> DataTypes.entity(target.entity()).isPresent());
        return Cells.quotedUnless(
                known
                        && Cells.entities(cell).equals(entities)
                        && cell.matches("[\\w,/\\[\\]]*")
                        && !cell.contains("/Ifc"),
                cell);
    }

    private void properties(
            List<PropertyTemplate> properties, Row set, List<String> parents, Map<String, Integer> seen) {
        for (PropertyTemplate property : properties) {
            Row identity = set.copy()
                    .put(Subject.PARENT, Field.NAME, Cells.joined(parents))
                    .put(Subject.PROPERTY, Field.NAME, property.name())
                    .put(Field.REPEAT, repeat(seen, property));
            Row row = describe(property, add(identity.copy()), Subject.PROPERTY)
                    .put(
                            Subject.PROPERTY,
                            Field.KIND,
                            property.type().isEmpty()
                                    ? Cells.ANY_KIND
                                    : property.kinds().stream()
                                            .map(TemplateType::name)
                                            .collect(Collectors.joining(Cells.OR)))
                    .put(
                            Field.DATA_TYPE,
                            property.measureType()
                                    .map(type -> dataType(type)
                                            + property.typeFamily()
                                                    .map(family -> Cells.OR + family.words())
                                                    .orElse("")))
                    .put(Field.FIXED, property.fixedValue().map(text -> Cells.quotedUnless(true, text)))
                    .put(Field.SHARED_PROPERTY, property.sharedProperty().map(text -> Cells.quotedUnless(true, text)))
                    .put(Field.SECOND_DATA_TYPE, property.secondaryMeasureType().map(SheetWriter::dataType))
                    .put(Field.UNIT, property.unit().map(this::unit))
                    .put(Field.SECOND_UNIT, property.secondaryUnit().map(this::unit))
                    .put(Field.EXPRESSION, property.expression())
                    .put(Field.ACCESS, property.accessState().map(AccessState::name))
                    .put(Field.USAGE, property.usageName())
                    .put(Subject.PROPERTY, Field.REQUIRED, property.required() ? "yes" : "")
                    .put(Field.MINIMUM, property.minimum().map(limit -> Aspect.text(limit, true)))
                    .put(Field.MAXIMUM, property.maximum().map(limit -> Aspect.text(limit, false)))
                    .put(
                            Field.PATTERN,
                            property.pattern()
                                    .map(pattern -> Cells.quotedUnless(
                                            Texts.clean(pattern).equals(pattern), pattern)));
            property.enumeration().ifPresent(enumeration -> {
                boolean implied = enumeration.name().equals("PEnum_" + property.name())
                        && !enumeration.values().isEmpty();
                row.put(Subject.ENUMERATION, Field.NAME, implied ? "" : enumeration.name());
                enumeration(enumeration, property.measureType().orElse(null), row, identity);
            });
            properties(
                    property.properties(),
                    set,
                    Stream.concat(parents.stream(), Stream.of(property.name())).toList(),
                    new HashMap<>());
        }
    }

    private void enumeration(PropertyEnumeration enumeration, @Nullable String dataType, Row row, Row identity) {
        List<String> names =
                enumeration.values().stream().map(AllowedValue::name).toList();
        String joined = Cells.joined(names);
        // The bar marks this as a single value, and not a range or a remark.
        String list = names.size() == 1 && !joined.endsWith(" |") ? joined + " |" : joined;
        // A value that would not be read back unchanged from a list gets its own row.
        boolean listed = list.length() <= XlsxFile.MAX_CELL
                && Set.copyOf(names).size() == names.size()
                && !(DataTypes.isNumeric(enumeration.valueType())
                        && names.stream().anyMatch(name -> name.contains(",")));
        boolean implied = enumeration.valueType().equals(PropertyRows.valueType(dataType));
        describe(enumeration, row, Subject.ENUMERATION)
                .put(Subject.PROPERTY, Field.VALUES, listed ? list : "")
                .put(Subject.ENUMERATION, Field.DATA_TYPE, implied ? "" : dataType(enumeration.valueType()))
                .put(Subject.ENUMERATION, Field.UNIT, enumeration.unit().map(this::unit));
        for (AllowedValue value : enumeration.values()) {
            if (!listed || !value.equals(AllowedValue.of(value.name()))) {
                describe(value, add(identity.copy()), Subject.PROPERTY)
                        .put(Subject.PROPERTY, Field.VALUE, value.name());
            }
        }
    }

    private static Row describe(Definition term, Row row, Subject subject) {
        row.put(subject, Field.LABEL, term.label())
                .put(subject, Field.DESCRIPTION, term.description())
                .put(
                        subject,
                        Field.GLOBAL_ID,
                        term.globalId()
                                .map(id -> Cells.quotedUnless(
                                        GlobalIds.parse(id).orElse(id).equals(id), id)))
                .put(subject, Field.IRI, term.iri())
                .put(subject, Field.REPLACED_BY, term.deprecation().flatMap(Deprecation::replacedBy))
                .put(
                        subject,
                        Field.DEPRECATED,
                        term.deprecation()
                                .map(deprecation -> deprecation
                                        .reason()
                                        .map(reason -> Cells.quotedUnless(
                                                TypedWords.truth(reason).isEmpty(), reason))
                                        .orElse("yes")));
        row.put(
                subject,
                Field.RELATIONS,
                term.relations().stream().map(Relation::toString).collect(Collectors.joining("\n")));
        metadata(term.metadata(), row, subject);
        term.translations()
                .forEach((language, translation) -> row.put(
                                new Column(subject, Field.LABEL, language), translation.label())
                        .put(new Column(subject, Field.DESCRIPTION, language), translation.description()));
        term.details().forEach((name, text) -> row.put(new Column(subject, Field.ANNOTATION, name), Optional.of(text)));
        return row;
    }

    private static void metadata(Metadata metadata, Row row, Subject subject) {
        metadata.asMap()
                .forEach((field, values) -> row.put(
                        new Column(subject, Field.METADATA, field.name()),
                        Optional.of(field.isList() ? Cells.joined(values) : values.get(0))));
    }

    private static void metadata(PropertyLibrary library, Row row) {
        metadata(library.metadata(), row, Subject.LIBRARY);
        row.put(Subject.LIBRARY, Field.LABEL, library.title())
                .put(Subject.LIBRARY, Field.NAME, library.code())
                .put(Subject.LIBRARY, Field.DESCRIPTION, library.description())
                .put(Subject.LIBRARY, Field.PUBLISHER, library.publisher())
                .put(Subject.LIBRARY, Field.LICENCE, library.licence())
                .put(Subject.LIBRARY, Field.VERSION, library.version())
                .put(Subject.LIBRARY, Field.LANGUAGE, library.language())
                .put(Subject.LIBRARY, Field.IRI, library.iri())
                .put(Subject.LIBRARY, Field.SCHEMA, library.schemaName());
        library.details()
                .forEach((name, text) ->
                        row.put(new Column(Subject.LIBRARY, Field.ANNOTATION, name), Optional.of(text)));
    }

    private static String dataType(String name) {
        return Cells.quotedUnless(
                DataTypes.find(name).equals(Optional.of(name))
                        && Cells.kind(name).isEmpty(),
                name);
    }

    private String unit(Unit unit) {
        if (!units.computeIfAbsent(unit.symbol(), symbol -> unit).equals(unit)) {
            omitted.accept(new Omission("different units with one symbol", unit.symbol()));
        }
        return Cells.quotedUnless(TypedUnits.find(unit.symbol()).equals(Optional.of(unit)), unit.symbol());
    }

    /** The number of this occurrence of a name, from the second on. Without it, the reader would merge the terms. */
    private static Optional<String> repeat(Map<String, Integer> seen, Definition term) {
        return Optional.of(seen.merge(term.name(), 1, Integer::sum))
                .filter(count -> count > 1)
                .map(String::valueOf);
    }

    private Row add(Row row) {
        rows.add(row);
        return row;
    }
}
