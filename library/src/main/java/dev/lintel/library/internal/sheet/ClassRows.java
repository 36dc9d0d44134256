package dev.lintel.library.internal.sheet;

import dev.lintel.library.internal.read.TypedWords;
import dev.lintel.library.internal.sheet.Column.Field;
import dev.lintel.library.internal.sheet.Column.Subject;
import dev.lintel.model.library.ApplicableEntity;
import dev.lintel.model.library.ClassDefinition;
import dev.lintel.model.library.ClassProperty;
import dev.lintel.model.library.ClassType;
import dev.lintel.model.library.internal.Placed;
import dev.lintel.model.property.Unit;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds classes from the rows that name a class. */
final class ClassRows {
    /** What a row without a property says in these columns is about its class. */
    private static final Set<Field> DESCRIPTIVE = EnumSet.range(Field.LABEL, Field.ANNOTATION);

    private final PropertyRows properties;

    ClassRows(Function<String, Unit> units) {
        this.properties = new PropertyRows(units, false);
    }

    List<Placed<ClassDefinition>> classes(List<SheetRow> rows) {
        return rows.stream()
                .collect(Collectors.groupingBy(
                        row -> List.of(row.get(Subject.CLASS, Field.NAME), row.get(Subject.CLASS, Field.REPEAT)),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(ofClass -> new Placed<>(definition(ofClass), ofClass.get(0).place()))
                .toList();
    }

    private ClassDefinition definition(List<SheetRow> rows) {
        SheetRow about = merged(rows);
        String parent = about.get(Subject.CLASS, Field.PARENT);
        ClassDefinition.Builder definition = about.describe(
                        ClassDefinition.builder(about.get(Subject.CLASS, Field.NAME)), Subject.CLASS)
                .type(about.parse(
                                Subject.CLASS,
                                Field.KIND,
                                ClassType::named,
                                "Class, Material, GroupOfProperties or AlternativeUse")
                        .orElse(ClassType.CLASS))
                .system(about.get(Subject.CLASS, Field.SYSTEM))
                .parent(Cells.verbatim(parent).orElse(TypedWords.isNothing(parent) ? null : parent))
                .applicableEntity(new ApplicableEntity(rows.stream()
                        .flatMap(row -> Stream.of(row.entities(Subject.CLASS), row.entities(Subject.SET)))
                        .flatMap(entities -> entities.targets().stream())
                        .toList()));
        uses(rows)
                .forEach((key, ofUse) -> properties
                        .properties(ofUse, 0, about.get(Subject.CLASS, Field.NAME))
                        .forEach(template -> definition.add(ClassProperty.of(key.get(0), template))));
        return definition.build();
    }

    /** One row with what all the rows say about the class. */
    private static SheetRow merged(List<SheetRow> rows) {
        Map<Column, String> cells = new HashMap<>();
        for (SheetRow row : rows) {
            boolean nameless = row.get(Field.NAME).isEmpty();
            row.cells().forEach((column, cell) -> {
                boolean ofProperty = nameless && column.subject() == Subject.PROPERTY;
                if (column.subject() == Subject.CLASS || (ofProperty && DESCRIPTIVE.contains(column.field()))) {
                    String first = cells.putIfAbsent(column.about(Subject.CLASS), cell);
                    if (first != null && !first.equals(cell) && column.field() != Field.APPLIES_TO) {
                        row.place()
                                .mended("'" + cell + "' differs from '" + first
                                        + "' in an earlier row of the class, which was kept");
                    }
                } else if (ofProperty) {
                    row.place().leftOut("this row names no property; its cells that describe a property were left out");
                }
            });
        }
        return new SheetRow(cells, rows.get(0).place(), rows.get(0).dialect());
    }

    /** The rows of each property, by its set, name and repeat. */
    private static Map<List<String>, List<SheetRow>> uses(List<SheetRow> rows) {
        Map<List<String>, List<SheetRow>> uses = new LinkedHashMap<>();
        Map<List<String>, String> latestRepeat = new HashMap<>();
        for (SheetRow row : rows) {
            List<String> parents = Cells.barred(row.get(Subject.PARENT, Field.NAME));
            String set = row.get(Subject.SET, Field.NAME);
            String name = parents.isEmpty() ? row.get(Field.NAME) : parents.get(0);
            if (parents.isEmpty()) {
                latestRepeat.put(List.of(set, name), row.get(Field.REPEAT));
            }
            if (!row.get(Field.NAME).isEmpty()) {
                uses.computeIfAbsent(
                                List.of(set, name, latestRepeat.getOrDefault(List.of(set, name), "")),
                                key -> new ArrayList<>())
                        .add(row);
            }
        }
        return uses;
    }
}
