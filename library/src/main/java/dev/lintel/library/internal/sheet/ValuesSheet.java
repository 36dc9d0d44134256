package dev.lintel.library.internal.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lintel.library.internal.table.Table;
import dev.lintel.model.Model;
import dev.lintel.model.ReadOptions;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.library.internal.GlobalIds;
import dev.lintel.model.property.PropertySet;
import dev.lintel.model.property.Unit;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A workbook's second sheet, for what does not fit in rows of properties: example values, formulas, and units that
 * their symbols do not define. It holds them as an IFC file, a line to a row.
 */
final class ValuesSheet {
    static final String NAME = "IFC values";

    private static final String HEADING = "Example values, formulas and special units of the library, as IFC";
    private static final int CHUNK = 30_000;

    private final PropertyLibrary values;
    private final Map<String, Unit> units = new HashMap<>();

    private ValuesSheet(PropertyLibrary values) {
        this.values = values;
        values.sets().stream()
                .flatMap(set -> set.properties().stream())
                .flatMap(carrier -> carrier.unit().stream())
                .forEach(unit -> units.put(unit.symbol(), unit));
    }

    static boolean recognises(Table table) {
        return table.isInWorkbook() && table.name().equals(NAME);
    }

    static ValuesSheet read(List<Table> tables) {
        return new ValuesSheet(tables.stream()
                .filter(ValuesSheet::recognises)
                .findFirst()
                .map(ValuesSheet::read)
                .orElseGet(() -> PropertyLibrary.builder().build()));
    }

    private static PropertyLibrary read(Table table) {
        String step = table.rows().stream()
                .skip(1)
                .map(row -> String.join("", row.cells()))
                .collect(Collectors.joining("\n", "\n", "\n"));
        Model model = Model.read(
                new ByteArrayInputStream(step.getBytes(UTF_8)),
                table.place().file() + ", sheet '" + NAME + "'",
                ReadOptions.defaults());
        model.diagnostics().forEach(table.place().report());
        return PropertyLibrary.from(model, table.place().report());
    }

    Unit unit(String symbol) {
        return units.computeIfAbsent(symbol, Unit::parse);
    }

    PropertyLibrary.Builder addTo(PropertyLibrary.Builder library) {
        for (int i = 0; i < values.examples().size(); i++) {
            PropertySet example = values.examples().get(i);
            String standIn = standIn(i);
            library.add(new PropertySet(
                    example.name(),
                    example.description(),
                    example.globalId().filter(id -> !id.equals(standIn)),
                    example.properties()));
        }
        values.appliedValues().forEach(library::add);
        return library;
    }

    /** The rows of the sheet; none if it has nothing to hold. */
    static List<List<String>> rows(PropertyLibrary library, Collection<Unit> specialUnits) throws IOException {
        if (library.examples().isEmpty() && library.appliedValues().isEmpty() && specialUnits.isEmpty()) {
            return List.of();
        }
        PropertyLibrary.Builder values =
                PropertyLibrary.builder().schemaName(library.schemaName().orElse(null));
        for (int i = 0; i < library.examples().size(); i++) {
            PropertySet example = library.examples().get(i);
            values.add(example.withGlobalId(example.globalId().orElse(standIn(i))));
        }
        library.appliedValues().forEach(values::add);
        values.add(SetTemplate.builder("Units")
                .properties(specialUnits.stream()
                        .map(unit -> PropertyTemplate.builder(unit.symbol())
                                .unit(unit)
                                .build())
                        .toList())
                .build());
        ByteArrayOutputStream step = new ByteArrayOutputStream();
        values.build().toModel().write(step);
        return Stream.concat(Stream.of(HEADING), step.toString(UTF_8).lines())
                .map(ValuesSheet::chunks)
                .toList();
    }

    /** A placeholder GlobalId for an example that has none. IFC requires one, and reading removes it again. */
    private static String standIn(int position) {
        return GlobalIds.derive(NAME + position);
    }

    private static List<String> chunks(String line) {
        List<String> chunks = new ArrayList<>();
        for (int start = 0, end; start < line.length(); start = end) {
            end = Math.min(start + CHUNK, line.length());
            // A cell loses the spaces at its ends.
            while (end < line.length() && end > start + 1 && (line.charAt(end) == ' ' || line.charAt(end - 1) == ' ')) {
                end--;
            }
            chunks.add(line.substring(start, end));
        }
        return chunks;
    }
}
