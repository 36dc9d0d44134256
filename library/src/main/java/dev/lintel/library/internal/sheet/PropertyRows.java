package dev.lintel.library.internal.sheet;

import dev.lintel.library.internal.read.DataTypes;
import dev.lintel.library.internal.read.TypedWords;
import dev.lintel.library.internal.sheet.Column.Field;
import dev.lintel.library.internal.sheet.Column.Subject;
import dev.lintel.model.ErrorCode;
import dev.lintel.model.LintelException;
import dev.lintel.model.internal.text.XsdPattern;
import dev.lintel.model.library.AccessState;
import dev.lintel.model.library.AllowedValue;
import dev.lintel.model.library.Limit;
import dev.lintel.model.library.MetadataField;
import dev.lintel.model.library.PropertyEnumeration;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.TemplateType;
import dev.lintel.model.library.internal.LibraryFault;
import dev.lintel.model.library.internal.Merging;
import dev.lintel.model.library.internal.Placed;
import dev.lintel.model.property.Unit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Builds properties from the rows of one set. */
final class PropertyRows {
    private final Function<String, Unit> units;
    private final boolean quantities;

    /** The rows of one property: those that define it, those about its allowed values, and those of its members. */
    private record Group(String name, List<SheetRow> own, List<SheetRow> values, List<SheetRow> members) {
        Group(String name) {
            this(name, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        }
    }

    /** @param quantities whether the set is one of quantities, whose kinds then follow from their data types */
    PropertyRows(Function<String, Unit> units, boolean quantities) {
        this.units = units;
        this.quantities = quantities;
    }

    /** The properties at one depth below the set. Each row names a property. */
    List<PropertyTemplate> properties(List<SheetRow> rows, int depth, String owner) {
        Map<List<String>, Group> groups = new LinkedHashMap<>();
        Map<String, Group> latest = new HashMap<>();
        for (SheetRow row : rows) {
            List<String> parents = Cells.barred(row.get(Subject.PARENT, Field.NAME));
            if (parents.size() > LibraryFault.MAX_DEPTH) {
                throw row.place()
                        .refusal(
                                ErrorCode.LIMIT_EXCEEDED,
                                "complex properties may be nested at most " + LibraryFault.MAX_DEPTH + " deep");
            }
            if (parents.size() > depth) {
                latest.computeIfAbsent(
                                parents.get(depth),
                                name -> groups.computeIfAbsent(List.of(name, ""), key -> new Group(name)))
                        .members()
                        .add(row);
            } else {
                String name = row.get(Field.NAME);
                Group group = groups.computeIfAbsent(List.of(name, row.get(Field.REPEAT)), key -> new Group(name));
                latest.put(name, group);
                (row.get(Field.VALUE).isEmpty() ? group.own() : group.values()).add(row);
            }
        }
        List<PropertyTemplate> properties = new ArrayList<>();
        for (Group group : groups.values()) {
            if (group.own().isEmpty()) {
                group.values()
                        .forEach(row -> row.place()
                                .leftOut("no row defines '" + group.name() + "'; this value of it was left out"));
            }
            if (!group.own().isEmpty() || !group.members().isEmpty()) {
                properties.add(property(group, depth, owner));
            }
        }
        return properties;
    }

    private PropertyTemplate property(Group group, int depth, String owner) {
        List<PropertyTemplate> members = properties(group.members(), depth + 1, owner + "/" + group.name());
        List<Placed<PropertyTemplate>> definitions = new ArrayList<>();
        boolean alone = group.own().stream()
                        .map(row -> row.get(Field.VALUES))
                        .distinct()
                        .count()
                == 1;
        List<ValueCells> cells = group.own().stream()
                .map(row -> new ValueCells(row, TypeCells.of(row, units), alone))
                .toList();
        List<List<String>> lists = cells.stream().map(ValueCells::values).toList();
        // Some sheets repeat a property, with one of its allowed values on each row.
        List<String> pooled = lists.stream().allMatch(list -> list.size() == 1)
                ? lists.stream().flatMap(List::stream).distinct().toList()
                : null;
        for (int i = 0; i < lists.size(); i++) {
            SheetRow row = group.own().get(i);
            List<String> values = pooled == null ? lists.get(i) : i == 0 ? pooled : List.of();
            PropertyTemplate property =
                    property(row, cells.get(i), enumeration(row, cells.get(i).type(), values, group.values()), members);
            definitions.add(new Placed<>(property, row.place()));
        }
        if (pooled != null && definitions.size() > 1) {
            return withPooledValues(definitions, owner).toBuilder()
                    .properties(members)
                    .build();
        }
        if (definitions.isEmpty()) {
            group.members()
                    .forEach(row -> definitions.add(new Placed<>(
                            row.describe(PropertyTemplate.builder(group.name()), Subject.PARENT)
                                    .type(complex(members))
                                    .build(),
                            row.place())));
        }
        return Merging.property(definitions, owner).toBuilder()
                .properties(members)
                .build();
    }

    /** Merges rows of which only the first was given the enumeration, so that the time stays linear in their number. */
    private static PropertyTemplate withPooledValues(List<Placed<PropertyTemplate>> rows, String owner) {
        PropertyTemplate merged = Merging.property(
                rows.stream()
                        .map(row -> row.with(
                                row.value().toBuilder().enumeration(null).build()))
                        .toList(),
                owner);
        return merged.toBuilder()
                .enumeration(rows.get(0).value().enumeration().orElse(null))
                .build();
    }

    private PropertyTemplate property(
            SheetRow row, ValueCells cells, Optional<PropertyEnumeration> enumeration, List<PropertyTemplate> members) {
        TypeCells type = cells.type();
        // A class's use of a shared property says only what differs from it.
        boolean refines =
                row.tellsAbout(Subject.CLASS) && !row.get(Field.SHARED_PROPERTY).isEmpty();
        Kinds kinds = Kinds.of(
                row,
                type,
                enumeration.isPresent() || !cells.values().isEmpty(),
                refines ? null : members.isEmpty() ? DataTypes.kindOf(type.dataType(), quantities) : complex(members));
        String second = row.get(Field.SECOND_DATA_TYPE);
        PropertyTemplate.Builder builder = row.describe(PropertyTemplate.builder(row.get(Field.NAME)), Subject.PROPERTY)
                .type(kinds.own())
                .otherKinds(kinds.others())
                .measureType(type.dataType())
                .typeFamily(type.family())
                .secondaryMeasureType(Cells.verbatim(second)
                        .orElseGet(() -> TypedWords.isNothing(second) ? null : DataTypes.resolve(second, row.place())))
                .enumeration(enumeration.orElse(null))
                .unit(type.unit())
                .secondaryUnit(TypeCells.unit(row.get(Field.SECOND_UNIT), row, units))
                .expression(row.get(Field.EXPRESSION))
                .usageName(row.get(Field.USAGE))
                .accessState(row.parse(
                                Subject.PROPERTY,
                                Field.ACCESS,
                                cell -> AccessState.named(TypedWords.key(cell)),
                                "READWRITE, READONLY or LOCKED")
                        .orElse(null))
                .required(row.isRequired(Subject.PROPERTY))
                .minimum(cells.minimum().orElse(null))
                .maximum(cells.maximum().orElse(null))
                .pattern(text(row, Field.PATTERN))
                .fixedValue(text(row, Field.FIXED))
                .sharedProperty(text(row, Field.SHARED_PROPERTY));
        cells.examples()
                .ifPresent(list -> builder.metadata(
                        MetadataField.EXAMPLE,
                        row.metadata(Subject.PROPERTY)
                                .get(MetadataField.EXAMPLE)
                                .map(own -> own + "; " + list)
                                .orElse(list)));
        PropertyTemplate property = builder.build();
        warnOfContradictions(property, row);
        return property;
    }

    private static @Nullable String text(SheetRow row, Field field) {
        String cell = row.get(field);
        return Cells.verbatim(cell).orElse(!row.isLiteral() && cell.matches("(?i)[-–—]|n/a") ? null : cell);
    }

    private static void warnOfContradictions(PropertyTemplate property, SheetRow row) {
        Optional<Limit> minimum = property.minimum();
        Optional<Limit> maximum = property.maximum();
        if (minimum.isPresent()
                && maximum.isPresent()
                && minimum.get().value().compareTo(maximum.get().value()) > 0) {
            row.place()
                    .mended("the minimum of '" + property.name() + "' is above its maximum, so no value can be valid");
        }
        try {
            property.pattern().ifPresent(text -> new XsdPattern(text, property.name()));
        } catch (LintelException faulty) {
            row.place().mended(faulty.getMessage() + "; it was kept, but nothing can be checked until it is corrected");
        }
        String type = property.measureType().orElse("");
        if (row.isLiteral()) {
            return;
        }
        property.unit()
                .filter(unit -> !unit.fits(type))
                .ifPresent(unit -> row.place()
                        .mended("the unit " + unit + " does not fit the data type " + type + "; both were kept"));
        if ((minimum.isPresent() || maximum.isPresent())
                && DataTypes.primitive(type).isPresent()
                && !DataTypes.isNumeric(type)) {
            row.place().mended("limits apply only to numbers, so they have no effect on the data type " + type);
        }
    }

    private static TemplateType complex(List<PropertyTemplate> members) {
        return members.stream()
                        .allMatch(member ->
                                member.type().filter(TemplateType::isQuantity).isPresent())
                ? TemplateType.Q_COMPLEX
                : TemplateType.P_COMPLEX;
    }

    /** The type that allowed values have unless a cell says otherwise: the property's, if values can be written in it. */
    static String valueType(@Nullable String dataType) {
        return dataType != null && DataTypes.primitive(dataType).isPresent() ? dataType : "IfcLabel";
    }

    private static String valueType(SheetRow row, TypeCells type) {
        String own = row.get(Subject.ENUMERATION, Field.DATA_TYPE);
        return own.isEmpty()
                ? valueType(type.dataType())
                : Cells.verbatim(own).or(() -> DataTypes.find(own)).orElse(own);
    }

    /** An enumeration that no property uses: its own row, and then those about its values. */
    Optional<PropertyEnumeration> unused(List<SheetRow> rows) {
        ValueCells cells = new ValueCells(rows.get(0), TypeCells.of(rows.get(0), units), true);
        return enumeration(rows.get(0), cells.type(), cells.values(), rows.subList(1, rows.size()));
    }

    /** The enumeration that a row gives, with what further rows say about its values. */
    private Optional<PropertyEnumeration> enumeration(
            SheetRow row, TypeCells type, List<String> listed, List<SheetRow> valueRows) {
        if (listed.isEmpty() && valueRows.isEmpty() && !row.tellsAbout(Subject.ENUMERATION)) {
            return Optional.empty();
        }
        List<AllowedValue> values =
                new ArrayList<>(listed.stream().map(AllowedValue::of).toList());
        Map<String, Deque<Integer>> undescribed = new HashMap<>();
        IntStream.range(0, listed.size())
                .forEach(i -> undescribed
                        .computeIfAbsent(listed.get(i), key -> new ArrayDeque<>())
                        .add(i));
        for (SheetRow about : valueRows) {
            AllowedValue value = about.describe(AllowedValue.builder(about.get(Field.VALUE)), Subject.PROPERTY)
                    .build();
            Integer position =
                    undescribed.getOrDefault(value.name(), new ArrayDeque<>()).poll();
            if (position == null) {
                values.add(value);
            } else {
                values.set(position, value);
            }
        }
        String name = row.get(Subject.ENUMERATION, Field.NAME);
        return Optional.of(row.describe(
                        PropertyEnumeration.builder(name.isEmpty() ? "PEnum_" + row.get(Field.NAME) : name),
                        Subject.ENUMERATION)
                .valueType(valueType(row, type))
                .unit(TypeCells.unit(row.get(Subject.ENUMERATION, Field.UNIT), row, units))
                .values(values)
                .build());
    }
}
