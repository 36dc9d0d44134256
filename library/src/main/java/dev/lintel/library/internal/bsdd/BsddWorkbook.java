package dev.lintel.library.internal.bsdd;

import dev.lintel.library.internal.read.TypedWords;
import dev.lintel.library.internal.table.Table;
import dev.lintel.model.ErrorCode;
import dev.lintel.model.library.internal.Place;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Reads bSDD's Excel template, which has a sheet for each kind of object and the JSON's field names as headers. */
public final class BsddWorkbook {
    private static final String CLASS = "(Origin Class Code)";
    private static final String PROPERTY = "(Origin Property Code)";
    private static final String CLASS_PROPERTY = "(Origin ClassProperty Code)";
    private static final Set<String> KEY_HEADERS =
            Set.of("code", "dictionarycode", "originclasscode", "originpropertycode");
    /** Day 0 of Excel's dates, for those after February 1900. */
    private static final LocalDate EPOCH = LocalDate.of(1899, 12, 30);

    private static final Pattern MEMBER = Pattern.compile("\"([^\"]*+)\"|([^,\"\\s][^,]*+)");

    /** A row, and the codes that tie it to a row of another sheet. */
    private record Entry(Item item, Map<String, String> origins) {}

    private final List<Table> tables;

    private BsddWorkbook(List<Table> tables) {
        this.tables = tables;
    }

    public static boolean recognises(List<Table> tables) {
        return has(tables, "dictionary", "class", "property") || isOld(tables);
    }

    /** Until the end of 2023, bSDD called a dictionary a domain, and a class a classification. */
    private static boolean isOld(List<Table> tables) {
        return has(tables, "domain", "classification", "property");
    }

    private static boolean has(List<Table> tables, String... sheets) {
        return tables.stream()
                .map(table -> TypedWords.key(table.name()))
                .toList()
                .containsAll(List.of(sheets));
    }

    public static BsddDictionary read(List<Table> tables, Place file) {
        if (isOld(tables)) {
            throw file.refusal(
                    ErrorCode.UNSUPPORTED,
                    "this is bSDD's old Excel template, with the sheets Domain and Classification; copy its rows into the current template, which has the sheets Dictionary and Class");
        }
        BsddWorkbook workbook = new BsddWorkbook(tables);
        List<Entry> dictionaries = workbook.entries("Dictionary");
        dictionaries.stream()
                .skip(1)
                .forEach(extra -> extra.item.place().leftOut("a workbook holds one dictionary; this row was left out"));
        Item root = dictionaries.isEmpty() ? new Item(file) : dictionaries.get(0).item;
        List<Entry> classes = workbook.entries("Class");
        List<Entry> properties = workbook.entries("Property");
        List<Entry> classProperties = workbook.entries("ClassProperty");
        classes.forEach(entry -> root.add("Classes", entry.item));
        properties.forEach(entry -> root.add("Properties", entry.item));
        Map<String, Map<String, Item>> owners =
                Map.of(CLASS, byCode(classes), PROPERTY, byCode(properties), CLASS_PROPERTY, byCode(classProperties));
        attach(classProperties, "ClassProperties", owners);
        attach(workbook.entries("ClassRelation"), "ClassRelations", owners);
        attach(workbook.entries("PropertyRelation"), "PropertyRelations", owners);
        attach(workbook.entries("AllowedValue"), "AllowedValues", owners);
        return new BsddDictionary(root, BsddFields::isKnown);
    }

    private static void attach(List<Entry> entries, String field, Map<String, Map<String, Item>> owners) {
        for (Entry entry : entries) {
            if (entry.origins.isEmpty()) {
                entry.item.place().leftOut("this row has no origin code; it was left out");
            }
            entry.origins.forEach((header, code) -> {
                Item owner = owners.getOrDefault(header, Map.of()).get(code);
                if (owner == null) {
                    entry.item
                            .place()
                            .leftOut(header + " '" + code + "' is not defined anywhere; this row was left out");
                } else {
                    owner.add(field, entry.item);
                }
            });
        }
    }

    private static Map<String, Item> byCode(List<Entry> entries) {
        Map<String, Item> items = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        entries.forEach(entry -> items.putIfAbsent(entry.item.text("Code"), entry.item));
        return items;
    }

    private List<Entry> entries(String sheet) {
        List<Entry> entries = new ArrayList<>();
        for (Table table : tables.stream()
                .filter(each -> TypedWords.key(each.name()).equals(TypedWords.key(sheet))
                        && !each.rows().isEmpty())
                .toList()) {
            Table.Row header = table.top().stream()
                    .filter(row -> row.cells().stream().map(TypedWords::key).anyMatch(KEY_HEADERS::contains))
                    .findFirst()
                    .orElseThrow(() ->
                            table.place().refusal("the row of headers, which is row 7 in bSDD's template, is missing"));
            table.rows().stream()
                    .filter(row -> row.line() > header.line())
                    .forEach(row -> entries.add(entry(header, row, table.place().at(row.line()))));
        }
        return entries;
    }

    private static Entry entry(Table.Row header, Table.Row row, Place place) {
        Entry entry = new Entry(new Item(place), new TreeMap<>());
        for (int i = 0; i < row.cells().size(); i++) {
            String field = header.cell(i).isEmpty() ? "Column " + (i + 1) : header.cell(i);
            String cell = row.cell(i);
            if (field.startsWith("(Origin") && !cell.isEmpty()) {
                entry.origins.put(field, cell);
            } else if (BsddFields.LISTS.contains(field)) {
                MEMBER.matcher(cell.replaceAll("^\\[|]$", ""))
                        .results()
                        .forEach(member -> entry.item.add(field, member.group(member.group(1) != null ? 1 : 2)));
            } else if (field.contains("Date") && cell.matches("\\d{5}(\\.\\d+)?")) {
                entry.item.add(
                        field,
                        EPOCH.plusDays(Long.parseLong(cell.substring(0, 5))).toString());
            } else {
                entry.item.add(field, cell);
            }
        }
        return entry;
    }
}
